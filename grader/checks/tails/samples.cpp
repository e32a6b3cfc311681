// Task 1.
#include "checks/kit/trial.hpp"
#include "checks/tails/formulas.hpp"
#include "checks/tails/operations.hpp"

namespace coinflip::grader::tails_checks {
namespace {

struct Promise {
    double error = 0;
    double failure = 0;

    [[nodiscard]] Allowed allowed() const { return allowed_samples(error, failure); }
    [[nodiscard]] std::string name() const { return fmt::format("samples_needed({}, {})", error, failure); }
};

void counts_the_samples(Trial& trial) {
    std::vector<Promise> promises;
    for (const double error : {0.1, 0.03, 0.5, 1.0, 0.25, 0.01, 0.007, 1e-3, 1e-4, 2.5e-5, 1e-5, 1e-6}) {
        for (const double failure : {0.05, 0.01, 0.1, 0.5, 0.75, 0.999, 1e-3, 1e-9, 1e-20, 1e-50, 1e-100}) {
            promises.push_back({error, failure});
        }
    }
    const auto holds = [&](const Promise& promise) {
        const std::uint64_t count = trial.call<tails::samples_needed>(promise.error, promise.failure);
        if (promise.allowed().contains(count)) {
            return;
        }
        const std::string message =
            fmt::format("{} returned {}, not {}.", promise.name(), count, promise.allowed().name());
        if (count + 1 < promise.allowed().least &&
            allowed_samples(promise.error, 2 * promise.failure).contains(count)) {
            fail(Hint{"That is enough for one side only. An average can be too high or too low, and the two share the "
                      "failure probability."},
                 "{}", message);
        }
        fail("{}", message);
    };
    trial.expect_all(promises, {.holds = holds,
                                .paste = [](const Promise& promise) { return promise.allowed().test(promise.name()); },
                                .large = [](const Promise& promise) { return promise.allowed().most > 10'000; }});
}

Workload one_count(std::size_t n, Rng& /*rng*/) {
    return {call_of<tails::samples_needed>(error_for(n), plain_failure)};
}

const Cost samples_cost{.function = "samples_needed",
                        .size = "samples",
                        .power = 0,
                        .hint = "The number comes from a formula, with no search.",
                        .workload = one_count};

const Check sample_count_check{
    .id = "tails.sample-count",
    .title = "samples_needed follows the formula",
    .hint =
        "The logarithm is the natural one, and the result is rounded up. Stay in double until the end, and mind "
        "that the count can exceed 2^32, and that 1 - f loses a tiny f.",
    .section = "Polling",
    .run = counts_the_samples,
    .costs = {samples_cost}};

}  // namespace

std::vector<Check> samples_task() { return {sample_count_check}; }

}  // namespace coinflip::grader::tails_checks
