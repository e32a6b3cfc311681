#include "checks/cuckoo/queries.hpp"

#include "checks/cuckoo/oracles.hpp"
#include "checks/cuckoo/scenes.hpp"
#include "checks/kit/literal.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

struct Query {
    Scene scene;
    std::size_t target = 0;  // Whose key to ask for.
    bool decoys = false;

    [[nodiscard]] Key key() const { return scene.key_of(target); }

    [[nodiscard]] Table table() const {
        Table table = scene.table();
        for (std::size_t position = 0; decoys && position < table.slots.size(); ++position) {
            if (position != table.h1(key()) && position != table.h2(key())) {
                table.size += table.slots[position] ? 0U : 1U;
                table.slots[position] = Entry{key(), 1000 + position};
            }
        }
        return table;
    }
};

Observed by_reference(const Table& table, const std::vector<Step>& steps) {
    Rng unused(0);
    return take_steps(table, steps, {}, unused);
}

std::vector<Query> queries(Rng& rng) {
    std::vector<Query> all;
    for (const bool decoys : {false, true}) {
        for (Scene& scene : small_scenes(2, rng)) {
            all.push_back({scene, rng.below(scene.residents.size() + 1), decoys});
            // A key that is absent, though it agrees with a stored one in all but one bit.
            scene.newcomer.key = all.back().key() ^ (Key{1} << rng.below(64));
            all.push_back({scene, scene.residents.size(), decoys});
        }
    }
    for (const Key sentinel : {Key{0}, ~Key{0}}) {
        Scene scene = random_scene(3, 0, rng);
        scene.newcomer.key = sentinel;
        all.push_back({scene, 0, false});
        scene.residents.push_back({{sentinel, sentinel}, false});
        scene.newcomer.key = 1;
        all.push_back({scene, 0, false});
    }
    return all;
}

void expect_small_tables(Trial& trial, Step::Kind kind) {
    const auto holds = [&](const Query& query) {
        const Table table = query.table();
        const std::vector<Step> steps{{kind, query.key()}};
        const Observed wanted = by_reference(table, steps);
        const Observed seen = trial.call_seeded<take_steps>(Seed{}, table, steps, std::vector<HashFunction>{});
        const std::string action = fmt::format("asking for {}{}", describe(table, query.key()),
                                               query.decoys ? ", with decoys in all other slots" : "");
        if (query.decoys && seen.answers != wanted.answers) {
            fail(Hint{"Read only the key's two positions. An entry anywhere else does not count as stored."},
                 "After {}, the answer is not what those positions hold.", action);
        }
        expect_answers(steps, {wanted.answers, {}}, seen.answers);
        expect_table(seen.table, wanted.table, action);
    };
    const auto paste = [&](const Query& query) {
        const std::vector<Step> steps{{kind, query.key()}};
        const Observed wanted = by_reference(query.table(), steps);
        return paste_table(query.table()) + paste_history(steps, {wanted.answers, {}}) +
               fmt::format("CHECK(table == Table{});", literal(wanted.table));
    };
    trial.expect_all(queries(trial.rng()), {.holds = holds,
                                            .paste = paste,
                                            .legal = [](const Query& query) { return is_legal(query.scene); },
                                            .picture = [](const Query& query) { return picture_of(query.table()); },
                                            .edge = [](const Query& query) { return edge_of(query.scene); }});
}

void expect_large_table(Trial& trial, Step::Kind kind) {
    const Scene scene = random_scene(200000, 3000, trial.rng());
    std::vector<Step> steps;
    while (steps.size() < 10000) {
        const Key stored = scene.residents[trial.rng().below(scene.residents.size())].entry.key;
        steps.push_back({kind, steps.size() % 8 == 0 ? stored : stored + trial.rng()()});
    }
    const Table table = scene.table();
    const Observed wanted = by_reference(table, steps);
    const Observed seen = trial.call_seeded<take_steps>(Seed{}, table, steps, std::vector<HashFunction>{});
    expect_answers(steps, {wanted.answers, {}}, seen.answers);
    expect_table(seen.table, wanted.table, fmt::format("{} calls on {} slots", steps.size(), table.slots.size()));
}

}  // namespace

void expect_two_probes(Trial& trial, Step::Kind kind) {
    expect_small_tables(trial, kind);
    expect_large_table(trial, kind);
}

Workload on_each_key(Step::Kind kind, std::size_t n, Rng& rng) {
    const Table table = filled_table(n, rng);
    std::vector<Step> steps;
    for (const Entry& entry : entries_of(table)) {
        steps.insert(steps.end(), {{kind, entry.key}, {kind, rng()}});
    }
    return {call_of<take_steps>(table, steps, std::vector<HashFunction>{}), steps.size()};
}

}  // namespace coinflip::grader::cuckoo_checks
