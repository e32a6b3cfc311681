#include "coinflip/testing/testers.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

// These are given, and any task may use them.
#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/suspects.hpp"
#include "coinflip/testing/testing.hpp"

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::testing {

namespace {

// Your own helper functions go here.

}  // namespace

bool coin_looks_fair(const Coin& flip) {
    // Task 1: Accept a fair coin, and reject one that leans or repeats.
    throw NotImplemented(1, "coin_looks_fair");
}

bool shuffle_looks_fair(const Shuffle& shuffle, std::size_t item_count) {
    if (item_count < 2 || item_count > most_items) {
        throw std::invalid_argument("there must be from 2 to 6 items");
    }
    // Task 2: Accept a fair shuffle, and reject one that has any of the three flaws.
    throw NotImplemented(2, "shuffle_looks_fair");
}

std::optional<KeyPair> weak_pair(const Family& draw, std::size_t key_count) {
    if (key_count < 2 || key_count > slot_count) {
        throw std::invalid_argument("there must be from 2 to 16 keys");
    }
    // Task 3: Return two keys that collide too often, or nothing for a universal family.
    throw NotImplemented(3, "weak_pair");
}

bool usually_succeeds(const Program& run) {
    // Task 4: Say whether the program succeeds more often than it fails, and stop early.
    throw NotImplemented(4, "usually_succeeds");
}

Multigraph telling_graph(std::size_t vertex_count) {
    if (vertex_count < fewest_vertices || vertex_count > most_vertices) {
        throw std::invalid_argument("there must be from 5 to 8 vertices");
    }
    // Task 5: Return a graph on which each wrong rule's rate of success is far from Karger's.
    throw NotImplemented(5, "telling_graph");
}

}  // namespace coinflip::testing
