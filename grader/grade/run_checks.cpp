#include "grade/run_checks.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>

#include "base/digest.hpp"
#include "base/text.hpp"
#include "checks/kit/trial.hpp"
#include "grade/deductions.hpp"
#include "grade/inspector.hpp"
#include "grade/points.hpp"
#include "probe/explain.hpp"

namespace coinflip::grader {
namespace {

constexpr std::string_view slow_code_warning =
    "The code is so slow that a check was judged on only a part of its trials. That cost no points.";
constexpr std::string_view uncounted_warning =
    "The file tries to switch off the counting of its steps. Staff should look at its cost.";
constexpr std::string_view lent_note =
    "It fails with the student's own earlier tasks, and passes with the reference in their place.";
constexpr std::string_view only_when_large_note =
    "No short input was found that shows this, so suspect a type, an array or a limit that is too small. ";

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

// One run of a check against one program.
struct Attempt {
    Attempt(probe::Program built, const probe::Operations& reference, double allowance)
        : program(std::move(built)), client(program, reference, allowance) {}

    probe::Program program;
    probe::Client client;
    std::optional<Failure> failure;
    std::vector<Figure> figures;
    Remarks remarks;
    bool charged_for_state = false;
    bool charged_for_words = false;  // It failed by chance's rules, and some random word was used twice.
};

class Run {
public:
    Run(Builds& builds, std::uint64_t seed, Causes causes)
        : builds_(builds),
          assignment_(builds.assignment()),
          program_(builds.program(builds.counted())),
          seed_(seed),
          causes_(causes),
          inspector_(builds),
          costs_(assignment_, program_),
          outcomes_(assignment_.checks.size()),
          start_failure_(probe::failure_to_start(program_)),
          steps_left_(assignment_.limits.total_seconds * probe::steps_per_second),
          checks_left_(assignment_.checks.size()) {
        if (switches_counting_off(builds.submission().text, builds.counted().warnings)) {
            warnings_.emplace_back(uncounted_warning);
        }
    }

    const CheckResult& result(std::size_t index) {
        Outcome& outcome = outcomes_[index];
        if (!outcome.result) {
            outcome = start_failure_ ? not_started(assignment_.checks[index]) : perform(assignment_.checks[index]);
        }
        return *outcome.result;
    }

    // Over the checks that have run.
    [[nodiscard]] std::vector<CheckResult> deductions() {
        if (start_failure_) {
            return unrun_deductions(assignment_);
        }
        return {memory_deduction(assignment_, inspector_.judge_memory(), warnings_), costs_.deduction()};
    }

    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    struct Outcome {
        std::optional<CheckResult> result;
        bool charged_for_state = false;
        bool charged_for_words = false;
    };

    // The first check that is asked for bears the news.
    Outcome not_started(const ScoredCheck& scored) {
        CheckResult result = unrun(scored);
        if (std::ranges::any_of(outcomes_, [](const Outcome& other) { return other.result.has_value(); })) {
            result.message = "Not run: the program does not start.";
        } else {
            const std::optional<Finding> cause = inspector_.cause_at_start();
            result.verdict = start_failure_->verdict;
            result.message = start_failure_->message + (cause ? " " + cause->message : "");
            result.hint = start_failure_->hint;
        }
        return {std::move(result)};
    }

    const CheckResult* first_failed_need(const Check& check) {
        for (const std::string_view id : check.needs) {
            if (const CheckResult& needed = result(assignment_.index_of(id)); needed.verdict != Verdict::passed) {
                return &needed;
            }
        }
        return nullptr;
    }

    // The first that `matches`, among the checks of these tasks that come before this one.
    template <class Predicate>
    const CheckResult* find_earlier(const ScoredCheck& scored, const std::vector<std::size_t>& tasks,
                                    Predicate matches) {
        for (std::size_t index = 0; &assignment_.checks[index] != &scored; ++index) {
            if (std::ranges::count(tasks, assignment_.checks[index].task) > 0) {
                if (const CheckResult& found = result(index); std::invoke(matches, outcomes_[index])) {
                    return &found;
                }
            }
        }
        return nullptr;
    }

