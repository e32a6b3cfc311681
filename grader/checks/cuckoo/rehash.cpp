// Task 4.
#include <algorithm>

#include "checks/cuckoo/draws.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

struct Rehash {
    Scene scene;
    bool with_newcomer = false;
    std::size_t spare_slots = 0;  // Beyond the fewest that the task allows.
    Draws draws;

    [[nodiscard]] Slot extra() const { return with_newcomer ? Slot(scene.newcomer) : std::nullopt; }
    [[nodiscard]] std::size_t slot_count(std::size_t entry_count) const {
        return std::max<std::size_t>(1, 2 * entry_count) + spare_slots;
    }
};

void keeps_the_first_good_pair(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<Rehash> cases;
    // At a load of 1/2 some random pairs fail by a single key, which may be the last or `extra`.
    for (Scene& scene : small_scenes(5, rng)) {
        cases.push_back({std::move(scene), rng.coin(), rng.below(4) / 3, after_bad_pairs(rng.below(3), trial)});
    }
    for (const std::size_t bad_pairs : {5U, 20U, 999U}) {
        cases.push_back({random_scene(16, 4, rng), true, 7, after_bad_pairs(bad_pairs, trial)});
    }
    cases.push_back({random_scene(300, 100, rng), false, 100, after_bad_pairs(0, trial)});
    cases.push_back({random_scene(5000, 1500, rng), true, 70000, after_bad_pairs(1, trial)});

    // Functions that do hold the keys, though only just: in one order of placing, the last walk is the longest.
    for (const std::size_t n : {1U, 2U, 5U, 300U}) {
        const Scene scene = longest_walk(2 * n + 2, n, true, rng);
        Scene elsewhere = random_scene(8 * n, 0, rng);
        elsewhere.residents = scene.residents;
        elsewhere.newcomer = scene.newcomer;
        cases.push_back({std::move(elsewhere), true, 0, {{scene.h1, scene.h2}, trial.seed()}});
    }

    const auto holds = [&](const Rehash& call) {
        const Table table = call.scene.table();
        const std::vector<Entry> entries = entries_of(table, call.extra());
        const std::size_t slot_count = call.slot_count(entries.size());
        expect_rehashed(
            trial.call_seeded<rehash_table>(call.draws.seed, table, slot_count, call.extra(), call.draws.script),
            entries, slot_count);
    };
    const auto paste = [](const Rehash& call) {
        const Table table = call.scene.table();
        const std::vector<Entry> entries = entries_of(table, call.extra());
        const std::size_t slot_count = call.slot_count(entries.size());
        Rng own(static_cast<std::uint64_t>(call.draws.seed));
        const Observed wanted = rehash_table(table, slot_count, call.extra(), call.draws.script, own);
        return paste_table(table) + paste_source(wanted) +
               fmt::format("rehash(table, {}, {}, source);\n", slot_count, literal(call.extra())) +
               paste_outcome(entries, wanted.table);
    };
    trial.expect_all(cases, {.holds = holds,
                             .paste = paste,
                             .legal = [](const Rehash& call) { return is_legal(call.scene); },
                             .edge = [](const Rehash& call) { return edge_of(call.scene); }});

    // More entries than 16 bits can count.
    const Table large = filled_table(66000, rng);
    expect_rehashed(
        trial.call_seeded<rehash_table>(trial.seed(), large, 200000U, std::nullopt, std::vector<HashFunction>{}),
        entries_of(large), 200000);
}

Workload one_rehash(std::size_t n, Rng& rng) {
    return {call_of<rehash_table>(filled_table(n, rng), 8 * n, std::nullopt, std::vector<HashFunction>{})};
}

const Cost rehash_cost{
    .function = "rehash",
    .size = "keys in the table",
    .power = 1,
    .hint =
        "An attempt places each entry once. Look for a copy of a table, or a search of the entries, for each of them.",
    .workload = one_rehash,
    .most = 16384};

const Check rehash_check{
    .id = "cuckoo.rehash",
    .title = "rehash keeps every entry, under the first new functions that fit",
    .hint =
        "Any entry can be left homeless, `extra` too, and any number of attempts can fail. Each attempt "
        "needs new functions, an empty table of the size asked for, and all of the entries.",
    .section = "Rehashing",
    .run = keeps_the_first_good_pair,
    .costs = {rehash_cost}};

void rehash_follows_its_source(Trial& trial) {
    // The first attempt fails, so what follows a failure is seen too. The result lists the functions drawn, and two
    // seeds agree on the next one with probability 2^-256.
    const Table table = random_scene(400, 100, trial.rng()).table();
    trial.expect_seeded(call_of<rehash_table>(table, 220U, std::nullopt, hopeless_pairs(1, trial.rng())), 4, 0x1p-63,
                        "RandomHashSource source(rng);\nTable table = filled(100);\nrehash(table, 220, std::nullopt, "
                        "source);\nreturn table;");
}

const Check seeded_check{.id = "cuckoo.seeded",
                         .title = "The source decides the layout, and nothing else does",
                         .hint = "Take all randomness from the source: not from rand, time or std::random_device.",
                         .section = "Rehashing",
                         .decisions = 1,
                         .run = rehash_follows_its_source};

}  // namespace

std::vector<Check> rehash_task() { return {rehash_check, seeded_check}; }

}  // namespace coinflip::grader::cuckoo_checks
