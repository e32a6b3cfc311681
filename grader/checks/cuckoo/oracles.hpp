// What the cuckoo checks compare a submission's tables with.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/cuckoo/operations.hpp"
#include "result/picture.hpp"

namespace coinflip::grader::cuckoo_checks {

// The table's entries and then `extra`.
[[nodiscard]] std::vector<Entry> entries_of(const Table& table, const Slot& extra = std::nullopt);

// Whether some layout holds all the entries. Boost.Graph decides, not a walk.
[[nodiscard]] bool placeable(const HashFunction& h1, const HashFunction& h2, std::span<const Entry> entries);

// The walk of task 3, cut off after `most_evictions`.
[[nodiscard]] Placed replay(Table table, Entry entry, std::size_t most_evictions);

// "key 7, whose positions are 0 and 3"
[[nodiscard]] std::string describe(const Table& table, Key key);

// Each slot with its key and that key's positions, unless there are too many.
[[nodiscard]] Picture picture_of(const Table& table);

// A line of code that declares the table.
[[nodiscard]] std::string paste_table(const Table& table);

// Fails unless the tables are equal. `action` completes "After ...".
void expect_table(const Table& seen, const Table& wanted, std::string_view action);

// Fails unless the table is valid and holds exactly `entries`.
void expect_holds(const Table& seen, std::vector<Entry> entries);

// Fails unless the table holds `entries` in `slot_count` slots, under the first drawn pair of functions that can.
void expect_rehashed(const Observed& seen, const std::vector<Entry>& entries, std::size_t slot_count);

}  // namespace coinflip::grader::cuckoo_checks
