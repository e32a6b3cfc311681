// What tasks 4 and 5 share: functions that the grader chooses.
#pragma once

#include "checks/cuckoo/oracles.hpp"
#include "checks/cuckoo/scenes.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {

// What the source hands out: a script, and then random functions.
struct Draws {
    std::vector<HashFunction> script;
    Seed seed{};
};

[[nodiscard]] inline Draws after_bad_pairs(std::size_t pairs, Trial& trial) {
    return {hopeless_pairs(pairs, trial.rng()), trial.seed()};
}

// Declares a source, of the public tests' kind, that repeats the draws which the reference made.
[[nodiscard]] inline std::string paste_source(const Observed& wanted) {
    return fmt::format("ListedSource source({});\n", literal(wanted.drawn));
}

// After a rehash the task fixes the functions and the entries, but not the layout.
[[nodiscard]] inline std::string paste_outcome(const std::vector<Entry>& entries, const Table& wanted) {
    return fmt::format("CHECK(table.h1 == HashFunction{});\ncheck_holds(table, {});", literal(wanted.h1),
                       literal(entries));
}

}  // namespace coinflip::grader::cuckoo_checks
