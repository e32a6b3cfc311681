// Count-Min sketches that the grader builds. Each case is a recipe, so that it stays well formed while it shrinks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checks/sketch/operations.hpp"

namespace coinflip::grader::sketch_checks {

// "a sketch with w = 64 and d = 3"
[[nodiscard]] std::string describe(const Shape& shape);
[[nodiscard]] std::string describe(const CountMin& table);

// A sketch that has seen a stream. The ranges of the functions are ignored.
struct Filled {
    std::size_t width = 0;
    std::vector<HashFunction> functions;
    Stream stream;

    [[nodiscard]] bool legal() const { return width > 0 && !functions.empty(); }
    [[nodiscard]] std::string_view edge() const { return width == 1 ? "a row has only one counter" : ""; }
    [[nodiscard]] CountMin table() const;
};

// A sketch of this shape with random functions, which has seen nothing.
[[nodiscard]] Filled unused_table(Shape shape, Rng& rng);

// Small ones come first.
[[nodiscard]] std::vector<Shape> assorted_shapes();

// Whether a sketch of this shape is slow to send, and so gets few cases.
[[nodiscard]] inline bool is_bulky(Shape shape) { return shape.width * shape.depth > 1000; }

// In increasing order: 0, the greatest 64-bit number, and those next to where a narrower type ends.
[[nodiscard]] const std::vector<std::uint64_t>& awkward_counts();

// Awkward keys, some of them repeated, with amounts from 0 to `most`.
[[nodiscard]] Stream random_stream(std::size_t length, std::uint64_t most, Rng& rng);

// Fails unless `seen` is as expected. `action` is what was done, such as "adding 3 to the key 7".
void expect_table(const CountMin& before, const CountMin& seen, const CountMin& expected, std::string_view action);

inline constexpr std::string_view copy_hint =
    "Look for a pass over a whole row, or a copy of one: a parameter without &, or a variable declared with plain "
    "auto.";

}  // namespace coinflip::grader::sketch_checks
