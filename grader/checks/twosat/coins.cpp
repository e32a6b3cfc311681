#include "checks/twosat/coins.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "checks/kit/literal.hpp"
#include "checks/twosat/replay.hpp"
#include "checks/twosat/spelling.hpp"

namespace coinflip::grader::twosat_checks {
namespace {

// As in public_tests.cpp. Each member names one literal of the clause before the coin is tossed, so it is a fair coin
// too.
struct Toss {
    bool first = false;
    bool smaller = false;
    bool negated = false;
    bool forward = false;
    bool undid = false;
};

struct Habit {
    std::string_view words;
    std::string_view name;
    bool Toss::*member;
};

constexpr std::array<Habit, 5> habits{
    {{"took the clause's first literal", "first", &Toss::first},
     {"flipped the variable with the smaller number", "smaller", &Toss::smaller},
     {"took a negated literal (the first literal, if the signs were equal)", "negated", &Toss::negated},
     {"broke the next clause of the formula", "forward", &Toss::forward},
     {"undid the flip before", "undid", &Toss::undid}}};

// More steps than one random word can supply.
constexpr std::size_t steps_seen_singly = 71;
constexpr std::array<std::size_t, 4> coin_gaps{1, 2, 32, 64};

using Coins = std::vector<Toss>;

Coins coins_of(const Track& track, const Trace& trace) {
    if (trace.flips.size() < track.steps) {
        fail(Hint{"Never give up while a clause is unsatisfied and the budget lasts."},
             "On {}, which no {} flips can satisfy, the walk gave up after {}.", track.name, track.steps + 1,
             trace.flips.size());
    }
    const std::vector<Clause>& clauses = track.from.formula.clauses;
    Coins coins(track.steps);
    std::size_t place = track.clause;
    bool was_forward = false;
    for (std::size_t step = 0; step < track.steps; ++step) {
        const Clause& clause = clauses[place];
        const Variable flipped = trace.flips[step];
        const bool first = flipped == clause.first.variable;
        if (!first && flipped != clause.second.variable) {
            fail(Hint{"Flip a variable of a clause that is unsatisfied now, and report that variable."},
                 "On {}, flip {} was of variable {}, which the only unsatisfied clause does not name.", track.name,
                 step + 1, flipped);
        }
        const std::size_t next = place + 1 == clauses.size() ? 0 : place + 1;
        const Literal made_false = negation(first ? clause.first : clause.second);
        const bool forward = clauses[next].first == made_false || clauses[next].second == made_false;
        coins[step] = {first, flipped == std::min(clause.first.variable, clause.second.variable),
                       first == (clause.first.negated || !clause.second.negated), forward, forward != was_forward};
        place = forward ? next : (place == 0 ? clauses.size() : place) - 1;
        was_forward = forward;
    }
    return coins;
}

}  // namespace

// Every event has probability exactly 1/2, because the task makes the steps independent fair coins. A majority of 501
// steps turns a bias of 0.01 into one of 0.17. The signs of the clause can alternate, so odd and even steps have a
// majority each. Single steps and pairs expose coins that are used twice or run out.
void expect_fair_coins(Trial& trial, const Track& track, double detect) {
    const std::size_t singles = std::min(track.steps, steps_seen_singly);
    Events<Coins> events;
    const std::string walk = fmt::format("{}const Assignment start{};\nconst auto tosses = tosses_of(formula, start, ",
                                         declaration_of(track.from.formula), literal(track.from.assignment()));
    const auto fair = [&](const std::string& event, std::size_t steps, std::string_view hint,
                          const std::string& more = "") {
        return Rate{fmt::format("On {}, {}", track.name, event), exactly(0.5), detect, hint,
                    fmt::format("{}{}, rng);{}", walk, steps + 1, more)};
    };
    const std::size_t half = track.steps / 4;
    for (const Habit& habit : habits) {
        for (const std::size_t start : {0U, 1U}) {
            const auto count_of = [=](const Coins& tosses) {
                std::size_t count = 0;
                for (std::size_t step = start; step < tosses.size(); step += 2) {
                    count += tosses[step].*habit.member ? 1U : 0U;
                }
                return count;
            };
            events.add(
                fair(fmt::format("most of the {} {} steps {}", track.steps / 2, start == 0 ? "odd" : "even",
                                 habit.words),
                     track.steps,
                     "The coin leans to one side. It must be exactly fair, whatever the order, the signs and the "
                     "earlier flips. If you compare a draw with a limit, count the values on each side of it.",
                     fmt::format(
                         "\nint count = 0;\nfor (int step = {}; step < {}; step += 2) count += tosses.at(step).{};",
                         start, track.steps, habit.name)),
                EXPRESSION(count, count > half, half), count_of);
        }
    }
    for (std::size_t step = 0; step < singles; ++step) {
        events.add(fair(fmt::format("step {} {}", step + 1, habits[0].words), step + 1, ""),
                   EXPRESSION(tosses, tosses.at(step).first, step));
    }
    for (const std::size_t gap : coin_gaps) {
        for (std::size_t earlier = 0, step = gap; step < singles; ++earlier, ++step) {
            events.add(
                fair(fmt::format("steps {} and {} agreed on first or second literal", earlier + 1, step + 1), step + 1,
                     "Each step needs a fresh coin from the generator itself. One draw holds only 64 bits."),
                EXPRESSION(tosses, tosses.at(earlier).first == tosses.at(step).first, earlier, step));
        }
    }
    // A walk that ends one flip early still shows all its coins.
    trial.expect_events(call_of<traced_walk>(track.from.formula, track.from.assignment(), track.steps + 1), events,
                        [&](const Trace& trace) { return coins_of(track, trace); });
}

void expect_fair_first_flip(Trial& trial, const Formula& formula, const std::vector<std::vector<Variable>>& halves,
                            std::string_view hint) {
    const Assignment start(formula.variable_count);
    Events<Variable> events;
    for (const std::vector<Variable>& half : halves) {
        std::uint64_t bits = 0;
        for (const Variable variable : half) {
            bits |= std::uint64_t{1} << variable;
        }
        events.add({fmt::format("On {}, from all false, the first flip was of x{}", in_words(formula),
                                fmt::join(half, " or x")),
                    exactly(0.5), 0.05, hint,
                    fmt::format("{}const Variable flipped = flips_of(formula, Assignment({}), 2, rng).at(0);",
                                declaration_of(formula), start.size())},
                   EXPRESSION(flipped, (bits >> flipped) % 2 == 1, bits));
    }
    trial.expect_events(call_of<traced_walk>(formula, start, std::uint64_t{2}), events, [&](const Trace& trace) {
        expect_legal_flips(formula, start, trace);
        if (trace.flips.empty()) {
            fail("On {}, from all false, the walk made no flip.", in_words(formula));
        }
        return trace.flips[0];
    });
}

}  // namespace coinflip::grader::twosat_checks
