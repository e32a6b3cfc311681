#include "render/html.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "render/words.hpp"
#include "resources/template.hpp"
#include "result/names.hpp"

namespace coinflip::grader::render {
namespace {

// Three points over a band, on a scale that just holds them all. Positions are percentages of the plot's width.
Json plot(const Figure& figure) {
    const Interval band = figure.accepted.value_or(Interval{0, figure.expected});
    const auto [least, most] = std::minmax({figure.observed, figure.reference, figure.expected, band.least, band.most});
    const double span = most > least ? most - least : 1;
    const auto position = [span, from = least](double value) { return 4 + 92 * (value - from) / span; };
    const auto point = [&](const char* name, const std::string& label, double value) {
        return Json{{"name", name}, {"label", label}, {"x", fmt::format("{:.2f}", position(value))}};
    };
    return {{"claim", figure.claim},
            {"trials", figure.trials},
            {"failed", !figure.passed},
            {"band_x", fmt::format("{:.2f}", position(band.least))},
            {"band_width", fmt::format("{:.2f}", std::max(0.4, position(band.most) - position(band.least)))},
            {"band", figure.accepted ? fmt::format("Shaded: the accepted range, {} to {}.", amount(figure, band.least),
                                                   amount(figure, band.most))
                                     : "Shaded: where the true mean must lie. An average may stray past it by chance."},
            {"least", amount(figure, least)},
            {"most", amount(figure, most)},
            {"points",
             {point("yours", "yours " + amount(figure, figure.observed), figure.observed),
              point("reference", "reference " + amount(figure, figure.reference), figure.reference),
              point("theory", theorem(figure), figure.expected)}}};
}

Json describe(const CheckResult& check) {
    std::string verdict = name_of(check.verdict);
    std::ranges::replace(verdict, '_', ' ');
    const bool passed = check.verdict == Verdict::passed;
    const bool ran = check.verdict != Verdict::skipped && check.verdict != Verdict::not_implemented;
    Json json{{"id", check.id},
              {"title", check.title},
              {"place", check.is_deduction() ? "Deduction" : fmt::format("Task {}", check.task)},
              {"verdict", verdict},
              {"tone", passed ? "good"
                       : ran  ? "bad"
                              : "idle"},
              {"open", !passed},
              {"points", points(check)},
              {"message", check.message},
              {"certainty", ""},
              {"hint", check.hint},
              {"read", check.read},
              {"reproduction", check.reproduction},
              {"output", check.output},
              {"plots", Json::array()}};
    for (const Figure& figure : check.figures) {
        if (figure.method != Method::coincidence && (passed || !figure.passed)) {
            json["plots"].push_back(plot(figure));
        }
        if (!figure.passed) {
            json["certainty"] = certainty(figure);
        }
    }
    return json;
}

}  // namespace

std::string html(const Result& result) {
    Json values{{"assignment", result.assignment},
                {"title", result.title},
                {"score", result.score ? points(*result.score, result.max_score) : ""},
                {"student", result.student},
                {"file", result.file},
                {"seed", result.seed ? std::to_string(*result.seed) : ""},
                {"warnings", result.warnings},
                {"status", status_sentence(result.status)},
                {"cause", result.message},
                {"fairness", result.status == Status::graded ? fairness(result) : ""},
                {"checks", Json::array()}};
    if (result.status == Status::graded) {
        std::ranges::transform(result.checks, std::back_inserter(values["checks"]), describe);
    }
    return fill_template("grader/render/templates/result.html.mustache", values);
}

}  // namespace coinflip::grader::render
