// Task 3: what the solver hands to its walk, and what it makes of the result.
#include <algorithm>
#include <cmath>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/twosat/formulas.hpp"
#include "checks/twosat/operations.hpp"
#include "checks/twosat/spelling.hpp"
#include "coinflip/graph/implication_graph.hpp"

namespace coinflip::grader::twosat_checks {
namespace {

enum class Ending { no_clauses, early_success, success_at_last_flip, bad_luck, unsatisfiable };

// A call of solve with a walk whose result the grader chooses.
struct Script {
    std::size_t k = 0;
    unsigned certainty = 1;
    Ending ending{};
    Seed seed{};

    [[nodiscard]] bool succeeds() const { return ending <= Ending::success_at_last_flip; }
    [[nodiscard]] bool is_possible() const { return certainty > 0 && (k > 0 || succeeds()); }
    [[nodiscard]] std::uint64_t budget() const { return std::uint64_t{certainty} * 2 * k * k; }

    [[nodiscard]] Formula formula() const {
        Formula result{k, {}};
        if (k > 0 && ending != Ending::no_clauses) {
            result.clauses.push_back({{k - 1, false}, {k - 1, false}});
        }
        if (ending == Ending::unsatisfiable) {
            result.clauses.push_back({{k - 1, true}, {k - 1, true}});
        }
        return result;
    }

