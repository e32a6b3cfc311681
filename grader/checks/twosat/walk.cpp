// Task 2.
#include <algorithm>
#include <cmath>
#include <limits>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/twosat/coins.hpp"
#include "checks/twosat/replay.hpp"
#include "checks/twosat/spelling.hpp"

namespace coinflip::grader::twosat_checks {
namespace {

struct Walk {
    Instance from;
    std::uint64_t budget = 0;
    Seed seed{};
};

// Without negations no flip is ever undone, so every legal walk ends within k flips.
bool is_short(const Walk& walk) {
    const auto positive = [](const Clause& clause) { return !clause.first.negated && !clause.second.negated; };
    return is_legal(walk.from.formula) &&
           (walk.budget < longest_trace || std::ranges::all_of(walk.from.formula.clauses, positive));
}

std::string_view edge_of_walk(const Walk& walk) {
    return walk.budget == 0 ? "the budget is 0" : edge_of(walk.from.formula);
}

std::string declarations(const Walk& walk) {
    return fmt::format("{}const Assignment start{};\nRng rng({});\n", declaration_of(walk.from.formula),
                       literal(walk.from.assignment()), literal(walk.seed));
}

std::string paste_walk(const Walk& walk) {
    return declarations(walk) + fmt::format("check_walk(formula, start, {}, rng);", literal(walk.budget));
}

Trace legal_trace(Trial& trial, const Walk& walk) {
    const Assignment start = walk.from.assignment();
    Trace trace = trial.call_seeded<traced_walk>(walk.seed, walk.from.formula, start, walk.budget);
    expect_legal_flips(walk.from.formula, start, trace);
    return trace;
}

void flips_are_legal(Trial& trial) {
    std::vector<Walk> walks;
    for (Instance& instance : assorted_instances(trial.rng())) {
        walks.push_back({std::move(instance), 400, trial.seed()});
    }
    const auto holds = [&](const Walk& walk) {
        // The exact moment to stop belongs to the next check, but a walk that never moves has shown nothing.
        if (legal_trace(trial, walk).flips.empty() && walk.budget > 1 &&
            twosat::unsatisfied_clause(walk.from.formula, walk.from.assignment())) {
            fail("The start leaves a clause unsatisfied and the budget is {}, but the walk made no flip.", walk.budget);
        }
    };
    trial.expect_all(walks, {.holds = holds, .paste = paste_walk, .legal = is_short, .edge = edge_of_walk});
}

Workload one_walk(std::size_t n, Rng& /*rng*/) {
    Formula formula = square();
    formula.clauses.insert(formula.clauses.begin(), n - 4, {{0, false}, {0, true}});
    formula.variable_count = variables_for_each_clause * n;
    return {call_of<traced_walk>(formula, Assignment(formula.variable_count), 4U)};
}

Workload one_long_walk(std::size_t n, Rng& /*rng*/) { return {call_of<traced_walk>(square(), Assignment(2), n)}; }

const Cost walk_cost_in_clauses{.function = "walk",
                                .size = "clauses and 4n variables",
                                .power = 1,
                                .hint =
                                    "A flip may scan the clauses once. Look for a scan, or a copy of the formula or of "
                                    "the assignment, for each clause.",
                                .workload = one_walk,
                                .most = 16384};

const Cost walk_cost_in_flips{
    .function = "walk",
    .size = "flips",
    .power = 1,
    .hint = "A flip needs nothing from the earlier ones. Look for a list that grows and is searched or copied.",
    .workload = one_long_walk,
    .most = 16384};

const Check legal_flips_check{
    .id = "twosat.legal-flips",
    .title = "The walk flips only variables of unsatisfied clauses, and reports each flip",
    .hint =
        "A flip can repair and break other clauses, so what was unsatisfied a step ago may not be now. A "
        "clause may name one variable twice. Report the variable, once for each flip.",
    .section = "The random walk",
    .run = flips_are_legal,
    .costs = {walk_cost_in_clauses, walk_cost_in_flips}};

// Clauses with no variable in common: from "all false", every legal walk takes one flip for each.
Instance separate_clauses(std::size_t count) {
    Formula formula{2 * count, {}};
    for (std::size_t index = 0; index < count; ++index) {
        formula.clauses.push_back({{2 * index, false}, {2 * index + 1, false}});
    }
    return {formula, {}};
}

void stops_at_the_right_moment(Trial& trial) {
    std::vector<Walk> walks;
    for (const std::size_t needed : {0U, 1U, 2U, 9U}) {
        for (const std::uint64_t budget :
             {std::uint64_t{needed}, std::uint64_t{0}, std::uint64_t{1}, std::uint64_t{8}, std::uint64_t{1} << 31,
              std::uint64_t{1} << 32, std::uint64_t{1} << 63, std::numeric_limits<std::uint64_t>::max()}) {
            walks.push_back({separate_clauses(needed), budget, trial.seed()});
        }
    }
    for (Instance& instance : assorted_instances(trial.rng())) {
        const std::uint64_t budget = trial.rng().below(3 * instance.formula.clauses.size() + 2);
        walks.push_back({std::move(instance), budget, trial.seed()});
    }
    walks.push_back({{blocked_chain(3), {}}, 70'001, trial.seed()});

    const auto holds = [&](const Walk& walk) {
        const Trace trace = legal_trace(trial, walk);
        expect_proper_end(walk.from.formula, walk.budget, end_of(trace, walk.budget));
    };
    trial.expect_all(walks, {.holds = holds, .paste = paste_walk, .legal = is_short, .edge = edge_of_walk});

    const auto holds_unobserved = [&](const Walk& walk) {
        expect_proper_end(walk.from.formula, walk.budget,
                          trial.call_seeded<twosat::unobserved_walk>(walk.seed, walk.from.formula,
                                                                     walk.from.assignment(), walk.budget));
    };
    const auto paste_unobserved = [](const Walk& walk) {
        return declarations(walk) +
               fmt::format(
                   "const WalkResult end = walk(formula, start, {0}, rng);  // With an empty on_flip.\n"
                   "CHECK(end.satisfied == !unsatisfied_clause(formula, end.assignment));\n"
                   "CHECK((end.satisfied ? end.flips <= {0} : end.flips == {0}));",
                   literal(walk.budget));
    };
    trial.expect_all(walks,
                     {.holds = holds_unobserved, .paste = paste_unobserved, .legal = is_short, .edge = edge_of_walk});
}

const Check stopping_check{
    .id = "twosat.stopping",
    .title = "The walk ends when the formula is satisfied or the budget is spent, and says which",
    .hint =
        "Look at the assignment after the last flip too. The budget is a 64-bit number and may be 0, and "
        "on_flip may be empty.",
    .section = "The random walk",
    .run = stops_at_the_right_moment};

void walk_follows_its_seed(Trial& trial) {
    // The trace spells out its coins.
    constexpr std::uint64_t flips = 71;
    const std::string test =
        fmt::format("{}return flips_of(formula, Assignment(2), {}, rng);", declaration_of(square()), flips);
    trial.expect_seeded(call_of<traced_walk>(square(), Assignment(2), flips), 2, std::pow(0.5, 2 * flips), test);
    trial.expect_advanced(call_of<draw_after_walk>(square(), Assignment(2), flips),
                          "The walk left the caller's generator where it was, so the next walk would repeat it.", test);
}

const Check seeded_check{.id = "twosat.seeded",
                         .title = "The generator decides the walk, and nothing else does",
                         .hint =
                             "Each step needs a coin from the rng parameter itself: not from a copy, rand, time or "
                             "std::random_device.",
                         .section = "The random walk",
                         .decisions = 2,
                         .run = walk_follows_its_seed};

void picks_literals_fairly(Trial& trial) {
    Rng& rng = trial.rng();
    expect_fair_coins(trial, {"the four clauses over two variables", {square(), {}}, 0, 1002 + 4 * rng.below(10)},
                      0.17);

    constexpr std::size_t steps = 22;
    constexpr std::size_t middle = steps + 3;
    Instance from{chain(2 * middle), Assignment(middle, true)};
    expect_fair_coins(trial, {"a chain of clauses \"not a or b\"", from, middle, steps}, 0.15);
    expect_fair_coins(trial, {"a chain with mixed signs and orders", disguised(from, rng), middle, steps}, 0.15);

    // The coin is fair in each clause, and not only on average over the clauses.
    for (const std::size_t count : {2U, 4U}) {
        std::vector<std::vector<Variable>> halves(std::size_t{1} << (count - 1));
        for (std::size_t seconds = 0; seconds < halves.size(); ++seconds) {
            for (std::size_t clause = 0; clause < count; ++clause) {
                halves[seconds].push_back(2 * clause + (seconds >> clause) % 2);
            }
        }
        expect_fair_first_flip(
            trial, separate_clauses(count).formula, halves,
            "The coin must not depend on which clause was taken. If one random number chooses both the "
            "clause and the literal, they are not independent. Draw twice.");
    }

    // So far both literals look equally good. Here variable 0 repairs more clauses, and then it breaks more. This is
    // last, because a coin that depends on the clause can fail it too, and its hint would then be false.
    const Literal x0{0, false};
    Formula star{4, {{x0, {1, false}}, {x0, {2, false}}, {{3, false}, x0}}};
    for (std::uint64_t more = rng.below(5); more > 0; --more) {
        star.clauses.push_back({x0, {star.variable_count++, false}});
    }
    constexpr std::string_view greedy_hint = "The coin must not care which flip repairs or breaks more clauses.";
    expect_fair_first_flip(trial, star, {{0}}, greedy_hint);
    const Variable last = between(2, 9, rng);
    expect_fair_first_flip(trial,
                           {last + 1, {{negation(x0), negation(x0)}, {{1, false}, x0}, {negation(x0), {last, false}}}},
                           {{0}}, greedy_hint);
}

const Check fair_literal_check{
    .id = "twosat.fair-literal",
    .title = "Each step picks a literal by a fresh fair coin",
    .hint =
        "First settle on a clause, then toss a new coin. It must not care about order, signs, earlier flips "
        "or which flip looks better.",
    .section = "Why the coin must be fair",
    .decisions = 7,
    .run = picks_literals_fairly};

}  // namespace

std::vector<Check> walk_task() { return {legal_flips_check, stopping_check, seeded_check, fair_literal_check}; }

}  // namespace coinflip::grader::twosat_checks
