// Task 5. It is graded alone, under hash functions that the grader supplies.
#include <numeric>

#include "checks/hashing/operations.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {
namespace {

struct Listing {
    std::vector<Key> keys;
    Grouping hash;
};

std::string formula(const Grouping& hash) {
    return fmt::format("key % {}{}{}", literal(hash.slots), hash.scale == 1 ? "" : " * " + literal(hash.scale),
                       hash.offset == 0 ? "" : " + " + literal(hash.offset));
}

void expect_count(Trial& trial, const Listing& count, std::uint64_t expected) {
    if (const std::uint64_t seen = trial.call<count_grouped>(count.keys, count.hash); seen != expected) {
        fail("For a list of {} keys and the hash function {}, count_collisions returned {}; the count is {}.",
             count.keys.size(), formula(count.hash), seen, expected);
    }
}

void counts_collisions(Trial& trial) {
    Rng& rng = trial.rng();
    // Besides small values, these give ones that agree in their low or their high half, and the largest of all.
    const std::vector<Grouping> hashes{
        {3}, {1}, {64}, {7, Key{1} << 32}, {1, 1, ~Key{0}}, {4, ~Key{0}}, {5, rng(), rng()}, {~Key{0}}};
    std::vector<Listing> counts;
    for (const std::size_t n : {6U, 0U, 1U, 2U, 3U, 40U, 600U}) {
        for (const Grouping& hash : hashes) {
            std::vector<Key> keys = awkward_keys(n, rng);
            counts.push_back({keys, hash});
            for (std::size_t repeat = 0; repeat < (n + 1) / 2; ++repeat) {
                keys.push_back(keys[rng.below(keys.size())]);
            }
            shuffle(keys, rng);
            counts.push_back({std::move(keys), hash});
        }
    }
    const auto holds = [&](const Listing& count) { expect_count(trial, count, count_grouped(count.keys, count.hash)); };
    const auto paste = [](const Listing& count) {
        return fmt::format(
            "const std::vector<Key> keys{};\nCHECK(count_collisions(keys, [](Key key) {{ return {}; }}) == {});",
            literal(count.keys), formula(count.hash), count_grouped(count.keys, count.hash));
    };
    trial.expect_all(
        counts,
        {.holds = holds,
         .paste = paste,
         .legal = [](const Listing& count) { return count.hash.slots > 0; },
         .edge = [](const Listing& count) { return count.keys.size() < 2 ? "there are fewer than two keys" : ""; }});
}

const Check collision_count_check{
    .id = "hashing.collision-count",
    .title = "count_collisions counts the colliding pairs",
    .hint =
        "Count pairs, each once: not keys, and not slots. A repeated key is one key. Hash values can be too "
        "large to index a table.",
    .section = "Counting collisions",
    .run = counts_collisions};

void counts_among_many_keys(Trial& trial) {
    std::vector<Key> few(900);
    std::iota(few.begin(), few.end(), Key{0});
    expect_count(trial, {std::move(few), {3}}, 3 * 300 * 299 / 2);

    // Two slots of 100,000 keys each: even one slot's count needs more than 32 bits.
    constexpr std::uint64_t load = 100000;
    std::vector<Key> keys(2 * load);
    std::iota(keys.begin(), keys.end(), trial.rng().below(Key{1} << 62));
    shuffle(keys, trial.rng());
    expect_count(trial, {std::move(keys), {2}}, load * (load - 1));
}

template <std::uint64_t slots>
Workload one_count(std::size_t n, Rng& rng) {
    return {call_of<count_grouped>(random_keys(n, rng), Grouping{slots})};
}

const Cost cost_in_few_slots{.function = "count_collisions",
                             .size = "keys in two slots",
                             .power = 1,
                             .hint =
                                 "A slot's number of pairs follows from its number of keys, and repeated keys lie side "
                                 "by side once they are sorted.",
                             .workload = one_count<2>,
                             .logarithm = true};

const Cost cost_in_many_slots{
    .function = "count_collisions",
    .size = "keys in different slots",
    .power = 1,
    .hint = "Sort the keys by hash value, or group them in a map, so that no search goes through them all.",
    .workload = one_count<~Key{0}>,
    .logarithm = true};

const Check many_keys_check{
    .id = "hashing.many-keys",
    .title = "count_collisions copes with 200,000 keys",
    .hint = "A slot's number of pairs follows from its number of keys, and may not fit in 32 bits.",
    .section = "Counting collisions",
    .run = counts_among_many_keys,
    .costs = {cost_in_few_slots, cost_in_many_slots},
    .judges_cost = true};

}  // namespace

std::vector<Check> counting_task() { return {collision_count_check, many_keys_check}; }

}  // namespace coinflip::grader::hashing_checks
