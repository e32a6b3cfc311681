// What the cuckoo checks call. Each works on its own copy of the table and sends it back. They run inside the probe.
#pragma once

#include <cstddef>
#include <vector>

#include "checks/kit/history.hpp"
#include "coinflip/cuckoo/cuckoo.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader::cuckoo_checks {

using cuckoo::Table;

struct Placed {
    Table table;
    cuckoo::Placement placement;
};

struct Observed {
    Table table;
    std::vector<Answer> answers;
    std::vector<HashFunction> drawn;
};

[[nodiscard]] Placed place_entry(Table table, Entry entry);

// Places each entry in an empty table, and returns the number of evictions.
[[nodiscard]] std::size_t place_all(std::size_t slot_count, const std::vector<Entry>& entries, Rng& rng);

// Here and below, the source hands out `script` and then random functions.
[[nodiscard]] Observed rehash_table(Table table, std::size_t slot_count, Slot extra,
                                    const std::vector<HashFunction>& script, Rng& rng);

[[nodiscard]] Observed take_steps(Table table, const std::vector<Step>& steps, const std::vector<HashFunction>& script,
                                  Rng& rng);

[[nodiscard]] probe::Operations operations();

}  // namespace coinflip::grader::cuckoo_checks
