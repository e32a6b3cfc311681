#include "coinflip/twosat/pure_literals.hpp"

#include <doctest/doctest.h>

#include <set>
#include <utility>

#include "coinflip/graph/components.hpp"
#include "coinflip/graph/implication_graph.hpp"
#include "coinflip/twosat/twosat.hpp"

using namespace coinflip;

TEST_CASE("solving the parts that pure literals leave solves the formula") {
    Rng rng(1);
    std::set<bool> answers;
    for (int trial = 0; trial < 1000; ++trial) {
        Formula formula{1 + rng.below(12), {}};
        for (auto left = rng.below(20); left > 0; --left) {
            formula.clauses.push_back(
                {literal_at(rng.below(2 * formula.variable_count)), literal_at(rng.below(2 * formula.variable_count))});
        }
        twosat::Reduction reduction = twosat::remove_pure_literals(formula);
        std::size_t previous_size = 0;
        for (const graph::Part& part : graph::independent_parts(formula, reduction.remaining)) {
            std::set<std::size_t> literals;
            for (const Clause& clause : part.formula.clauses) {
                literals.insert({literal_index(clause.first), literal_index(clause.second)});
            }
            CHECK(literals.size() == 2 * part.variables.size());
            CHECK(std::exchange(previous_size, part.variables.size()) <= part.variables.size());
            const auto outcome = graph::exact_two_sat(part.formula);
            if (const auto* const values = std::get_if<Assignment>(&outcome)) {
                for (Variable variable = 0; variable < values->size(); ++variable) {
                    reduction.assignment[part.variables[variable]] = (*values)[variable];
                }
            }
        }
        const bool satisfiable = std::holds_alternative<Assignment>(graph::exact_two_sat(formula));
        CHECK(satisfiable == !twosat::unsatisfied_clause(formula, reduction.assignment));
        answers.insert(satisfiable);
    }
    CHECK(answers.size() == 2);
}
