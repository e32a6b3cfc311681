/// \file
/// A static dictionary whose every lookup takes two probes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "coinflip/support/dictionary.hpp"
#include "coinflip/support/hash_function.hpp"

/// The two-level perfect hashing of Fredman, Komlós and Szemerédi.
///
/// Throughout, \f$n\f$ counts entries and \f$n_i\f$ those in bucket \f$i\f$. A *collision* is a pair of entries that a
/// function sends to the same place. Expected costs assume that the source draws at random.
namespace coinflip::fks {

/// The second-level table of one bucket. It owns `function.range` consecutive slots. `Bucket{}` is empty.
struct Bucket {
    HashFunction function{.a = {}, .b = {}, .range = 0};  ///< A key's position among the bucket's slots.
    std::size_t first = 0;  ///< The index of its first slot in Table::slots. It means nothing in an empty bucket.

    /// Whether the bucket has no entries, and so no slots.
    [[nodiscard]] constexpr bool empty() const noexcept { return function.range == 0; }

    /// Compares both members.
    [[nodiscard]] constexpr bool operator==(const Bucket&) const = default;
};

/// Both levels, in flat arrays. `Table{}` holds no entries.
struct Table {
    HashFunction top;             ///< A key's bucket. It means nothing if there are no buckets.
    std::vector<Bucket> buckets;  ///< As many as there are entries.
    std::vector<Slot> slots;      ///< \f$n_i^2\f$ for each bucket, the buckets in any order.

    /// Compares the layout, not just the entries.
    [[nodiscard]] bool operator==(const Table&) const = default;
};

/// Reports a key that occurs twice. No function can separate it from itself.
class DuplicateKey : public std::invalid_argument {
public:
    /// Names `key` in the message.
    explicit DuplicateKey(Key key) : std::invalid_argument("the key " + std::to_string(key) + " occurs twice") {}
};

/// Returns only if all keys differ.
///
/// \throws DuplicateKey otherwise.
/// \par Cost
/// \f$O(n \log n)\f$: it sorts a copy of the keys.
inline void require_distinct(std::span<const Entry> entries) {
    std::vector<Key> keys(entries.size());
    // Plain pointers, since a checked build compiles these algorithms far more slowly for a vector's iterators.
    Key* const first = keys.data();
    Key* const last = std::transform(entries.begin(), entries.end(), first, [](const Entry& one) { return one.key; });
    std::sort(first, last);
    if (const Key* const twice = std::adjacent_find(first, last); twice != last) {
        throw DuplicateKey(*twice);
    }
}

/// Stores \f$n\f$ entries in \f$n^2\f$ slots, under the first function from `source` that has no collision.
///
/// \pre Every slot is empty.
/// \return The function, whose range is \f$n^2\f$. Each entry is in the slot that it names, and the other slots are
/// empty. One entry needs no draw.
/// \throws std::invalid_argument if a key occurs twice, which leaves the slots unspecified, or if there are no entries
/// or not \f$n^2\f$ slots.
/// \par Cost
/// At most two draws and \f$O(n^2)\f$ time, in expectation.
[[nodiscard]] HashFunction place(std::span<const Entry> entries, std::span<Slot> slots, HashSource& source);

/// The first function of range \f$n\f$ from `source` that has few collisions.
///
/// \return A function with at most \f$n\f$ collisions, so that \f$\sum n_i^2 \le 3n\f$. No function with fewer than
/// \f$n\f$ is passed over. One entry needs no draw.
/// \throws std::invalid_argument if there are no entries, or if repeated keys rule out every function. It may throw
/// for any repeated key.
/// \par Cost
/// At most two draws and \f$O(n)\f$ time, in expectation.
[[nodiscard]] HashFunction choose_top(std::span<const Entry> entries, HashSource& source);

/// A table of the entries: a top function as from choose_top(), and each bucket laid out as by place().
///
/// \return A table with \f$n\f$ buckets and \f$\sum n_i^2\f$ slots: at most \f$3n\f$, and for \f$n \ge 1\f$ at most
/// \f$2n - 1\f$ in expectation. No entries give no buckets and no slots.
/// \throws std::invalid_argument if a key occurs twice, even with the same value.
/// \par Cost
/// \f$O(n)\f$ in expectation.
[[nodiscard]] Table build(std::span<const Entry> entries, HashSource& source);

/// The value stored under `key`, if there is one.
///
/// \pre The table has the shape that build() promises.
/// \par Cost
/// In the worst case two hash values, one bucket and one slot. It allocates nothing.
[[nodiscard]] std::optional<Value> lookup(const Table& table, Key key);

}  // namespace coinflip::fks
