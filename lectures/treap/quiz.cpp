// The quiz on quicksort and treaps.
#include <fmt/format.h>

#include <algorithm>

#include "coinflip/treap/exact.hpp"
#include "lab/quiz/kit.hpp"
#include "treap/ancestors.hpp"

namespace coinflip::lab::quiz::treap_kinds {
namespace {

// "50(20, 70(–, 90))".
std::string outline(const treap::Treap& tree, treap::Link link) {
    if (link == treap::no_node) {
        return "–";
    }
    const treap::Node& node = tree.nodes[link];
    if (node.left == treap::no_node && node.right == treap::no_node) {
        return std::to_string(node.key);
    }
    return fmt::format("{}({}, {})", node.key, outline(tree, node.left), outline(tree, node.right));
}

// Every treap has height 3, and the new key rises by two rotations.
Question treap_by_hand(Rng& rng) {
    constexpr std::size_t n = 7;
    while (true) {
        Numbers keys = distinct(n + 1, 1, 30, rng);
        Numbers priorities = distinct(n + 1, 40, 99, rng);
        const Key key = keys[n];
        const treap::Priority priority = priorities[n];
        keys.pop_back();
        priorities.pop_back();
        keys = sorted(keys);
        treap::Treap before;
        for (std::size_t i = 0; i < n; ++i) {
            treap::insert_with_priority(before, keys[i], 0, priorities[i]);
        }
        const std::vector<std::size_t> found = treap::depths(before);
        const Numbers depths(found.begin(), found.end());

        treap::Treap as_leaf = before;
        treap::insert_with_priority(as_leaf, key, 0, 0);
        treap::Treap after = before;
        treap::insert_with_priority(after, key, 0, priority);
        const std::vector<treap::Node> above = ancestors_of(after, key);
        const treap::Node& node = *std::ranges::find(after.nodes, key, &treap::Node::key);
        if (sorted(depths).back() != 3 || ancestors_of(as_leaf, key).size() != above.size() + 2 || above.empty() ||
            node.left == treap::no_node || node.right == treap::no_node) {
            continue;
        }
        return {
            "A treap holds these keys. Smaller keys lie to the left, and the highest priority is at the root, which "
            "has depth 0." +
                table({{"Key", words(keys)}, {"Priority", words(priorities)}}),
            {{3, "Give the depth of each key.", listed(depths), outline(before, before.root),
              blank_table({"Key", words(keys)}, "Depth")},
             {2,
              fmt::format("The key {} is inserted with priority {}. Give the keys of its parent, its left child and "
                          "its right child afterwards.",
                          key, priority),
              listed(Numbers{above.back().key, after.nodes[node.left].key, after.nodes[node.right].key}),
              outline(after, after.root)}}};
    }
}

// Each event says which key comes first, as a pivot or by priority, among those of a range.
Question first_in_a_range(Rng& rng) {
    constexpr std::uint64_t n = 12;
    const Numbers shown = distinct(n, 10, 99, rng);
    const Numbers keys = sorted(shown);
    const auto range = [](std::uint64_t i, std::uint64_t j) { return std::max(i, j) - std::min(i, j) + 1; };
    const auto counted = [&](std::uint64_t i, std::uint64_t j) {
        return fmt::format("the {} keys from {} to {}", range(i, j), keys[i], keys[j]);
    };
    const std::uint64_t gap = between(2, n - 2, rng);
    const std::uint64_t low = rng.below(n - gap);
    const std::uint64_t high = low + gap;
    const Numbers three = sorted(distinct(3, 0, n - 1, rng));

    Numbers ranks;
    Numbers ranges;
    do {
        ranks = distinct(3, 0, n - 1, rng);
        ranges = {range(ranks[0], ranks[2]), range(ranks[1], ranks[2])};
    } while (ranks[0] > ranks[2] || ranks[1] < ranks[2] || ranges[0] == ranges[1]);

    return {
        "Quicksort picks each pivot uniformly from its range. A treap gives the keys different priorities in a "
        "uniformly random order. Both get these keys." +
            table({{"Keys", words(shown)}}),
        {{2, fmt::format("With what probability does quicksort compare {} with {}?", keys[low], keys[high]),
          Fraction(2, range(low, high)).answer(), "One of the two is the first pivot among " + counted(low, high)},
         {1,
          fmt::format("In the treap, with what probability is {} an ancestor of both {} and {}?", keys[three[1]],
                      keys[three[0]], keys[three[2]]),
          Fraction(1, range(three[0], three[2])).answer(),
          "It has the highest priority of " + counted(three[0], three[2])},
         {2,
          fmt::format("In the treap, how many of the two keys {} and {} are ancestors of {}, in expectation?",
                      keys[ranks[0]], keys[ranks[1]], keys[ranks[2]]),
          (Fraction(1, ranges[0]) + Fraction(1, ranges[1])).answer(),
          fmt::format("1/{} + 1/{}", ranges[0], ranges[1])}}};
}

const Enrol enrolled{
    Quiz{"treap",
         "Quicksort and treaps",
         {{"treap-insert", "A treap", treap_by_hand,
           "(a) 1 for the root, 1 for each of its subtrees. (b) 1 for the parent, 1 for both children."},
          {"treap-chances", "Who comes first", first_in_a_range,
           "(a) 1 for the 2, 1 for the number of keys. (c) 1 for each term."}}}};

}  // namespace
}  // namespace coinflip::lab::quiz::treap_kinds
