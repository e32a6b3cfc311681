// Chooses the few requests that are made again under sanitizers, where each takes some fifty times as long.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "probe/client.hpp"

namespace coinflip::grader {

class MemorySample {
public:
    // The budget is shared equally among this many checks.
    explicit MemorySample(std::size_t checks);

    // Takes from one check's history: what reached new code, then some of each operation and size.
    void add(std::span<const probe::Exchange> history);

    [[nodiscard]] const std::vector<probe::Exchange>& small() const { return small_; }

    // For each operation, its largest call that is affordable, unless that is among the small ones.
    [[nodiscard]] const std::vector<probe::Exchange>& large() const { return large_; }

private:
    std::uint64_t share_;
    std::vector<probe::Exchange> small_;
    std::vector<probe::Exchange> large_;
};

}  // namespace coinflip::grader
