// A sample submission, written by a model, with one mistake.
#include "coinflip/sketch/sketch.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>
#include <stdexcept>

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::sketch {

namespace {

bool tooBig(std::uint64_t a, std::uint64_t b) { return a > top_count - b; }

}  // namespace

void tick(Morris& counter, Rng& rng) {
    if (counter.exponent >= top_exponent) {
        return;
    }
    unsigned heads = 0;
    for (unsigned i = 0; i < counter.exponent; i++) {
        if (rng.coin()) {
            heads++;
        }
    }
    if (heads == counter.exponent) {
        counter.exponent = counter.exponent + 1;
    }
}

std::uint64_t estimate_ticks(Morris counter) {
    if (counter.exponent > top_exponent) {
        throw std::invalid_argument("a Morris counter's exponent is at most 63");
    }
    std::uint64_t p = 1;
    for (unsigned i = 0; i < counter.exponent; i++) {
        p = p * 2;
    }
    return p - 1;
}

Shape shape_for(double error, double failure) {
    if (!(error >= least_error && error < 1)) {
        throw std::invalid_argument("the error must be at least 1e-12, and below 1");
    }
    if (!(failure > 0 && failure < 1)) {
        throw std::invalid_argument("the failure probability must lie strictly between 0 and 1");
    }
    Shape s;
    s.width = (std::size_t)ceil(exp(1.0) / error);
    s.depth = (std::size_t)ceil(log(1.0 / failure));
    return s;
}

CountMin make_count_min(Shape shape, HashSource& source) {
    if (shape.width == 0 || shape.depth == 0) {
        throw std::invalid_argument("a Count-Min sketch needs at least one row and one counter in it");
    }
    CountMin cm;
    for (std::size_t i = 0; i < shape.depth; i++) {
        std::vector<std::uint64_t> row;
        for (std::size_t j = 0; j < shape.width; j++) {
            row.push_back(0);
        }
        cm.rows.push_back(row);
        cm.functions.push_back(source.draw(shape.width));
    }
    return cm;
}

void add(CountMin& sketch, Key key, std::uint64_t amount) {
    for (std::size_t i = 0; i < sketch.rows.size(); i++) {
        std::size_t col = sketch.functions[i](key);
        if (tooBig(sketch.rows[i][col], amount)) {
            sketch.rows[i][col] = top_count;
            return;
        }
        sketch.rows[i][col] += amount;
    }
}

std::uint64_t estimate_count(const CountMin& sketch, Key key) {
    std::uint64_t least = top_count;
    for (std::size_t i = 0; i < sketch.rows.size(); i++) {
        if (sketch.rows[i][sketch.functions[i](key)] < least) {
            least = sketch.rows[i][sketch.functions[i](key)];
        }
    }
    return least;
}

void merge_into(CountMin& total, const CountMin& part) {
    if (total.functions.size() != part.functions.size()) {
        throw std::invalid_argument("different depth");
    }
    for (std::size_t i = 0; i < total.functions.size(); i++) {
        if (!(total.functions[i] == part.functions[i])) {
            throw std::invalid_argument("different functions");
        }
    }
    for (std::size_t i = 0; i < total.rows.size(); i++) {
        std::vector<std::uint64_t> other = part.rows[i];
        for (std::size_t j = 0; j < other.size(); j++) {
            if (tooBig(total.rows[i][j], other[j])) {
                total.rows[i][j] = top_count;
            } else {
                total.rows[i][j] += other[j];
            }
        }
    }
}

Smallest make_smallest(std::size_t capacity, HashSource& source) {
    if (capacity < 2) {
        throw std::invalid_argument("an estimate of the different keys needs room for at least two values");
    }
    return {capacity, source.draw(value_range), {}};
}

void observe(Smallest& sketch, Key key) {
    std::uint64_t h = sketch.function(key);
    if (sketch.values.size() == sketch.capacity && h > sketch.values.back()) {
        return;
    }
    if (std::binary_search(sketch.values.begin(), sketch.values.end(), h)) {
        return;
    }
    sketch.values.push_back(h);
    std::size_t i = sketch.values.size() - 1;
    while (i > 0 && sketch.values[i - 1] > sketch.values[i]) {
        std::swap(sketch.values[i - 1], sketch.values[i]);
        i--;
    }
    if (sketch.values.size() > sketch.capacity) {
        sketch.values.pop_back();
    }
}

double estimate_distinct(const Smallest& sketch) {
    if (sketch.values.size() < sketch.capacity) {
        return (double)sketch.values.size();
    }
    double k = (double)sketch.capacity;
    double R = (double)sketch.function.range;
    double v = (double)sketch.values[sketch.values.size() - 1];
    return (k - 1) * R / (v + 1);
}

Smallest union_of(const Smallest& first, const Smallest& second) {
    if (first.capacity != second.capacity || first.function != second.function) {
        throw std::invalid_argument("only sketches with the same capacity and function can be merged");
    }
    Smallest both{first.capacity, first.function, {}};
    std::set_union(first.values.begin(), first.values.end(), second.values.begin(), second.values.end(),
                   std::back_inserter(both.values));
    both.values.resize(std::min(both.values.size(), both.capacity));
    return both;
}

}  // namespace coinflip::sketch
