#include "checks/twosat/coins.hpp"

#include <algorithm>
#include <array>

#include "checks/kit/literal.hpp"
#include "checks/twosat/event_marker.hpp"
#include "checks/twosat/replay.hpp"
#include "checks/twosat/spelling.hpp"

namespace coinflip::grader::twosat_checks {
namespace {

// Ways to name one literal of the clause before the coin is tossed. Following a habit is therefore a fair coin too.
struct Habit {
    std::string_view words;
    std::string_view member;  // Of a Toss in public_tests.cpp.
};

constexpr std::array<Habit, 5> habits{
    {{"took the clause's first literal", "first"},
     {"flipped the variable with the smaller number", "smaller"},
     {"took a negated literal (the first literal, if the signs were equal)", "negated"},
     {"broke the next clause of the formula", "forward"},
     {"undid the flip before", "undid"}}};

// More steps than one random word can supply.
constexpr std::size_t steps_seen_singly = 71;
constexpr std::array<std::size_t, 4> coin_gaps{1, 2, 32, 64};

// For each step, whether it followed each habit.
using Coins = std::vector<std::array<bool, habits.size()>>;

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
    std::vector<Rate> rates;
    const std::string walk = fmt::format("{}const Assignment start{};\nconst auto tosses = tosses_of(formula, start, ",
                                         declaration_of(track.from.formula), literal(track.from.assignment()));
    const auto add = [&](const std::string& event, std::size_t steps, const std::string& result,
                         std::string_view hint) {
        rates.push_back({fmt::format("On {}, {}", track.name, event), exactly(0.5), detect, hint,
                         fmt::format("{}{}, rng);\n{}", walk, steps + 1, result)});
    };
    for (const Habit& habit : habits) {
        for (const int start : {0, 1}) {
            add(fmt::format("most of the {} {} steps {}", track.steps / 2, start == 0 ? "odd" : "even", habit.words),
                track.steps,
                fmt::format("int count = 0;\nfor (int step = {}; step < {}; step += 2) count += "
                            "tosses.at(step).{};\nreturn count > {};",
                            start, track.steps, habit.member, track.steps / 4),
                "The coin leans to one side. It must be exactly fair, whatever the order, the signs and the earlier "
                "flips. If you compare a draw with a limit, count the values on each side of it.");
        }
    }
    constexpr std::string_view fresh_hint =
        "Each step needs a fresh coin from the generator itself. One draw holds only 64 bits.";
    for (std::size_t step = 0; step < singles; ++step) {
        add(fmt::format("step {} {}", step + 1, habits[0].words), step + 1,
            fmt::format("return tosses.at({}).first;", step), "");
    }
    for (const std::size_t gap : coin_gaps) {
        for (std::size_t step = gap; step < singles; ++step) {
            add(fmt::format("steps {} and {} agreed on first or second literal", step + 1 - gap, step + 1), step + 1,
                fmt::format("return tosses.at({}).first == tosses.at({}).first;", step - gap, step), fresh_hint);
        }
    }
    const auto mark = [&](const Trace& trace, Tally& tally) {
        const Coins coins = coins_of(track, trace);
        EventMarker marker(tally);
        for (std::size_t habit = 0; habit < habits.size(); ++habit) {
            for (const std::size_t start : {0U, 1U}) {
                std::size_t followed = 0;
                for (std::size_t step = start; step < track.steps; step += 2) {
                    followed += coins[step][habit] ? 1U : 0U;
                }
                marker.next(followed > track.steps / 4);
            }
        }
        for (std::size_t step = 0; step < singles; ++step) {
            marker.next(coins[step][0]);
        }
        for (const std::size_t gap : coin_gaps) {
            for (std::size_t step = gap; step < singles; ++step) {
                marker.next(coins[step][0] == coins[step - gap][0]);
            }
        }
    };
    // A walk that ends one flip early still shows all its coins.
    trial.expect_rates(call_of<traced_walk>(track.from.formula, track.from.assignment(), track.steps + 1), rates, mark);
}

void expect_fair_first_flip(Trial& trial, const Formula& formula) {
    const Assignment start(formula.variable_count);
    trial.expect_rate(call_of<traced_walk>(formula, start, std::uint64_t{2}),
                      {.event = fmt::format("On {}, from all false, the first flip was of x0", in_words(formula)),
                       .chance = exactly(0.5),
                       .detect = 0.05,
                       .hint = "The coin must not care which flip repairs or breaks more clauses.",
                       .test = fmt::format("{}return flips_of(formula, Assignment({}), 2, rng).at(0) == 0;",
                                           declaration_of(formula), start.size())},
                      [&](const Trace& trace) {
                          expect_legal_flips(formula, start, trace);
                          return !trace.flips.empty() && trace.flips[0] == 0;
                      });
}

}  // namespace coinflip::grader::twosat_checks
