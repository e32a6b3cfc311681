/// \file
/// Right and wrong programs to try the testers on. A *suspect* describes one, and try_on() runs its tester on it once.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "coinflip/support/rng.hpp"
#include "coinflip/testing/testers.hpp"

namespace coinflip::testing {

/// Thrown by the call that goes over a tester's budget.
class OverBudget : public std::runtime_error {
public:
    /// For a budget of this many calls.
    explicit OverBudget(std::size_t budget)
        : std::runtime_error("the tester made more than the " + std::to_string(budget) + " calls of its budget") {}
};

/// What one run of a tester did.
template <class Answer>
struct TesterRun {
    Answer answer{};        ///< What it returned.
    std::size_t calls = 0;  ///< How much of its budget it used.
};

/// Runs `tester(source)` and counts the calls of `source`. Use it to try a tester on a program of your own.
///
/// \throws OverBudget if there are more than `budget`, even if the tester catches that.
template <class Tester, class Source>
[[nodiscard]] auto run_within(std::size_t budget, Tester tester, Source source) {
    std::size_t calls = 0;
    const auto counted = [&] { return ++calls > budget ? throw OverBudget(budget) : source(); };
    const auto answer = tester(counted);
    if (calls > budget) {
        throw OverBudget(budget);
    }
    return TesterRun<decltype(tester(counted))>{answer, calls};
}

/// A coin whose chance of heads may depend on the flip before. `CoinSuspect{}` is fair.
struct CoinSuspect {
    double after_heads = 0.5;  ///< The chance of heads after heads.
    double after_tails = 0.5;  ///< The chance of heads after tails.
    double first = 0.5;        ///< The chance of heads in the first flip.
};

/// Runs coin_looks_fair().
[[nodiscard]] inline TesterRun<bool> try_on(const CoinSuspect& coin, Rng& rng) {
    double chance = coin.first;
    return run_within(coin_budget, coin_looks_fair, [&] {
        const bool heads = rng.unit() < chance;
        chance = heads ? coin.after_heads : coin.after_tails;
        return heads;
    });
}

/// What a ShuffleSuspect gets wrong.
enum class Flaw {
    none,        ///< Nothing.
    position,    ///< How often an item is at a position.
    neighbours,  ///< How often an item is directly followed by another.
    broken,      ///< Some results are no order of the items.
};

/// A shuffle with at most one flaw, and uniform in all else. The four functions below make one.
struct ShuffleSuspect {
    std::size_t item_count = 2;       ///< \f$n\f$, at most #most_items.
    Flaw flaw = Flaw::none;           ///< What is wrong.
    std::size_t item = 0;             ///< The item that the flaw is about.
    std::size_t where = 0;            ///< Its position, or the item after it.
    double chance = 0;                ///< That it is there, or that the result is broken.
    std::vector<std::size_t> broken;  ///< The broken result.

