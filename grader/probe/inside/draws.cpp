#include "probe/inside/draws.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <utility>

#include "coinflip/support/bit_source.hpp"

namespace coinflip {
namespace {

// Half of a generator's state. Two different places have the same half with probability 2^-128.
struct Place {
    std::uint64_t first = 0;
    std::uint64_t second = 0;

    [[nodiscard]] bool operator==(const Place&) const = default;
};

// A draw pushes out an earlier one with the same slot. That loses little, since the original repeats all of its copy's
// words. The mark of the present watch is added to each place, so that the table need never be cleared.
std::array<Place, 1024> recent_draws;
std::uint64_t mark_of_watch = 0;
std::uint64_t draw_count = 0;

std::array<Place, 8> repeated_draws;
std::size_t repeat_count = 0;

}  // namespace

void note_draw(std::uint64_t first_word_of_state, std::uint64_t second_word_of_state) noexcept {
    ++draw_count;
    const Place marked{first_word_of_state, second_word_of_state + mark_of_watch};
    Place& slot = recent_draws[first_word_of_state % recent_draws.size()];
    if (slot == marked && repeat_count < repeated_draws.size()) [[unlikely]] {
        repeated_draws[repeat_count++] = {first_word_of_state, second_word_of_state};
    }
    slot = marked;
}

void grader::probe::watch_draws() {
    mark_of_watch = scramble(mark_of_watch + 1);
    draw_count = 0;
    repeat_count = 0;
}

bool grader::probe::reused_a_word(std::uint64_t seed) {
    const Place* const first = repeated_draws.data();
    const Place* const end = first + std::exchange(repeat_count, repeated_draws.size());
    BitSource stream(seed);
    for (std::uint64_t left = first == end ? 0 : draw_count; left > 0; --left) {
        const auto state = std::bit_cast<std::array<std::uint64_t, 4>>(stream);
        if (std::find(first, end, Place{state[0], state[1]}) != end) {
            return true;
        }
        (void)stream.next();
    }
    return false;
}

}  // namespace coinflip
