// Task 4: exactly under given priorities, and then the priorities that insert draws.
#include <algorithm>
#include <array>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/treap/histories.hpp"

namespace coinflip::grader::treap_checks {
namespace {

void places_new_keys(Trial& trial) { expect_alone(trial, Step::Kind::insert, Aim::absent); }

Workload many_given(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::insert, Priorities::given, n, rng); }

Workload many_drawn(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::insert, Priorities::drawn, n, rng); }

constexpr std::string_view one_path_hint =
    "An insertion touches one path. Look for a copy of the treap, a search of all nodes for a parent, or a reserve "
    "for one more node.";

const Cost given_cost{.function = "insert_with_priority",
                      .size = "keys inserted",
                      .power = 0,
                      .hint = one_path_hint,
                      .workload = many_given,
                      .most = 16384,
                      .logarithm = true};

const Check insert_check{
    .id = "treap.insert",
    .title = "insert_with_priority puts a new key where its priority belongs",
    .hint =
        "The new node must rise for as long as its priority is higher than its parent's, even to the root. Compare "
        "priorities as unsigned 64-bit numbers. No reference into `nodes` survives add_node.",
    .section = "Inserting",
    .run = places_new_keys,
    .costs = {given_cost}};

void leaves_stored_keys_in_place(Trial& trial) {
    for (const Priorities priorities : {Priorities::given, Priorities::drawn}) {
        expect_histories(trial, histories_of(Step::Kind::insert, Aim::stored, priorities, trial.rng()), Aim::stored);
    }
}

const Check stored_key_check{
    .id = "treap.stored-key",
    .title = "A stored key gets the new value, and keeps its priority",
    .hint =
        "Search all the way down before you change anything. For a stored key, only the value changes, and both "
        "functions return false.",
    .section = "Why the priorities must be random",
    .run = leaves_stored_keys_in_place};

void priorities_follow_the_seed(Trial& trial) {
    const Key key = trial.rng().below(100);
    const std::string test = fmt::format("return priority_drawn({}, rng);", key);
    // Four priorities agree with probability 2^-256. Code with far fewer random bits fails another check, not this.
    trial.expect_seeded(call_of<lone_priorities>(key, 1U), 4, 0x1p-256, test);
    trial.expect_advanced(
        call_of<draw_after_insert>(key),
        "insert left the caller's generator where it was, so the next key would get the same priority.", test);
}

const Check seeded_priorities_check{
    .id = "treap.seeded-priorities",
    .title = "The generator decides a priority, and nothing else does",
    .hint =
        "Draw from the rng parameter itself: not from a copy, rand or std::random_device. A hash of the key is "
        "the same in every treap.",
    .section = "Why the priorities must be random",
    .decisions = 2,
    .run = priorities_follow_the_seed};

void expect_stored(const std::vector<Priority>& priorities, std::size_t count) {
    if (priorities.size() != count) {
        fail(Hint{"The first node must become `root`."}, "After an insert into an empty treap, it had no root.");
    }
}

void draws_whole_words(Trial& trial) {
    // The bits of a uniform word are fair coins.
    const Key key = trial.rng().below(1000);
    Events<Priority> events;
    for (int bit = 63; bit >= 0; --bit) {
        events.add({.event = fmt::format("In the priority of key {}, the bit worth 2^{} was set", key, bit),
                    .chance = exactly(0.5),
                    .detect = 0.05,
                    .test = fmt::format("const Priority priority = priority_drawn({}, rng);", key)},
                   EXPRESSION(priority, (priority >> bit) % 2 == 1, bit));
    }
    trial.expect_events(call_of<lone_priorities>(key, 1U), events, [](const std::vector<Priority>& seen) {
        expect_stored(seen, 1);
        return seen[0];
    });

    // A few bits can be spread so that each of the 64 is fair. Of the 2^27 pairs here, each agrees with chance 2^-64.
    constexpr std::size_t count = 1 << 14;
    const Seed seed = trial.seed();
    std::vector<Priority> many = trial.call_seeded<lone_priorities>(seed, Key{0}, count);
    expect_stored(many, count);
    std::ranges::sort(many);
    trial.expect_no_coincidence(
        std::ranges::adjacent_find(many) != many.end(), 0x1p-37,
        fmt::format("Among {} priorities, two were equal. So they come from far fewer than 64 random bits.", count),
        fmt::format("Rng rng({0});\nstd::set<Priority> seen;\n"
                    "for (Key key = 0; key < {1}; ++key) seen.insert(priority_drawn(key, rng));\n"
                    "CHECK(seen.size() == {1});",
                    literal(seed), count));
}

