// Task 2. The samples are scripted, so nothing here is random. The average is judged on the samples that were taken,
// however many, so a mistake in task 1 costs only the check of their number.
#include <numeric>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/tails/formulas.hpp"
#include "checks/tails/operations.hpp"

namespace coinflip::grader::tails_checks {
namespace {

struct Survey {
    Values script;
    double error = 0;
    double failure = 0;

    [[nodiscard]] Allowed allowed() const { return allowed_samples(error, failure); }
    [[nodiscard]] Poll run(Trial& trial) const { return trial.call<scripted_poll>(script, error, failure); }

    [[nodiscard]] std::string name() const {
        return fmt::format("With error {}, failure {} and a sampler that repeats {}, estimate_mean", error, failure,
                           in_brief(script, "values"));
    }

    [[nodiscard]] std::string test() const {
        return fmt::format("poll_of({}, {}, {})", literal(script), error, failure);
    }

    [[nodiscard]] double average_of_first(std::uint64_t calls) const {
        const std::uint64_t rounds = calls / script.size();
        const auto rest = static_cast<std::ptrdiff_t>(calls % script.size());
        return (static_cast<double>(rounds) * std::accumulate(script.begin(), script.end(), 0.0) +
                std::accumulate(script.begin(), script.begin() + rest, 0.0)) /
               static_cast<double>(calls);
    }
};

// Constant samples tempt code to stop early. The longest script has a prime length, so that no block of samples
// stands for the rest.
std::vector<Survey> surveys(Rng& rng) {
    Values fractions(1009);
    for (double& value : fractions) {
        value = static_cast<double>(rng.below(1001)) / 1000;
    }
    const std::vector<Values> scripts{{1, 0, 0}, {0.25, 1, 0.5, 0, 0.125}, {0}, {1}, {0.3}, fractions};
    std::vector<Survey> all;
    // These ask for 3, 2, 1, 30, 265, 2050 and 461 samples.
    for (const auto& [error, failure] : std::vector<std::pair<double, double>>{
             {0.5, 0.5}, {1, 0.1}, {1, 0.999}, {0.25, 0.05}, {0.1, 0.01}, {0.03, 0.05}, {0.501, 1e-100}}) {
        for (const Values& script : scripts) {
            all.push_back({script, error, failure});
        }
    }
    all.push_back({{1}, 0.005, 0.05});
    all.push_back({fractions, 0.005, 0.05});
    all.push_back({fractions, 0.00136, 0.05});
    return all;
}

bool has_samples(const Survey& survey) { return !survey.script.empty(); }
bool is_long(const Survey& survey) { return survey.allowed().most > 10'000; }

void takes_the_samples(Trial& trial) {
    const auto holds = [&](const Survey& survey) {
        if (const Poll poll = survey.run(trial); !survey.allowed().contains(poll.calls)) {
            fail("{} took {} samples, not {}.", survey.name(), poll.calls, survey.allowed().name());
        }
    };
    const auto paste = [](const Survey& survey) { return survey.allowed().test(survey.test() + ".calls"); };
    trial.expect_all(surveys(trial.rng()), {holds, paste, has_samples, is_long});
}

const Check estimate_calls_check{
    .id = "tails.estimate-calls",
    .title = "estimate_mean takes just the samples that are needed",
    .hint =
        "Ask task 1 for the number, with the same error and failure. Call the sampler once for each sample, and "
        "do not stop early, whatever it returns.",
    .section = "Polling",
    .run = takes_the_samples};

void averages_the_samples(Trial& trial) {
    // One sample is its own average, so it shows nothing where thousands are due.
    const auto fewest = [](const Survey& survey) { return survey.allowed().least > 1000 ? 2U : 1U; };
    const auto holds = [&](const Survey& survey) {
        const Poll poll = survey.run(trial);
        if (poll.calls < fewest(survey)) {
            fail(Hint{"Each sample needs a call of its own, and task 1 says how many there are."},
                 "{} took {}, so it has nothing to average.", survey.name(),
                 poll.calls == 0 ? "no sample" : "one sample");
        }
        // A little more than the task allows, for this side's own rounding.
        if (const double average = survey.average_of_first(poll.calls);
            !(std::abs(poll.estimate - average) <= 1.1e-9)) {
            fail("{} returned {}. The average of the {} samples that it took is {:.12g}.", survey.name(), poll.estimate,
                 poll.calls, average);
        }
    };
    const auto paste = [&](const Survey& survey) {
        return fmt::format("const Poll poll = {};\nCHECK(poll.calls >= {});\ncheck_average(poll);", survey.test(),
                           fewest(survey));
    };
    trial.expect_all(surveys(trial.rng()), {holds, paste, has_samples, is_long});
}

Workload one_poll(std::size_t n, Rng& /*rng*/) {
    return {call_of<scripted_poll>(Values{0, 0.5, 1}, error_for(n), plain_failure)};
}

const Cost estimate_cost{.function = "estimate_mean",
                         .size = "samples",
                         .power = 1,
                         .hint = "Keep a running sum, and ask for the number of samples once.",
                         .workload = one_poll};

const Check estimate_average_check{
    .id = "tails.estimate-average",
    .title = "estimate_mean returns the average of its samples",
    .hint =
        "Every sample counts once, and may be a fraction. Add them in a double: an int or a float loses too "
        "much, and std::accumulate adds in the type of its starting value.",
    .section = "Polling",
    .run = averages_the_samples,
    .costs = {estimate_cost}};

}  // namespace

std::vector<Check> estimate_task() { return {estimate_calls_check, estimate_average_check}; }

}  // namespace coinflip::grader::tails_checks
