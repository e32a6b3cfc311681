#include "grade/run_checks.hpp"

#include <algorithm>
#include <utility>

#include "base/digest.hpp"
#include "base/text.hpp"
#include "checks/kit/trial.hpp"
#include "grade/deductions.hpp"
#include "grade/inspector.hpp"
#include "grade/points.hpp"

namespace coinflip::grader {
namespace {

CheckResult unrun(const ScoredCheck& scored) {
    return {.id = std::string(scored.check.id),
            .title = std::string(scored.check.title),
            .task = scored.task,
            .verdict = Verdict::skipped,
            .max_score = scored.points,
            .visibility = scored.visibility,
            .message = "Not run."};
}

CheckResult blocked(const ScoredCheck& scored, const CheckResult& blocker) {
    CheckResult result = unrun(scored);
    if (blocker.verdict == Verdict::not_implemented) {
        result.verdict = Verdict::not_implemented;
        result.message = blocker.message;
    } else {
        result.blocked_by = blocker.blocked_by.empty() ? blocker.id : blocker.blocked_by;
        result.message = fmt::format("Not run: {} must pass first.", result.blocked_by);
    }
    return result;
}

class Run {
public:
    Run(Builds& builds, std::uint64_t seed, Causes causes)
        : assignment_(builds.assignment()),
          program_(builds.program(builds.counted())),
          seed_(seed),
          causes_(causes),
          inspector_(builds),
          costs_(assignment_, program_),
          outcomes_(assignment_.checks.size()) {}

    const CheckResult& result(std::size_t index) {
        Outcome& outcome = outcomes_[index];
        if (!outcome.result) {
            const ScoredCheck& scored = assignment_.checks[index];
            const CheckResult* const blocker = first_failed_need(scored.check);
            outcome = blocker == nullptr ? perform(scored) : Outcome{blocked(scored, *blocker)};
        }
        return *outcome.result;
    }

    // Each of these is over the checks that have run.
    [[nodiscard]] CheckResult memory() { return memory_deduction(assignment_, inspector_.judge_memory(), warnings_); }
    [[nodiscard]] CheckResult cost() const { return costs_.deduction(); }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    struct Outcome {
        std::optional<CheckResult> result;
        bool charged_for_state = false;
    };

    const CheckResult* first_failed_need(const Check& check) {
        for (const std::string_view id : check.needs) {
            if (const CheckResult& needed = result(assignment_.index_of(id)); needed.verdict != Verdict::passed) {
                return &needed;
            }
        }
        return nullptr;
    }

    // The first that `matches`, among the checks of the tasks that this one builds on.
    template <class Predicate>
    const CheckResult* find_in_foundations(const ScoredCheck& scored, Predicate matches) {
        const std::vector<std::size_t>& tasks = assignment_.tasks[scored.task - 1].builds_on;
        for (std::size_t index = 0; index < outcomes_.size(); ++index) {
            if (std::ranges::count(tasks, assignment_.checks[index].task) > 0) {
                if (const CheckResult& found = result(index); matches(outcomes_[index])) {
                    return &found;
                }
            }
        }
        return nullptr;
    }

    // State that an earlier task keeps, and has paid for, is not charged again to those that call it.
    bool inherits_its_state(const ScoredCheck& scored) {
        const auto keeps_state = [&](const Part& part) { return inspector_.lasting_state().is_kept_in(part.function); };
        return std::ranges::none_of(assignment_.tasks[scored.task - 1].parts, keeps_state) &&
               find_in_foundations(scored, [](const Outcome& other) { return other.charged_for_state; }) != nullptr;
    }

    std::string note_on_foundations(const ScoredCheck& scored) {
        const CheckResult* const failed = find_in_foundations(scored, [](const Outcome& other) {
            const CheckResult& result = *other.result;
            return result.verdict != Verdict::passed && result.verdict != Verdict::skipped &&
                   result.verdict != Verdict::not_implemented;
        });
        return failed == nullptr ? "" : builds_on_note(*failed);
    }

