// What a lookup meets in a table with chaining.
#pragma once

#include <cstddef>
#include <vector>

#include "coinflip/chaining/chaining.hpp"

namespace coinflip::lab {

// The keys of a bucket, front first.
[[nodiscard]] inline std::vector<Key> chain_at(const chaining::Table& table, std::size_t bucket) {
    std::vector<Key> keys;
    for (auto link = table.heads[bucket]; link != chaining::no_node; link = table.nodes[link].next) {
        keys.push_back(table.nodes[link].key);
    }
    return keys;
}

[[nodiscard]] inline std::size_t chain_length(const chaining::Table& table, std::size_t bucket) {
    std::size_t length = 0;
    for (auto link = table.heads[bucket]; link != chaining::no_node; link = table.nodes[link].next) {
        ++length;
    }
    return length;
}

// How many keys a lookup of `key` compares it with.
[[nodiscard]] inline std::size_t comparisons(const chaining::Table& table, Key key) {
    std::size_t count = 0;
    for (auto link = table.heads[table.hash(key)]; link != chaining::no_node; link = table.nodes[link].next) {
        ++count;
        if (table.nodes[link].key == key) {
            break;
        }
    }
    return count;
}

}  // namespace coinflip::lab
