#include "render/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace coinflip::grader::render {

std::string points(double score, double max_score) { return fmt::format("{:g} / {:g}", score, max_score); }

std::string points(const CheckResult& check) {
    return check.is_deduction() ? fmt::format("{:g}", check.score) : points(check.score, check.max_score);
}

std::string amount(const Figure& figure, double value) {
    return figure.method == Method::martingale ? fmt::format("{:.4g}", value) : fmt::format("{:.3g}%", 100 * value);
}

std::string theorem(const Figure& figure) {
    const char* const relation = figure.relation == Relation::exactly    ? "exact"
                                 : figure.relation == Relation::at_most  ? "at most"
                                 : figure.relation == Relation::at_least ? "at least"
                                                                         : "about";
    return fmt::format("{} {}{}", relation, amount(figure, figure.expected),
                       figure.relation == Relation::exactly ? "" : " in the long run");
}

bool has_reference(const Figure& figure) { return figure.reference_trials >= figure.trials; }

std::string comparison(const Figure& figure) {
    return fmt::format("yours {}    {}{}", amount(figure, figure.observed),
                       has_reference(figure) ? fmt::format("reference {}    ", amount(figure, figure.reference)) : "",
                       theorem(figure));
}

std::string tolerance(const Figure& figure) {
    if (!figure.accepted) {
        return figure.passed && figure.observed > figure.expected
                   ? "Passed: the bound is on the long-run mean, and this average strays above it only by chance."
                   : "";
    }
    return fmt::format("Chance explains anything from {} to {}.", amount(figure, figure.accepted->least),
                       amount(figure, figure.accepted->most));
}

std::string certainty(const Figure& figure) {
    const double exponent = std::floor(-std::log10(std::max(figure.false_fail, 1e-30)) + 1e-9);
    return fmt::format("Correct code {} less than once in 10^{:.0f} gradings.",
                       figure.method == Method::coincidence ? "does this" : "is this far off", exponent);
}

std::string fairness(const Result& result) {
    return fmt::format("Correct code loses a point by chance with probability at most {:g}.", result.false_fail_bound);
}

std::string status_sentence(Status status) {
    switch (status) {
        case Status::no_submission:
            return "There is no file to grade.";
        case Status::compile_error:
            return "The file does not compile.";
        case Status::grader_error:
            return "The grader failed. This is not the submission's fault, and no score was given.";
        case Status::graded:
            break;
    }
    return {};
}

}  // namespace coinflip::grader::render
