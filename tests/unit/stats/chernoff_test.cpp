#include "stats/chernoff.hpp"

#include <doctest/doctest.h>

#include "stats/binomial.hpp"

namespace coinflip::grader::stats {
namespace {

TEST_CASE("Chernoff's limits keep both promises under the exact binomial law, and are not much wider than needed") {
    constexpr ErrorRates allowed{1e-11, 1e-6};
    for (const std::uint64_t tries : {2000U, 4375U, 200000U}) {
        for (const double chance : {0.03, 0.0625, 0.5, 0.9}) {
            CAPTURE(tries);
            CAPTURE(chance);
            const auto [accepted, false_fail, detects] = plan_count(tries, chance, allowed);
            const Binomial law{tries, chance};
            CHECK(law.below(accepted.least) + law.above(accepted.most) <= false_fail);
            CHECK(false_fail <= allowed.false_fail);
            CHECK(Binomial{tries, std::min(1.0, chance + detects)}.at_most(accepted.most) <= allowed.miss);
            CHECK(Binomial{tries, std::max(0.0, chance - detects)}.at_least(accepted.least) <= allowed.miss);
            const std::uint64_t exact =
                law.upper_limit(allowed.false_fail / 2) - law.lower_limit(allowed.false_fail / 2);
            CHECK(4 * (accepted.most - accepted.least) < 5 * exact);
        }
    }
}

TEST_CASE("a count with no tries, or with a certain outcome, has no plan") {
    CHECK_THROWS_AS(static_cast<void>(plan_count(0, 0.5, {1e-3, 1e-3})), std::invalid_argument);
    CHECK_THROWS_AS(static_cast<void>(plan_count(10, 1, {1e-3, 1e-3})), std::invalid_argument);
}

}  // namespace
}  // namespace coinflip::grader::stats
