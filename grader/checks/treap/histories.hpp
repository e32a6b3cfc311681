// Plays moves on a treap, and verifies the answers and the treap that is left.
#pragma once

#include <cstddef>
#include <vector>

#include "checks/kit/trial.hpp"
#include "checks/treap/trees.hpp"

namespace coinflip::grader::treap_checks {

struct History {
    Layout start;
    std::vector<Move> moves;
    Priorities priorities = Priorities::given;
};

// Which keys the moves of a history are about, at the time of each move.
enum class Aim { stored, absent, either };

// What a correct treap does.
struct Expected {
    Modelled modelled;  // Only its answers.
    Contents contents;
};

[[nodiscard]] Expected expected_of(const History& history);

// Fails unless the answers and the final treap are as expected. Returns what `verify` does.
std::vector<Key> verify_history(const History& history, const Expected& expected, const Observed& seen);

void expect_histories(Trial& trial, const std::vector<History>& histories, Aim aim);

// One kind of move alone, on the grader's own treaps: first one move on each of many small ones, so that a damaged
// tree is seen before another move can get lost in it. Then many moves, on long paths too.
[[nodiscard]] std::vector<History> histories_of(Step::Kind kind, Aim aim, Priorities priorities, Rng& rng);

// Plays those with given priorities, and then moves on a treap with more nodes than 16 bits can count.
void expect_alone(Trial& trial, Step::Kind kind, Aim aim);

// One move of this kind on each of n keys, which are stored unless the moves insert them.
[[nodiscard]] Workload on_each_key(Step::Kind kind, Priorities priorities, std::size_t n, Rng& rng);

}  // namespace coinflip::grader::treap_checks
