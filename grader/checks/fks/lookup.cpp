// Task 4. It uses tables that the grader builds, so it depends on no other task.
#include <algorithm>
#include <unordered_map>

#include "checks/fks/inputs.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::fks_checks {
namespace {

// The table follows from the entries and the seed, so that it stays legal while they shrink.
struct Search {
    Entries entries;
    std::vector<Key> keys;
    Seed seed{};
};

struct Scene {
    fks::Table table;
    std::vector<std::size_t> vacated;
};

enum class Decoys { none, planted };

// Uses the freedom that the header leaves: buckets in any order, and any `first` in an empty one.
fks::Table rearranged(fks::Table table, Rng& rng) {
    std::vector<Slot> slots;
    for (const std::size_t index : random_order(table.buckets.size(), rng)) {
        fks::Bucket& bucket = table.buckets[index];
        const auto own = std::span(table.slots).subspan(bucket.first, bucket.function.range);
        bucket.first = bucket.empty() ? std::size_t{1} << 40 : slots.size();
        slots.insert(slots.end(), own.begin(), own.end());
    }
    table.slots = std::move(slots);
    return table;
}

// Puts the key, with a wrong value, in free slots that it must not be read from: one of its bucket, and one anywhere.
void plant_decoys(fks::Table& table, Key key, Rng& rng) {
    const fks::Bucket& bucket = table.buckets[table.top(key)];
    const std::size_t named = bucket.first + bucket.function(key);
    const std::size_t anywhere = rng.below(table.slots.size());
    for (const std::size_t index :
         {bucket.empty() ? anywhere : bucket.first + rng.below(bucket.function.range), anywhere}) {
        if (index != named && !table.slots[index]) {
            table.slots[index] = Entry{key, rng()};
        }
    }
}

// If the key's slot is free, makes it one that held the key and was emptied.
void leave_stale_entry(Scene& scene, Key key) {
    const fks::Bucket& bucket = scene.table.buckets[scene.table.top(key)];
    if (const std::size_t named = bucket.first + bucket.function(key); !bucket.empty() && !scene.table.slots[named]) {
        scene.table.slots[named] = Entry{key, 1};
        scene.vacated.push_back(named);
    }
}

Scene scene_of(const Search& search, Decoys decoys) {
    Rng rng(static_cast<std::uint64_t>(search.seed));
    RandomHashSource source(rng);
    Scene scene{rearranged(fks::build(search.entries, source), rng), {}};
    if (search.entries.empty()) {
        return scene;
    }
    for (const Key key : search.keys) {
        if (decoys == Decoys::planted) {
            plant_decoys(scene.table, key, rng);
        } else {
            leave_stale_entry(scene, key);
        }
    }
    return scene;
}

std::vector<std::optional<Value>> expected_values(const Search& search) {
    std::unordered_map<Key, std::optional<Value>> stored;
    for (const Key key : search.keys) {
        stored[key] = std::nullopt;
    }
    for (const Entry& entry : search.entries) {
        if (const auto asked = stored.find(entry.key); asked != stored.end()) {
            asked->second = entry.value;
        }
    }
    std::vector<std::optional<Value>> values(search.keys.size());
    std::ranges::transform(search.keys, values.begin(), [&](Key key) { return stored[key]; });
    return values;
}

// Asks for stored keys, for their near misses, and for the keys that might be used to mean "empty".
Search search_in(Entries entries, Rng& rng) {
    std::vector<Key> keys{0, ~Key{0}, 1, rng()};
    for (std::size_t index = 0; index < std::min<std::size_t>(entries.size(), 300); ++index) {
        const Key key = entries[index].key;
        keys.insert(keys.end(), {key, key ^ 1, key ^ (Key{1} << 63), key ^ (Key{1} << rng.below(64))});
    }
    shuffle(keys, rng);
    return {std::move(entries), std::move(keys), Seed{rng()}};
}

void verify_search(Trial& trial, const Search& search, Decoys decoys) {
    const Scene scene = scene_of(search, decoys);
    const Answers answers = trial.call<look_up>(scene.table, scene.vacated, search.keys);
    if (answers.values.size() != search.keys.size()) {
        fail("{} lookups gave {} answers.", search.keys.size(), answers.values.size());
    }
    const std::vector<std::optional<Value>> expected = expected_values(search);
    for (std::size_t index = 0; index < expected.size(); ++index) {
        if (answers.values[index] != expected[index]) {
            fail("In a table of {} entries{}, lookup of key {} returned {}; it must return {}.", search.entries.size(),
                 decoys == Decoys::planted ? " with decoys" : "", search.keys[index], literal(answers.values[index]),
                 literal(expected[index]));
        }
    }
}

void expect_searches(Trial& trial, Decoys decoys) {
    std::vector<Search> searches;
    for (const std::size_t n : {0U, 1U, 2U, 3U, 4U, 6U, 10U, 30U, 200U}) {
        for (int repeat = 0; repeat < 6; ++repeat) {
            searches.push_back(search_in(awkward_entries(n, trial.rng()), trial.rng()));
        }
    }
    const auto holds = [&](const Search& search) { verify_search(trial, search, decoys); };
    const auto paste = [&](const Search& search) {
        const Scene scene = scene_of(search, decoys);
        std::string code = fmt::format("Table table{};", literal(scene.table));
        for (const std::size_t index : scene.vacated) {
            code += fmt::format("\ntable.slots[{}].reset();", index);
        }
        const std::vector<std::optional<Value>> expected = expected_values(search);
        for (std::size_t index = 0; index < expected.size(); ++index) {
            code += fmt::format("\nCHECK(lookup(table, {}) == std::optional<Value>({}));", literal(search.keys[index]),
                                literal(expected[index]));
        }
        return code;
    };
    trial.expect_all(searches, {.holds = holds,
                                .paste = paste,
                                .legal = [](const Search& search) { return has_distinct_keys(search.entries); },
                                .edge = [](const Search& search) { return edge_of(search.entries); }});
}

void finds_exactly_the_entries(Trial& trial) {
    expect_searches(trial, Decoys::none);
    verify_search(trial, search_in(large_case(100000, trial.rng()).entries, trial.rng()), Decoys::none);
}

const Check lookup_check{
    .id = "fks.lookup",
    .title = "lookup finds the stored keys and no others",
    .hint =
        "An absent key is sent somewhere too: to an empty bucket, an empty slot, or the slot of another key. "
        "The table may have no buckets at all.",
    .section = "Lookup in two probes",
    .run = finds_exactly_the_entries};

void takes_two_probes(Trial& trial) {
    expect_searches(trial, Decoys::planted);
    const Search search = search_in(awkward_entries(100, trial.rng()), trial.rng());
    const Scene scene = scene_of(search, Decoys::none);
    if (const Answers answers = trial.call<look_up>(scene.table, scene.vacated, search.keys); answers.allocations > 0) {
        fail(Hint{"A parameter without &, or a variable declared with plain `auto`, is a copy."},
             "{} lookups in a table of {} entries allocated memory {} times; they must allocate none.",
             search.keys.size(), search.entries.size(), answers.allocations);
    }
}

Workload many_lookups(std::size_t n, Rng& rng) {
    const Entries entries = large_case(n, rng).entries;
    std::vector<Key> keys(n);
    std::ranges::transform(entries, keys.begin(), &Entry::key);
    RandomHashSource source(rng);
    return {call_of<look_up>(fks::build(entries, source), std::vector<std::size_t>{}, keys), n};
}

const Cost lookup_cost{.function = "lookup",
                       .size = "entries in the table",
                       .power = 0,
                       .hint = "A bucket knows where its slots start, so nothing needs a loop.",
                       .workload = many_lookups,
                       .most = 16384};

const Check two_probes_check{.id = "fks.two-probes",
                             .title = "lookup reads one slot and copies nothing",
                             .hint =
                                 "The two functions name the only slot where the key can be, so nothing needs a loop. "
                                 "A variable declared with plain `auto` is a copy.",
                             .section = "Lookup in two probes",
                             .run = takes_two_probes,
                             .costs = {lookup_cost},
                             .judges_cost = true};

}  // namespace

std::vector<Check> lookup_task() { return {lookup_check, two_probes_check}; }

}  // namespace coinflip::grader::fks_checks
