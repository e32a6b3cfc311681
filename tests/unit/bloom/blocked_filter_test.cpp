#include "coinflip/bloom/blocked_filter.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "coinflip/testing/testing.hpp"

using namespace coinflip;

TEST_CASE("the rate of a blocked filter is that of its binomial sum") {
    CHECK(bloom::blocked_rate(1, 50) == doctest::Approx(std::pow(1 - std::pow(63.0 / 64, 50), 8)));
    double rate = 0;
    double chance = std::pow(0.5, 100);
    for (int keys = 0; keys <= 100; ++keys) {
        rate += chance * std::pow(1 - std::pow(63.0 / 64, keys), 8);
        chance *= (100.0 - keys) / (keys + 1);
    }
    CHECK(bloom::blocked_rate(2, 100) == doctest::Approx(rate));
}

TEST_CASE("a blocked filter is as small as its rate allows") {
    for (const double rate : {0.5, 0.01, 1e-9}) {
        const std::size_t blocks = bloom::BlockedFilter(100000, rate, 1).bit_count() / 512;
        CHECK((bloom::blocked_rate(blocks, 100000) <= rate && bloom::blocked_rate(blocks - 1, 100000) > rate));
    }
    CHECK(bloom::BlockedFilter(0, 0.01, 1).bit_count() == 512);
    CHECK_THROWS_AS(bloom::BlockedFilter(5, 0.0), std::invalid_argument);
}

TEST_CASE("a blocked filter has no false negative, and its planned rate on evenly spaced keys") {
    for (const Key step : {Key{1}, Key{1} << 40}) {
        Rng rng(step);
        bool keeps_all = true;
        const auto claims_another = [&] {
            bloom::BlockedFilter filter(160, 0.2, rng());
            for (Key key = 0; key < 160; ++key) {
                filter.insert(key * step);
            }
            keeps_all = keeps_all && filter.contains(rng.below(160) * step);
            return filter.contains(160 * step);
        };
        CHECK(testing::has_rate({"A false positive", testing::exactly(bloom::blocked_rate(2, 160)), 0.025},
                                claims_another));
        CHECK(keeps_all);
    }
}
