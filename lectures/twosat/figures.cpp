// One walk on the party formula, seen twice: flip by flip, and beside the fair walk that it is coupled with.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "coinflip/twosat/twosat.hpp"
#include "lab/figure.hpp"

namespace coinflip::lab {
namespace {

// [party]
Formula party() {
    const Literal ada{0};
    const Literal ben{1};
    const Literal cy{2};
    const Literal dee{3};
    const std::vector<Clause> demands{
        {ada, ben},                     // Ada or Ben.
        {negation(ada), cy},            // Ada only if Cy.
        {negation(ben), cy},            // Ben only if Cy.
        {negation(ben), negation(cy)},  // Not both.
        {negation(cy), dee},            // Cy only if Dee.
    };
    return {.variable_count = 4, .clauses = demands};
}
// [party]

constexpr std::array<std::string_view, 4> guests{"Ada", "Ben", "Cy", "Dee"};

// [watch]
struct Trace {
    Assignment start;
    std::vector<Variable> flips;
    std::optional<Assignment> answer;
};

Trace watch(const Formula& formula, Rng& rng) {
    Trace trace;
    const auto record = [&](Variable variable) { trace.flips.push_back(variable); };
    const auto observed = [&](const Formula& f, Assignment start, std::uint64_t budget, Rng& coins) {
        trace.start = start;
        return twosat::walk(f, std::move(start), budget, coins, record);
    };
    trace.answer = twosat::solve(formula, /*certainty=*/20, rng, observed);
    return trace;
}
// [watch]

bool is_broken(const Clause& clause, const Assignment& values) {
    return !is_true(clause.first, values) && !is_true(clause.second, values);
}

// The observer names only the variable. That tells the clause if just one broken clause holds it.
std::optional<Clause> repaired_by(Variable variable, const Formula& formula, const Assignment& before) {
    std::vector<Clause> candidates = formula.clauses;
    std::erase_if(candidates, [&](const Clause& clause) {
        return !is_broken(clause, before) || (clause.first.variable != variable && clause.second.variable != variable);
    });
    return candidates.size() == 1 ? std::optional(candidates.front()) : std::nullopt;
}

struct Step {
    Clause clause;
    Variable flipped = 0;
};

struct CoupledWalk {
    std::vector<Step> steps;
    std::vector<Assignment> states;      // Before the first step, and after each.
    std::vector<std::size_t> agreement;  // X, for each state.
    std::vector<bool> heads;             // The steps' coins, then the spare ones.
    std::vector<std::size_t> fair;       // Y, until it reaches k.
};

// The solution that the walk is compared with is the one it finds: the party has no other.
std::optional<CoupledWalk> couple(const Formula& formula, const Trace& trace, Rng& rng) {
    if (!trace.answer) {
        return std::nullopt;
    }
    const Assignment& solution = *trace.answer;
    CoupledWalk walk;
    walk.states.push_back(trace.start);
    for (const Variable variable : trace.flips) {
        Assignment values = walk.states.back();
        const std::optional<Clause> clause = repaired_by(variable, formula, values);
        if (!clause) {
            return std::nullopt;
        }
        const Literal marked = is_true(clause->first, solution) ? clause->first : clause->second;
        walk.heads.push_back(marked.variable == variable);
        walk.steps.push_back({*clause, variable});
        values[variable].flip();
        walk.states.push_back(values);
    }
    for (const Assignment& values : walk.states) {
        std::size_t& count = walk.agreement.emplace_back(0);
        for (Variable variable = 0; variable < values.size(); ++variable) {
            count += values[variable] == solution[variable] ? 1U : 0U;
        }
    }
    walk.fair.push_back(walk.agreement.front());
    for (std::size_t t = 0; walk.fair.back() < formula.variable_count; ++t) {
        if (t == walk.heads.size()) {
            walk.heads.push_back(rng.coin());
        }
        const std::size_t y = walk.fair.back();
        walk.fair.push_back(walk.heads[t] || y == 0 ? y + 1 : y - 1);
    }
    return walk;
}

// Short enough to draw, with a setback, and ahead of the fair walk at the end.
CoupledWalk instructive_walk(Rng& rng) {
    const Formula formula = party();
    while (true) {
        const std::optional<CoupledWalk> walk = couple(formula, watch(formula, rng), rng);
        if (walk && walk->steps.size() >= 5 && walk->fair.size() > walk->states.size() && walk->fair.size() <= 10 &&
            !std::ranges::is_sorted(walk->agreement)) {
            return *walk;
        }
    }
}

std::string written(Literal literal) {
    constexpr std::array<std::string_view, 4> names{"x₀", "x₁", "x₂", "x₃"};
    return fmt::format("{}{}", literal.negated ? "¬" : "", names.at(literal.variable));
}

std::string written(const Clause& clause) { return written(clause.first) + " ∨ " + written(clause.second); }

std::string state_as_dot(const Formula& formula, const Assignment& values, const std::optional<Step>& last) {
    std::string dot = "graph { layout=neato; node [fontsize=17, style=filled, fixedsize=true];\n";
    for (Variable variable = 0; variable < values.size(); ++variable) {
        dot += fmt::format(
            "v{} [pos=\"{},1.7!\", width=1.2, height=0.85, label=\"{} {}\\n{}\", fillcolor=\"{}\", penwidth={}];\n",
            variable, 0.3 + 1.4 * static_cast<double>(variable), guests.at(variable), written(Literal{variable}),
            values[variable] ? "true" : "false", values[variable] ? colour::pale_blue : colour::pale_grey,
            last && last->flipped == variable ? 4 : 1);
    }
    for (std::size_t index = 0; index < formula.clauses.size(); ++index) {
        const Clause& clause = formula.clauses[index];
        const bool broken = is_broken(clause, values);
        dot += fmt::format(
            "c{} [pos=\"{},0!\", shape=box, width=1.12, height=0.7, fontsize=15, label=\"{}\\n{}\", "
            "fillcolor=\"{}\", color=\"{}\", penwidth={}];\n",
            index, 1.2 * static_cast<double>(index), written(clause), broken ? "broken" : "holds",
            broken ? colour::pale_red : colour::pale_green, broken ? colour::red : colour::green,
            last && last->clause == clause ? 4 : 1);
        for (const Literal literal : {clause.first, clause.second}) {
            const bool supports = is_true(literal, values);
            dot += fmt::format("v{} -- c{}:n [color=\"{}\", style={}];\n", literal.variable, index,
                               supports ? colour::green : colour::grey, supports ? "bold" : "dashed");
        }
    }
    return dot + "}";
}

Drawing draw_walk(Rng& rng) {
    const Formula formula = party();
    const CoupledWalk walk = instructive_walk(rng);
    Drawing drawing;
    for (std::size_t t = 0; t < walk.states.size(); ++t) {
        const Assignment& values = walk.states[t];
        const auto last = t == 0 ? std::nullopt : std::optional(walk.steps[t - 1]);
        const std::string event = last ? fmt::format("Flip {}: to repair {}, the coin picks {}.", t,
                                                     written(last->clause), guests.at(last->flipped))
                                       : "The start is a random guess.";
        const auto broken =
            std::ranges::count_if(formula.clauses, [&](const Clause& c) { return is_broken(c, values); });
        drawing.frames.push_back(
            {state_as_dot(formula, values, last), fmt::format("{} Broken clauses: {}.", event, broken)});
    }
    drawing.facts = {{"flips", std::to_string(walk.steps.size())},
                     {"agreements", std::to_string(walk.agreement.front())}};
    for (std::size_t t = 1; t < walk.agreement.size(); ++t) {
        drawing.facts["agreements"] += fmt::format(", {}", walk.agreement[t]);
    }
    return drawing;
}

// A place in the coupling diagram, in steps across and levels up.
std::string at(double t, double level) { return fmt::format("pos=\"{},{}!\"", 0.55 * t, 0.6 * level); }

std::string text_at(double t, double level, std::string_view text, std::string_view ink = "black") {
    return fmt::format("\"{} {}\" [{}, shape=plain, label=\"{}\", fontcolor=\"{}\"];\n", t, level, at(t, level), text,
                       ink);
}

std::string path_as_dot(char name, const std::vector<std::size_t>& levels, std::string_view look) {
    std::string dot;
    for (std::size_t t = 0; t < levels.size(); ++t) {
        dot += fmt::format("{}{} [{}, shape=point, {}];\n", name, t,
                           at(static_cast<double>(t), static_cast<double>(levels[t])), look);
        if (t > 0) {
            dot += fmt::format("{0}{1} -- {0}{2} [{3}];\n", name, t - 1, t, look);
        }
    }
    return dot;
}

Drawing draw_coupling(Rng& rng) {
    const CoupledWalk walk = instructive_walk(rng);
    const auto end = static_cast<double>(walk.heads.size());
    const auto top = static_cast<double>(guests.size());
    std::string dot = "graph { layout=neato; splines=false; outputorder=edgesfirst; node [fontsize=17];\n";
    for (std::size_t level = 0; level <= guests.size(); ++level) {
        const auto height = static_cast<double>(level);
        dot += text_at(-0.7, height, std::to_string(level));
        dot += fmt::format(
            "l{0} [{1}, shape=point, style=invis]; r{0} [{2}, shape=point, style=invis];\n"
            "l{0} -- r{0} [color=\"{3}\", style=dotted];\n",
            level, at(-0.3, height), at(end + 0.3, height), colour::grey);
    }
    dot += text_at(-0.7, -0.7, "coin");
    for (std::size_t t = 0; t < walk.heads.size(); ++t) {
        dot += text_at(static_cast<double>(t) + 0.5, -0.7, walk.heads[t] ? "H" : "T",
                       t < walk.steps.size() ? "black" : colour::grey);
    }
    dot += path_as_dot('x', walk.agreement, fmt::format("color=\"{}\", penwidth=6, width=0.12", colour::blue));
    dot += path_as_dot('y', walk.fair, fmt::format("color=\"{}\", penwidth=2, width=0.08", colour::red));
    dot += text_at(static_cast<double>(walk.steps.size()) - 1, top + 0.5, "agreement X", colour::blue);
    dot += text_at(end + 0.2, top + 0.5, "fair walk Y", colour::red);
    return {{{dot + "}", ""}},
            {{"real", std::to_string(walk.steps.size())}, {"fair", std::to_string(walk.heads.size())}}};
}

const Enrol steps{Figure{"twosat-walk", draw_walk}};
const Enrol coupling{Figure{"twosat-coupling", draw_coupling}};

}  // namespace
}  // namespace coinflip::lab
