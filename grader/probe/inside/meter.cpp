#include "probe/inside/meter.hpp"

#include <array>
#include <utility>

namespace coinflip::grader::probe {
namespace {

std::uint64_t steps_unread = 0;
std::uint64_t new_blocks_unread = 0;

// By the low bits of a block's address. A call takes at least four bytes, so two blocks seldom share an entry.
std::array<bool, std::size_t{1} << 16> has_run{};

}  // namespace

void charge(std::uint64_t steps) {
    steps_unread += steps;
    if (steps_unread >= pulse_steps) [[unlikely]] {
        pulse();
    }
}

Header read_meter() {
    return {.steps = std::exchange(steps_unread, 0), .new_blocks = std::exchange(new_blocks_unread, 0)};
}

// It runs for every block of a submission, so it must make no call of its own.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the compiler chose this name.
extern "C" [[gnu::flatten]] void __sanitizer_cov_trace_pc() {
    bool& seen = has_run[reinterpret_cast<std::uintptr_t>(__builtin_return_address(0)) / 4 % has_run.size()];
    if (!seen) [[unlikely]] {
        seen = true;
        ++new_blocks_unread;
    }
    charge(1);
}

}  // namespace coinflip::grader::probe
