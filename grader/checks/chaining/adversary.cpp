// Task 5: the pigeonhole adversary.
#include <algorithm>
#include <array>

#include "checks/chaining/operations.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {
namespace {

// Each Target::Shape, as the student reads it.
constexpr std::array<std::string_view, 6> formulas{
    "key % m",
    "scramble(key) % m",
    "m - 1 - key / 3 % m",
    "key == 0 || m == 1 ? 0 : 1 + scramble(key) % (m - 1)",
    "std::min<Key>(key, m - 1)",
    "m / 2",
};

struct Search {
    Target target;
    std::size_t count = 0;

    [[nodiscard]] std::string_view formula() const { return formulas.at(static_cast<std::size_t>(target.shape)); }
    [[nodiscard]] std::uint64_t most_calls() const { return 4 * target.buckets * (count + 1); }
};

void expect_collisions(Trial& trial, const Search& search) {
    Attack seen = trial.call<attack>(search.target, search.count, search.most_calls());
    const std::string tried = fmt::format("Asked for {} keys under hash(key) = {}, with m = {}, colliding_keys",
                                          search.count, search.formula(), search.target.buckets);
    if (seen.calls > search.most_calls()) {
        fail(Hint{search.count == 0 ? "For n = 0 there is nothing to search for." : ""},
             "{} called the function more than the {} times that the task allows.", tried, search.most_calls());
    }
    if (seen.keys.size() != search.count) {
        fail(Hint{"Return exactly as many keys as were asked for, also when that is 0 or 1. If they are too few, count "
                  "again how many keys you must try."},
             "{} returned {}.", tried, seen.keys.size());
    }
    std::ranges::sort(seen.keys);
    if (const auto twice = std::ranges::adjacent_find(seen.keys); twice != seen.keys.end()) {
        fail("{} returned key {} twice.", tried, *twice);
    }
    for (const Key key : seen.keys) {
        if (search.target(key) != search.target(seen.keys[0])) {
            fail("{} returned key {} of bucket {} and key {} of bucket {}.", tried, seen.keys[0],
                 search.target(seen.keys[0]), key, search.target(key));
        }
    }
}

std::string paste(const Search& search) {
    return fmt::format(
        "constexpr std::size_t m = {};\ncheck_attack([]([[maybe_unused]] Key key) {{ return {}; }}, m, {});",
        search.target.buckets, search.formula(), search.count);
}

void finds_colliding_keys(Trial& trial) {
    std::vector<Search> searches;
    for (const auto& [buckets, count] : std::vector<std::array<std::size_t, 2>>{
             {5, 3}, {1, 0}, {1, 1}, {1, 4}, {2, 2}, {7, 0}, {7, 1}, {16, 16}, {101, 9}, {3, 300}, {1000, 20}}) {
        for (std::size_t shape = 0; shape < formulas.size(); ++shape) {
            searches.push_back({{static_cast<Target::Shape>(shape), buckets}, count});
        }
    }
    searches.push_back({{Target::Shape::mixed, 2}, 66000});
    searches.push_back({{Target::Shape::remainder, 70001}, 3});
    searches.push_back({{Target::Shape::capped, 1000000}, 1});
    searches.push_back({{Target::Shape::remainder, 1000}, 1000});
    trial.expect_all(searches, {.holds = [&](const Search& search) { expect_collisions(trial, search); },
                                .paste = paste,
                                .legal = [](const Search& search) { return search.target.buckets > 0; },
                                .edge =
                                    [](const Search& search) {
                                        return search.count < 2             ? "fewer than two keys are wanted"
                                               : search.target.buckets == 1 ? "there is only one bucket"
                                                                            : "";
                                    }});
}

Workload one_attack(const Search& search) {
    return {call_of<attack>(search.target, search.count, search.most_calls())};
}
Workload for_many_keys(std::size_t n, Rng& /*rng*/) { return one_attack({{Target::Shape::remainder, 8}, n}); }
Workload on_many_buckets(std::size_t n, Rng& /*rng*/) { return one_attack({{Target::Shape::remainder, n}, 4}); }

const Cost cost_in_keys{
    .function = "colliding_keys",
    .size = "keys wanted",
    .power = 1,
    .hint = "Trying a key should take constant time. Look for a search or a copy of the keys found so far.",
    .workload = for_many_keys};

const Cost cost_in_buckets{.function = "colliding_keys",
                           .size = "buckets",
                           .power = 1,
                           .hint = "Only the bucket that just got a key can have become full.",
                           .workload = on_many_buckets};

const Check adversary_check{
    .id = "chaining.adversary",
    .title = "colliding_keys defeats any fixed function",
    .hint =
        "You cannot choose the bucket in advance: it may get a single key, or none. How many keys must you "
        "try before some bucket is sure to have enough?",
    .section = "Any fixed function can be flooded",
    .run = finds_colliding_keys,
    .costs = {cost_in_keys, cost_in_buckets}};

}  // namespace

std::vector<Check> adversary_task() { return {adversary_check}; }

}  // namespace coinflip::grader::chaining_checks
