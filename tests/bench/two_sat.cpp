// The random walk, with an error below one in a million, beside two exact solvers.
#include <benchmark/benchmark.h>
#include <minisat/core/Solver.h>

#include "coinflip/graph/implication_graph.hpp"
#include "coinflip/twosat/twosat.hpp"

namespace coinflip::bench {
namespace {

// As many random clauses as variables, all true when every variable is. Four more, if wanted, contradict each other.
Formula random_formula(std::size_t variable_count, bool satisfiable) {
    Rng rng(variable_count);
    Formula formula{variable_count, {}};
    while (formula.clauses.size() < variable_count) {
        const Clause clause{{rng.below(variable_count), rng.coin()}, {rng.below(variable_count), rng.coin()}};
        if (!clause.first.negated || !clause.second.negated) {
            formula.clauses.push_back(clause);
        }
    }
    for (std::size_t signs = 0; !satisfiable && signs < 4; ++signs) {
        formula.clauses.push_back({{0, signs / 2 == 1}, {1, signs % 2 == 1}});
    }
    return formula;
}

bool walk(const Formula& formula) {
    Rng rng(1);
    return twosat::solve(formula, 20, rng).has_value();
}

bool strong_components(const Formula& formula) { return graph::exact_two_sat(formula).index() == 0; }

bool minisat(const Formula& formula) {
    Minisat::Solver solver;
    for (Variable variable = 0; variable < formula.variable_count; ++variable) {
        solver.newVar();
    }
    const auto converted = [](Literal literal) {
        return Minisat::mkLit(static_cast<Minisat::Var>(literal.variable), literal.negated);
    };
    for (const Clause& clause : formula.clauses) {
        solver.addClause(converted(clause.first), converted(clause.second));
    }
    return solver.solve();
}

void decide(benchmark::State& state, bool (*solve)(const Formula&), bool satisfiable) {
    const Formula formula = random_formula(static_cast<std::size_t>(state.range()), satisfiable);
    for ([[maybe_unused]] const auto round : state) {
        if (solve(formula) != satisfiable) {
            state.SkipWithError("it gave the wrong answer");
        }
    }
}

void satisfiable(benchmark::State& state, bool (*solve)(const Formula&)) { decide(state, solve, true); }

void unsatisfiable(benchmark::State& state, bool (*solve)(const Formula&)) { decide(state, solve, false); }

BENCHMARK_CAPTURE(satisfiable, walk, walk)->Arg(1'000)->Arg(100'000);
BENCHMARK_CAPTURE(satisfiable, strong_components, strong_components)->Arg(1'000)->Arg(100'000);
BENCHMARK_CAPTURE(satisfiable, minisat, minisat)->Arg(1'000)->Arg(100'000);
BENCHMARK_CAPTURE(unsatisfiable, walk, walk)->Arg(1'000);
BENCHMARK_CAPTURE(unsatisfiable, strong_components, strong_components)->Arg(1'000);
BENCHMARK_CAPTURE(unsatisfiable, minisat, minisat)->Arg(1'000);

}  // namespace
}  // namespace coinflip::bench
