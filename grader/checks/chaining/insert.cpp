// Task 3.
#include <algorithm>
#include <iterator>

#include "checks/chaining/histories.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {
namespace {

void inserts_into_one_chain(Trial& trial) { expect_alone(trial, Step::Kind::insert); }

const Check insert_check{
    .id = "chaining.insert",
    .title = "insert stores each key once, with its latest value",
    .hint = "Search the key's chain before you add to it, and keep the rest of the chain attached.",
    .section = "Chains",
    .run = inserts_into_one_chain};

History fresh_inserts(const std::vector<Key>& keys, Seed seed) {
    History history{{.seed = seed}, {}};
    for (const Key key : keys) {
        history.steps.push_back({Step::Kind::insert, key, ~key});
    }
    return history;
}

void grows_when_full(Trial& trial) {
    std::vector<Layout> layouts = assorted_layouts(0, trial.rng());
    layouts.pop_back();
    std::vector<History> histories;
    for (const Layout& layout : layouts) {
        if (!layout.entries.empty()) {
            histories.push_back({layout, {{Step::Kind::insert, layout.entries[0].key, 1}}});
        }
    }
    std::ranges::move(histories_on(std::move(layouts), 8, {1, 0, 0}, trial.rng()), std::back_inserter(histories));
    const std::vector<Key> keys = random_keys((std::size_t{1} << 16) + 2, trial.rng());
    histories.push_back(fresh_inserts(keys, trial.seed()));
    expect_histories(trial, histories, Growth::allowed);
}

Workload many_inserts(std::size_t n, Rng& rng) {
    return {call_of<play>(Table{}, fresh_inserts(random_keys(n, rng), {}).steps), n};
}

const Cost insert_cost{.function = "insert",
                       .size = "keys inserted",
                       .power = 0,
                       .hint =
                           "Between two rehashes, an insert touches one chain. Look for a copy of the table or a pass "
                           "over all of it, or a reserve for one more node.",
                       .workload = many_inserts};

const Check growth_check{
    .id = "chaining.growth",
    .title = "insert doubles the table just when a new key would overfill it",
    .hint =
        "A table may have as many keys as buckets, and replacing a value adds no key. A bucket that you "
        "computed before a rehash is stale after it.",
    .section = "Growing the table",
    .run = grows_when_full,
    .costs = {insert_cost}};

void withstands_flooding(Trial& trial) {
    constexpr std::size_t n = 16;  // So the table ends with as many buckets, after four rehashes.
    const Seed seed = trial.seed();
    const History first = fresh_inserts(awkward_keys(n, trial.rng()), seed);
    const Observed leaked = trial.call_seeded<play>(first.start.seed, Table{}, first.steps);
    verify_history(first, leaked);

    const HashFunction known{leaked.table.hash.a, leaked.table.hash.b, n};
    std::vector<Key> keys = chaining::colliding_keys(known, n, n + 1);
    const Key absent = keys.back();
    keys.pop_back();
    const History flood = fresh_inserts(keys, {});
    // Exact for any solution: the task makes the final function one fresh draw, whose range is a power of two, so each
    // key shares the absent key's bucket with probability 1/n.
    trial.expect_mean(
        call_of<play>(Table{}, flood.steps),
        {.quantity = fmt::format("With {0} keys in {0} buckets, chosen to collide in an earlier table, "
                                 "the length of an absent key's chain",
                                 n),
         .at_most = 1,
         .detect = 2,
         .spread = 2,
         .test = "RandomHashSource source(rng);\nTable earlier, table;\n"
                 "for (Key key = 0; key < 16; ++key) insert(earlier, key, 0, source);\n"
                 "std::map<std::size_t, std::vector<Key>> buckets;\nKey absent = 0;\n"
                 "for (; buckets[earlier.hash(absent)].size() < 16; ++absent) "
                 "buckets[earlier.hash(absent)].push_back(absent);\n"
                 "const std::vector<Key>& keys = buckets[earlier.hash(absent)];\n"
                 "for (const Key key : keys) insert(table, key, 0, source);\nint length = 0;\n"
                 "for (const Key key : keys) length += table.hash(key) == table.hash(absent);\nreturn length;"},
        [&](const Observed& seen) {
            verify_history(flood, seen);
            const HashFunction& hash = seen.table.hash;
            return std::ranges::count(keys, hash(absent), hash);
        });
    expect_own_draws(leaked, leaked.changes.size());
}

const Check flooding_check{.id = "chaining.flooding",
                           .title = "Keys that flood one table do not flood the next",
                           .hint = "Every table needs functions of its own. Grow with the source that insert is given.",
                           .section = "Drawing the function",
                           .decisions = 1,
                           .run = withstands_flooding};

}  // namespace

std::vector<Check> insert_task() { return {insert_check, growth_check, flooding_check}; }

}  // namespace coinflip::grader::chaining_checks
