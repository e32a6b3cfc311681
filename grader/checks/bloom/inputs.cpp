#include "checks/bloom/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/bloom/operations.hpp"
#include "checks/kit/inputs.hpp"

namespace coinflip::grader::bloom_checks {
namespace {

Blank random_blank(bloom::Shape shape, Rng& rng) {
    RandomHashSource source(rng);
    return {shape.bit_count, bloom::make_filter(shape, source).functions};
}

}  // namespace

std::string describe(const Shape& shape) {
    return fmt::format("a filter with m = {} and k = {}", shape.bit_count, shape.function_count);
}

std::string describe(const Filter& filter) { return describe(Shape{filter.bit_count, filter.functions.size()}); }

bloom::Filter Blank::filter() const {
    bloom::Filter filter{bit_count, std::vector<std::uint64_t>((bit_count + 63) / 64), functions};
    for (HashFunction& function : filter.functions) {
        function.range = bit_count;
    }
    return filter;
}

bloom::Filter Insertion::before() const { return insert_all(blank.filter(), earlier); }

bloom::Filter Insertion::after() const { return insert_all(before(), keys); }

bool Query::legal() const {
    return blank.legal() && std::ranges::all_of(cleared, [&](std::size_t i) { return i < blank.functions.size(); });
}

bloom::Filter Query::filter() const {
    bloom::Filter filter = blank.filter();
    if (others_set) {
        std::ranges::fill(filter.words, ~std::uint64_t{0});
        filter.words.back() >>= filter.words.size() * 64 - filter.bit_count;
    }
    bloom::insert(filter, key);
    for (const std::size_t i : cleared) {
        const std::size_t position = filter.functions[i](key);
        filter.words[position / 64] &= ~(std::uint64_t{1} << (position % 64));
    }
    return filter;
}

std::pair<Filter, std::vector<Key>> filter_and_keys(std::size_t n, Rng& rng) {
    const std::vector<Key> keys = random_keys(n, rng);
    return {random_blank({64 * n, 3}, rng).filter(), keys};
}

std::vector<bloom::Shape> assorted_shapes() {
    std::vector<bloom::Shape> shapes;
    for (const std::size_t bits : {1U, 2U, 3U, 31U, 32U, 33U, 63U, 64U, 65U, 100U, 128U, 129U, 959U, 4096U}) {
        for (const std::size_t functions : {1U, 2U, 3U, 4U, 7U, 10U}) {
            shapes.push_back({bits, functions});
        }
    }
    shapes.insert(shapes.end(), {{5, 100}, {3001, 17}, {8191, 33}, {20000, 100}, {200003, 5}, {1 << 22, 2}});
    return shapes;
}

std::vector<Insertion> assorted_insertions(Rng& rng) {
    std::vector<Insertion> insertions;
    for (const bloom::Shape shape : assorted_shapes()) {
        const Blank blank = random_blank(shape, rng);
        // Enough keys to set about two fifths of the bits, so that a new key finds some of its own set and some clear.
        const std::size_t load = std::min<std::size_t>(shape.bit_count / shape.function_count / 2 + 1, 3000);
        const Key key = awkward_keys(1, rng)[0];
        insertions.push_back({blank, {}, {key}});
        insertions.push_back({blank, {}, {0, 0, ~Key{0}, ~Key{0}}});
        insertions.push_back({blank, awkward_keys(load, rng), awkward_keys(load, rng)});
    }
    return insertions;
}

std::vector<Query> assorted_queries(Rng& rng) {
    std::vector<Query> queries;
    for (const bloom::Shape shape : assorted_shapes()) {
        const Blank blank = random_blank(shape, rng);
        // Each function in turn is the only one to object. Large filters are slow to send, so they get one key.
        for (const Key key : awkward_keys(shape.bit_count > 5000 ? 1 : 3, rng)) {
            queries.push_back({blank, key, false, {}});
            queries.push_back({blank, key, true, {}});
            for (std::size_t i = 0; i < shape.function_count; ++i) {
                queries.push_back({blank, key, rng.below(4) > 0, {i}});
            }
            queries.push_back({blank, key, rng.coin(), {0, shape.function_count - 1}});
        }
    }
    return queries;
}

}  // namespace coinflip::grader::bloom_checks
