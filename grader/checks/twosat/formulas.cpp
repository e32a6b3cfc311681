#include "checks/twosat/formulas.hpp"

#include <algorithm>
#include <utility>

#include "checks/kit/inputs.hpp"

namespace coinflip::grader::twosat_checks {
namespace {

Clause random_clause(std::size_t variable_count, Rng& rng) {
    return {literal_at(rng.below(2 * variable_count)), literal_at(rng.below(2 * variable_count))};
}

}  // namespace

Assignment Instance::assignment() const {
    Assignment fitted = values;
    fitted.resize(formula.variable_count);
    return fitted;
}

bool is_legal(const Formula& formula) {
    return std::ranges::all_of(formula.clauses, [&](const Clause& clause) {
        return std::max(clause.first.variable, clause.second.variable) < formula.variable_count;
    });
}

std::string_view edge_of(const Formula& formula) {
    const auto names_one = [](const Clause& clause) { return clause.first.variable == clause.second.variable; };
    return formula.clauses.empty()                           ? "there are no clauses"
           : std::ranges::any_of(formula.clauses, names_one) ? "a clause names one variable twice"
                                                             : "";
}

Assignment random_assignment(std::size_t variable_count, Rng& rng) {
    Assignment assignment(variable_count);
    std::generate(assignment.begin(), assignment.end(), [&] { return rng.coin(); });
    return assignment;
}

Formula chain(std::size_t variable_count) {
    Formula formula{variable_count, {{{0, false}, {0, false}}}};
    for (Variable variable = 1; variable < variable_count; ++variable) {
        formula.clauses.push_back({{variable - 1, true}, {variable, false}});
    }
    return formula;
}

Formula blocked_chain(std::size_t variable_count) {
    Formula formula = chain(variable_count);
    formula.clauses.push_back({{variable_count - 1, true}, {variable_count - 1, true}});
    return formula;
}

Formula square() {
    const Literal x{0, false};
    const Literal y{1, false};
    return {2, {{x, y}, {y, negation(x)}, {negation(y), negation(x)}, {x, negation(y)}}};
}

Formula ring(std::size_t variable_count) {
    Formula formula{variable_count, {}};
    for (Variable variable = 0; variable < variable_count; ++variable) {
        const Literal unless{variable, true};
        const Literal next{(variable + 1) % variable_count, false};
        formula.clauses.push_back(variable % 2 == 0 ? Clause{unless, next} : Clause{next, unless});
    }
    return formula;
}

Formula planted(const Assignment& solution, std::size_t clause_count, Rng& rng) {
    Formula formula{solution.size(), {}};
    while (formula.clauses.size() < clause_count) {
        const Clause clause = random_clause(solution.size(), rng);
        if (is_true(clause.first, solution) || is_true(clause.second, solution)) {
            formula.clauses.push_back(clause);
        }
    }
    return formula;
}

Instance disguised(const Instance& instance, Rng& rng) {
    const std::size_t k = instance.formula.variable_count;
    const std::vector<Variable> name = random_order(k, rng);
    const Assignment negate = random_assignment(k, rng);

    Instance result{instance.formula, Assignment(k)};
    for (Clause& clause : result.formula.clauses) {
        for (Literal* literal : {&clause.first, &clause.second}) {
            *literal = {name[literal->variable], literal->negated != negate[literal->variable]};
        }
        if (rng.coin()) {
            std::swap(clause.first, clause.second);
        }
    }
    const Assignment original = instance.assignment();
    for (Variable variable = 0; variable < k; ++variable) {
        result.values[name[variable]] = original[variable] != negate[variable];
    }
    return result;
}

std::vector<Instance> assorted_instances(Rng& rng) {
    std::vector<Instance> instances{{{0, {}}, {}}, {{1, {}}, {true}}};
    for (std::size_t code = 0; code < 64; ++code) {
        const Clause clause{literal_at(code % 4), literal_at(code / 4 % 4)};
        instances.push_back({{2, {clause}}, {(code & 16) != 0, (code & 32) != 0}});
    }
    for (const std::size_t k : {1U, 2U, 3U, 4U, 5U, 8U, 13U, 33U, 65U, 300U}) {
        for (const std::size_t density : {1U, 2U, 4U}) {
            Formula formula{k, std::vector<Clause>(density * k)};
            std::ranges::generate(formula.clauses, [&] { return random_clause(k, rng); });
            instances.push_back({std::move(formula), random_assignment(k, rng)});

            const Assignment solution = random_assignment(k, rng);
            instances.push_back({planted(solution, density * k, rng), solution});
            instances.push_back({planted(solution, density * k, rng), random_assignment(k, rng)});
        }
        instances.push_back(disguised({chain(k), {}}, rng));
        instances.push_back({blocked_chain(k), Assignment(k, true)});
    }
    constexpr std::size_t many = 70'000;
    instances.push_back({{many, {{{many - 1, false}, {many - 2, false}}, {{many - 1, true}, {many - 3, false}}}}, {}});
    return instances;
}

}  // namespace coinflip::grader::twosat_checks
