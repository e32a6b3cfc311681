#include "checks/chaining/tables.hpp"

#include <algorithm>
#include <utility>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {

using chaining::Link;
using chaining::no_node;

bool Layout::legal() const {
    std::vector<Entry> sorted = entries;
    std::ranges::sort(sorted, {}, &Entry::key);
    return buckets > 0 && std::ranges::adjacent_find(sorted, {}, &Entry::key) == sorted.end();
}

Table Layout::table() const {
    // The complement keeps this function apart from those that the calls draw from the seed itself.
    Rng rng(~static_cast<std::uint64_t>(seed));
    Table table{RandomHashSource(rng).draw(buckets), std::vector(buckets, no_node), {}};
    if (one_chain || buckets == 1) {
        table.hash.a = {};
    }
    for (const Entry& entry : entries) {
        table.nodes.push_back({entry.key, entry.value});
    }
    for (const std::size_t index : random_order(entries.size(), rng)) {
        table.nodes[index].next = std::exchange(table.heads[table.hash(entries[index].key)], static_cast<Link>(index));
    }
    return table;
}

Layout random_layout(std::size_t count, std::size_t buckets, bool one_chain, Rng& rng) {
    Layout layout{buckets, {}, one_chain, Seed{rng()}};
    for (const Key key : awkward_keys(count, rng)) {
        layout.entries.push_back({key, rng.below(4) == 0 ? 0 - rng.below(2) : rng()});
    }
    return layout;
}

Layout plain_layout(std::size_t n, Rng& rng) {
    Layout layout{n, std::vector<Entry>(n), false, Seed{rng()}};
    std::ranges::generate(layout.entries, [&] { return Entry{rng(), rng()}; });
    return layout;
}

std::vector<Layout> assorted_layouts(std::size_t room, Rng& rng) {
    std::vector<Layout> layouts;
    for (const std::size_t count : {0U, 1U, 2U, 3U, 4U, 5U, 8U, 13U, 16U, 40U, 300U}) {
        for (const std::size_t spare : {0U, 1U, 6U}) {
            for (const bool one_chain : {false, true}) {
                layouts.push_back(random_layout(count, std::max<std::size_t>(1, count + room + spare), one_chain, rng));
            }
        }
    }
    // Keys that differ in their high bits alone, without the cost of searching for so many awkward ones.
    Layout large{100003 + room, {}, false, Seed{rng()}};
    for (Key i = 0; i < 67000; ++i) {
        large.entries.push_back({i << 32, i});
    }
    layouts.push_back(std::move(large));
    return layouts;
}

void misplace_first_node(Table& table) {
    const std::size_t home = table.hash(table.nodes[0].key);
    Link* link = &table.heads[home];
    while (*link != 0) {
        link = &table.nodes[*link].next;
    }
    *link = table.nodes[0].next;
    table.nodes[0].next = std::exchange(table.heads[(home + 1) % table.heads.size()], 0);
}

std::optional<Key> first_unlinked_key(const Table& table, std::optional<Key> ignored) {
    std::vector<bool> reached(table.nodes.size());
    for (Link link : table.heads) {
        for (; link < reached.size() && !reached[link]; link = table.nodes[link].next) {
            reached[link] = true;
        }
    }
    for (std::size_t index = 0; index < reached.size(); ++index) {
        if (!reached[index] && table.nodes[index].key != ignored) {
            return table.nodes[index].key;
        }
    }
    return std::nullopt;
}

void verify(const Table& table, const Modelled& modelled) {
    if (table.heads.empty() || table.hash.range != table.heads.size()) {
        fail("The table ends up with {} buckets and a function of range {}.", table.heads.size(), table.hash.range);
    }
    std::vector<bool> reached(table.nodes.size());
    std::vector<Entry> entries;
    for (std::size_t bucket = 0; bucket < table.heads.size(); ++bucket) {
        for (Link link = table.heads[bucket]; link != no_node; link = table.nodes[link].next) {
            if (link >= table.nodes.size()) {
                fail("The chain of bucket {} links to node {}, but there are {} nodes.", bucket, link, reached.size());
            }
            const chaining::Node& node = table.nodes[link];
            if (const std::size_t home = table.hash(node.key); home != bucket) {
                fail(Hint{"Link each node into the bucket that the current function names. A bucket or a link from "
                          "before a rehash or a discard_node is stale."},
                     "Key {} is in the chain of bucket {}, but the table's function sends it to bucket {}.", node.key,
                     bucket, home);
            }
            if (reached[link]) {
                fail("The chain of bucket {} never ends: it comes back to key {}.", bucket, node.key);
            }
            reached[link] = true;
            entries.push_back({node.key, node.value});
        }
    }
    if (const std::optional<Key> lost = first_unlinked_key(table)) {
        const bool is_wanted = std::ranges::binary_search(modelled.entries, *lost, {}, &Entry::key);
        fail(
            Hint{is_wanted ? cut_chain_hint : "A node that leaves its chain must leave `nodes` too: see discard_node."},
            "Key {} is in `nodes`, but the chain of its bucket, {}, does not lead to it.", *lost, table.hash(*lost));
    }
    expect_entries(modelled, std::move(entries));
}

Picture picture_of(const Table& table) {
    if (table.nodes.empty() || std::max(table.heads.size(), table.nodes.size()) > 12) {
        return {};
    }
    Picture picture{.caption = "The table before the first call.", .table = {{"bucket", "chain"}}};
    for (std::size_t bucket = 0; bucket < table.heads.size(); ++bucket) {
        std::string chain;
        for (Link link = table.heads[bucket]; link != no_node; link = table.nodes[link].next) {
            chain += fmt::format("{}key {} (node {})", chain.empty() ? "" : " \u2192 ", table.nodes[link].key, link);
        }
        picture.table.push_back({std::to_string(bucket), chain.empty() ? "empty" : chain});
    }
    return picture;
}

std::string paste_start(const Table& table, Seed seed) {
    std::string heads;
    for (const Link head : table.heads) {
        heads += (heads.empty() ? "" : ", ") + (head == no_node ? "no_node" : literal(head));
    }
    std::string nodes;
    for (const chaining::Node& node : table.nodes) {
        nodes += fmt::format("{}{{{}, {}, {}}}", nodes.empty() ? "" : ", ", literal(node.key), literal(node.value),
                             node.next == no_node ? "no_node" : literal(node.next));
    }
    return fmt::format(
        "Table table;\ntable.hash = {};\ntable.heads = {{{}}};\ntable.nodes = {{{}}};\n"
        "Rng rng({});\nRandomHashSource source(rng);\n",
        literal(table.hash), heads, nodes, literal(seed));
}

std::string paste_end(const Modelled& modelled, std::size_t buckets) {
    return fmt::format("CHECK(table.heads.size() == {});\ncheck_holds(table, {});", buckets, literal(modelled.entries));
}

}  // namespace coinflip::grader::chaining_checks