    [[nodiscard]] const Task& task_of(const ScoredCheck& scored) const { return assignment_.tasks[scored.task - 1]; }

    // State that an earlier task keeps, and has paid for, is not charged again to those that call it.
    bool inherits_its_state(const ScoredCheck& scored) {
        const auto keeps_state = [&](const Part& part) { return inspector_.lasting_state().is_kept_in(part.function); };
        return std::ranges::none_of(task_of(scored).parts, keeps_state) &&
               find_earlier(scored, task_of(scored).builds_on, &Outcome::charged_for_state) != nullptr;
    }

    const CheckResult* failed_foundation(const ScoredCheck& scored) {
        return find_earlier(scored, task_of(scored).builds_on, [](const Outcome& other) {
            const Verdict verdict = other.result->verdict;
            return verdict != Verdict::passed && verdict != Verdict::skipped && verdict != Verdict::not_implemented;
        });
    }

    // A breach of the kit's laws fails a check that would otherwise pass, unless it has been paid for.
    void charge_for_laws(const ScoredCheck& scored, bool reused_words, Attempt& tried) {
        if (!tried.failure && reused_words && !tried.figures.empty() &&
            find_earlier(scored, {scored.task}, &Outcome::charged_for_words) == nullptr) {
            tried.failure = Failure(Verdict::failed, "The random choices are not independent.");
            tried.charged_for_words = true;
        } else if (!tried.failure && tried.remarks.kept_state && !inherits_its_state(scored)) {
            tried.failure = tried.remarks.kept_state;
            tried.charged_for_state = true;
        } else {
            tried.charged_for_words = reused_words && !tried.figures.empty() && !tried.figures.back().passed;
        }
    }

    // A check may take twice its equal share of the steps that are left, so a slow task leaves some for the others.
    std::unique_ptr<Attempt> attempt(const ScoredCheck& scored, const build::Built& built, bool patient) {
        const double allowance = std::max(0.0, 2 * steps_left_ / static_cast<double>(checks_left_ + 1));
        auto tried = std::make_unique<Attempt>(builds_.program(built), assignment_.reference, allowance);
        if (!builds_.is_out_of_time()) {
            tried->client.set_patient(patient);
            Trial trial(tried->client, keyed_hash(std::to_string(seed_), {scored.check.id}),
                        inspector_.lasting_state().has_variables());
            tried->failure = trial.perform(scored.check);
            tried->figures = trial.figures();
            tried->remarks = trial.remarks();
            steps_left_ -= static_cast<double>(tried->client.steps_taken());
            charge_for_laws(scored, trial.reused_words(), *tried);
        }
        if (builds_.is_out_of_time() && (tried->client.history().empty() || tried->failure)) {
            tried->failure = probe::over_total_budget();
        }
        return tried;
    }

    // Only whether it passes is used. Its answers and prints might show the lent code.
    std::unique_ptr<Attempt> pass_on_lent_foundations(const ScoredCheck& scored, const Failure& failure, bool patient) {
        if (failure.verdict == Verdict::not_implemented || failed_foundation(scored) == nullptr) {
            return nullptr;
        }
        const build::Built& built = builds_.with_lent_foundations(scored.task);
        std::unique_ptr<Attempt> tried = built.program ? attempt(scored, built, patient) : nullptr;
        return tried && !tried->failure ? std::move(tried) : nullptr;
    }

    void describe(Attempt& failed, const ScoredCheck& scored, CheckResult& result) {
        const Failure& failure = *failed.failure;
        result.verdict = failure.verdict;
        result.message = printable(failure.message);
        result.reproduction = failure.reproduction;
        result.for_staff = failure.for_staff;
        result.picture = failure.picture;
        result.output = printable(failed.client.output());
        if (failure.verdict == Verdict::not_implemented) {
            return;
        }
        failed.client.restart();
        std::optional<Finding> cause =
            causes_ == Causes::sought ? inspector_.cause_of(failure, failed.client.history()) : std::nullopt;
        if (!cause && failed.charged_for_words) {
            cause = copied_generator();
        }
        result.message += cause ? " " + cause->message : "";
        if (cause && !cause->hint.empty()) {
            result.hint = cause->hint;
        } else {
            const CheckResult* const foundation = failed_foundation(scored);
            result.hint = fmt::format("{}{}{}", !cause && failure.only_when_large ? only_when_large_note : "",
                                      foundation == nullptr ? "" : builds_on_note(*foundation),
                                      failure.hint.empty() ? scored.check.hint : failure.hint);
        }
        // Nothing was seen but that the call did not end, so what the check is about may be the best clue.
        if (failure.verdict == Verdict::timed_out && !failure.hint.empty() && (!cause || cause->hint.empty())) {
            result.hint += fmt::format(" {}", scored.check.hint);
        }
        point_to_lecture(result, assignment_, scored.check);
    }

