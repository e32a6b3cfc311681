#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <set>
#include <vector>

#include "coinflip/testing/testing.hpp"
#include "coinflip/twosat/twosat.hpp"

using namespace coinflip;
using namespace coinflip::twosat;
using namespace coinflip::testing;

namespace {

constexpr Literal x(Variable variable) { return {variable, false}; }
constexpr Literal not_x(Variable variable) { return {variable, true}; }

// x0, and x0 implies x1, which implies x2, which implies x3. Only "all true" satisfies it.
const Formula chain{4, {{x(0), x(0)}, {not_x(0), x(1)}, {not_x(1), x(2)}, {not_x(2), x(3)}}};

// Each of the four clauses forbids one of the four assignments.
const Formula impossible{2, {{x(0), x(1)}, {x(0), not_x(1)}, {not_x(0), x(1)}, {not_x(0), not_x(1)}}};

// A chain of k variables whose last must be false, so that nothing satisfies it.
Formula dead_end(std::size_t k) {
    Formula formula{k, {{x(0), x(0)}}};
    for (Variable from = 0; from < k; ++from) {
        formula.clauses.push_back({not_x(from), from + 1 < k ? x(from + 1) : not_x(from)});
    }
    return formula;
}

Formula clauses_naming(Variable variable, const Formula& formula) {
    Formula part{formula.variable_count, {}};
    for (const Clause& clause : formula.clauses) {
        if (clause.first.variable == variable || clause.second.variable == variable) {
            part.clauses.push_back(clause);
        }
    }
    return part;
}

// Replays a walk as the grader does, but with your task 1 as the judge.
void check_walk(const Formula& formula, const Assignment& start, std::uint64_t budget, Rng& rng) {
    Assignment replayed = start;
    std::uint64_t reported = 0;
    const WalkResult end = walk(formula, start, budget, rng, [&](Variable variable) {
        REQUIRE(variable < formula.variable_count);
        REQUIRE(unsatisfied_clause(clauses_naming(variable, formula), replayed).has_value());
        REQUIRE(++reported <= budget);
        replayed[variable] = !replayed[variable];
    });
    CHECK(end.assignment == replayed);
    CHECK(end.flips == reported);
    const bool satisfied = !unsatisfied_clause(formula, replayed).has_value();
    CHECK(end.satisfied == satisfied);
    CHECK((satisfied || reported == budget));
}

// Hands solve a walk that ends at `end`, and checks what that walk is given and what becomes of its result.
void check_solve(const Formula& formula, unsigned certainty, std::uint64_t budget, const WalkResult& end, Rng& rng) {
    int calls = 0;
    const Walker scripted = [&](const Formula& given, const Assignment& start, std::uint64_t given_budget, Rng&) {
        ++calls;
        CHECK(given == formula);
        CHECK(start.size() == formula.variable_count);
        CHECK(given_budget == budget);
        return end;
    };
    const std::optional<Assignment> answer = solve(formula, certainty, rng, scripted);
    CHECK(calls == 1);
    CHECK(answer == (end.satisfied ? std::optional(end.assignment) : std::nullopt));
}

std::vector<Variable> flips_of(const Formula& formula, const Assignment& start, std::uint64_t budget, Rng& rng) {
    std::vector<Variable> flips;
    (void)walk(formula, start, budget, rng, [&](Variable variable) { flips.push_back(variable); });
    return flips;
}

// What one step did. If its coin is fair, each of these is true half of the time.
struct Toss {
    bool first;    // It took the first literal of its clause.
    bool smaller;  // It flipped the variable with the smaller number.
    bool negated;  // It took a negated literal, or the first if the signs were equal.
    bool forward;  // It broke the next clause in the list.
    bool undid;    // It went forward and the step before did not, or the reverse.
};

// For a formula that has exactly one unsatisfied clause at each step.
std::vector<Toss> tosses_of(const Formula& formula, Assignment values, std::uint64_t budget, Rng& rng) {
    const auto broken = [&](const Clause& clause) {
        return !is_true(clause.first, values) && !is_true(clause.second, values);
    };
    const std::vector<Clause>& clauses = formula.clauses;
    std::vector<Toss> tosses;
    for (const Variable variable : flips_of(formula, values, budget, rng)) {
        const std::size_t index = std::find_if(clauses.begin(), clauses.end(), broken) - clauses.begin();
        const auto [one, other] = clauses.at(index);
        values.at(variable).flip();
        const bool first = variable == one.variable;
        const bool forward = broken(clauses[(index + 1) % clauses.size()]);
        tosses.push_back({first, variable <= one.variable && variable <= other.variable,
                          one.negated == other.negated ? first : first == one.negated, forward,
                          forward != (!tosses.empty() && tosses.back().forward)});
    }
    return tosses;
}

// The start that solve hands to its walk.
Assignment start_of(const Formula& formula, Rng& rng) {
    Assignment handed;
    (void)solve(formula, 1, rng, [&](const Formula&, const Assignment& start, std::uint64_t budget, Rng&) {
        handed = start;
        return WalkResult{start, budget, false};
    });
    return handed;
}

// The walk that solve calls gets numbers that neither the start, nor the caller, nor another call has had.
void check_fresh_walk() {
    std::vector<std::uint64_t> numbers;
    for (const std::uint64_t seed : {1U, 2U}) {
        numbers.push_back(Rng(seed)());
        Rng rng(seed);
        (void)solve(impossible, 1, rng, [&](const Formula&, const Assignment& start, std::uint64_t budget, Rng& given) {
            numbers.push_back(given());
            return WalkResult{start, budget, false};
        });
        numbers.push_back(rng());
    }
    const std::size_t different = std::set(numbers.begin(), numbers.end()).size();
    CHECK_MESSAGE(different == 6, "The start, the walk and the caller must not get the same random numbers.");
}

}  // namespace

