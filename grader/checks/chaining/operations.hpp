// What the chaining checks call. It runs inside the probe.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "checks/kit/history.hpp"
#include "coinflip/chaining/chaining.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader::chaining_checks {

using chaining::Table;

// A step after which the table had another function or another number of buckets.
struct Change {
    std::size_t step = 0;  // Counted from 0.
    std::size_t buckets = 0;

    [[nodiscard]] bool operator==(const Change&) const = default;
};

struct Observed {
    Table table;
    std::vector<HashFunction> drawn;
    std::vector<Answer> answers;
    std::vector<Change> changes;
    bool interrupted = false;  // The step after the last answer was a remove that threw std::out_of_range.
};

[[nodiscard]] Observed play(const Table& start, const std::vector<Step>& steps, Rng& rng);

// Rehashes once for each entry of `bucket_counts`.
[[nodiscard]] Observed rehash_to(const Table& start, const std::vector<std::size_t>& bucket_counts, Rng& rng);

// A fixed function for the adversary.
struct Target {
    enum class Shape : std::uint8_t { remainder, mixed, reversed, lonely_zero, capped, constant };

    Shape shape = Shape::remainder;
    std::size_t buckets = 1;

    [[nodiscard]] std::size_t operator()(Key key) const;
};

struct Attack {
    std::vector<Key> keys;
    std::uint64_t calls = 0;
};

// Stops the search at the first call beyond `most_calls`.
[[nodiscard]] Attack attack(const Target& target, std::size_t count, std::uint64_t most_calls);

[[nodiscard]] probe::Operations operations();

}  // namespace coinflip::grader::chaining_checks
