#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "coinflip/chaining/dictionary.hpp"
#include "lab/figure.hpp"

namespace coinflip::lab {
namespace {

using chaining::Table;

constexpr std::array<Key, 6> pins{1234, 1111, 2580, 7777, 2000, 4321};
constexpr std::size_t rows = 8;
constexpr std::size_t longest_drawn = 3;

std::vector<Key> chain(const Table& table, std::size_t bucket) {
    std::vector<Key> keys;
    for (auto link = table.heads[bucket]; link != chaining::no_node; link = table.nodes[link].next) {
        keys.push_back(table.nodes[link].key);
    }
    return keys;
}

std::size_t fullest_bucket(const Table& table) {
    std::size_t fullest = 0;
    for (std::size_t bucket = 1; bucket < table.heads.size(); ++bucket) {
        fullest = chain(table, bucket).size() > chain(table, fullest).size() ? bucket : fullest;
    }
    return fullest;
}

std::size_t longest_chain(const Table& table) { return chain(table, fullest_bucket(table)).size(); }

// Unused places are drawn invisibly, so that every picture has the same size.
std::string picture(const Table& table, std::optional<Key> marked) {
    std::string dot = "digraph { layout=neato; node [shape=box, fixedsize=true, fontsize=15, height=0.36];\n";
    for (std::size_t bucket = 0; bucket < rows; ++bucket) {
        const bool exists = bucket < table.heads.size();
        const double y = -0.46 * static_cast<double>(bucket);
        dot += fmt::format(R"(n{0}_0 [label="{0}", pos="0.2,{1:.2f}!", width=0.5, height=0.46, style={2}, )"
                           R"(color="{3}", fillcolor="{4}"];)",
                           bucket, y, exists ? "filled" : "invis", colour::grey, colour::pale_grey);
        const std::vector<Key> keys = exists ? chain(table, bucket) : std::vector<Key>{};
        for (std::size_t place = 1; place <= longest_drawn; ++place) {
            dot += fmt::format(R"(n{}_{} [pos="{:.2f},{:.2f}!", width=0.8, )", bucket, place,
                               1.25 * static_cast<double>(place), y);
            if (place > keys.size()) {
                dot += "style=invis];\n";
                continue;
            }
            const Key key = keys[place - 1];
            dot += fmt::format(R"(label="{}", style="filled,rounded", color="{}", fillcolor="{}"];)", key,
                               key == marked ? colour::red : colour::blue,
                               key == marked ? colour::pale_red : colour::pale_blue);
            dot += fmt::format("n{0}_{1} -> n{0}_{2} [color=\"{3}\"];\n", bucket, place - 1, place, colour::grey);
        }
    }
    return dot + "}";
}

Drawing banned_pins(Rng& rng) {
    // [usage]
    RandomHashSource source(rng);
    chaining::Dictionary banned(source);
    for (const Key pin : pins) {
        banned.insert(pin, 0);
    }
    const bool refused = banned.lookup(2580).has_value();
    // [usage]

    Table table = banned.table();
    while (longest_chain(table) != longest_drawn) {
        chaining::rehash(table, rows, source);
    }
    const std::size_t bucket = fullest_bucket(table);
    const std::vector<Key> keys = chain(table, bucket);
    Key absent = 5000;
    while (table.hash(absent) != bucket || banned.lookup(absent)) {
        ++absent;
    }
    return {{{picture(table, keys[1]), ""}},
            {{"bucket", std::to_string(bucket)},
             {"first", std::to_string(keys[0])},
             {"second", std::to_string(keys[1])},
             {"third", std::to_string(keys[2])},
             {"absent", std::to_string(absent)},
             {"refused", refused ? "true" : "false"}}};
}

// Draws until the last new key joins a chain that already has a node, and every chain fits the picture.
Drawing growth(Rng& rng) {
    RandomHashSource source(rng);
    for (;;) {
        Table table;
        Drawing drawing;
        std::size_t longest = 0;
        const auto show = [&](std::optional<Key> marked, const std::string& caption) {
            longest = std::max(longest, longest_chain(table));
            drawing.frames.push_back({picture(table, marked), caption});
        };
        for (std::size_t i = 0; i < 3; ++i) {
            chaining::insert(table, pins[i], 0, source);
        }
        show({}, "Three keys in four buckets.");
        chaining::insert(table, pins[3], 0, source);
        show(pins[3], fmt::format("{} goes to bucket {}. Now n = m, which is allowed.", pins[3], table.hash(pins[3])));
        const std::size_t stale = table.hash(pins[4]);
        chaining::rehash(table, rows, source);
        show({}, fmt::format("{} would be a fifth key. So first rehash: eight buckets, a new function.", pins[4]));
        chaining::insert(table, pins[4], 0, source);
        const std::size_t bucket = table.hash(pins[4]);
        show(pins[4], fmt::format("{} goes to the front of chain {}. The old function would have said {}.", pins[4],
                                  bucket, stale));
        if (longest <= longest_drawn && bucket != stale && chain(table, bucket).size() > 1) {
            return drawing;
        }
    }
}

const Enrol table_figure{Figure{"chaining-table", banned_pins}};
const Enrol growth_figure{Figure{"chaining-growth", growth}};

}  // namespace
}  // namespace coinflip::lab
