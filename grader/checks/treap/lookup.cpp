// Task 3, on treaps that the grader builds.
#include <utility>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/treap/histories.hpp"

namespace coinflip::grader::treap_checks {
namespace {

// A search of the whole tree would give right answers on every valid treap, so the task announces this invalid one.
void expect_only_the_search_path(Trial& trial) {
    const auto swapped = [](const Layout& layout) {
        Treap start = layout.built();
        std::swap(start.nodes[start.root].left, start.nodes[start.root].right);
        return start;
    };
    const auto hidden_key = [](const Layout& layout) {
        const Treap start = layout.built();
        return layout.entries[layout.entries[0].key == start.nodes[start.root].key ? 1 : 0].key;
    };
    const auto holds = [&](const Layout& layout) {
        const std::vector<Move> moves{{{Step::Kind::lookup, hidden_key(layout)}}};
        if (trial.call_seeded<play>(layout.seed, swapped(layout), moves, Priorities::given).answers !=
            std::vector<Answer>(1)) {
            fail(Hint{"At each node, one comparison of keys rules out a whole subtree. Search only the other."},
                 "The root's subtrees were swapped, so key {} is off its search path. It must count as absent, but it "
                 "was found.",
                 hidden_key(layout));
        }
    };
    const auto paste = [&](const Layout& layout) {
        return paste_start(swapped(layout)) +
               fmt::format("CHECK(lookup(treap, {}) == std::nullopt);", literal(hidden_key(layout)));
    };
    std::vector<Layout> layouts;
    for (const std::size_t count : {2U, 2U, 3U, 3U, 8U, 20U, 200U}) {
        layouts.push_back(random_layout(count, Ranking::random, trial.rng()));
    }
    trial.expect_all(layouts,
                     {holds, paste, [](const Layout& layout) { return layout.legal() && layout.entries.size() > 1; }});
}

void follows_one_path(Trial& trial) {
    expect_alone(trial, Step::Kind::lookup, Aim::either);
    expect_only_the_search_path(trial);
}

Workload many_lookups(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::lookup, Priorities::given, n, rng); }

const Cost lookup_cost{.function = "lookup",
                       .size = "keys in the treap",
                       .power = 0,
                       .hint =
                           "Look for a copy of the treap or of `nodes`: a parameter without &, or a variable "
                           "declared with plain auto.",
                       .workload = many_lookups,
                       .most = 16384,
                       .logarithm = true};

const Check lookup_check{
    .id = "treap.lookup",
    .title = "lookup finds exactly the keys on their search paths",
    .hint =
        "Start at `root`, which need not be node 0, and compare whole keys as unsigned numbers. Any key and any "
        "value can be stored, 0 included. A spare node is not in the tree.",
    .section = "Treaps",
    .run = follows_one_path,
    .costs = {lookup_cost}};

}  // namespace

std::vector<Check> lookup_task() { return {lookup_check}; }

}  // namespace coinflip::grader::treap_checks
