// What must hold of any throw of balls into bins.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "checks/kit/trial.hpp"

namespace coinflip::grader {

[[nodiscard]] inline std::string_view edge_of_throw(std::uint64_t balls, std::size_t bins) {
    return balls == 0 ? "there are no balls" : bins == 1 ? "there is only one bin" : "";
}

// Fails unless there is a load for each bin and they add up to the balls. `call` is for the message.
inline void expect_loads(std::span<const std::uint64_t> loads, std::uint64_t balls, std::size_t bins,
                         const std::function<std::string()>& call) {
    if (loads.size() != bins) {
        fail("{} returned {} loads, not one for each bin.", call(), loads.size());
    }
    std::uint64_t total = 0;
    for (const std::uint64_t load : loads) {
        if (load > balls) {
            fail("{} returned a load of {}, which is more than all the balls.", call(), load);
        }
        total += load;
    }
    if (total != balls) {
        fail("The loads from {} add up to {}, not {}.", call(), total, balls);
    }
}

}  // namespace coinflip::grader
