#include "coinflip/twosat/twosat.hpp"

#include <doctest/doctest.h>

#include <limits>

#include "coinflip/twosat/indexed_walk.hpp"
#include "formulas.hpp"

using namespace coinflip;
using namespace coinflip::testing;
using namespace coinflip::twosat;

namespace {

// The two walks, as types for TEST_CASE_TEMPLATE.
struct Scanning {
    static constexpr auto walk = twosat::walk;
    static constexpr auto walker = unobserved_walk;
};

struct Indexed {
    static constexpr auto walk = indexed_walk;
    static WalkResult walker(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng) {
        return indexed_walk(formula, std::move(start), budget, rng);
    }
};

}  // namespace

TYPE_TO_STRING(Scanning);
TYPE_TO_STRING(Indexed);

TEST_CASE("unsatisfied_clause agrees with the naive model") {
    CHECK(rc::check([](unsigned bits) {
        const Formula formula = any_formula();
        const Assignment values = assignment_of(bits, formula);
        const auto found = unsatisfied_clause(formula, values);
        RC_ASSERT((found ? !holds(formula.clauses.at(*found), values) : satisfies(values, formula)));
    }));
}

TEST_CASE_TEMPLATE("a walk can be replayed, and an observer does not change it", Kind, Scanning, Indexed) {
    CHECK(rc::check([](unsigned bits, std::uint64_t seed, std::uint8_t budget) {
        const Formula formula = any_formula();
        const Assignment start = assignment_of(bits, formula);
        Assignment now = start;
        std::uint64_t flips = 0;
        Rng rng(seed);
        const WalkResult end = Kind::walk(formula, start, budget, rng, [&](Variable variable) {
            const bool repairs = std::ranges::any_of(formula.clauses, [&](const Clause& clause) {
                return !holds(clause, now) && (clause.first.variable == variable || clause.second.variable == variable);
            });
            RC_ASSERT(repairs);
            now[variable].flip();
            ++flips;
        });
        const WalkResult replayed{now, flips, satisfies(now, formula)};
        RC_ASSERT(end == replayed);
        RC_ASSERT((end.satisfied ? flips <= budget : flips == budget));
        Rng again(seed);
        RC_ASSERT(Kind::walker(formula, start, budget, again) == end);
    }));
}

TEST_CASE_TEMPLATE("the chain takes k^2 flips on average", Kind, Scanning, Indexed) {
    // One walk's standard deviation is below k^2, so 5% is more than seven of the mean's.
    constexpr int walks = 20'000;
    const Formula formula = chain(8);
    Rng rng(1);
    std::uint64_t flips = 0;
    for (int done = 0; done < walks; ++done) {
        flips += Kind::walker(formula, Assignment(8), std::numeric_limits<std::uint64_t>::max(), rng).flips;
    }
    CHECK(static_cast<double>(flips) / walks == doctest::Approx(64).epsilon(0.05));
}

TEST_CASE_TEMPLATE("solve agrees with enumeration", Kind, Scanning, Indexed) {
    CHECK(rc::check([](std::uint64_t seed) {
        const Formula formula = any_formula();
        Rng rng(seed);
        const auto answer = solve(formula, 50, rng, Kind::walker);
        RC_ASSERT((answer ? satisfies(*answer, formula) : !satisfiable_by_enumeration(formula)));
    }));
    Rng rng(2);
    CHECK(solve({0, {}}, 1, rng, Kind::walker) == Assignment{});
}

TEST_CASE("walk repairs a million clauses that share no variable") {
    // A scan for each flip would look at more than 10^11 clauses.
    constexpr std::size_t m = 1'000'000;
    Formula formula{2 * m, {}};
    for (std::size_t index = 0; index < m; ++index) {
        formula.clauses.push_back({{2 * index, false}, {2 * index + 1, false}});
    }
    Rng rng(5);
    const WalkResult end = walk(formula, Assignment(2 * m), m, rng);
    CHECK(end.flips == m);
    CHECK(end.satisfied);
    CHECK(satisfies(end.assignment, formula));
}

TEST_CASE("the budget is exact up to the largest that fits") {
    std::uint64_t seen = 0;
    const Walker spy = [&](const Formula&, Assignment start, std::uint64_t budget, Rng&) {
        seen = budget;
        return WalkResult{std::move(start), 0, true};
    };
    const Formula formula{1U << 16, {}};
    Rng rng(3);
    CHECK(solve(formula, (1U << 31) - 1, rng, spy).has_value());
    CHECK(seen == 0 - (std::uint64_t{1} << 33));
    CHECK_THROWS_AS((void)solve(formula, 1U << 31, rng, spy), std::invalid_argument);
}

TEST_CASE("bad input is refused") {
    const Formula stray{2, {{{0, false}, {2, true}}}};
    Rng rng(4);
    CHECK_THROWS_WITH((void)solve(stray, 1, rng), "a clause names variable 2, which the formula does not have");
    CHECK_THROWS_WITH((void)walk(chain(3), {true}, 1, rng), "the assignment has 1 values for 3 variables");
    CHECK_THROWS_WITH((void)indexed_walk(chain(3), {true}, 1, rng), "the assignment has 1 values for 3 variables");
    CHECK_THROWS_AS((void)indexed_walk(stray, {true, true}, 1, rng), std::invalid_argument);
    CHECK_THROWS_AS((void)unsatisfied_clause(stray, {true, true}), std::invalid_argument);
    CHECK_THROWS_AS((void)solve(chain(3), 0, rng), std::invalid_argument);
    CHECK_THROWS_AS(require_well_formed({std::numeric_limits<std::size_t>::max(), {}}), std::invalid_argument);
}
