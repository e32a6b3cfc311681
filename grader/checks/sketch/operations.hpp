// What the sketch checks call, besides the assignment's own functions. It runs inside the probe.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "coinflip/sketch/sketch.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader::sketch_checks {

using sketch::CountMin;
using sketch::Shape;
using sketch::Smallest;

// In each member, bit x speaks of the counter that started at the exponent x.
struct Rises {
    std::uint64_t rose = 0;     // It went up by 1.
    std::uint64_t strayed = 0;  // It changed in another way.
};

struct Update {
    Key key = 0;
    std::uint64_t amount = 0;
};

using Stream = std::vector<Update>;

struct Made {
    CountMin table;
    std::vector<HashFunction> drawn;
};

struct Merged {
    CountMin total;
    bool refused = false;
};

// Ticks one counter at each exponent from `first` to `last`.
[[nodiscard]] Rises tick_each(unsigned first, unsigned last, Rng& rng);

// The first exponent x from `first` to `last` that is still the same after `patience` * 2^x ticks.
[[nodiscard]] std::optional<unsigned> first_stuck(unsigned first, unsigned last, std::uint64_t patience, Rng& rng);

// Ticks a counter at `exponent` once for each of the words `first`, `first + step` and so on, `count` in all, with a
// generator whose next draw is that word. Counts the ticks that raised it and made no other draw.
[[nodiscard]] std::uint64_t rising_words(unsigned exponent, std::uint64_t first, std::uint64_t step,
                                         std::uint64_t count);

// The exponent of a new counter after so many ticks.
[[nodiscard]] unsigned tick_often(std::uint64_t ticks, Rng& rng);

// Calls make_count_min with a source that records its draws. If it `repeats`, they are all one function.
[[nodiscard]] Made make_recorded(Shape shape, bool repeats, Rng& rng);

[[nodiscard]] CountMin add_all(CountMin table, const Stream& stream);

[[nodiscard]] std::vector<std::uint64_t> ask_all(const CountMin& table, const Stream& stream);

// Makes a sketch, adds the stream, and asks for the stream's first key.
[[nodiscard]] std::uint64_t fill_and_ask(Shape shape, const Stream& stream, Rng& rng);

// With no `part`, it merges `total` into itself.
[[nodiscard]] Merged merge_or_refuse(CountMin total, const std::optional<CountMin>& part);

[[nodiscard]] Smallest observe_all(Smallest smallest, const std::vector<Key>& keys);

// The last of so many estimates.
[[nodiscard]] double estimate_often(const Smallest& smallest, std::size_t times);

// Draws a function of range value_range, observes the keys, and estimates their number.
[[nodiscard]] double observe_and_estimate(std::size_t capacity, const std::vector<Key>& keys, Rng& rng);

[[nodiscard]] probe::Operations operations();

}  // namespace coinflip::grader::sketch_checks
