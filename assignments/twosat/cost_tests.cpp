// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <cstdint>

#include "coinflip/testing/growth.hpp"
#include "coinflip/twosat/twosat.hpp"

using namespace coinflip;
using namespace coinflip::twosat;
using namespace coinflip::testing;

namespace {

// Clauses that always hold, and at the end two that contradict each other.
Formula padded(std::size_t n) {
    const Literal yes{0, false};
    Formula formula{1, {n - 2, {yes, negation(yes)}}};
    formula.clauses.insert(formula.clauses.end(), {{yes, yes}, {negation(yes), negation(yes)}});
    return formula;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of unsatisfied_clause") {
    const Verdict growth = grows_within({"Searching n clauses", 1, 64, 4096}, [](std::size_t n) {
        return [formula = padded(n)] { (void)unsatisfied_clause(formula, {true}); };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of a flip") {
    Rng rng(1);
    const Verdict growth = grows_within({"Ten flips among n clauses", 1, 64, 4096}, [&](std::size_t n) {
        return [&, formula = padded(n)] { (void)walk(formula, {true}, 10, rng); };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of many flips") {
    Rng rng(1);
    const Verdict growth = grows_within({"Making n flips", 1, 64, 4096}, [&](std::size_t n) {
        return [&, formula = padded(2), n] { (void)walk(formula, {true}, n, rng); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of solve") {
    Rng rng(1);
    const Verdict growth = grows_within({"Drawing a start of n variables", 1}, [&](std::size_t n) {
        Formula formula = padded(n);
        formula.variable_count = n;
        const Walker gives_up = [](const Formula&, const Assignment& start, std::uint64_t budget, Rng&) {
            return WalkResult{start, budget, false};
        };
        return [&, formula, gives_up] { (void)solve(formula, 1, rng, gives_up); };
    });
    WARN(growth);
}
