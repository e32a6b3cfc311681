#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "coinflip/treap/exact.hpp"
#include "coinflip/treap/quicksort.hpp"
#include "lab/figure.hpp"
#include "lab/pinned.hpp"
#include "treap/ancestors.hpp"

namespace coinflip::lab::treap_lecture {
namespace {

using treap::Item;
using treap::Link;
using treap::no_node;
using treap::Treap;

std::string edge(std::string_view from, std::string_view to) {
    return fmt::format("{} -- {} [color=\"{}\"];\n", from, to, colour::grey);
}

constexpr std::array<Item, 9> nine_items{31, 84, 59, 26, 53, 12, 97, 45, 68};

// Draws each partition of the nine items in the row below the one that made its range.
class Rows {
public:
    Rows() {
        for (std::size_t place = 0; place < items.size(); ++place) {
            draw(place, pinned::grey);
        }
    }

    treap::Parts operator()(std::span<Item> range, Item pivot) {
        const treap::Parts parts = treap::partition(range, pivot);
        const auto first = static_cast<std::size_t>(range.data() - items.data());
        for (std::size_t place = first; place < first + range.size(); ++place) {
            draw(place, items[place] == pivot ? pinned::red : pinned::blue);
        }
        pivots.push_back(pivot);
        comparisons += range.size() - 1;
        return parts;
    }

    // Quicksort leaves a range of one item alone, which is as if that item were its pivot.
    void draw_single_items() {
        for (std::size_t place = 0; place < items.size(); ++place) {
            if (std::ranges::count(pivots, items[place]) == 0) {
                draw(place, pinned::red);
            }
        }
    }

    [[nodiscard]] std::size_t count() const { return std::ranges::max(filled_); }

    [[nodiscard]] Frame frame() const {
        return {
            "graph { layout=neato; node [shape=box, style=filled, fixedsize=true, fontsize=15, width=0.48, "
            "height=0.38];\n" +
                cells_ + "}",
            ""};
    }

    std::array<Item, nine_items.size()> items = nine_items;
    std::vector<Item> pivots;
    std::size_t comparisons = 0;

private:
    void draw(std::size_t place, pinned::Paint paint) {
        const std::size_t row = filled_[place]++;
        const pinned::Point at{0.52 * static_cast<double>(place), -0.55 * static_cast<double>(row)};
        cells_ += pinned::node(fmt::format("n{}_{}", row, place), at, std::to_string(items[place]),
                               pinned::painted(paint, paint.line == colour::red ? "penwidth=2.5" : ""));
    }

