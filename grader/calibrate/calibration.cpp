#include "calibrate/calibration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "calibrate/local_tests.hpp"
#include "calibrate/proofreading.hpp"

namespace coinflip::grader::calibrate {
namespace {

const CheckResult* first_failure(const std::vector<CheckResult>& run) {
    const auto failure = std::ranges::find_if(run, [](const CheckResult& c) { return c.verdict != Verdict::passed; });
    return failure == run.end() ? nullptr : &*failure;
}

// How a wrong specimen's feedback or score falls short of what its entry demands, if it does.
std::optional<std::string> unmet_demand(const Specimen& specimen, const std::vector<CheckResult>& run) {
    double lost = 0;
    for (const CheckResult& check : run) {
        lost += check.max_score - check.score;
    }
    if (lost > specimen.loses_at_most.value_or(lost)) {
        return fmt::format("lost {:g} points, where {:g} are in proportion", lost, *specimen.loses_at_most);
    }
    const CheckResult& failure = *first_failure(run);
    const std::string feedback = failure.message + " " + failure.hint;
    for (const std::string& words : specimen.says) {
        if (feedback.find(words) == std::string::npos) {
            return fmt::format("should be told '{}', but was told: {}", words, feedback);
        }
    }
    return std::nullopt;
}

std::vector<Specimen> chosen_specimens(const Assignment& assignment, const std::vector<std::string>& wanted) {
    std::vector<Specimen> specimens = load_specimens(assignment);
    std::vector<std::string> names(specimens.size());
    std::ranges::transform(specimens, names.begin(), &Specimen::name);
    for (const std::string& name : wanted) {
        if (std::ranges::count(names, name) == 0) {
            throw UsageError(unknown_name("specimen", name, names));
        }
    }
    std::erase_if(specimens, [&](const Specimen& specimen) {
        return !wanted.empty() && specimen.name != names.front() && std::ranges::count(wanted, specimen.name) == 0;
    });
    return specimens;
}

std::vector<std::string> problems_with_grades(const Calibration& calibration, bool complete) {
    const Assignment& assignment = calibration.assignment;
    std::vector<std::string> found = proofread(load_assignment(assignment.id), author_files(assignment));
    for (const Outcome& outcome : calibration.outcomes) {
        const Specimen& specimen = outcome.specimen;
        const CheckResult* const stray = outcome.stray_failure();
        if (specimen.right && stray != nullptr) {
            found.push_back(fmt::format("The right specimen {} lost {}: {}", specimen.name, stray->id, stray->message));
        } else if (!outcome.as_expected()) {
            found.push_back(fmt::format("The wrong specimen {} got full marks in {} of {} runs.", specimen.name,
                                        outcome.runs.size() - outcome.runs_with_a_loss(), outcome.runs.size()));
        } else if (stray != nullptr) {
            found.push_back(fmt::format("The wrong specimen {} should first fail {}, but failed {}: {}", specimen.name,
                                        specimen.caught_by, stray->id, stray->message));
        } else if (!specimen.right) {
            for (const std::vector<CheckResult>& run : outcome.runs) {
                if (const std::optional<std::string> demand = unmet_demand(specimen, run)) {
                    found.push_back(fmt::format("The wrong specimen {} {}", specimen.name, *demand));
                    break;
                }
            }
        }
    }
    for (const ScoredCheck& scored : assignment.checks) {
        if (complete && calibration.rejections(scored.check.id).empty()) {
            found.push_back(fmt::format(
                "The check {} rejects no specimen{}.", scored.check.id,
                std::ranges::any_of(calibration.outcomes, &Outcome::stops_early) ? " before --quick stops it" : ""));
        }
    }
    return found;
}

// Pasted code must pass on the reference. Where chance is at fault, it must also fail on the specimen that got it.
void try_locally(Calibration& calibration, const std::vector<std::string>& objects, sandbox::Kind sandbox,
                 std::size_t jobs) {
    std::map<std::string, std::string> origins;
    for (const Outcome& outcome : calibration.outcomes) {
        for (const CheckResult& check : outcome.runs.front()) {
            origins.emplace(check.reproduction,
                            fmt::format("The code that {} gives {} to paste", check.id, outcome.specimen.name));
        }
    }
    origins.erase("");
    std::vector<std::string> codes;
    for (const auto& [code, origin] : origins) {
        codes.push_back(code);
    }
    const LocalTests tests(calibration.assignment, codes, sandbox);

    std::vector<std::vector<std::string>> found(objects.size());
    for_each_index(objects.size(), jobs, [&](std::size_t index) {
        Outcome& outcome = calibration.outcomes[index];
        std::optional<LocalTests::Program> linked;
        const auto program = [&]() -> const LocalTests::Program& {
            return linked ? *linked : linked.emplace(tests.link(objects[index]));
        };
        if (outcome.specimen.right || outcome.errs_by_chance()) {
            outcome.passes_public_tests = program().passes_public_tests();
        }
        if (outcome.specimen.right && outcome.passes_public_tests == false) {
            found[index].push_back(fmt::format("The right specimen {} fails a public test.", outcome.specimen.name));
        }
        for (const auto& [code, origin] : origins) {
            if (index == 0 && !program().passes_pasted(code)) {
                found[index].push_back(origin + " fails on the reference.");
            }
        }
        for (const CheckResult& check : outcome.runs.front()) {
            if (!check.reproduction.empty() &&
                (failed_statistically(check) || (outcome.errs_by_chance() && !check.is_deduction())) &&
                program().passes_pasted(check.reproduction)) {
                found[index].push_back(fmt::format("The code that {} gives {} to paste does not fail on it.", check.id,
                                                   outcome.specimen.name));
            }
        }
    });
    for (const std::vector<std::string>& some : found) {
        calibration.problems.insert(calibration.problems.end(), some.begin(), some.end());
    }
}

}  // namespace

bool Outcome::errs_by_chance() const {
    const CheckResult* const failure = first_failure(runs.front());
    return !specimen.right && (specimen.of_chance || (failure != nullptr && failed_statistically(*failure)));
}

std::size_t Outcome::runs_with_a_loss() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(runs, [](const auto& run) { return first_failure(run) != nullptr; }));
}

