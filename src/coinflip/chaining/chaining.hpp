/// \file
/// Hashing with chaining, and the adversary that defeats any fixed hash function.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <stdexcept>
#include <vector>

#include "coinflip/support/dictionary.hpp"
#include "coinflip/support/hash_function.hpp"

/// A hash table in which each bucket is a linked list, called its chain.
///
/// Throughout, \f$n\f$ counts keys and \f$m\f$ buckets. Expected costs are over the draw of the function, for any keys
/// that were chosen without seeing it.
namespace coinflip::chaining {

// [table]
/// Points to a node by its index in Table::nodes.
using Link = std::uint32_t;

/// The link that ends a chain.
inline constexpr Link no_node = std::numeric_limits<Link>::max();

/// One entry in a chain.
struct Node {
    Key key = 0;          ///< What the entry is found by.
    Value value = 0;      ///< What a lookup returns.
    Link next = no_node;  ///< The rest of the chain.
};

/// A table. `Table{}` is empty and has one bucket. One that has been moved from is not valid.
///
/// A table is *valid* when `hash.range == heads.size()`, no two nodes have the same key, and each chain ends and holds
/// exactly the nodes whose keys `hash` sends to its bucket. The order of `nodes`, and of a chain, is free.
struct Table {
    HashFunction hash;                 ///< Sends a key to its bucket.
    std::vector<Link> heads{no_node};  ///< The first node of each of the m chains.
    std::vector<Node> nodes;           ///< The n entries, with no gaps.
};
// [table]

/// Appends a node to `table.nodes`, which invalidates references to nodes. The caller links it into a chain.
///
/// \return The link to the new node.
/// \throws std::length_error if the table already holds \f$2^{32} - 1\f$ nodes.
/// \par Cost
/// \f$O(1)\f$ amortised.
[[nodiscard]] inline Link add_node(Table& table, Node node) {
    if (table.nodes.size() >= no_node) {
        throw std::length_error("a chained table holds at most 2^32 - 1 keys");
    }
    table.nodes.push_back(node);
    return static_cast<Link>(table.nodes.size() - 1);
}

/// Takes a node out of `table.nodes`. The last node moves into the gap, and the link to it is updated.
///
/// \pre The node is in no chain any more, and the table is otherwise valid.
/// \par Cost
/// \f$O(1 + n/m)\f$ expected.
inline void discard_node(Table& table, Link unlinked) {
    if (const std::size_t last = table.nodes.size() - 1; unlinked != last) {
        Link* to_last = &table.heads[table.hash(table.nodes[last].key)];
        while (*to_last != last) {
            to_last = &table.nodes.at(*to_last).next;
        }
        *to_last = unlinked;
        table.nodes.at(unlinked) = table.nodes[last];
    }
    table.nodes.pop_back();
}

/// The value stored under `key`, if any. It searches only the key's own chain.
///
/// \pre The table is valid.
/// \par Cost
/// \f$O(1 + n/m)\f$ expected.
[[nodiscard]] std::optional<Value> lookup(const Table& table, Key key);

/// Moves the table to `bucket_count` buckets, under one new function from `source`. It keeps every entry.
///
/// \pre The table is valid, as it is afterwards.
/// \throws std::invalid_argument if `bucket_count` is 0.
/// \par Cost
/// \f$O(n + m)\f$.
void rehash(Table& table, std::size_t bucket_count, HashSource& source);

/// Stores `value` under `key`, in place of any earlier value. It searches only the key's own chain.
///
/// If a new key would make \f$n > m\f$, the table is rehashed to \f$2m\f$ buckets. Otherwise it keeps its function.
///
/// \pre The table is valid, as it is afterwards.
/// \return Whether the key is new.
/// \par Cost
/// \f$O(1 + n/m)\f$ expected and amortised.
bool insert(Table& table, Key key, Value value, HashSource& source);

/// Removes `key` if it is stored. It searches only the key's own chain, and the table keeps its function.
///
/// \pre The table is valid, as it is afterwards.
/// \return Whether the key was there.
/// \par Cost
/// \f$O(1 + n/m)\f$ expected.
bool remove(Table& table, Key key);

/// A hash function that is known in advance. It always gives a key the same bucket.
using FixedFunction = std::function<std::size_t(Key)>;

/// `count` distinct keys that `hash` sends to one bucket.
///
/// \pre Every value of `hash` is below `bucket_count`.
/// \par Cost
/// At most \f$4m(n + 1)\f$ calls of `hash`, where \f$n\f$ is `count`.
[[nodiscard]] std::vector<Key> colliding_keys(const FixedFunction& hash, std::size_t bucket_count, std::size_t count);

}  // namespace coinflip::chaining
