// The lecture on testing. Ville's inequality is confirmed by simulation in tests/unit/stats.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>
#include <limits>

#include "coinflip/support/rng.hpp"
#include "stats/binomial.hpp"
#include "stats/mean.hpp"

using coinflip::grader::stats::Binomial;

namespace testing_bet {

namespace stats = coinflip::grader::stats;

double factor(double stake, double t, double y) { return std::pow(1 - stake + stake * y, -t); }

double rho(double d, double s, double stake, double t) {
    const double h = d + s * s / d;
    return (1 - d / h) * factor(stake, t, 0) + d / h * factor(stake, t, h);
}

// The trials that the theorem asks for, with the gamblers' goal K / alpha.
double trials(double goal, double beta, double t, double moment) {
    return std::ceil((t * std::log(goal) - std::log(beta)) / -std::log(moment));
}

}  // namespace testing_bet

TEST_CASE("testing: the stated number of trials is enough") {
    for (const double alpha : {0.1, 1e-11}) {
        for (const double beta : {0.1, 1e-6}) {
            for (const double rate : {0.2, 0.5}) {
                constexpr double delta = 0.1;
                const double root = std::sqrt(std::log(2 / alpha)) + std::sqrt(std::log(1 / beta));
                const auto trials = static_cast<std::uint64_t>(std::ceil(root * root / (2 * delta * delta)));
                const Binomial correct{trials, rate};
                CHECK(Binomial{trials, rate + delta}.at_most(correct.upper_limit(alpha / 2)) <= beta);
                CHECK(Binomial{trials, rate - delta}.at_least(correct.lower_limit(alpha / 2)) <= beta);
            }
        }
    }
}

TEST_CASE("testing: many rates from the same trials") {
    for (const auto& [events, stated] : {std::pair{1.0, 667.0}, {100.0, 1063.0}}) {
        const double root = std::sqrt(std::log(2 * events / 0.05)) + std::sqrt(std::log(1 / 0.05));
        CHECK(std::ceil(root * root / (2 * 0.1 * 0.1)) == stated);
        const auto trials = static_cast<std::uint64_t>(stated);
        CHECK(Binomial{trials, 0.6}.at_most(Binomial{trials, 0.5}.upper_limit(0.05 / events / 2)) <= 0.05);
    }
}

TEST_CASE("testing: ln(1 + z) is at least z - z^2 from -1/2 on") {
    for (int step = -500; step <= 3000; ++step) {
        const double z = step / 1000.0;
        CHECK(std::log1p(z) >= z - z * z);
    }
}

TEST_CASE("testing: no law with a mean of at least d and a deviation of at most s is worse than the one on 0 and h") {
    coinflip::Rng rng(1);
    for (int round = 0; round < 3000; ++round) {
        // Five equally likely values. The power makes some of them nearly 0, where the bound is tight.
        std::array<double, 5> values{};
        std::ranges::generate(values, [&] { return 10 * std::pow(rng.unit(), 1 + round % 6); });
        const double stake = 0.01 + 0.98 * rng.unit();
        const double t = 0.01 + 4 * rng.unit();
        double mean = 0;
        double square = 0;
        double moment = 0;
        for (const double y : values) {
            mean += y / values.size();
            square += y * y / values.size();
            moment += testing_bet::factor(stake, t, y) / values.size();
        }
        const double deviation = std::sqrt(square - mean * mean);
        for (const double slack : {1.0, 1.2}) {
            CHECK(moment <= testing_bet::rho(mean / slack, deviation * slack, stake, t) * (1 + 1e-12));
        }
    }
}

TEST_CASE("testing: the grader's cap on a bet is the theorem's, at nearly the best stake and exponent") {
    namespace stats = testing_bet::stats;
    constexpr stats::ErrorRates errors{.false_fail = 1e-11, .miss = 1e-6};
    constexpr double goal = stats::MeanBet::stakes.size() / errors.false_fail;
    for (const stats::MeanClaim claim : {stats::MeanClaim{1, 2, 2}, {31, 1.04, 0.25}, {60, 1.05, 0.2}, {1, 1.5, 4}}) {
        double fewest = std::numeric_limits<double>::infinity();
        for (const double stake : stats::MeanBet::stakes) {
            for (int step = -800; step <= 512; ++step) {
                const double t = std::exp2(step / 64.0);
                const double moment = testing_bet::rho(claim.detect, claim.spread, stake, t);
                fewest = moment < 1 ? std::min(fewest, testing_bet::trials(goal, errors.miss, t, moment)) : fewest;
            }
        }
        const auto cap = static_cast<double>(stats::plan_mean(claim, errors).trials);
        CHECK(cap >= fewest);
        CHECK(cap <= 1.01 * fewest);
    }
}

TEST_CASE("testing: a gambler's exact chance to stay poor against the worst law obeys the theorem") {
    // The law is 0 or 4 by a fair coin, so the wealth depends only on how many fours there were.
    constexpr double stake = 0.25;
    for (const double goal : {10.0, 6e11}) {
        for (const std::uint64_t trials : {100U, 400U, 840U}) {
            const auto n = static_cast<double>(trials);
            const double fours = (std::log(goal) - n * std::log(0.75)) / std::log(1.75 / 0.75);
            const double poor = Binomial{trials, 0.5}.at_most(static_cast<std::uint64_t>(fours));
            for (const double t : {0.25, 0.5, 1.0}) {
                CHECK(poor <= std::pow(goal, t) * std::pow(testing_bet::rho(2, 2, stake, t), n));
            }
        }
    }
}

TEST_CASE("testing: the worked plans for a bet") {
    CHECK(testing_bet::rho(2, 2, 0.25, 1) == doctest::Approx(20.0 / 21));
    CHECK(testing_bet::trials(6e11, 1e-6, 1, 20.0 / 21) == 840);
    CHECK(testing_bet::rho(2, 1, 0.5, 1) == doctest::Approx(6.0 / 7));
    CHECK(testing_bet::trials(1e3, 1e-3, 1, 6.0 / 7) == 90);
    CHECK(testing_bet::rho(2, 1, 0.5, 2) > 1);
}