    std::array<std::size_t, nine_items.size()> filled_{};
    std::string cells_;
};

// Draws until the run is of a typical depth.
Drawing sorting(Rng& rng) {
    for (;;) {
        Rows rows;
        treap::quicksort(rows.items, rng, std::ref(rows));
        rows.draw_single_items();
        if (rows.count() == 6 && rows.pivots[0] > rows.items[1] && rows.pivots[0] < rows.items[7]) {
            return {{rows.frame()}, {{"comparisons", std::to_string(rows.comparisons)}}};
        }
    }
}

// Draws until the run keeps the part above, then the part below, and ends in its fourth round.
Drawing selecting(Rng& rng) {
    constexpr std::size_t k = 5;
    for (;;) {
        Rows rows;
        const Item median = treap::quickselect(rows.items, k - 1, rng, std::ref(rows));
        const Item first = rows.pivots[0];
        const auto below =
            static_cast<std::size_t>(std::ranges::count_if(nine_items, [&](Item item) { return item < first; }));
        if (rows.pivots.size() == 4 && below > 1 && first < median && rows.pivots[1] > median) {
            return {{rows.frame()},
                    {{"first", std::to_string(first)},
                     {"below", std::to_string(below)},
                     {"next", std::to_string(k - below - 1)},
                     {"median", std::to_string(median)},
                     {"comparisons", std::to_string(rows.comparisons)}}};
        }
    }
}

std::string name_of(const treap::Node& node) { return fmt::format("k{}", node.key); }

// `draw` places each node. The treap has no spare nodes.
std::string tree_picture(const Treap& tree, double width, const std::function<std::string(const treap::Node&)>& draw,
                         const std::string& more = "") {
    std::string dot = fmt::format(
        "graph {{ layout=neato; node [shape=circle, style=filled, fixedsize=true, fontsize=15, width={}];\n", width);
    for (const treap::Node& node : tree.nodes) {
        dot += draw(node);
        for (const Link child : {node.left, node.right}) {
            dot += child == no_node ? "" : edge(name_of(node), name_of(tree.nodes[child]));
        }
    }
    return dot + more + "}";
}

constexpr Key new_key = 6;
constexpr treap::Priority new_priority = 80;

Treap eight_keys() {
    Treap tree;
    for (const auto& [key, priority] : std::initializer_list<std::pair<Key, treap::Priority>>{
             {1, 40}, {2, 70}, {3, 20}, {4, 90}, {5, 30}, {7, 50}, {8, 60}, {9, 10}}) {
        treap::insert_with_priority(tree, key, 0, priority);
    }
    return tree;
}

// An invisible node on level `lowest` gives all pictures of a figure one size.
std::string levels_picture(const Treap& tree, std::size_t lowest) {
    const auto level = [](std::size_t depth) { return -0.68 * static_cast<double>(depth); };
    const auto draw = [&](const treap::Node& node) {
        const bool is_new = node.key == new_key;
        const pinned::Point at{0.5 * static_cast<double>(node.key), level(ancestors_of(tree, node.key).size())};
        const std::string two_lines = fmt::format(R"(label=<{}<br/><font point-size="10">{}</font>>)", node.key,
                                                  is_new ? new_priority : node.priority);
        return pinned::node(name_of(node), at, "", pinned::painted(is_new ? pinned::red : pinned::blue, two_lines));
    };
    return tree_picture(tree, 0.52, draw, pinned::node("floor", {0.5, level(lowest)}, "", "style=invis"));
}

Drawing example(Rng& /*rng*/) {
    const Treap tree = eight_keys();
    return {{{levels_picture(tree, std::ranges::max(treap::depths(tree))), ""}}, {}};
}

// After each rotation, the tree is the treap in which the new key just outranks the node that it has passed.
Drawing insertion(Rng& /*rng*/) {
    const auto with_priority = [](treap::Priority priority) {
        Treap tree = eight_keys();
        treap::insert_with_priority(tree, new_key, 0, priority);
        return tree;
    };
    const Treap start = with_priority(0);
    std::vector<treap::Node> above = ancestors_of(start, new_key);
    const std::size_t lowest = above.size();
    Drawing drawing{
        {{levels_picture(start, lowest),
          fmt::format("The search for {} ends below {}, so it starts there as a leaf.", new_key, above.back().key)}},
        {}};
    for (std::ranges::reverse(above); const treap::Node& node : above) {
        const treap::Priority passed = node.priority;
        if (passed > new_priority) {
            drawing.frames.back().caption += fmt::format(" It is below {}, so the key stays here.", passed);
            break;
        }
        drawing.frames.push_back({levels_picture(with_priority(passed + 1), lowest),
                                  fmt::format("Priority {} is above {}, so key {} is lifted above key {}.",
                                              new_priority, passed, new_key, node.key)});
    }
    return drawing;
}

Drawing rotation(Rng& /*rng*/) {
    std::string dot =
        "graph { layout=neato; node [shape=circle, style=filled, fixedsize=true, fontsize=15, width=0.42];\n";
    constexpr std::string_view labels = "AxByC";
    for (const bool lifted : {false, true}) {
        const auto name = [&](char label) { return fmt::format("{}{}", label, lifted ? 2 : 1); };
        const std::array<double, 5> levels =
            lifted ? std::array<double, 5>{1, 0, 2, 1, 2} : std::array<double, 5>{2, 1, 2, 0, 1};
        for (std::size_t place = 0; place < labels.size(); ++place) {
            const char label = labels[place];
            const bool is_subtree = place % 2 == 0;
            const pinned::Point at{(lifted ? 3.1 : 0) + 0.42 * static_cast<double>(place), -0.7 * levels[place]};
            const pinned::Paint paint = label == 'B' ? pinned::red : is_subtree ? pinned::grey : pinned::blue;
            dot += pinned::node(name(label), at, std::string(1, label),
                                pinned::painted(paint, is_subtree ? "shape=house, width=0.55, height=0.55" : ""));
        }
        dot += edge(name('x'), name('y')) + edge(name('x'), name('A') + ":n") + edge(name('y'), name('C') + ":n") +
               edge(name(lifted ? 'y' : 'x'), name('B') + ":n");
    }
    return {{{dot + "}", ""}}, {}};
}

// Draws until the key has two ancestors on each side and a key below it.
Drawing records(Rng& rng) {
    constexpr std::size_t n = 12;
    constexpr Key key = 7;
    for (;;) {
        Treap tree;
        for (Key next = 1; next <= n; ++next) {
            treap::insert(tree, next, 0, rng);
        }
        const std::vector<treap::Node> above = ancestors_of(tree, key);
        const auto smaller = std::ranges::count_if(above, [&](const treap::Node& other) { return other.key < key; });
        if (above.size() != 4 || smaller != 2 || tree.nodes[key - 1].left == no_node) {
            continue;
        }
        const auto draw = [&](const treap::Node& node) {
            const auto higher =
                std::ranges::count_if(tree.nodes, [&](const auto& other) { return other.priority > node.priority; });
            const bool is_ancestor = std::ranges::count(above, node.key, &treap::Node::key) > 0;
            const pinned::Point at{0.4 * static_cast<double>(node.key), -0.3 * static_cast<double>(higher)};
            const pinned::Paint paint = node.key == key ? pinned::green : is_ancestor ? pinned::red : pinned::grey;
            return pinned::node(name_of(node), at, std::to_string(node.key),
                                pinned::painted(paint, is_ancestor ? "penwidth=2.5" : ""));
        };
        return {{{tree_picture(tree, 0.36, draw), ""}}, {{"key", std::to_string(key)}}};
    }
}

Drawing numbers(Rng& rng) {
    // [usage]
    treap::Treap squares;
    for (Key key = 1; key <= 1000; ++key) {
        treap::insert(squares, key, key * key, rng);
    }
    const std::size_t height = std::ranges::max(treap::depths(squares));
    // [usage]
    return {{}, {{"height", std::to_string(height)}}};
}

const Enrol sort_figure{Figure{"treap-sort", sorting}};
const Enrol select_figure{Figure{"treap-select", selecting}};
const Enrol example_figure{Figure{"treap-example", example}};
const Enrol rotation_figure{Figure{"treap-rotation", rotation}};
const Enrol insert_figure{Figure{"treap-insert", insertion}};
const Enrol ancestors_figure{Figure{"treap-ancestors", records}};
const Enrol numbers_figure{Figure{"treap-numbers", numbers}};

}  // namespace
}  // namespace coinflip::lab::treap_lecture