bool Outcome::as_expected() const { return runs_with_a_loss() == (specimen.right ? 0 : runs.size()); }

std::vector<std::string> Outcome::rejected_by() const {
    std::vector<std::string> ids;
    for (std::size_t index = 0; index < runs.front().size(); ++index) {
        if (std::ranges::any_of(runs, [&](const std::vector<CheckResult>& run) {
                return run[index].verdict != Verdict::passed && run[index].verdict != Verdict::skipped;
            })) {
            ids.push_back(runs.front()[index].id);
        }
    }
    return ids;
}

const CheckResult* Outcome::stray_failure() const {
    for (const std::vector<CheckResult>& run : runs) {
        if (const CheckResult* const failure = first_failure(run);
            failure != nullptr && failure->id != specimen.caught_by) {
            return failure;
        }
    }
    return nullptr;
}

std::vector<std::string> Calibration::rejections(std::string_view check) const {
    std::vector<std::string> names;
    for (const Outcome& outcome : outcomes) {
        if (!outcome.specimen.right && std::ranges::count(outcome.rejected_by(), check) > 0) {
            names.push_back(outcome.specimen.name);
        }
    }
    return names;
}

Calibration run(const Grader& grader, const Options& options) {
    Calibration calibration{.assignment = grader.assignment()};
    for (Specimen& specimen : chosen_specimens(grader.assignment(), options.specimens)) {
        calibration.outcomes.push_back({std::move(specimen), {}});
    }
    ProgressBar progress(fmt::format("{:<10}", grader.assignment().id), calibration.outcomes.size() * options.runs);
    std::vector<std::string> objects(calibration.outcomes.size());
    for_each_index(calibration.outcomes.size(), options.jobs, [&](std::size_t index) {
        Outcome& outcome = calibration.outcomes[index];
        Builds builds = grader.builds_of(outcome.specimen.source);
        if (const build::Built& built = builds.counted(); !built.program) {
            throw GraderError(fmt::format("the specimen {} does not compile: {}", outcome.specimen.name, built.errors));
        }
        objects[index] = read_file(builds.counted().folder.path() / build::object_name);
        outcome.stops_early = options.quick && !outcome.specimen.right && !outcome.specimen.loses_at_most;
        const Causes causes = outcome.specimen.says.empty() ? Causes::not_sought : Causes::sought;
        for (std::size_t done = 0; done < options.runs; ++done) {
            const std::uint64_t seed = options.first_seed + done;
            outcome.runs.push_back(outcome.stops_early ? run_until_a_task_fails(builds, seed, causes)
                                                       : run_checks(builds, seed).checks);
            progress.advance();
        }
    });
    calibration.problems = problems_with_grades(calibration, options.specimens.empty());
    try_locally(calibration, objects, grader.confinement(), options.jobs);
    return calibration;
}

}  // namespace coinflip::grader::calibrate