    [[nodiscard]] twosat::WalkResult end() const {
        Rng rng(~static_cast<std::uint64_t>(seed));
        Assignment assignment = random_assignment(k, rng);
        if (k > 0) {
            assignment[k - 1] = succeeds();
        }
        const std::uint64_t flips = ending == Ending::early_success ? budget() / 2 : budget();
        return {assignment, ending == Ending::no_clauses ? 0 : flips, succeeds()};
    }
};

void expect_start_of_size(const Assignment& start, std::size_t k) {
    if (start.size() != k) {
        fail("solve must hand the given walk a start with {} values, but the walk received {}.", k, start.size());
    }
}

void expect_faithful(const Script& script, const Handover& seen) {
    if (seen.calls != 1) {
        fail(Hint{"Call the run that you are given exactly once, even if the start satisfies the formula or there is "
                  "nothing to satisfy."},
             "solve called the given walk {} times; it must call it once.", seen.calls);
    }
    if (!seen.same_formula) {
        fail("solve handed the walk a formula other than its own.");
    }
    expect_start_of_size(seen.start, script.k);
    if (seen.budget != script.budget()) {
        fail(Hint{"k counts variables, not clauses, and the product needs 64 bits from its first factor on."},
             "For k = {} and certainty {}, solve gave the walk a budget of {}; it must be {}.", script.k,
             script.certainty, seen.budget, script.budget());
    }
    const twosat::WalkResult end = script.end();
    if (end.satisfied && seen.answer != end.assignment) {
        fail("For k = {}, the walk satisfied the formula after {} of its {} flips, but solve returned {}.", script.k,
             end.flips, script.budget(), seen.answer ? "another assignment" : "nothing");
    }
    if (!end.satisfied && seen.answer) {
        fail("The walk ended with a clause unsatisfied, but solve returned an assignment.");
    }
}

void hands_over_the_budget(Trial& trial) {
    std::vector<Script> scripts;
    const auto add = [&](std::size_t k, unsigned certainty) {
        for (const Ending ending : {Ending::early_success, Ending::success_at_last_flip, Ending::bad_luck,
                                    Ending::unsatisfiable, Ending::no_clauses}) {
            if (const Script script{k, certainty, ending, trial.seed()}; script.is_possible()) {
                scripts.push_back(script);
            }
        }
    };
    for (const std::size_t k : {3U, 0U, 1U, 2U, 10U, 65U, 1000U}) {
        for (const unsigned certainty : {1U, 2U, 7U, 100U}) {
            add(k, certainty);
        }
    }
    add(32'769, 1);
    add(100'000, 3);
    add(5, 4'000'000'001);

    const auto holds = [&](const Script& script) {
        expect_faithful(
            script, trial.call_seeded<solve_scripted>(script.seed, script.formula(), script.certainty, script.end()));
    };
    const auto paste = [](const Script& script) {
        return fmt::format("{}Rng rng({});\ncheck_solve(formula, {}, {}, WalkResult{}, rng);",
                           declaration_of(script.formula()), literal(script.seed), script.certainty, script.budget(),
                           literal(script.end()));
    };
    trial.expect_all(scripts,
                     {.holds = holds, .paste = paste, .legal = &Script::is_possible, .edge = [](const Script& script) {
                          return script.formula().clauses.empty() ? "there are no clauses" : "";
                      }});
}

Workload one_start(std::size_t n, Rng& /*rng*/) { return {call_of<drawn_start>(blocked_chain(n))}; }

const Cost solve_cost{.function = "solve",
                      .size = "variables and clauses",
                      .power = 1,
                      .hint = "Look for a copy of the start, or a pass over the clauses, for each variable.",
                      .workload = one_start};

const Check budget_check{
    .id = "twosat.budget",
    .title = "solve walks once with a budget of certainty * 2k^2, and passes on the result",
    .hint =
        "Call the run that you are given. k counts variables, not clauses, and the product needs 64 bits from "
        "its first factor on. A walk can succeed on its last flip, and k can be 0.",
    .section = "How long to walk",
    .run = hands_over_the_budget,
    .costs = {solve_cost}};

// Declares the `start` for blocked_chain(k), which public_tests.cpp calls dead_end(k).
std::string test_on_chain(std::size_t k) {
    return fmt::format("const Assignment start = start_of(dead_end({}), rng);", k);
}

std::string test_on_chain(std::size_t k, const std::string& result) {
    return fmt::format("{}\nreturn {};", test_on_chain(k), result);
}

void solver_follows_its_seed(Trial& trial) {
    const Script script{100, 1, Ending::unsatisfiable, trial.seed()};
    trial.expect_seeded(call_of<drawn_start>(blocked_chain(script.k)), 2, 0x1p-200, test_on_chain(script.k, "start"));

    // Drawing the start uses up the first word. A correct solver makes these three words independent, and each pair of
    // them agrees with probability 2^-64. Seeding a generator from the caller's at most doubles that.
    const std::uint64_t first = Rng(static_cast<std::uint64_t>(script.seed))();
    const Handover seen =
        trial.call_seeded<solve_scripted>(script.seed, script.formula(), script.certainty, script.end());
    const Handover other =
        trial.call_seeded<solve_scripted>(trial.seed(), script.formula(), script.certainty, script.end());
    trial.expect_no_coincidence(
        seen.walk_draw == first || seen.later_draw == first || seen.walk_draw == seen.later_draw ||
            seen.walk_draw == other.walk_draw,
        8 * 0x1p-64, "The walk's random numbers were not fresh: the start, the caller or another call had them too.",
        "check_fresh_walk();");
}

const Check seeded_start_check{
    .id = "twosat.seeded-start",
    .title = "The generator decides the start, and the walk gets fresh numbers",
    .hint =
        "Draw the start from the rng parameter, not from rand, time or std::random_device, and hand the walk "
        "the generator itself, not a copy.",
    .section = "The random start",
    .decisions = 2,
    .run = solver_follows_its_seed};

void expect_of_starts(Trial& trial, const Formula& formula, const Events<Assignment>& events) {
    trial.expect_events(call_of<drawn_start>(formula), events, [&](const Assignment& start) -> const Assignment& {
        expect_start_of_size(start, formula.variable_count);
        return start;
    });
}

// The task makes each of the 2^k starts equally likely.
void expect_uniform_cells(Trial& trial, const Formula& formula) {
    const std::size_t k = formula.variable_count;
    std::vector<Assignment> starts(std::size_t{1} << k);
    for (std::size_t cell = 0; cell < starts.size(); ++cell) {
        for (Variable variable = 0; variable < k; ++variable) {
            starts[cell].push_back((cell >> variable) % 2 == 1);
        }
    }
    Events<Assignment> events;
    events.add_outcomes(
        Distribution<Assignment>{fmt::format("For {}, the start", in_words(formula)), equally_likely(starts),
                                 k == 1 ? 0.01 : 0.03, "",
                                 declaration_of(formula) + "const Assignment start = start_of(formula, rng);"},
        EXPRESSION(start, start));
    expect_of_starts(trial, formula, events);
}

// The values of a uniform start are independent fair coins, and k is odd, so each event has probability exactly 1/2.
// The majority turns a common bias of 0.01 into one of 0.09.
void expect_independent_values(Trial& trial) {
    const std::size_t k = 131 + 2 * trial.rng().below(10);
    Events<Assignment> events;
    const auto add = [&](const std::string& event, const auto& happened) {
        events.add({fmt::format("For k = {}, the start {}", k, event), exactly(0.5), 0.085, "", test_on_chain(k)},
                   happened);
    };
    const auto half = static_cast<std::ptrdiff_t>(k / 2);
    add("made most variables true", EXPRESSION(start, std::count(start.begin(), start.end(), true) > half, half));
    add("made an odd number of variables true",
        EXPRESSION(start, std::count(start.begin(), start.end(), true) % 2 == 1));
    for (Variable variable = 0; variable < k; ++variable) {
        add(fmt::format("made variable {} true", variable), EXPRESSION(start, start.at(variable), variable));
    }
    for (const std::size_t gap : {1U, 32U, 63U, 64U}) {
        for (Variable one = 0, other = gap; other < k; ++one, ++other) {
            add(fmt::format("gave variables {} and {} the same value", one, other),
                EXPRESSION(start, start.at(one) == start.at(other), one, other));
        }
    }
    expect_of_starts(trial, blocked_chain(k), events);
}

constexpr std::size_t most_variables = 100'000;

// The values are independent fair coins. So are their agreements at one distance, since those pairs form no cycle.
std::vector<Count> counts_in_large_start(const Assignment& start) {
    constexpr std::size_t k = most_variables;
    constexpr std::size_t block = 2000;
    expect_start_of_size(start, k);
    std::vector<Count> counts;
    for (Variable first = 0; first < k; first += block) {
        const auto from = start.begin() + static_cast<std::ptrdiff_t>(first);
        counts.push_back(
            {fmt::format("For k = {}, the number of true variables from {} to {}", k, first, first + block - 1),
             static_cast<std::uint64_t>(std::count(from, from + block, true)), block, 0.5,
             test_on_chain(
                 k, fmt::format("std::count(start.begin() + {}, start.begin() + {}, true)", first, first + block))});
    }
    for (const std::size_t gap : {256U, 1024U, 32768U, 65536U}) {
        Count agreed{fmt::format("For k = {}, the number of variables with the value of the one {} earlier", k, gap), 0,
                     k - gap, 0.5,
                     test_on_chain(k, fmt::format("std::inner_product(start.begin() + {}, start.end(), start.begin(), "
                                                  "0, std::plus(), std::equal_to())",
                                                  gap))};
        for (Variable variable = gap; variable < k; ++variable) {
            agreed.seen += start[variable] == start[variable - gap] ? 1U : 0U;
        }
        counts.push_back(agreed);
    }
    return counts;
}

void starts_uniformly(Trial& trial) {
    // In the second, variable 0 is in no clause.
    for (const Formula& formula : {blocked_chain(3), Script{2, 1, Ending::unsatisfiable}.formula(), blocked_chain(1)}) {
        expect_uniform_cells(trial, formula);
    }
    expect_independent_values(trial);
    trial.expect_counts(call_of<drawn_start>(Script{most_variables, 1, Ending::unsatisfiable}.formula()),
                        counts_in_large_start);
}

const Check uniform_start_check{
    .id = "twosat.uniform-start",
    .title = "Every start is equally likely",
    .hint = "Each variable needs a fair coin of its own, whatever the clauses say. One draw holds only 64 bits.",
    .section = "The random start",
    .decisions = 5,
    .run = starts_uniformly};

void agrees_with_strong_components(Trial& trial) {
    std::vector<Formula> formulas{ring(32), chain(20)};
    for (Instance& instance : assorted_instances(trial.rng())) {
        if (instance.formula.variable_count <= 33) {
            formulas.push_back(std::move(instance.formula));
        }
    }
    // solve misses with probability at most 2^-certainty, so the chance of any miss is at most the sum.
    constexpr unsigned certainty = 50;
    std::string miss;
    std::string paste;
    for (const Formula& formula : formulas) {
        const std::size_t k = formula.variable_count;
        const bool satisfiable = std::holds_alternative<Assignment>(graph::exact_two_sat(formula));
        const Seed seed = trial.seed();
        const auto answer = trial.call_seeded<solve_by_walking>(seed, formula, satisfiable ? certainty : 1);
        if (answer && (answer->size() != k || twosat::unsatisfied_clause(formula, *answer))) {
            fail("For {} formula of {} variables, solve returned an assignment that does not satisfy it.",
                 satisfiable ? "a satisfiable" : "an unsatisfiable", k);
        }
        if (satisfiable && !answer && miss.empty()) {
            miss = fmt::format("With certainty {}, solve returned nothing for a satisfiable formula of {} variables.",
                               certainty, k);
            paste = fmt::format("{}Rng rng({});\nCHECK(solve(formula, {}, rng).has_value());", declaration_of(formula),
                                literal(seed), certainty);
        }
    }
    trial.expect_no_coincidence(!miss.empty(), std::pow(0.5, certainty) * static_cast<double>(formulas.size()),
                                miss.empty() ? "solve missed a satisfying assignment." : miss, paste);
}

const Check solves_check{
    .id = "twosat.solves",
    .title = "solve agrees with an exact algorithm",
    .hint = "Here solve runs your own walk, with an empty on_flip. The bound needs a fair coin and the whole budget.",
    .section = "How long to walk",
    .decisions = 1,
    .run = agrees_with_strong_components};

}  // namespace

std::vector<Check> solve_task() { return {budget_check, seeded_start_check, uniform_start_check, solves_check}; }

}  // namespace coinflip::grader::twosat_checks
