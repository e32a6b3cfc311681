#include "coinflip/testing/testing.hpp"

#include <doctest/doctest.h>

#include <array>
#include <random>

#include "coinflip/support/rng.hpp"
#include "stats/binomial.hpp"

namespace coinflip::testing {
namespace {

using grader::stats::Binomial;

TEST_CASE("trials that repeat each other are pointed out, and others are not") {
    const auto mentions_the_clock = [](const Verdict& verdict) {
        return verdict.report.find("clock") != std::string::npos;
    };
    const Rate fair{"Heads", exactly(0.5), 0.02};
    const auto seeded_anew = [] { return Rng(7).below(6); };
    CHECK(mentions_the_clock(has_rate(fair, [&] { return seeded_anew() < 3; })));
    CHECK(mentions_the_clock(has_mean({"A die", exactly(2.5), 5, 0.2}, seeded_anew)));
    CHECK(mentions_the_clock(
        has_distribution({"A die", equally_likely<std::uint64_t>({0, 1, 2, 3, 4, 5}), 0.05}, seeded_anew)));

    int calls = 0;
    CHECK(mentions_the_clock(has_rate(fair, [&] { return ++calls / 3000 == 1; })));
    Rng rng(1);
    CHECK_FALSE(mentions_the_clock(has_rate(fair, [&] { return rng.below(3) == 0; })));
    CHECK(has_rate({"Never", at_most(0.1), 0.1}, [] { return false; }));
}

TEST_CASE("an outcome need not be assignable") {
    using Face = std::array<const int, 2>;
    CHECK(has_distribution({"A face", {{Face{1, 2}, 1.0}}, 0.1}, [] { return Face{1, 2}; }));
}

TEST_CASE("the exact binomial tails keep both risks, and the trials are not far more than they need") {
    for (const double chance : {0.0, 0.002, 1.0 / 6, 0.5, 0.93, 1.0}) {
        for (const double detect : {0.01, 0.06}) {
            const std::uint64_t trials = trials_for(exactly(chance), detect, 1e-9, 1e-3);
            const auto passes = [&](std::uint64_t count) {
                return !refutes(static_cast<double>(count) / static_cast<double>(trials), trials, exactly(chance),
                                1e-9);
            };
            auto least = static_cast<std::uint64_t>(std::round(chance * static_cast<double>(trials)));
            std::uint64_t most = least;
            while (least > 0 && passes(least - 1)) {
                --least;
            }
            while (most < trials && passes(most + 1)) {
                ++most;
            }
            CHECK(Binomial{trials, chance}.below(least) <= 1e-9);
            CHECK(Binomial{trials, chance}.above(most) <= 1e-9);
            const double miss = std::max(chance + detect > 1 ? 0 : Binomial{trials, chance + detect}.at_most(most),
                                         chance < detect ? 0 : Binomial{trials, chance - detect}.at_least(least));
            CHECK(miss <= 1e-3);
            CHECK(miss > 1e-6);
        }
    }
}

TEST_CASE("a rate may be bounded on one side") {
    std::mt19937 engine(1);
    const auto quarter = [&] { return engine() % 4 == 0; };
    CHECK(has_rate({"It happens", exactly(0.25), 0.05}, quarter));
    CHECK(has_rate({"It happens", at_most(0.6), 0.05}, quarter));
    CHECK(has_rate({"It happens", at_least(0.1), 0.05}, quarter));
    CHECK_FALSE(has_rate({"It happens", at_most(0.2), 0.05}, quarter));
    CHECK(has_rate({"It happens", at_least(0.3), 0.05}, quarter).report.find("too low") != std::string::npos);
}

TEST_CASE("a distribution is shown whole, and an outcome that it does not list refutes it") {
    int turn = 0;
    const Verdict lopsided =
        has_distribution({"Turns", equally_likely<int>({0, 1}), 0.2}, [&] { return ++turn % 4 / 3; });
    CHECK(lopsided.report.substr(lopsided.report.find('\n') + 1) ==
          "     expected      seen  (# seen, | expected)\n"
          "0         50%       75%  ################|#######  too high\n"
          "1         50%       25%  ########        |         too low\n"
          "By chance alone, it is this far off with probability at most 1e-09.\n");
    CHECK_FALSE(has_distribution({"Turns", equally_likely<int>({0, 1}), 0.2},
                                 [&] { return ++turn % 500 == 0 ? 2 : turn % 2; }));
    const Verdict endless = has_distribution({"Turns", equally_likely<int>({0, 1}), 0.01}, [&] { return ++turn; });
    CHECK(std::count(endless.report.begin(), endless.report.end(), '\n') == 10);
    CHECK(label_of(std::vector<std::vector<bool>>{{true}, {}}) == "{{true}, {}}");
}

TEST_CASE("a mean is capped under an upper bound, and otherwise must keep to its ceiling") {
    Rng rng(1);
    const auto tosses = [&] {
        int count = 1;
        while (rng.coin()) {
            ++count;
        }
        return count;
    };
    CHECK(has_mean({"Tosses", at_most(2), 6, 0.2}, tosses));
    CHECK_FALSE(has_mean({"Tosses", at_most(1.7), 10, 0.2}, tosses));
    CHECK(has_mean({"Tosses", exactly(2), 60, 0.5}, tosses));
    CHECK_FALSE(has_mean({"Tosses", at_least(2.5), 60, 0.5}, tosses));
    CHECK(has_mean({"Tosses", exactly(2), 4, 0.2}, tosses).report.find("outside 0 to 4") != std::string::npos);
    CHECK_FALSE(has_mean({"Nothing", at_most(1), 4, 1}, [] { return std::nan(""); }));
}

TEST_CASE("a count is judged on both sides") {
    CHECK(has_count({"Heads", 10000, 0.5}, 5320));
    CHECK_FALSE(has_count({"Heads", 10000, 0.5}, 5330));
    CHECK_FALSE(has_count({"Heads", 10000, 0.5}, 4670));
    CHECK_FALSE(has_count({"Heads", 1, 0.5}, 2));
}

TEST_CASE("each way of not following a generator is named") {
    const auto says = [](auto trial, const char* words) {
        const Verdict verdict = follows_its_generator<std::mt19937>(trial);
        return !verdict && verdict.report.find(words) != std::string::npos;
    };
    CHECK(follows_its_generator<std::mt19937>([](std::mt19937& engine) { return engine() % 2; }));
    CHECK(says([](std::mt19937&) { return 4; }, "Two seeds"));
    CHECK(says([own = Rng(1)](std::mt19937&) mutable { return own(); }, "One seed"));
    CHECK(says([calls = 0U](std::mt19937& engine) mutable { return engine() + ++calls % 2; }, "One seed"));
    CHECK(says([](std::mt19937& engine) { return std::mt19937(engine)(); }, "a copy"));
}

TEST_CASE("a claim that is malformed or cannot fail is refused") {
    const auto yes = [] { return true; };
    for (const Rate& claim :
         {Rate{"", exactly(1.5), 0.1}, Rate{"", exactly(0.5), 0}, Rate{"", at_most(0.95), 0.1},
          Rate{"", {0.6, 0.4}, 0.1}, Rate{"", exactly(0.5), 1e-9}, Rate{"", exactly(std::nan("")), 0.1}}) {
        CHECK_THROWS_AS((void)has_rate(claim, yes), std::invalid_argument);
    }
    CHECK_THROWS_AS((void)has_rate({"", exactly(0.5), 0.1}, yes, {.false_alarm = 0}), std::invalid_argument);
    CHECK_THROWS_AS((void)has_distribution({"", {{true, 0.4}, {false, 0.5}}, 0.1}, yes), std::invalid_argument);
    CHECK_THROWS_AS((void)has_mean({"", at_most(1), 0, 0.1}, yes), std::invalid_argument);
    CHECK_THROWS_AS((void)has_count({"", 0, 0.5}, 0), std::invalid_argument);
}

// It moves only when the work moves it.
struct WorkClock {
    static inline std::chrono::nanoseconds time{};
    static std::chrono::nanoseconds now() { return time; }
};

TEST_CASE("growth tolerates a logarithm and a constant, but not one more power") {
    const auto verdict = [](int power, double (*cost)(double)) {
        return grows_within<WorkClock>({"Work", power}, [cost](std::size_t n) {
            return
                [=] { WorkClock::time += std::chrono::nanoseconds(std::llround(100 * cost(static_cast<double>(n)))); };
        });
    };
    CHECK(verdict(1, [](double n) { return 500 * n * std::log(n); }));
    CHECK(verdict(0, [](double n) { return std::log(n); }));
    CHECK_FALSE(verdict(0, [](double n) { return n; }));
    CHECK_FALSE(verdict(1, [](double n) { return n * n; }));
}

}  // namespace
}  // namespace coinflip::testing