TEST_CASE("task 1: unsatisfied_clause finds the clause that fails") {
    CHECK(unsatisfied_clause(chain, {false, false, false, false}) == 0U);
    CHECK(unsatisfied_clause(chain, {true, true, true, false}) == 3U);
    CHECK(unsatisfied_clause(chain, {true, true, true, true}) == std::nullopt);
    CHECK(unsatisfied_clause({0, {}}, {}) == std::nullopt);
}

TEST_CASE("task 2: every flip repairs a clause") {
    Rng rng(1);
    check_walk(chain, {false, false, false, false}, 1000, rng);
    check_walk(chain, {true, true, true, true}, 1000, rng);
    check_walk(impossible, {false, true}, 25, rng);
}

TEST_CASE("task 2: the walk keeps to its budget, and its last flip counts") {
    const Formula forced{1, {{x(0), x(0)}}};
    Rng rng(2);
    CHECK(walk(forced, {false}, 0, rng) == WalkResult{{false}, 0, false});
    CHECK(walk(forced, {false}, 1, rng) == WalkResult{{true}, 1, true});
}

TEST_CASE("task 2: the generator decides each walk, and moves on") {
    const auto flips = [](Rng& rng) { return flips_of(impossible, {false, false}, 9, rng); };
    CHECK(follows_its_generator<Rng>(flips));
}

TEST_CASE("task 2: the coin is fair, and fresh at each step") {
    Rng rng(3);
    const std::vector<Toss> tosses = tosses_of(impossible, {false, false}, 40'000, rng);
    const auto firsts = std::count_if(tosses.begin(), tosses.end(), std::mem_fn(&Toss::first));
    CHECK(has_count({"The steps that take the first literal", 40'000, 0.5}, firsts));

    const auto agree = [&] {
        const std::vector<Variable> flips = flips_of(impossible, {true, true}, 70, rng);
        return flips.at(3) == flips.at(67);
    };
    CHECK(has_rate({"Two flips that are 64 steps apart agree", exactly(0.5), 0.15}, agree));
}

TEST_CASE("task 2: the coin does not care which flip repairs more") {
    const Formula fork{3, {{x(0), x(1)}, {x(2), x(0)}}};
    Rng rng(3);
    const auto first_flip = [&] { return flips_of(fork, {false, false, false}, 1, rng).at(0) == 0; };
    CHECK(has_rate({"On (x0 or x1) and (x2 or x0), from all false, x0 flips first", exactly(0.5), 0.1}, first_flip));
}

TEST_CASE("task 2: a chain of k = 4 variables takes k^2 = 16 flips on average") {
    // One walk in ten thousand runs out of this budget, which lowers the mean by less than 0.01.
    Rng rng(3);
    const auto flips = [&] { return walk(chain, {false, false, false, false}, 120, rng).flips; };
    CHECK(has_mean({"The flips on the chain", {15.99, 16}, 120, 4}, flips));
}

TEST_CASE("task 3: solve walks once, with the whole budget") {
    Rng rng(4);
    check_solve(chain, 3, 96, {{true, true, true, true}, 10, true}, rng);
    check_solve(impossible, 5, 40, {{true, false}, 40, false}, rng);
}

TEST_CASE("task 3: solve answers with your own walk") {
    Rng rng(5);
    CHECK(solve(chain, 40, rng) == Assignment{true, true, true, true});
    CHECK(solve(impossible, 40, rng) == std::nullopt);
    CHECK(solve({0, {}}, 1, rng) == Assignment{});
}

TEST_CASE("task 3: the generator decides the start, and the walk gets fresh numbers") {
    const auto start = [](Rng& rng) { return start_of(dead_end(9), rng); };
    CHECK(follows_its_generator<Rng>(start));
    check_fresh_walk();
}

TEST_CASE("task 3: every start is equally likely") {
    Rng rng(6);
    const auto starts = equally_likely<Assignment>({{false, false}, {false, true}, {true, false}, {true, true}});
    const auto start = [&] { return start_of(impossible, rng); };
    CHECK(has_distribution({"The start for two variables", starts, 0.04}, start));

    const auto unnamed_is_true = [&]() -> bool { return start_of({3, impossible.clauses}, rng).at(2); };
    CHECK(has_rate({"A variable that no clause names starts true", exactly(0.5), 0.15}, unnamed_is_true));

    const Formula longer = dead_end(70);
    const auto agree = [&] {
        const Assignment values = start_of(longer, rng);
        return values.at(3) == values.at(67);
    };
    CHECK(has_rate({"Of 70 variables, x3 and x67 start alike", exactly(0.5), 0.15}, agree));

    const Assignment many = start_of(dead_end(40'000), rng);
    CHECK(has_count({"The variables that start true", 40'000, 0.5}, std::count(many.begin(), many.end(), true)));
}