const Check uniform_priority_check{
    .id = "treap.uniform-priority",
    .title = "A new key's priority is uniform over all 64-bit values",
    .hint =
        "rng() is 64 random bits. A bound, a narrower type or a double loses some, and equal priorities can make "
        "long paths.",
    .section = "Why the priorities must be random",
    .decisions = 2,
    .run = draws_whole_words};

// Independent priorities put three keys in each of six orders equally often, and two orders give the balanced shape.
// A tie has a chance below 2^-62, far inside the room that a rate is given for rounding.
void expect_five_shapes(Trial& trial, const std::vector<Key>& arriving) {
    std::vector<Key> keys = arriving;
    std::ranges::sort(keys);
    const auto [a, b, c] = std::array{keys[0], keys[1], keys[2]};
    const std::vector<std::vector<Key>> shapes{{a, b, c}, {a, c, b}, {b, a, c}, {c, a, b}, {c, b, a}};
    Events<std::vector<Key>> events;
    for (const std::vector<Key>& shape : shapes) {
        const bool balanced = shape[0] == b;
        const std::string words = balanced ? fmt::format("{} above {} and {}", b, a, c)
                                           : fmt::format("the path {}, {}, {}", shape[0], shape[1], shape[2]);
        events.add({.event = fmt::format("Inserting the keys {} gave {}", literal(arriving), words),
                    .chance = exactly(balanced ? 1.0 / 3 : 1.0 / 6),
                    .detect = 0.05,
                    .test = fmt::format("const Keys top_down = shape_after({}, rng);", literal(arriving)),
                    .among = "The shape, from the root down",
                    .outcome = words},
                   EXPRESSION(top_down, top_down == std::vector<Key>(shape), shape));
    }
    History history{.priorities = Priorities::drawn};
    for (const Key key : arriving) {
        history.moves.push_back({{Step::Kind::insert, key}});
    }
    const Expected expected = expected_of(history);
    trial.expect_events(call_of<play>(Treap{}, history.moves, history.priorities), events,
                        [&](const Observed& seen) { return verify_history(history, expected, seen); });
}

void makes_random_shapes(Trial& trial) {
    Rng& rng = trial.rng();
    expect_histories(trial, histories_of(Step::Kind::insert, Aim::absent, Priorities::drawn, rng), Aim::absent);

    const Key least = rng.below(30);
    std::vector<Key> keys{least, least + between(1, 9, rng), least + between(10, 30, rng)};
    expect_five_shapes(trial, keys);
    while (std::ranges::is_sorted(keys)) {
        shuffle(keys, rng);
    }
    expect_five_shapes(trial, keys);
}

const Cost drawn_cost{.function = "insert",
                      .size = "keys inserted",
                      .power = 0,
                      .hint = one_path_hint,
                      .workload = many_drawn,
                      .most = 16384,
                      .logarithm = true};

const Check shapes_check{
    .id = "treap.shapes",
    .title = "insert makes valid treaps, whose shape ignores the order of the keys",
    .hint =
        "Each new key needs a fresh priority that depends on nothing else, and must then be placed as "
        "insert_with_priority would place it.",
    .section = "A treap is a quicksort",
    .decisions = 2,
    .run = makes_random_shapes,
    .costs = {drawn_cost}};

}  // namespace

std::vector<Check> insert_task() {
    return {insert_check, stored_key_check, seeded_priorities_check, uniform_priority_check, shapes_check};
}

}  // namespace coinflip::grader::treap_checks