    void describe(const Failure& failure, const ScoredCheck& scored, probe::Client& client, CheckResult& result) {
        result.verdict = failure.verdict;
        result.message = printable(failure.message);
        result.reproduction = failure.reproduction;
        result.for_staff = failure.for_staff;
        result.picture = failure.picture;
        result.output = printable(client.output());
        if (failure.verdict == Verdict::not_implemented) {
            return;
        }
        client.restart();
        const std::optional<Finding> cause =
            causes_ == Causes::sought ? inspector_.cause_of(failure, client.history()) : std::nullopt;
        result.message += cause ? " " + cause->message : "";
        result.hint =
            cause && !cause->hint.empty()
                ? cause->hint
                : note_on_foundations(scored) + (failure.hint.empty() ? std::string(scored.check.hint) : failure.hint);
        if (!cause && failure.only_when_large) {
            result.hint.insert(
                0,
                "No short input was found that shows this, so suspect a type, an array or a limit that is too small. ");
        }
        point_to_lecture(result, assignment_, scored.check);
    }

    [[nodiscard]] Outcome perform(const ScoredCheck& scored) {
        const Check& check = scored.check;
        const std::vector<Finding> growth = costs_.measure(check);
        probe::Client client(program_, assignment_.reference);
        client.set_patient(growth.empty() && !costs_.has_findings());
        Trial trial(client, keyed_hash(std::to_string(seed_), {check.id}));
        std::optional<Failure> failure = trial.perform(check);
        inspector_.note(client.history());

        const Remarks& remarks = trial.remarks();
        const bool charged_for_state = !failure && remarks.kept_state && !inherits_its_state(scored);
        if (charged_for_state) {
            failure = remarks.kept_state;
        }
        if (!failure) {
            failure = costs_.charge(scored, growth, remarks.too_slow);
        }
        if (remarks.cut_short && std::ranges::count(warnings_, slow_code_warning) == 0) {
            warnings_.emplace_back(slow_code_warning);
        }

        CheckResult result = unrun(scored);
        result.figures = trial.figures();
        if (failure) {
            describe(*failure, scored, client, result);
        } else {
            result.verdict = Verdict::passed;
            result.score = scored.points;
            result.message = fmt::format("{}.", check.title);
        }
        return {std::move(result), charged_for_state};
    }

    static constexpr std::string_view slow_code_warning =
        "The code is so slow that a check was judged on only a part of its trials. That cost no points.";

    const Assignment& assignment_;
    probe::Program program_;
    std::uint64_t seed_;
    Causes causes_;
    Inspector inspector_;
    CostLedger costs_;
    std::vector<Outcome> outcomes_;
    std::vector<std::string> warnings_;
};

void keep_only(std::vector<CheckResult>& results, std::string_view only) {
    std::erase_if(results, [&](const CheckResult& result) { return !only.empty() && result.id != only; });
}

}  // namespace

Checked run_checks(Builds& builds, std::uint64_t seed, std::string_view only) {
    const Assignment& assignment = builds.assignment();
    Run run(builds, seed, Causes::sought);
    if (!only.empty() && only != assignment.memory.id && only != assignment.cost.id) {
        return {{run.result(assignment.index_of(only))}, run.warnings()};
    }
    std::vector<CheckResult> results;
    for (std::size_t index = 0; index < assignment.checks.size(); ++index) {
        results.push_back(run.result(index));
    }
    results.insert(results.end(), {run.memory(), run.cost()});
    keep_only(results, only);
    return {std::move(results), run.warnings()};
}

std::vector<CheckResult> run_until_a_task_fails(Builds& builds, std::uint64_t seed, Causes causes) {
    const Assignment& assignment = builds.assignment();
    Run run(builds, seed, causes);
    std::vector<CheckResult> results = unrun_checks(assignment);
    std::optional<std::size_t> failed_task;
    for (std::size_t index = 0; index < assignment.checks.size(); ++index) {
        if (const std::size_t task = assignment.checks[index].task; task == failed_task.value_or(task)) {
            results[index] = run.result(index);
            failed_task = results[index].verdict == Verdict::passed ? failed_task : task;
        }
    }
    if (!failed_task) {
        results.resize(assignment.checks.size());
        results.insert(results.end(), {run.memory(), run.cost()});
    }
    return results;
}

std::vector<CheckResult> unrun_checks(const Assignment& assignment, std::string_view only) {
    std::vector<CheckResult> results(assignment.checks.size());
    std::ranges::transform(assignment.checks, results.begin(), unrun);
    for (const Deduction* const deduction : {&assignment.memory, &assignment.cost}) {
        results.push_back(deduction_result(assignment, *deduction, Verdict::skipped, "Not run."));
    }
    keep_only(results, only);
    return results;
}

}  // namespace coinflip::grader
