#include "checks/sketch/tables.hpp"

#include <algorithm>

#include "checks/kit/inputs.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::sketch_checks {
namespace {

std::string_view hint_on_counter(std::uint64_t before, std::uint64_t seen, const CountMin& expected,
                                 std::uint64_t right) {
    const auto has_full_counter = [](const auto& row) { return std::ranges::count(row, sketch::top_count) > 0; };
    if (seen == before && std::ranges::any_of(expected.rows, has_full_counter)) {
        return "This counter was left as it was. A counter that would pass top_count becomes top_count, and all the "
               "others must still be raised. Look for a return, a break or a continue at a full counter.";
    }
    return right == sketch::top_count ? "A sum of unsigned numbers wraps round, and is then small. Find out whether it "
                                        "would pass top_count before you trust it."
                                      : "";
}

}  // namespace

std::string describe(const Shape& shape) {
    return fmt::format("a sketch with w = {} and d = {}", shape.width, shape.depth);
}

std::string describe(const CountMin& table) { return describe(Shape{table.rows.front().size(), table.rows.size()}); }

CountMin Filled::table() const {
    CountMin empty{functions, std::vector(functions.size(), std::vector<std::uint64_t>(width))};
    for (HashFunction& function : empty.functions) {
        function.range = width;
    }
    return add_all(std::move(empty), stream);
}

Filled unused_table(Shape shape, Rng& rng) { return {shape.width, make_recorded(shape, false, rng).drawn, {}}; }

std::vector<Shape> assorted_shapes() {
    std::vector<Shape> shapes;
    for (const std::size_t width : {1U, 2U, 3U, 8U, 65U}) {
        for (const std::size_t depth : {1U, 2U, 3U, 5U}) {
            shapes.push_back({width, depth});
        }
    }
    shapes.insert(shapes.end(), {{4, 65}, {272, 5}, {7, 300}, {70'000, 2}});
    return shapes;
}

const std::vector<std::uint64_t>& awkward_counts() {
    static const std::vector<std::uint64_t> counts = [] {
        std::vector<std::uint64_t> all{0, 1, 2};
        for (const int bits : {6, 8, 15, 16, 31, 32, 53, 63}) {
            const std::uint64_t power = std::uint64_t{1} << bits;
            all.insert(all.end(), {power - 1, power, power + 1});
        }
        all.insert(all.end(), {sketch::top_count - 1, sketch::top_count});
        return all;
    }();
    return counts;
}

Stream random_stream(std::size_t length, std::uint64_t most, Rng& rng) {
    const std::vector<Key> keys = awkward_keys(length, rng);
    Stream stream(length);
    std::ranges::generate(stream, [&] { return Update{keys[rng.below(length)], between(0, most, rng)}; });
    return stream;
}

void expect_table(const CountMin& before, const CountMin& seen, const CountMin& expected, std::string_view action) {
    const auto same_length = [](const auto& one, const auto& other) { return one.size() == other.size(); };
    if (seen.functions != expected.functions || !std::ranges::equal(seen.rows, expected.rows, same_length)) {
        fail(Hint{"Only counters may change."}, "After {}, {} has another shape or other functions.", action,
             describe(expected));
    }
    for (std::size_t i = 0; i < expected.rows.size(); ++i) {
        for (std::size_t j = 0; j < expected.rows[i].size(); ++j) {
            const std::uint64_t right = expected.rows[i][j];
            if (seen.rows[i][j] == right) {
                continue;
            }
            fail(Hint{hint_on_counter(before.rows[i][j], seen.rows[i][j], expected, right)},
                 "After {}, rows[{}][{}] of {} is {}; it must be {}.", action, i, j, describe(expected),
                 seen.rows[i][j], right);
        }
    }
}

}  // namespace coinflip::grader::sketch_checks
