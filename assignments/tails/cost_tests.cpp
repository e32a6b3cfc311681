// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <cmath>
#include <vector>

#include "coinflip/tails/tails.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::tails;
using namespace coinflip::testing;

namespace {

// With a failure probability of 1/4, this error asks for about n samples.
double error_for(std::size_t n) { return 1 / std::sqrt(static_cast<double>(n)); }

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of samples_needed") {
    const Verdict growth = grows_within(
        {"Planning for n samples", 0}, [](std::size_t n) { return [n] { (void)samples_needed(error_for(n), 0.25); }; });
    WARN(growth);
}

TEST_CASE("task 2: the cost of estimate_mean") {
    const Verdict growth = grows_within({"An estimate from n samples", 1}, [](std::size_t n) {
        return [n] { (void)estimate_mean([] { return 0.5; }, error_for(n), 0.25); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of groups_needed and median_of_means") {
    const Verdict planning = grows_within({"Planning for groups of 4n samples", 0}, [](std::size_t n) {
        return [n] { (void)groups_needed(1, error_for(n), 0.25); };
    });
    WARN(planning);

    Rng rng(1);
    const Verdict growth = grows_within({"The median of n groups of two", 1}, [&](std::size_t n) {
        std::vector<double> values(2 * n);
        for (double& value : values) {
            value = rng.unit();
        }
        return [values, n] { (void)median_of_means(values, n); };
    });
    WARN(growth);
}

TEST_CASE("task 4: the cost of throw_with_choices") {
    Rng rng(1);
    const Verdict growth = grows_within({"Throwing n balls into n bins", 1}, [&](std::size_t n) {
        return [&, n] { (void)throw_with_choices(n, n, 2, rng); };
    });
    WARN(growth);
}
