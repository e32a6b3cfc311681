// Counts the submission's work. The compiler has put a call of __sanitizer_cov_trace_pc at each of its basic blocks,
// and each runtime defines that function.
#pragma once

#include <cstdint>
#include <utility>

#include "probe/protocol.hpp"

namespace coinflip::grader::probe {

// Called once `pulse_steps` have gone unread. Each runtime defines it, and must read the meter.
[[gnu::cold, gnu::noinline]] void pulse();

// Counting down to a pulse takes one instruction fewer than counting up.
inline std::int64_t steps_before_pulse = pulse_steps;

// It runs for every block of a submission, so it must make no call of its own.
[[gnu::always_inline]] inline void charge(std::uint64_t steps) {
    steps_before_pulse -= static_cast<std::int64_t>(steps);
    if (steps_before_pulse <= 0) [[unlikely]] {
        pulse();
    }
}

// The steps since the last reading.
inline std::uint64_t read_meter() {
    return pulse_steps - static_cast<std::uint64_t>(std::exchange(steps_before_pulse, pulse_steps));
}

}  // namespace coinflip::grader::probe
