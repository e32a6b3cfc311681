#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "coinflip/chaining/chaining.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::chaining;
using namespace coinflip::testing;

namespace {

// Four buckets, and a function that sends every key to the first. Its chain is 30, 0, 20.
Table one_chain() { return {{{}, {}, 4}, {2, no_node, no_node, no_node}, {{0, 7, 1}, {20, 0, no_node}, {30, 9, 0}}}; }

// The table is valid, and holds these entries.
void check_holds(const Table& table, const std::vector<Entry>& expected) {
    REQUIRE(table.hash.range == table.heads.size());
    std::vector<Entry> linked;
    for (std::size_t chain = 0; chain < table.heads.size(); ++chain) {
        for (Link link = table.heads[chain]; link != no_node; link = table.nodes[link].next) {
            REQUIRE(link < table.nodes.size());
            REQUIRE_MESSAGE(linked.size() < table.nodes.size(), "a node is reached twice");
            CHECK(table.hash(table.nodes[link].key) == chain);
            linked.push_back({table.nodes[link].key, table.nodes[link].value});
        }
    }
    CHECK(linked.size() == table.nodes.size());
    CHECK(std::is_permutation(linked.begin(), linked.end(), expected.begin(), expected.end()));
}

void check_attack(const FixedFunction& hash, std::size_t bucket_count, std::size_t count) {
    std::size_t calls = 0;
    const auto counted = [&](Key key) {
        if (++calls > 4 * bucket_count * (count + 1)) {
            FAIL("too many calls of the function");
        }
        return hash(key);
    };
    const std::vector<Key> keys = colliding_keys(counted, bucket_count, count);
    CHECK(keys.size() == count);
    CHECK(std::set<Key>(keys.begin(), keys.end()).size() == count);
    for (const Key key : keys) {
        CHECK(hash(key) == hash(keys.front()));
    }
}

}  // namespace

TEST_CASE("task 1: lookup follows a chain to its end") {
    CHECK(lookup(one_chain(), 30) == 9U);
    CHECK(lookup(one_chain(), 0) == 7U);
    CHECK(lookup(one_chain(), 20) == 0U);
    CHECK(lookup(one_chain(), 5) == std::nullopt);
    CHECK(lookup(Table{}, 0) == std::nullopt);
}

TEST_CASE("task 2: rehash keeps every entry, under the function that it draws") {
    Rng rng(1);
    Rng same_rng = rng;
    RandomHashSource source(rng);
    RandomHashSource same_source(same_rng);
    Table table = one_chain();
    for (const std::size_t buckets : {8U, 8U, 2U}) {
        rehash(table, buckets, source);
        CHECK(table.hash == same_source.draw(buckets));
        check_holds(table, {{0, 7}, {20, 0}, {30, 9}});
    }
}

TEST_CASE("task 2: the source decides the new table") {
    const auto moved = [](Rng& rng) {
        RandomHashSource source(rng);
        Table table = one_chain();
        rehash(table, 5, source);
        return std::pair(table.hash, table.heads);
    };
    CHECK(follows_its_generator<Rng>(moved));
}

TEST_CASE("task 3: insert adds, replaces and grows") {
    Rng rng(2);
    RandomHashSource source(rng);
    Table table = one_chain();
    CHECK(insert(table, 40, 1, source));
    CHECK_FALSE(insert(table, 20, 2, source));
    CHECK(table.heads.size() == 4);
    CHECK(insert(table, 50, 3, source));
    CHECK(table.heads.size() == 8);
    check_holds(table, {{0, 7}, {20, 2}, {30, 9}, {40, 1}, {50, 3}});
}

TEST_CASE("task 3: the source decides the functions, and chains are short on average") {
    const auto twelve_keys = [](Rng& rng) {
        RandomHashSource source(rng);
        Table table;
        for (Key key = 1; key <= 12; ++key) {
            insert(table, 16 * key, 0, source);
        }
        return table;
    };
    CHECK(follows_its_generator<Rng>([&](Rng& rng) { return twelve_keys(rng).hash; }));

    Rng rng(3);
    const auto chain_of_zero = [&] {
        const Table table = twelve_keys(rng);
        const auto is_there = [&](const Node& node) { return table.hash(node.key) == table.hash(0); };
        return std::count_if(table.nodes.begin(), table.nodes.end(), is_there);
    };
    CHECK(has_mean({"With 12 keys in 16 buckets, the chain of an absent key", exactly(0.75), 12, 0.3}, chain_of_zero));
}

TEST_CASE("task 4: remove works anywhere in a chain") {
    Table table = one_chain();
    CHECK_FALSE(remove(table, 5));
    CHECK(remove(table, 0));
    check_holds(table, {{20, 0}, {30, 9}});
    CHECK(remove(table, 20));
    check_holds(table, {{30, 9}});
    CHECK(remove(table, 30));
    CHECK_FALSE(remove(table, 30));
    check_holds(table, {});
}

TEST_CASE("task 5: colliding_keys floods even and uneven functions") {
    check_attack([](Key key) { return key % 10; }, 10, 4);
    check_attack([](Key key) { return scramble(key) % 7; }, 7, 20);
    check_attack([](Key key) { return key == 0 ? 0U : 1U; }, 3, 2);
    check_attack([](Key key) { return key % 2; }, 2, 0);
}
