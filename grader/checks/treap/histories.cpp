#include "checks/treap/histories.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"

namespace coinflip::grader::treap_checks {
namespace {

using Kind = Step::Kind;

std::vector<Step> steps_of(const History& history) {
    std::vector<Step> steps(history.moves.size());
    std::ranges::transform(history.moves, steps.begin(), &Move::step);
    return steps;
}

// Keeps shrinking from turning one check's mistake into another's.
bool keeps_to(Aim aim, const History& history) {
    if (aim == Aim::either) {
        return true;
    }
    const std::vector<Answer> answers = expected_of(history).modelled.answers;
    for (std::size_t index = 0; index < answers.size(); ++index) {
        const bool was_stored = answers[index].yes != (history.moves[index].step.kind == Kind::insert);
        if (was_stored != (aim == Aim::stored)) {
            return false;
        }
    }
    return true;
}

std::string paste_whole(const History& history) {
    const Expected expected = expected_of(history);
    const bool drawn = history.priorities == Priorities::drawn;
    std::string code = paste_start(history.start.built());
    if (drawn) {
        code += fmt::format("Rng rng({});\n", literal(history.start.seed));
    }
    for (std::size_t index = 0; index < history.moves.size(); ++index) {
        const Move& move = history.moves[index];
        const std::string insert = drawn ? "insert(treap, {}, {}, rng)"
                                         : "insert_with_priority(treap, {}, {}, " + literal(move.priority) + ")";
        code += paste_history({&move.step, 1}, {{expected.modelled.answers[index]}, {}},
                              {insert, "remove(treap, {})", "lookup(treap, {})"});
    }
    return code + paste_end(expected.contents);
}

// Of the absent keys, some are in spare nodes, and some differ from a stored key by 1 or in one bit.
Key absent_key(const Layout& layout, const std::unordered_set<Key>& used, Rng& rng) {
    while (true) {
        const Key near = layout.entries.empty() ? 0 : layout.entries[rng.below(layout.entries.size())].key;
        const Key discarded = layout.discarded.empty() ? rng() : layout.discarded[rng.below(layout.discarded.size())];
        const std::array<Key, 6> choices{discarded,        near + 1, near - 1, near ^ (Key{1} << rng.below(64)),
                                         0 - rng.below(2), rng()};
        if (const Key key = choices[rng.below(choices.size())]; !used.contains(key)) {
            return key;
        }
    }
}

// Shrinking changes one number at a time, so it cannot lower a key that both a node and a move name.
Layout legible_layout(std::size_t count, Rng& rng) {
    Layout layout = random_layout(count, Ranking::random, rng);
    for (std::size_t index = 0; index < count; ++index) {
        layout.entries[index].key = 10 * (index + 1);
    }
    std::ranges::generate(layout.discarded, [&] { return 5 + 10 * rng.below(count + 1); });
    return layout;
}

// A new priority is just above, just below or equal to a stored one, or else extreme or random.
History moves_on(Layout layout, std::size_t count, Kind kind, Aim aim, Rng& rng) {
    std::unordered_set<Key> used;
    for (const Stored& entry : layout.entries) {
        used.insert(entry.key);
    }
    std::vector<Move> moves(aim == Aim::stored && used.empty() ? 0 : count);
    for (Move& move : moves) {
        const Stored some = layout.entries.empty() ? Stored{} : layout.entries[rng.below(layout.entries.size())];
        const bool stored = aim == Aim::either ? !layout.entries.empty() && rng.below(4) != 0 : aim == Aim::stored;
        move.step = {kind, stored ? some.key : absent_key(layout, used, rng)};
        if (kind == Kind::insert) {
            const std::array<Priority, 5> choices{some.priority + 1, some.priority - 1, some.priority, 0 - rng.below(2),
                                                  rng()};
            move.priority = choices[rng.below(choices.size())];
            move.step.value = rng.below(4) == 0 ? 0 - rng.below(2) : rng();
            used.insert(move.step.key);
        }
    }
    return {std::move(layout), std::move(moves)};
}

}  // namespace

Expected expected_of(const History& history) {
    Expected expected;
    Contents& contents = expected.contents;
    for (const Stored& entry : history.start.entries) {
        contents[entry.key] = {entry.value, entry.priority};
    }
    const auto remove = [&](Key key) { return contents.erase(key) == 1; };
    const auto lookup = [&](Key key) {
        return contents.contains(key) ? std::optional(contents[key].value) : std::nullopt;
    };
    for (const Move& move : history.moves) {
        const auto insert = [&](Key key, Value value) {
            const auto [place, is_new] = contents.try_emplace(key);
            place->second.value = value;
            if (is_new && history.priorities == Priorities::given) {
                place->second.priority = move.priority;
            }
            return is_new;
        };
        expected.modelled.answers.push_back(perform(move.step, insert, remove, lookup));
    }
    return expected;
}

std::vector<Key> verify_history(const History& history, const Expected& expected, const Observed& seen) {
    expect_answers(steps_of(history), expected.modelled, seen.answers);
    return verify(seen.treap, expected.contents);
}

void expect_histories(Trial& trial, const std::vector<History>& histories, Aim aim) {
    const auto holds = [&](const History& history) {
        const Layout& start = history.start;
        verify_history(history, expected_of(history),
                       trial.call_seeded<play>(start.seed, start.built(), history.moves, history.priorities));
    };
    const auto legal = [&](const History& history) { return history.start.legal() && keeps_to(aim, history); };
    const auto picture = [](const History& history) { return picture_of(history.start.built()); };
    trial.expect_all(
        histories,
        {.holds = holds, .paste = paste_whole, .legal = legal, .picture = picture, .edge = [](const History& history) {
             return history.start.entries.empty() && history.moves.size() < 2 ? "the treap is empty" : "";
         }});
}

std::vector<History> histories_of(Kind kind, Aim aim, Priorities priorities, Rng& rng) {
    std::vector<History> histories;
    const auto add = [&](Layout layout, std::size_t moves) {
        histories.push_back(moves_on(std::move(layout), moves, kind, aim, rng));
        histories.back().priorities = priorities;
    };
    for (std::size_t time = 0; time < 60; ++time) {
        add(legible_layout(time / 8, rng), 1);
    }
    constexpr std::array bushy{Ranking::random, Ranking::awkward, Ranking::tied};
    constexpr std::array paths{Ranking::ascending, Ranking::descending, Ranking::zigzag};
    for (const std::size_t keys : {0U, 1U, 2U, 3U, 4U, 5U, 6U, 8U, 12U, 20U}) {
        for (std::size_t time = 0; time < 6 + 2 * std::min<std::size_t>(keys, 6); ++time) {
            add(random_layout(keys, bushy[time % bushy.size()], rng), 1);
        }
    }
    for (const std::size_t keys : {0U, 3U, 10U, 70U, 300U}) {
        for (const auto& rankings : {bushy, paths}) {
            for (const Ranking ranking : rankings) {
                add(random_layout(keys, ranking, rng), 2 * keys + 8);
            }
        }
    }
    for (const Ranking ranking : paths) {
        add(random_layout(1490, ranking, rng), 60);
    }
    return histories;
}

void expect_alone(Trial& trial, Kind kind, Aim aim) {
    Rng& rng = trial.rng();
    std::vector<History> histories = histories_of(kind, aim, Priorities::given, rng);
    histories.push_back(moves_on(plain_layout(69'000, rng), 400, kind, aim, rng));
    expect_histories(trial, histories, aim);
}

Workload on_each_key(Kind kind, Priorities priorities, std::size_t n, Rng& rng) {
    const Layout layout = plain_layout(n, rng);
    std::vector<Move> moves;
    for (const Stored& entry : layout.entries) {
        moves.push_back({{kind, entry.key}, entry.priority});
    }
    return {call_of<play>(kind == Kind::insert ? Treap{} : layout.built(), moves, priorities), n};
}

}  // namespace coinflip::grader::treap_checks
