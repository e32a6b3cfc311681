// Builds the tables that the checks start from, and verifies those that come back.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/chaining/operations.hpp"
#include "checks/kit/call.hpp"
#include "result/picture.hpp"

namespace coinflip::grader::chaining_checks {

// Describes a valid table in a form that stays valid as it shrinks.
struct Layout {
    std::size_t buckets = 1;
    std::vector<Entry> entries;
    bool one_chain = false;  // The function is constant.
    Seed seed{};             // Decides the function, the order of each chain, and the draws of the calls that follow.

    // The keys are distinct, and there is a bucket.
    [[nodiscard]] bool legal() const;
    [[nodiscard]] Table table() const;
};

// `count` entries with awkward keys and values.
[[nodiscard]] Layout random_layout(std::size_t count, std::size_t buckets, bool one_chain, Rng& rng);

// n entries with random keys, in n buckets.
[[nodiscard]] Layout plain_layout(std::size_t n, Rng& rng);

// Small ones first, from the empty table up to long chains and to more nodes than 16 bits can count. Each has room for
// `room` more keys.
[[nodiscard]] std::vector<Layout> assorted_layouts(std::size_t room, Rng& rng);

// Moves the first node to the front of a chain that is not its own. The table needs two buckets and a node.
void misplace_first_node(Table& table);

inline constexpr std::string_view cut_chain_hint =
    "A chain was cut short. When you change a link, the rest of the chain must still hang from it.";

// The key of a node that no chain leads to, other than `ignored`. The table may be damaged in any way.
[[nodiscard]] std::optional<Key> first_unlinked_key(const Table& table, std::optional<Key> ignored = std::nullopt);

// Fails unless the table is valid and holds the model's entries.
void verify(const Table& table, const Modelled& modelled);

// Each bucket of a valid table with its chain, unless there are too many.
[[nodiscard]] Picture picture_of(const Table& table);

// Code that declares `table` and `source`.
[[nodiscard]] std::string paste_start(const Table& table, Seed seed);

// Code that does what `verify` does, and checks the number of buckets.
[[nodiscard]] std::string paste_end(const Modelled& modelled, std::size_t buckets);

}  // namespace coinflip::grader::chaining_checks
