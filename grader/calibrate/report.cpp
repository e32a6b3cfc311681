#include "calibrate/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "render/words.hpp"
#include "result/json.hpp"
#include "result/names.hpp"

namespace coinflip::grader::calibrate {
namespace {

struct Totals {
    std::size_t wrong = 0;
    std::size_t caught = 0;
    std::size_t right = 0;
    std::size_t passed = 0;
    std::size_t of_chance = 0;
    std::size_t found_locally = 0;  // Of those, by a public test.
    std::size_t statistical = 0;    // Failures in the first run.
    std::size_t with_test = 0;
    double false_fail_bound = 0;  // For one submission, so the largest over the assignments.
    std::vector<std::string> problems;
};

Totals add_up(std::span<const Calibration> calibrations) {
    Totals totals;
    for (const Calibration& calibration : calibrations) {
        for (const Outcome& outcome : calibration.outcomes) {
            ++(outcome.specimen.right ? totals.right : totals.wrong);
            (outcome.specimen.right ? totals.passed : totals.caught) += outcome.as_expected() ? 1U : 0U;
            if (outcome.errs_by_chance()) {
                ++totals.of_chance;
                totals.found_locally += outcome.passes_public_tests == false ? 1U : 0U;
            }
            for (const CheckResult& check : outcome.runs.front()) {
                totals.statistical += failed_statistically(check) ? 1U : 0U;
                totals.with_test += failed_statistically(check) && !check.reproduction.empty() ? 1U : 0U;
            }
        }
        totals.false_fail_bound = std::max(totals.false_fail_bound, calibration.assignment.false_fail_bound());
        for (const std::string& problem : calibration.problems) {
            totals.problems.push_back(calibration.assignment.id + ": " + problem);
        }
    }
    return totals;
}

std::vector<double> scores(const Outcome& outcome) {
    std::vector<double> all;
    if (outcome.stops_early) {
        return all;
    }
    for (const std::vector<CheckResult>& run : outcome.runs) {
        double& score = all.emplace_back();
        for (const CheckResult& check : run) {
            score += check.score;
        }
    }
    return all;
}

// The reference passes every check, so its run holds every decision.
const std::vector<CheckResult>& reference_run(const Calibration& calibration) {
    return calibration.outcomes.front().runs.front();
}

std::string scores_in_words(const Outcome& outcome) {
    if (outcome.stops_early) {
        return "stopped";
    }
    const auto [least, most] = std::ranges::minmax(scores(outcome));
    return least == most ? fmt::format("{:g}", least) : fmt::format("{:g}-{:g}", least, most);
}

std::string describe(const Outcome& outcome) {
    const std::vector<std::string> checks = outcome.rejected_by();
    return fmt::format(
        "  {:<4}{:<6}{:<32}{:>7}{}{}\n          {}{}\n", outcome.as_expected() ? "ok" : "BAD",
        outcome.specimen.right ? "right" : "wrong", outcome.specimen.name, scores_in_words(outcome),
        checks.empty() ? "" : "  ", fmt::join(checks, ", "), outcome.specimen.about,
        outcome.errs_by_chance() && outcome.passes_public_tests == true ? "; no public test finds it" : "");
}

std::string describe(const Figure& figure) {
    const std::string claim = fmt::format("    {}\n", fmt::join(wrap(figure.claim, 100), "\n    "));
    if (figure.method == Method::coincidence) {
        return claim + fmt::format("      coincidence; false fail <= {:.2g}\n", figure.false_fail);
    }
    return claim +
           fmt::format(
               "      {}{}; {}, {} trials; false fail <= {:.2g}; misses a deviation of {} with chance <= {:.2g}\n",
               render::theorem(figure), figure.events > 1 ? fmt::format(" (one of {} events)", figure.events) : "",
               name_of(figure.method), figure.trials, figure.false_fail, render::amount(figure, figure.detects),
               figure.miss);
}

// What the specimen's author would read after the first run.
Json failures(const Outcome& outcome) {
    Json json = Json::array();
    for (const CheckResult& check : outcome.runs.front()) {
        if (check.verdict != Verdict::passed && check.verdict != Verdict::skipped) {
            json.push_back({{"id", check.id},
                            {"verdict", name_of(check.verdict)},
                            {"message", check.message},
                            {"hint", check.hint},
                            {"reproduction", check.reproduction}});
        }
    }
    return json;
}

Json to_json(const Calibration& calibration) {
    Json json{{"id", calibration.assignment.id}, {"false_fail_bound", calibration.assignment.false_fail_bound()}};
    for (const Outcome& outcome : calibration.outcomes) {
        json["specimens"].push_back(
            {{"name", outcome.specimen.name},
             {"kind", outcome.specimen.right ? "right" : "wrong"},
             {"about", outcome.specimen.about},
             {"as_expected", outcome.as_expected()},
             {"of_chance", outcome.errs_by_chance()},
             {"passes_public_tests", outcome.passes_public_tests ? Json(*outcome.passes_public_tests) : Json()},
             {"source", outcome.specimen.source},
             {"scores", scores(outcome)},
             {"rejected_by", outcome.rejected_by()},
             {"failures", failures(outcome)}});
    }
    for (const CheckResult& check : reference_run(calibration)) {
        Json decisions = Json::array();
        for (const Figure& figure : check.figures) {
            decisions.push_back(figure_to_json(figure));
        }
        json["checks"].push_back({{"id", check.id},
                                  {"title", check.title},
                                  {"rejects", calibration.rejections(check.id)},
                                  {"decisions", decisions}});
    }
    return json;
}

}  // namespace

std::string text_report(std::span<const Calibration> calibrations, const Options& options) {
    std::string out;
    for (const Calibration& calibration : calibrations) {
        out += fmt::format("{}: specimens, their scores, and the checks that reject them\n", calibration.assignment.id);
        for (const Outcome& outcome : calibration.outcomes) {
            out += describe(outcome);
        }
        out += fmt::format("\n{}: decisions from random data (false fail <= {:g} in all)\n", calibration.assignment.id,
                           calibration.assignment.false_fail_bound());
        for (const CheckResult& check : reference_run(calibration)) {
            out += check.figures.empty() ? "" : fmt::format("  {}\n", check.id);
            for (const Figure& figure : check.figures) {
                out += describe(figure);
            }
        }
        out += "\n";
    }
    const Totals totals = add_up(calibrations);
    for (const std::string& problem : totals.problems) {
        out += fmt::format("PROBLEM {}\n", problem);
    }
    if (totals.of_chance > 0) {
        out += fmt::format(
            "The public tests find {} of the {} specimens with a bias or reused randomness ({}%).\n"
            "{} of {} statistical failures come with a test to paste.\n",
            totals.found_locally, totals.of_chance, 100 * totals.found_locally / totals.of_chance, totals.with_test,
            totals.statistical);
    }
    return out + fmt::format(
                     "Over {} seed{}: {} of {} wrong specimens always lost points, and {} of {} right ones never did.\n"
                     "A correct submission loses a point by chance with probability at most {:g}.\n",
                     options.runs, options.runs == 1 ? "" : "s", totals.caught, totals.wrong, totals.passed,
                     totals.right, totals.false_fail_bound);
}

std::string json_report(std::span<const Calibration> calibrations, const Options& options) {
    const Totals totals = add_up(calibrations);
    Json json{{"format", 1},
              {"wrong_total", totals.wrong},
              {"wrong_caught", totals.caught},
              {"right_total", totals.right},
              {"right_passed", totals.passed},
              {"of_chance_total", totals.of_chance},
              {"of_chance_found_by_public_tests", totals.found_locally},
              {"statistical_failures", totals.statistical},
              {"statistical_failures_with_test", totals.with_test},
              {"false_fail_bound", totals.false_fail_bound},
              {"runs", options.runs},
              {"first_seed", std::to_string(options.first_seed)},
              {"problems", totals.problems}};
    for (const Calibration& calibration : calibrations) {
        json["assignments"].push_back(to_json(calibration));
    }
    return json_text(json);
}

}  // namespace coinflip::grader::calibrate
