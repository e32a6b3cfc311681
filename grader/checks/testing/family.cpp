// Task 3. The pairs that collide with a chance above 1/16 are none, one or all, so a witness is verified exactly.
#include <array>

#include "checks/testing/demands.hpp"

namespace coinflip::grader::testing_checks {
namespace {

using testing::FamilySuspect;
using testing::KeyPair;
using testing::slot_count;
using testing::Spread;
using FamilyDemands = std::vector<Demand<FamilySuspect>>;

constexpr Tester family_tester{"weak_pair", testing::family_budget, "draws"};
constexpr double family_detect = 0.05;

std::string_view name_of(Spread spread) {
    return std::array{"random", "perfect", "crowded", "all_or_nothing"}.at(static_cast<std::size_t>(spread));
}

Demand<FamilySuspect> universal(std::size_t keys, Spread spread, std::string_view what, std::string_view hint) {
    return {{keys, spread},
            fmt::format("a family on {} keys that {}", keys, what),
            fmt::format("FamilySuspect{{{}, Spread::{}}}", keys, name_of(spread)),
            {"returned a pair for", EXPRESSION(answer, answer.has_value())},
            hint};
}

Demand<FamilySuspect> truly_random(std::size_t keys) {
    return universal(keys, Spread::random, "is truly random",
                     "By luck, a pair may collide well above 1/16 of the time, so the limit must leave room. With more "
                     "keys, each pair is one more chance of a false alarm, so divide the risk among them. Each trial "
                     "needs a function of its own.");
}

Demand<FamilySuspect> weak_at(std::size_t keys, Spread spread, std::size_t one, std::size_t other,
                              std::string_view hint = {}) {
    return {{keys, spread, KeyPair{one, other}},
            fmt::format("a family on {} keys in which {} and {} collide with probability 0.5", keys, one, other),
            fmt::format("FamilySuspect{{{}, Spread::{}, KeyPair{{{}, {}}}}}", keys, name_of(spread), one, other),
            {"did not return the pair for", EXPRESSION(answer, (answer != KeyPair{one, other}), one, other)},
            hint};
}

Demand<FamilySuspect> weak_everywhere(std::size_t keys, double together) {
    return {{keys, Spread::all_or_nothing, std::nullopt, together},
            fmt::format("a family in which all {} keys collide together with probability {}", keys, together),
            fmt::format("FamilySuspect{{{}, Spread::all_or_nothing, std::nullopt, {}}}", keys, together),
            {"returned nothing for", EXPRESSION(answer, !answer.has_value())},
            "Here every pair is a witness, so none stands out from the others. Compare each pair's rate with one fixed "
            "limit above 1/16, and leave out no draw."};
}

std::size_t some_keys(Rng& rng) { return 5 + rng.below(6); }

// Where the other keys never collide, the total of collisions is lower than under a truly random function.
void finds_the_pair(Trial& trial) {
    const std::size_t keys = some_keys(trial.rng());
    const std::size_t inner = 1 + trial.rng().below(keys - 4);
    const std::size_t outer = inner + 2 + trial.rng().below(keys - inner - 3);
    constexpr std::string_view three_in_a_slot =
        "In this family a third key often shares the slot of the two. Three keys in one slot are three colliding "
        "pairs. If you count them all, your limit may be too high.";
    expect_right_answers(trial, family_tester,
                         FamilyDemands{truly_random(2), truly_random(slot_count), weak_at(2, Spread::random, 0, 1),
                                       weak_at(keys, Spread::perfect, inner, outer),
                                       weak_at(slot_count, Spread::random, slot_count - 2, slot_count - 1),
                                       weak_at(10, Spread::crowded, 0, 9, three_in_a_slot),
                                       weak_at(10, Spread::crowded, 9, 8, three_in_a_slot), weak_everywhere(keys, 0.5),
                                       weak_everywhere(3, 1)},
                         family_detect);
}

const Check pair_found_check{
    .id = "testing.pair-found",
    .title = "weak_pair finds a weak pair, and none in a truly random family",
    .hint =
        "Any two keys may be the weak pair, and among many keys they hardly move the total of collisions. Each trial "
        "needs a function of its own, and one function can serve all pairs. Your limit must lie well below 1/2, and "
        "high enough that no other pair reaches it.",
    .section = "Choosing what to observe",
    .decisions = 1,
    .run = finds_the_pair};

void asks_only_for_universality(Trial& trial) {
    const std::size_t keys = some_keys(trial.rng());
    expect_right_answers(
        trial, family_tester,
        FamilyDemands{
            universal(slot_count, Spread::perfect, "never has a collision",
                      "Universal means at most 1/16, so a lower rate is fine. It does not mean that the slots are "
                      "uniform, or that two draws differ."),
            universal(keys, Spread::all_or_nothing, "has all keys collide in one draw of 16, and none otherwise",
                      "The pairs under one function are not independent: here they all collide together. One draw is "
                      "one trial, and only the union bound may join the pairs."),
            weak_at(keys, Spread::all_or_nothing, keys - 1, keys / 2)},
        family_detect);
}

const Check pair_universal_check{.id = "testing.pair-universal",
                                 .title = "weak_pair does not assume that a universal family is truly random",
                                 .hint =
                                     "In this family all keys sometimes collide together, so the other pairs look "
                                     "alike, and are often unlucky together. Judge each pair by its own count.",
                                 .section = "Testing a rate",
                                 .needs = {"testing.pair-found"},
                                 .decisions = 1,
                                 .run = asks_only_for_universality};

}  // namespace

std::vector<Check> family_task() { return {pair_found_check, pair_universal_check}; }

}  // namespace coinflip::grader::testing_checks
