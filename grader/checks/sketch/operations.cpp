#include "checks/sketch/operations.hpp"

#include <array>
#include <bit>
#include <stdexcept>
#include <utility>

#include "checks/kit/scripted_source.hpp"

namespace coinflip::grader::sketch_checks {

namespace {

using State = std::array<std::uint64_t, 4>;

// A draw is 9 rotl(5b, 7) for the second word b of the state. These are the inverses of 9 and 5 modulo 2^64.
constexpr Rng about_to_draw(std::uint64_t word) {
    constexpr std::uint64_t ninth = 0x8E38E38E38E38E39;
    constexpr std::uint64_t fifth = 0xCCCCCCCCCCCCCCCD;
    auto state = std::bit_cast<State>(Rng(word));
    state[1] = std::rotr(word * ninth, 7) * fifth;
    return std::bit_cast<Rng>(state);
}

static_assert(about_to_draw(0x0123456789ABCDEF)() == 0x0123456789ABCDEF);

}  // namespace

Rises tick_each(unsigned first, unsigned last, Rng& rng) {
    Rises rises;
    for (unsigned x = first; x <= last; ++x) {
        sketch::Morris counter{x};
        sketch::tick(counter, rng);
        if (counter.exponent != x) {
            (counter.exponent == x + 1 ? rises.rose : rises.strayed) |= std::uint64_t{1} << x;
        }
    }
    return rises;
}

std::optional<unsigned> first_stuck(unsigned first, unsigned last, std::uint64_t patience, Rng& rng) {
    for (unsigned x = first; x <= last; ++x) {
        sketch::Morris counter{x};
        for (std::uint64_t left = patience << x; left > 0 && counter.exponent == x; --left) {
            sketch::tick(counter, rng);
        }
        if (counter.exponent == x) {
            return x;
        }
    }
    return std::nullopt;
}

std::uint64_t rising_words(unsigned exponent, std::uint64_t first, std::uint64_t step, std::uint64_t count) {
    std::uint64_t rising = 0;
    for (std::uint64_t i = 0; i < count; ++i) {
        Rng given = about_to_draw(first + i * step);
        Rng one_draw_on = given;
        one_draw_on();
        sketch::Morris counter{exponent};
        sketch::tick(counter, given);
        if (counter.exponent != exponent && std::bit_cast<State>(given) == std::bit_cast<State>(one_draw_on)) {
            ++rising;
        }
    }
    return rising;
}

unsigned tick_often(std::uint64_t ticks, Rng& rng) {
    sketch::Morris counter;
    for (std::uint64_t done = 0; done < ticks; ++done) {
        sketch::tick(counter, rng);
    }
    return counter.exponent;
}

Made make_recorded(Shape shape, bool repeats, Rng& rng) {
    ScriptedSource source(equal_draws(repeats ? shape.depth : 0, rng), rng);
    CountMin table = sketch::make_count_min(shape, source);
    return {std::move(table), source.drawn()};
}

CountMin add_all(CountMin table, const Stream& stream) {
    for (const Update& update : stream) {
        sketch::add(table, update.key, update.amount);
    }
    return table;
}

std::vector<std::uint64_t> ask_all(const CountMin& table, const Stream& stream) {
    std::vector<std::uint64_t> estimates;
    estimates.reserve(stream.size());
    for (const Update& update : stream) {
        estimates.push_back(sketch::estimate_count(table, update.key));
    }
    return estimates;
}

std::uint64_t fill_and_ask(Shape shape, const Stream& stream, Rng& rng) {
    RandomHashSource source(rng);
    return sketch::estimate_count(add_all(sketch::make_count_min(shape, source), stream), stream.front().key);
}

Merged merge_or_refuse(CountMin total, const std::optional<CountMin>& part) {
    try {
        sketch::merge_into(total, part ? *part : total);
    } catch (const std::invalid_argument&) {
        return {std::move(total), true};
    }
    return {std::move(total), false};
}

Smallest observe_all(Smallest smallest, const std::vector<Key>& keys) {
    for (const Key key : keys) {
        sketch::observe(smallest, key);
    }
    return smallest;
}

double estimate_often(const Smallest& smallest, std::size_t times) {
    double estimate = 0;
    for (; times > 0; --times) {
        estimate = sketch::estimate_distinct(smallest);
    }
    return estimate;
}

double observe_and_estimate(std::size_t capacity, const std::vector<Key>& keys, Rng& rng) {
    const HashFunction function = RandomHashSource(rng).draw(sketch::value_range);
    return sketch::estimate_distinct(observe_all({capacity, function, {}}, keys));
}

probe::Operations operations() {
    return probe::offer<sketch::estimate_ticks, sketch::shape_for, sketch::estimate_count, sketch::estimate_distinct,
                        tick_each, first_stuck, rising_words, tick_often, make_recorded, add_all, ask_all, fill_and_ask,
                        merge_or_refuse, observe_all, estimate_often, observe_and_estimate>();
}

}  // namespace coinflip::grader::sketch_checks
