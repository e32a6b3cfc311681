// Task 3: the walk. The cuckoo graph says whether it ends, and a replay verifies the count that is reported.
#include "checks/cuckoo/oracles.hpp"
#include "checks/cuckoo/scenes.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

bool has_room(const Scene& scene) {
    const Table table = scene.table();
    return placeable(table.h1, table.h2, entries_of(table, scene.newcomer));
}

// The scenes whose walks end, or those whose walks do not.
std::vector<Scene> walks(bool ending, Rng& rng) {
    std::vector<Scene> scenes = small_scenes(8, rng);
    for (const std::size_t n : {1U, 2U, 3U, 6U, 20U, 150U, ending ? 2100U : 600U}) {
        scenes.push_back(longest_walk(2 * n, n, ending, rng));
    }
    for (std::size_t n = 30; n < 90; ++n) {
        scenes.push_back(random_scene(100, n, rng));
    }
    std::erase_if(scenes, [&](const Scene& scene) { return has_room(scene) != ending; });
    // Positions above 2^16, and a limit that is 2 in 16 bits. In so large a table, a key that closes a second cycle
    // would take too long to find.
    if (ending) {
        scenes.push_back(with_bystanders(longest_walk(100000, 8, true, rng), 65537, rng));
    }
    return scenes;
}

std::string paste_call(const Table& table, const Entry& entry) {
    return paste_table(table) + fmt::format("const Placement placement = place(table, {});\n", literal(entry));
}

Picture picture_of_scene(const Scene& scene) { return picture_of(scene.table()); }

void follows_the_walk(Trial& trial) {
    const auto holds = [&](const Scene& scene) {
        const Table table = scene.table();
        const Placed wanted = replay(table, scene.newcomer, 2 * table.size);
        const Placed seen = trial.call<place_entry>(table, scene.newcomer);
        const std::string action =
            fmt::format("placing {}, with n = {}", describe(table, scene.newcomer.key), table.size);
        if (seen.placement.homeless || seen.placement.evictions != wanted.placement.evictions) {
            fail(Hint{seen.placement.homeless
                          ? "A walk that ends can evict each key twice, and the slot after eviction 2n can still be "
                            "empty. A fixed limit or a lower one gives up too soon, as does one in a type that is too "
                            "small, or stopping at "
                            "the first slot or key that comes again."
                          : "Always start at the first position. An evicted entry goes to the position that it was not "
                            "in, which can be its first. Count each eviction once."},
                 "After {}, place {} with an eviction count of {}; the walk finds an empty slot when the count is {}.",
                 action, seen.placement.homeless ? "gave up" : "returned", seen.placement.evictions,
                 wanted.placement.evictions);
        }
        expect_table(seen.table, wanted.table, action);
    };
    const auto paste = [](const Scene& scene) {
        const Table table = scene.table();
        const Placed wanted = replay(table, scene.newcomer, 2 * table.size);
        return paste_call(table, scene.newcomer) +
               fmt::format(
                   "CHECK(placement.homeless == std::nullopt);\nCHECK(placement.evictions == {});\n"
                   "CHECK(table == Table{});",
                   wanted.placement.evictions, literal(wanted.table));
    };
    const auto legal = [](const Scene& scene) { return is_legal(scene) && has_room(scene); };
    trial.expect_all(walks(true, trial.rng()),
                     {.holds = holds, .paste = paste, .legal = legal, .picture = picture_of_scene, .edge = edge_of});
}

Workload many_walks(std::size_t n, Rng& rng) {
    return {call_of<place_all>(8 * n, entries_of(filled_table(n, rng))), n};
}

const Cost place_cost{.function = "place",
                      .size = "keys in a sparse table",
                      .power = 0,
                      .hint =
                          "Most walks touch one or two slots. Look for a copy of the table, a count of its entries, or "
                          "a mark for every slot.",
                      .workload = many_walks,
                      .most = 16384};

const Check evictions_check{
    .id = "cuckoo.evictions",
    .title = "place follows the walk to its end whenever the keys fit",
    .hint =
        "An evicted entry goes to the position that it was not in, which can be its first. Meeting a slot or "
        "a key again is no failure, and the slot after eviction 2n can still be empty.",
    .section = "Evictions",
    .run = follows_the_walk,
    .costs = {place_cost}};

void gives_up_when_overfull(Trial& trial) {
    // Code that always gives up must earn nothing.
    for (const Scene& scene : small_scenes(4, trial.rng())) {
        const Table table = scene.table();
        if (const Placed wanted = replay(table, scene.newcomer, 1);
            table.size > 1 && !wanted.placement.homeless &&
            trial.call<place_entry>(table, scene.newcomer).placement.homeless) {
            fail(Hint{"A taken slot is no reason to give up: evict its entry."},
                 "place gave up on a walk that ends after {} evictions.", wanted.placement.evictions);
        }
    }
    const auto holds = [&](const Scene& scene) {
        const Table table = scene.table();
        const Placed seen = trial.call<place_entry>(table, scene.newcomer);
        const std::size_t evictions = seen.placement.evictions;
        const std::string action =
            fmt::format("placing {}, with n = {}", describe(table, scene.newcomer.key), table.size);
        if (!seen.placement.homeless) {
            fail("After {}, place reported no homeless entry, but no layout holds all the keys.", action);
        }
        if (evictions > 2 * table.size) {
            fail("After {}, place reported {} evictions; it may make at most {}.", action, evictions, 2 * table.size);
        }
        const Placed wanted = replay(table, scene.newcomer, evictions);
        if (seen.placement.homeless != wanted.placement.homeless) {
            fail("After {}, place gave up at an eviction count of {} and returned {}; the entry in hand then is {}.",
                 action, evictions, literal(seen.placement.homeless), literal(wanted.placement.homeless));
        }
        expect_table(seen.table, wanted.table,
                     fmt::format("{}, and giving up at an eviction count of {}", action, evictions));
    };
    const auto paste = [](const Scene& scene) {
        const Table table = scene.table();
        return paste_call(table, scene.newcomer) +
               fmt::format(
                   "CHECK(placement.evictions <= {});\nstd::vector<Entry> entries{};\n"
                   "REQUIRE(std::erase(entries, placement.homeless) == 1);\ncheck_holds(table, entries);",
                   2 * table.size, literal(entries_of(table, scene.newcomer)));
    };
    const auto legal = [](const Scene& scene) { return is_legal(scene) && !has_room(scene); };
    trial.expect_all(walks(false, trial.rng()),
                     {.holds = holds, .paste = paste, .legal = legal, .picture = picture_of_scene, .edge = edge_of});
}

const Check gives_up_check{
    .id = "cuckoo.gives-up",
    .title = "place gives up when the keys cannot fit, and loses none",
    .hint =
        "Some walks never end. When you stop, the entry in your hand need not be the new one, and the table "
        "holds as many entries as before. Count only the evictions that you make.",
    .section = "When to give up",
    .run = gives_up_when_overfull};

}  // namespace

std::vector<Check> place_task() { return {evictions_check, gives_up_check}; }

}  // namespace coinflip::grader::cuckoo_checks
