// Counts the submission's work. The compiler has put a call of the counter at each of its basic blocks.
#pragma once

#include <cstdint>

#include "probe/protocol.hpp"

namespace coinflip::grader::probe {

// Adds work that is done outside the submission's own code.
void charge(std::uint64_t steps);

// The counts since the last reading.
[[nodiscard]] Header read_meter();

// Called once `pulse_steps` have gone unread. Each runtime defines it, and must read the meter.
void pulse();

}  // namespace coinflip::grader::probe