    /// One result.
    [[nodiscard]] std::vector<std::size_t> draw(Rng& rng) const {
        const bool happens = flaw != Flaw::none && rng.unit() < chance;
        if (flaw == Flaw::broken && happens) {
            return broken;
        }
        // In a checked build, pointers into an array are many times faster than a vector's iterators.
        std::array<std::size_t, most_items> items{0, 1, 2, 3, 4, 5};
        std::size_t* const first = items.data();
        std::size_t* const last = first + item_count;
        const auto is_there = [&] {
            const std::size_t* const found = std::find(first, last, item);
            return flaw == Flaw::position ? found == first + where : found + 1 < last && found[1] == where;
        };
        do {
            std::shuffle(first, last, rng);
        } while ((flaw == Flaw::position || flaw == Flaw::neighbours) && is_there() != happens);
        return {first, last};
    }
};

/// A shuffle that makes all orders equally likely.
[[nodiscard]] inline ShuffleSuspect fair_shuffle(std::size_t item_count) {
    return {item_count, Flaw::none, 0, 0, 0, {}};
}

/// A shuffle that puts `item` at `position` with this chance.
[[nodiscard]] inline ShuffleSuspect biased_position(std::size_t item_count, std::size_t item, std::size_t position,
                                                    double chance) {
    return {item_count, Flaw::position, item, position, chance, {}};
}

/// A shuffle in which `item` is directly followed by `next` with this chance.
[[nodiscard]] inline ShuffleSuspect biased_neighbours(std::size_t item_count, std::size_t item, std::size_t next,
                                                      double chance) {
    return {item_count, Flaw::neighbours, item, next, chance, {}};
}

/// A shuffle that returns `result` with this chance.
[[nodiscard]] inline ShuffleSuspect broken_shuffle(std::size_t item_count, std::vector<std::size_t> result,
                                                   double chance) {
    return {item_count, Flaw::broken, 0, 0, chance, std::move(result)};
}

/// Runs shuffle_looks_fair().
///
/// \throws std::invalid_argument if there are too few or too many items, or no order of them has the flaw.
[[nodiscard]] inline TesterRun<bool> try_on(const ShuffleSuspect& suspect, Rng& rng) {
    const std::size_t n = suspect.item_count;
    if (n < 2 || n > most_items || std::max(suspect.item, suspect.where) >= n ||
        (suspect.flaw == Flaw::neighbours && suspect.item == suspect.where)) {
        throw std::invalid_argument("a suspect needs from 2 to 6 items, and a flaw that some order of them has");
    }
    return run_within(
        shuffle_budget, [&](const Shuffle& shuffle) { return shuffle_looks_fair(shuffle, n); },
        [&] { return suspect.draw(rng); });
}

/// How a FamilySuspect spreads the keys, apart from its weak pair.
enum class Spread {
    random,          ///< Each key gets a uniform slot, independently of the others.
    perfect,         ///< Each key gets the slot with its own number, so no two collide.
    crowded,         ///< It is perfect, but when the weak pair collides, a uniform key joins it. Use 8 keys or more.
    all_or_nothing,  ///< With the chance `together`, all keys get slot 0. Otherwise it is perfect.
};

/// A hash family. `FamilySuspect{16}` is truly random.
struct FamilySuspect {
    std::size_t key_count = 2;       ///< \f$k\f$, at most #slot_count.
    Spread spread = Spread::random;  ///< What it does with most pairs.
    std::optional<KeyPair> weak;     ///< A pair that collides with chance 1/2.
    double together = 1.0 / 16;      ///< For Spread::all_or_nothing. Above 1/16, every pair collides too often.

    /// One function. It throws `std::out_of_range` for a key that is too large.
    [[nodiscard]] Hash draw(Rng& rng) const {
        const bool all_collide = spread == Spread::all_or_nothing && rng.unit() < together;
        // Sixteen slots of four bits each fit into one word.
        std::uint64_t slots = spread == Spread::random ? rng() : all_collide ? 0 : 0xFEDCBA9876543210;
        const auto join_the_pair = [&](std::size_t key) {
            slots ^= (((slots >> (4 * key)) ^ (slots >> (4 * weak->one))) & 15) << (4 * key);
        };
        const double anyway = spread == Spread::random ? 1.0 / 16 : spread == Spread::all_or_nothing ? together : 0;
        if (weak && rng.unit() * (1 - anyway) < 0.5 - anyway) {
            join_the_pair(weak->other);
            if (spread == Spread::crowded) {
                join_the_pair(rng.below(key_count));
            }
        }
        return [slots, keys = key_count](std::size_t key) -> std::size_t {
            if (key >= keys) {
                throw std::out_of_range("a function was called on the key " + std::to_string(key) + ", but there are " +
                                        std::to_string(keys) + " keys");
            }
            return (slots >> (4 * key)) & 15;
        };
    }
};

/// Runs weak_pair().
///
/// \throws std::invalid_argument if the weak pair has a key that does not exist.
[[nodiscard]] inline TesterRun<std::optional<KeyPair>> try_on(const FamilySuspect& suspect, Rng& rng) {
    if (suspect.weak && std::max(suspect.weak->one, suspect.weak->other) >= std::min(suspect.key_count, slot_count)) {
        throw std::invalid_argument("the keys of the weak pair must be below the number of keys");
    }
    return run_within(
        family_budget, [&](const Family& draw) { return weak_pair(draw, suspect.key_count); },
        [&] { return suspect.draw(rng); });
}

/// A program that succeeds by chance.
struct ProgramSuspect {
    double chance = 0.5;  ///< Of success, in each run.
};

/// Runs usually_succeeds().
[[nodiscard]] inline TesterRun<bool> try_on(const ProgramSuspect& program, Rng& rng) {
    return run_within(program_budget, usually_succeeds, [&] { return rng.unit() < program.chance; });
}

}  // namespace coinflip::testing
