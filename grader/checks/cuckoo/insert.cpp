// Task 5: each case alone, and then long sequences with tasks 1 and 2.
#include <algorithm>

#include "checks/cuckoo/draws.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

struct Insertion {
    Scene scene;
    std::size_t target = 0;  // Whose key to store.
    Draws draws;

    [[nodiscard]] std::vector<Step> steps() const {
        return {{Step::Kind::insert, scene.key_of(target), scene.newcomer.value}};
    }
};

std::string paste_insertion(const Insertion& insertion) {
    const Table table = insertion.scene.table();
    const std::vector<Step> steps = insertion.steps();
    const Modelled modelled = model(steps, entries_of(table));
    Rng rng(static_cast<std::uint64_t>(insertion.draws.seed));
    const Observed wanted = take_steps(table, steps, insertion.draws.script, rng);
    return paste_table(table) + paste_source(wanted) + paste_history(steps, modelled) +
           (wanted.drawn.empty() ? fmt::format("CHECK(table == Table{});", literal(wanted.table))
                                 : paste_outcome(modelled.entries, wanted.table));
}

void expect_insertion(Trial& trial, const Insertion& insertion) {
    const Table table = insertion.scene.table();
    const std::vector<Step> steps = insertion.steps();
    const Entry entry{steps[0].key, steps[0].value};
    const Modelled modelled = model(steps, entries_of(table));
    const Observed seen = trial.call_seeded<take_steps>(insertion.draws.seed, table, steps, insertion.draws.script);
    expect_answers(steps, modelled, seen.answers);

    const std::size_t m = table.slots.size();
    if (cuckoo::lookup(table, entry.key)) {
        Table wanted = table;
        std::ranges::replace_if(
            wanted.slots, [&](const Slot& slot) { return slot && slot->key == entry.key; }, entry);
        expect_table(seen.table, wanted, fmt::format("a new value for {}", describe(table, entry.key)));
    } else if (m < cuckoo::slots_per_key * (table.size + 1)) {
        expect_rehashed(seen, modelled.entries, cuckoo::slots_for(table.size + 1));
    } else if (placeable(table.h1, table.h2, modelled.entries)) {
        expect_table(seen.table, replay(table, entry, 2 * table.size).table,
                     fmt::format("inserting {}, with n = {}, m = {} and no need to rehash", describe(table, entry.key),
                                 table.size, m));
    } else {
        expect_rehashed(seen, modelled.entries, m);
    }
}

void rehashes_only_when_it_must(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<Insertion> cases;
    const auto add = [&](const Scene& scene) {
        const std::size_t n = scene.residents.size();
        cases.push_back({scene, n, after_bad_pairs(rng.below(3), trial)});
        cases.push_back({scene, rng.below(n + 1), after_bad_pairs(0, trial)});
    };
    for (const Scene& scene : small_scenes(2, rng)) {
        add(scene);
    }
    // On each side of the size at which the table must grow, with walks that just end and walks that never do.
    for (const std::size_t n : {1U, 2U, 3U, 4U, 5U, 7U, 10U, 21U, 300U}) {
        for (const std::size_t slot_count : {3 * n + 2, 3 * n + 3, 3 * n + 4, 9 * n}) {
            add(random_scene(slot_count, n, rng));
            add(longest_walk(slot_count, n, true, rng));
            add(longest_walk(slot_count, n, false, rng));
        }
    }
    // Those endless walks stop with the newcomer in hand. Each bystander raises the limit, so that another is homeless.
    for (std::size_t n = 2; n <= 5; ++n) {
        Scene scene = longest_walk(32, n, false, rng);
        for (int bystander = 0; bystander < 4; ++bystander) {
            scene.residents.push_back({{rng(), rng()}, false});
            add(scene);
        }
    }
    const auto holds = [&](const Insertion& insertion) { expect_insertion(trial, insertion); };
    trial.expect_all(cases, {.holds = holds,
                             .paste = paste_insertion,
                             .legal = [](const Insertion& each) { return is_legal(each.scene); },
                             .edge = [](const Insertion& each) { return edge_of(each.scene); }});
}

std::vector<Step> fresh_inserts(std::size_t count, Rng& rng) {
    std::vector<Step> steps(count);
    std::ranges::generate(steps, [&] { return Step{Step::Kind::insert, rng(), rng()}; });
    return steps;
}

Workload many_inserts(std::size_t n, Rng& rng) {
    return {call_of<take_steps>(Table{}, fresh_inserts(n, rng), std::vector<HashFunction>{}), n};
}

const Cost insert_cost{
    .function = "insert",
    .size = "keys inserted",
    .power = 0,
    .hint = "Between two rehashes, an insert touches a few slots. Look for a copy of the table, or a scan of it.",
    .workload = many_inserts,
    .most = 16384};

const Check insert_check{
    .id = "cuckoo.insert",
    .title = "insert rehashes when it must, and only then",
    .hint =
        "Look for the key at both positions before anything else. Count the new key when you test the load. "
        "After a failed walk, think about which entry is outside the table.",
    .section = "Rehashing",
    .run = rehashes_only_when_it_must,
    .costs = {insert_cost}};

struct History {
    std::vector<Step> steps;
    Draws draws;
};

void agrees_with_the_model(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<History> cases;
    for (std::size_t length = 1; length <= 120; ++length) {
        // Hopeless pairs among good ones make rehashes fail at every size.
        Draws draws{{}, trial.seed()};
        for (int pair = 0; pair < 12; ++pair) {
            const std::vector<HashFunction> next = rng.coin() ? hopeless_pairs(1, rng) : random_functions(2, rng);
            draws.script.insert(draws.script.end(), next.begin(), next.end());
        }
        cases.push_back({random_history(length, {}, rng), std::move(draws)});
    }
    cases.push_back({random_history(2000, awkward_keys(10, rng), {}, rng), {{}, trial.seed()}});
    cases.push_back({random_history(20000, {.inserts = 4}, rng), {{}, trial.seed()}});
    cases.push_back({fresh_inserts(66000, rng), {{}, trial.seed()}});

    const auto holds = [&](const History& history) {
        const Modelled modelled = model(history.steps);
        const Observed seen =
            trial.call_seeded<take_steps>(history.draws.seed, Table{}, history.steps, history.draws.script);
        expect_answers(history.steps, modelled, seen.answers);
        expect_holds(seen.table, modelled.entries);
    };
    const auto paste = [](const History& history) {
        const Modelled modelled = model(history.steps);
        Rng own(static_cast<std::uint64_t>(history.draws.seed));
        return "Table table;\n" + paste_source(take_steps({}, history.steps, history.draws.script, own)) +
               paste_history(history.steps, modelled) +
               fmt::format("check_holds(table, {});", literal(modelled.entries));
    };
    trial.expect_all(cases, {holds, paste});
}

const Check history_check{.id = "cuckoo.history",
                          .title = "Long sequences of operations agree with a model dictionary",
                          .hint =
                              "Each call must leave the table valid for the next. Look at what happens after a "
                              "removal, after a rehash that fails, and in a large table.",
                          .section = "Rehashing",
                          .run = agrees_with_the_model};

}  // namespace

std::vector<Check> insert_task() { return {insert_check, history_check}; }

}  // namespace coinflip::grader::cuckoo_checks