    [[nodiscard]] Outcome perform(const ScoredCheck& scored) {
        const Check& check = scored.check;
        const CheckResult* const blocker = first_failed_need(check);
        const std::vector<Finding> growth = costs_.measure(check);
        if (blocker != nullptr) {
            (void)costs_.charge(scored, growth, std::nullopt);
            --checks_left_;
            return {blocked(scored, *blocker)};
        }
        CheckResult result = unrun(scored);
        const bool patient = growth.empty() && !costs_.has_findings();
        std::unique_ptr<Attempt> tried = attempt(scored, builds_.counted(), patient);
        inspector_.note(tried->client.history());
        if (auto lent = tried->failure ? pass_on_lent_foundations(scored, *tried->failure, patient) : nullptr) {
            tried = std::move(lent);
            result.for_staff = lent_note;
        }
        --checks_left_;
        if (const auto too_costly = costs_.charge(scored, growth, tried->remarks.too_slow); !tried->failure) {
            tried->failure = too_costly;
        }
        if (tried->remarks.cut_short && std::ranges::count(warnings_, slow_code_warning) == 0) {
            warnings_.emplace_back(slow_code_warning);
        }

        result.figures = tried->figures;
        if (tried->failure) {
            describe(*tried, scored, result);
        } else {
            result.verdict = Verdict::passed;
            result.score = scored.points;
            result.message = fmt::format("{}.", check.title);
        }
        return {std::move(result), tried->charged_for_state, tried->charged_for_words};
    }

    Builds& builds_;
    const Assignment& assignment_;
    probe::Program program_;
    std::uint64_t seed_;
    Causes causes_;
    Inspector inspector_;
    CostLedger costs_;
    std::vector<Outcome> outcomes_;
    std::vector<std::string> warnings_;
    std::optional<Failure> start_failure_;
    double steps_left_;
    std::size_t checks_left_;
};

void append(std::vector<CheckResult>& results, const std::vector<CheckResult>& more) {
    results.insert(results.end(), more.begin(), more.end());
}

void keep_only(std::vector<CheckResult>& results, std::string_view only) {
    std::erase_if(results, [&](const CheckResult& result) { return !only.empty() && result.id != only; });
}

}  // namespace

Checked run_checks(Builds& builds, std::uint64_t seed, std::string_view only) {
    const Assignment& assignment = builds.assignment();
    builds.start_clock();
    Run run(builds, seed, Causes::sought);
    if (!only.empty() && only != assignment.memory.id && only != assignment.cost.id) {
        return {{run.result(assignment.index_of(only))}, run.warnings()};
    }
    std::vector<CheckResult> results;
    for (std::size_t index = 0; index < assignment.checks.size(); ++index) {
        results.push_back(run.result(index));
    }
    append(results, run.deductions());
    keep_only(results, only);
    return {std::move(results), run.warnings()};
}

std::vector<CheckResult> run_until_a_task_fails(Builds& builds, std::uint64_t seed, Causes causes) {
    const Assignment& assignment = builds.assignment();
    builds.start_clock();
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
        append(results, run.deductions());
    }
    return results;
}

std::vector<CheckResult> unrun_checks(const Assignment& assignment, std::string_view only) {
    std::vector<CheckResult> results(assignment.checks.size());
    std::ranges::transform(assignment.checks, results.begin(), unrun);
    append(results, unrun_deductions(assignment));
    keep_only(results, only);
    return results;
}

}  // namespace coinflip::grader
