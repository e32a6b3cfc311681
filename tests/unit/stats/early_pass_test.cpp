#include "stats/early_pass.hpp"

#include <doctest/doctest.h>

#include <array>
#include <utility>
#include <vector>

#include "loose.hpp"

namespace coinflip::grader::stats {
namespace {

constexpr std::array<RateClaim, 1> a_fifth{{{0.2, 0.2, 0.05}}};

// The exact chance that an experiment passes early, though all its trials would fail it.
double chance_of_another_verdict(const RatePlan& plan, double rate, double allowed_miss) {
    // By the count so far: the chance that it has not passed yet, and that it has.
    std::vector<double> going(plan.trials + 1);
    std::vector<double> passed(plan.trials + 1);
    going[0] = 1;
    for (std::uint64_t trials = 1; trials <= plan.trials; ++trials) {
        for (std::uint64_t count = trials + 1; count-- > 0;) {
            for (std::vector<double>* const chances : {&going, &passed}) {
                (*chances)[count] = (*chances)[count] * (1 - rate) + (count > 0 ? (*chances)[count - 1] * rate : 0);
            }
            if (early_pass(plan, trials, {&count, 1}, allowed_miss)) {
                passed[count] += std::exchange(going[count], 0);
            }
        }
    }
    double chance = 0;
    for (std::uint64_t count = 0; count <= plan.trials; ++count) {
        chance += plan.accepted[0].contains(count) ? 0 : passed[count];
    }
    return chance;
}

TEST_CASE("at every rate, passing early changes a verdict no more often than the plan has room for") {
    const RatePlan plan = plan_rates(a_fifth, loose);
    constexpr double room = 0.02;
    double worst = 0;
    for (const double rate : {0.1, 0.16, 0.175, 0.2, 0.225, 0.24, 0.3}) {
        worst = std::max(worst, chance_of_another_verdict(plan, rate, plan.errors.miss + room));
    }
    CHECK(worst <= room);
    CHECK(worst > room / 1000);
}

TEST_CASE("a count at the claimed rate passes after about half the trials, within the same accepted rates") {
    const RatePlan plan = plan_rates(a_fifth, strict);
    std::optional<RatePlan> shorter;
    for (std::uint64_t trials = 1; !shorter && trials < plan.trials; ++trials) {
        shorter = early_pass(plan, trials, std::array{trials / 5}, strict.miss);
    }
    REQUIRE(shorter);
    CHECK(shorter->trials < plan.trials * 6 / 10);
    CHECK(shorter->errors.miss <= strict.miss);
    const auto highest = [](const RatePlan& one) { return double(one.accepted[0].most) / double(one.trials); };
    CHECK(highest(*shorter) == doctest::Approx(highest(plan)).epsilon(0.001));
}

TEST_CASE("an event that must never happen is watched to the last trial") {
    const RatePlan plan = plan_rates(std::array{a_fifth[0], RateClaim{0, 0, 0.01}}, strict);
    std::uint64_t passes = 0;
    for (std::uint64_t trials = 1; trials <= plan.trials; ++trials) {
        passes += early_pass(plan, trials, std::array{trials / 5, std::uint64_t{0}}, strict.miss).has_value();
    }
    CHECK(passes == 0);
}

}  // namespace
}  // namespace coinflip::grader::stats
