#include "checks/chaining/histories.hpp"

#include <algorithm>

#include "checks/kit/inputs.hpp"

namespace coinflip::grader::chaining_checks {
namespace {

using Kind = Step::Kind;

// The task fixes when a table grows, and to what size.
std::vector<Change> required_changes(const History& history, const Modelled& modelled) {
    std::vector<Change> changes;
    std::size_t size = history.start.entries.size();
    std::size_t buckets = history.start.buckets;
    for (std::size_t i = 0; i < history.steps.size(); ++i) {
        if (modelled.answers[i].yes && history.steps[i].kind == Kind::remove) {
            --size;
        } else if (modelled.answers[i].yes && history.steps[i].kind == Kind::insert && ++size > buckets) {
            buckets *= 2;
            changes.push_back({i, buckets});
        }
    }
    return changes;
}

std::size_t final_buckets(const History& history, const Modelled& modelled) {
    const std::vector<Change> changes = required_changes(history, modelled);
    return changes.empty() ? history.start.buckets : changes.back().buckets;
}

void expect_changes(const std::vector<Change>& required, const std::vector<Change>& seen) {
    const auto [wanted, found] = std::ranges::mismatch(required, seen);
    if (found != seen.end() && (wanted == required.end() || found->step < wanted->step)) {
        fail("Step {} rehashed the table, to {} buckets, though it added no key to a full table.", found->step + 1,
             found->buckets);
    }
    if (wanted != required.end()) {
        fail("Step {} added a key to a full table of {} buckets. It must then have {}, but it had {}.",
             wanted->step + 1, wanted->buckets / 2, wanted->buckets,
             found != seen.end() && found->step == wanted->step ? found->buckets : wanted->buckets / 2);
    }
}

// The given discard_node runs off the end of a chain that has lost nodes, so that is looked for first.
[[noreturn]] void explain_interruption(const History& history, const Observed& seen) {
    const Key removed = history.steps[std::min(seen.answers.size(), history.steps.size() - 1)].key;
    if (const std::optional<Key> lost = first_unlinked_key(seen.table, removed)) {
        fail(
            Hint{cut_chain_hint},
            "remove({}) damaged a chain: key {} is still in `nodes`, but no chain leads to it. discard_node then threw "
            "std::out_of_range.",
            removed, *lost);
    }
    throw Failure(Verdict::crashed, fmt::format("remove({}) threw std::out_of_range on a legal input.", removed),
                  "discard_node throws that if a chain is damaged, or if it is given a link that names no node.");
}

// A search of the whole table would give right answers on every valid one, so the task announces this invalid one.
void expect_only_own_chain(Trial& trial, Kind kind) {
    const auto table_of = [](const Layout& layout) {
        Table table = layout.table();
        misplace_first_node(table);
        return table;
    };
    const auto steps_of = [&](const Layout& layout) { return std::vector<Step>{{kind, layout.entries[0].key, 1}}; };
    const auto holds = [&](const Layout& layout) {
        const std::vector<Step> steps = steps_of(layout);
        if (trial.call_seeded<play>(layout.seed, table_of(layout), steps).answers != model(steps).answers) {
            fail(Hint{"Search only the chain that the table's function names, not all of `nodes`."},
                 "Key {} was planted in a chain that is not its own. It must count as absent, but it was found.",
                 steps[0].key);
        }
    };
    const auto paste = [&](const Layout& layout) {
        return paste_start(table_of(layout), layout.seed) + paste_history(steps_of(layout), model(steps_of(layout)));
    };
    const auto legal = [](const Layout& layout) {
        return layout.legal() && !layout.entries.empty() && layout.entries.size() < layout.buckets;
    };
    std::vector<Layout> layouts;
    for (const std::size_t count : {1U, 3U, 3U, 20U, 20U, 200U}) {
        layouts.push_back(random_layout(count, count + 2, layouts.size() % 2 == 1, trial.rng()));
    }
    trial.expect_all(layouts, {holds, paste, legal});
}

}  // namespace

void verify_history(const History& history, const Observed& seen) {
    if (seen.interrupted) {
        explain_interruption(history, seen);
    }
    const Modelled modelled = model(history.steps, history.start.entries);
    expect_answers(history.steps, modelled, seen.answers);
    expect_changes(required_changes(history, modelled), seen.changes);
    verify(seen.table, modelled);
    if (seen.drawn.size() > seen.changes.size()) {
        fail(Hint{"Draw one function for each rehash, and none at any other time."},
             "The table grew {} times, but the source was asked for {} functions.", seen.changes.size(),
             seen.drawn.size());
    }
}

void expect_histories(Trial& trial, const std::vector<History>& histories, Growth growth) {
    const auto holds = [&](const History& history) {
        verify_history(history, trial.call_seeded<play>(history.start.seed, history.start.table(), history.steps));
    };
    const auto paste = [](const History& history) {
        const Modelled modelled = model(history.steps, history.start.entries);
        return paste_start(history.start.table(), history.start.seed) + paste_history(history.steps, modelled) +
               paste_end(modelled, final_buckets(history, modelled));
    };
    const auto legal = [&](const History& history) {
        const bool inserts = std::ranges::count(history.steps, Kind::insert, &Step::kind) > 0;
        return history.start.legal() && (!inserts || history.start.entries.size() <= history.start.buckets) &&
               (growth == Growth::allowed ||
                required_changes(history, model(history.steps, history.start.entries)).empty());
    };
    const auto picture = [](const History& history) { return picture_of(history.start.table()); };
    trial.expect_all(
        histories,
        {.holds = holds, .paste = paste, .legal = legal, .picture = picture, .edge = [](const History& history) {
             return history.start.entries.empty() && history.steps.size() < 2 ? "the table is empty" : "";
         }});
}

std::vector<History> histories_on(std::vector<Layout> layouts, std::size_t strangers, Mix mix, Rng& rng) {
    std::vector<History> histories;
    for (Layout& layout : layouts) {
        const std::vector<Entry>& entries = layout.entries;
        std::vector<Key> keys = awkward_keys(strangers, rng);
        for (std::size_t i = 0; i < strangers / 2 && !entries.empty(); ++i) {
            keys[i] = entries[rng.below(entries.size())].key;
            keys[i] ^= Key{1} << rng.below(64);
        }
        for (const Entry& entry : entries) {
            keys.push_back(entry.key);
        }
        const std::size_t length = std::min<std::size_t>(2 * keys.size(), 2000);
        histories.push_back({std::move(layout), random_history(length, keys, mix, rng)});
    }
    return histories;
}

void expect_alone(Trial& trial, Kind kind) {
    constexpr std::size_t strangers = 6;
    const Mix mix{kind == Kind::insert, kind == Kind::remove, kind == Kind::lookup};
    Rng& rng = trial.rng();
    std::vector<Layout> layouts = assorted_layouts(mix.inserts * (strangers + 1), rng);
    // A rehash can leave more keys than buckets. Only insert is promised that there are not.
    for (const std::size_t buckets : {7U, 2U, 1U}) {
        if (kind != Kind::insert) {
            layouts.insert(layouts.begin(), random_layout(10 * buckets, buckets, false, rng));
        }
    }
    expect_histories(trial, histories_on(std::move(layouts), strangers, mix, rng), Growth::forbidden);
    expect_only_own_chain(trial, kind);
}

void expect_own_draws(const Observed& seen, std::size_t rehashes) {
    if (seen.drawn.size() != rehashes) {
        fail("The given source was asked for {} functions; it must be asked for {}, one for each rehash.",
             seen.drawn.size(), rehashes);
    }
    if (seen.table.hash != seen.drawn.back()) {
        fail("The table's function is not the one that was last drawn from the given source.");
    }
}

Workload on_each_key(Kind kind, std::size_t n, Rng& rng) {
    const Layout layout = plain_layout(n, rng);
    std::vector<Step> steps;
    for (const Entry& entry : layout.entries) {
        steps.push_back({kind, entry.key});
    }
    shuffle(steps, rng);
    return {call_of<play>(layout.table(), steps), n};
}

}  // namespace coinflip::grader::chaining_checks
