// The walk's coin, seen on formulas where the free choice of a clause cannot matter.
#pragma once

#include "checks/kit/trial.hpp"
#include "checks/twosat/formulas.hpp"

namespace coinflip::grader::twosat_checks {

// At each step exactly one clause is unsatisfied. It names two variables, and each flip moves it to a neighbour.
struct Track {
    std::string_view name;
    Instance from;
    std::size_t clause = 0;  // The one that is unsatisfied at first.
    std::size_t steps = 0;   // Twice an odd number. No walk this long can leave the track.
};

// One decision: on this track the steps are independent fair coins.
void expect_fair_coins(Trial& trial, const Track& track, double detect);

// One decision. Each of the `halves` must hold just one variable of every clause that "all false" does not satisfy.
// Whichever clause the walk takes, its first flip is then in that half with probability exactly 1/2.
void expect_fair_first_flip(Trial& trial, const Formula& formula, const std::vector<std::vector<Variable>>& halves,
                            std::string_view hint);

}  // namespace coinflip::grader::twosat_checks
