// Task 1.
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/twosat/formulas.hpp"
#include "checks/twosat/replay.hpp"
#include "checks/twosat/spelling.hpp"

namespace coinflip::grader::twosat_checks {
namespace {

void finds_unsatisfied_clauses(Trial& trial) {
    std::vector<Instance> instances = assorted_instances(trial.rng());
    // One unsatisfied clause among many, at either end and in between.
    for (const std::size_t count : {2U, 7U, 300U, 66'000U}) {
        for (const std::size_t place : {count - 1, std::size_t{0}, count / 2}) {
            const Assignment values = random_assignment(20, trial.rng());
            Formula formula = planted(values, count, trial.rng());
            formula.clauses[place] = {{3, values[3]}, {19, values[19]}};
            instances.push_back({std::move(formula), values});
            if (count > 1000) {
                break;
            }
        }
    }
    const auto holds = [&](const Instance& instance) {
        const std::vector<Clause>& clauses = instance.formula.clauses;
        const Assignment assignment = instance.assignment();
        const auto found = trial.call<twosat::unsatisfied_clause>(instance.formula, assignment);
        if (!found) {
            if (const auto missed = twosat::unsatisfied_clause(instance.formula, assignment)) {
                fail("unsatisfied_clause returned nothing, but both literals of clause {} are false.", *missed);
            }
        } else if (*found >= clauses.size()) {
            fail("unsatisfied_clause returned index {}, but there are {} clauses.", *found, clauses.size());
        } else if (!is_unsatisfied(clauses[*found], assignment)) {
            fail("unsatisfied_clause returned index {}, but that clause has a true literal.", *found);
        }
    };
    const auto paste = [](const Instance& instance) {
        const Assignment assignment = instance.assignment();
        return fmt::format(
            "{}const Assignment values{};\n"
            "const auto found = unsatisfied_clause(formula, values);\n{}",
            declaration_of(instance.formula), literal(assignment),
            twosat::unsatisfied_clause(instance.formula, assignment)
                ? "const Clause clause = formula.clauses.at(found.value());\n"
                  "CHECK(!is_true(clause.first, values));\nCHECK(!is_true(clause.second, values));"
                : "CHECK(!found.has_value());");
    };
    trial.expect_all(instances, {.holds = holds,
                                 .paste = paste,
                                 .legal = [](const Instance& instance) { return is_legal(instance.formula); },
                                 .edge = [](const Instance& instance) { return edge_of(instance.formula); }});
}

Workload one_scan(std::size_t n, Rng& rng) {
    const Assignment values = random_assignment(variables_for_each_clause * n, rng);
    return {call_of<twosat::unsatisfied_clause>(planted(values, n, rng), values)};
}

const Cost scan_cost{
    .function = "unsatisfied_clause",
    .size = "clauses and 4n variables",
    .power = 1,
    .hint = "Look for a copy of the formula or of the assignment for each clause: a parameter without &.",
    .workload = one_scan,
    .most = 16384};

const Check unsatisfied_clause_check{
    .id = "twosat.unsatisfied-clause",
    .title = "unsatisfied_clause finds an unsatisfied clause exactly when there is one",
    .hint =
        "One true literal satisfies a clause, and a negated literal is true when its variable is false. "
        "Variables and clauses are both numbered from 0.",
    .section = "Formulas and assignments",
    .run = finds_unsatisfied_clauses,
    .costs = {scan_cost}};

}  // namespace

std::vector<Check> clause_task() { return {unsatisfied_clause_check}; }

}  // namespace coinflip::grader::twosat_checks
