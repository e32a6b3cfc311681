#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::cuckoo;
using namespace coinflip::testing;

namespace {

// The same functions on every run.
Table empty_table(std::size_t slot_count) {
    Rng rng(1);
    RandomHashSource source(rng);
    return make_table(slot_count, source);
}

// The smallest key from `start` on that has these two positions.
Key key_at(const Table& table, std::size_t first, std::size_t second, Key start = 0) {
    Key key = start;
    while (table.h1(key) != first || table.h2(key) != second) {
        ++key;
    }
    return key;
}

void store(Table& table, std::size_t position, Entry entry) {
    table.slots[position] = entry;
    ++table.size;
}

// A valid table of `count` entries, each at its first position.
Table filled(std::size_t count) {
    Table table = empty_table(4 * count);
    for (Key key = 0; table.size < count; ++key) {
        if (!table.slots[table.h1(key)]) {
            store(table, table.h1(key), {key, key});
        }
    }
    return table;
}

// The table is valid and holds exactly these entries.
void check_holds(const Table& table, const std::vector<Entry>& entries) {
    REQUIRE(table.h1.range == table.slots.size());
    REQUIRE(table.h2.range == table.slots.size());
    CHECK(table.size == entries.size());
    const auto empty = static_cast<std::size_t>(std::count(table.slots.begin(), table.slots.end(), std::nullopt));
    CHECK(table.slots.size() - empty == entries.size());
    for (const Entry& entry : entries) {
        CHECK((table.slots[table.h1(entry.key)] == entry || table.slots[table.h2(entry.key)] == entry));
    }
}

// Hands out the listed functions, with the range that is asked for, and then random ones.
class ListedSource final : public HashSource {
public:
    explicit ListedSource(const std::vector<HashFunction>& listed) : listed_(listed.rbegin(), listed.rend()) {}

private:
    HashFunction next(std::size_t range) override {
        if (listed_.empty()) {
            return random_.draw(range);
        }
        const HashFunction function{listed_.back().a, listed_.back().b, range};
        listed_.pop_back();
        return function;
    }

    std::vector<HashFunction> listed_;
    Rng rng_{2};
    RandomHashSource random_{rng_};
};

}  // namespace

TEST_CASE("task 1: lookup reads both positions and no other") {
    Table table = empty_table(5);
    const Key at_first = key_at(table, 0, 1);
    const Key at_second = key_at(table, 2, 3);
    const Key decoy = key_at(table, 0, 2);
    store(table, 0, {at_first, 10});
    store(table, 3, {at_second, 0});
    store(table, 4, {decoy, 30});
    CHECK(lookup(table, at_first) == Value{10});
    CHECK(lookup(table, at_second) == Value{0});
    CHECK(lookup(table, decoy) == std::nullopt);
    CHECK(lookup(Table{}, 0) == std::nullopt);
}

TEST_CASE("task 2: remove empties the key's slot and no other") {
    Table table = empty_table(4);
    const Entry stays{key_at(table, 0, 1), 10};
    const Key goes = key_at(table, 0, 2);
    store(table, 0, stays);
    store(table, 2, {goes, 20});
    CHECK(remove(table, goes));
    CHECK_FALSE(remove(table, goes));
    check_holds(table, {stays});
}

TEST_CASE("task 3: place can go round a cycle and come back") {
    Table table = empty_table(4);
    const Entry a{key_at(table, 0, 1), 1};
    const Entry b{key_at(table, 1, 1), 2};
    const Entry c{key_at(table, 0, 3), 3};
    CHECK(place(table, a).evictions == 0);
    CHECK(place(table, b).evictions == 0);

    // c evicts a, a evicts b, b evicts a, a evicts c, and c moves to slot 3.
    const Placement placement = place(table, c);
    CHECK(placement.evictions == 4);
    CHECK(placement.homeless == std::nullopt);
    CHECK(table.slots[3] == c);
    check_holds(table, {a, b, c});
}

TEST_CASE("task 3: place gives up on three keys that share two slots") {
    Table table = empty_table(4);
    std::vector<Entry> entries{{key_at(table, 0, 1), 1}, {key_at(table, 1, 0), 2}, {key_at(table, 0, 1, 1000), 3}};
    store(table, 0, entries[0]);
    store(table, 1, entries[1]);
    const Placement placement = place(table, entries[2]);
    CHECK(placement.evictions <= 4);
    REQUIRE(std::erase(entries, placement.homeless) == 1);
    check_holds(table, entries);
}

TEST_CASE("task 3: a second key in four slots evicts the first a quarter of the time") {
    Rng rng(3);
    RandomHashSource source(rng);
    const auto evicts = [&] {
        Table table = make_table(4, source);
        store(table, table.h1(1), {1, 0});
        return place(table, {2, 0}).evictions > 0;
    };
    CHECK(has_rate({"The second key evicts", exactly(0.25), 0.05}, evicts));
}

TEST_CASE("task 4: rehash tries again after a bad pair, and loses nothing") {
    Table table;
    store(table, 0, {5, 50});
    ListedSource source({HashFunction{}, HashFunction{}});  // These two send every key to slot 0.
    rehash(table, 8, Entry{0, 60}, source);
    CHECK(table.slots.size() == 8);
    check_holds(table, {{5, 50}, {0, 60}});
}

TEST_CASE("task 4: the source decides the new table") {
    const auto moved = [](Rng& rng) {
        RandomHashSource source(rng);
        Table table = filled(20);
        rehash(table, table.slots.size(), std::nullopt, source);
        return table;
    };
    CHECK(follows_its_generator<Rng>(moved));
}

TEST_CASE("task 5: insert grows the table and replaces values") {
    Table table;
    ListedSource source({});
    std::vector<Entry> entries;
    for (Key key = 0; key < 50; ++key) {
        CHECK(insert(table, key, 0, source));
        CHECK_FALSE(insert(table, key, key + 1, source));
        entries.push_back({key, key + 1});
    }
    CHECK(table.slots.size() == 256);
    check_holds(table, entries);
}

TEST_CASE("task 5: the source decides the functions of a growing table") {
    const auto grown = [](Rng& rng) {
        RandomHashSource source(rng);
        Table table;
        for (Key key = 0; key < 10; ++key) {
            insert(table, key, 0, source);
        }
        return table;
    };
    CHECK(follows_its_generator<Rng>(grown));
}

TEST_CASE("task 5: insert rehashes when an entry is left homeless") {
    Table table = empty_table(8);
    const Entry a{key_at(table, 2, 2), 1};
    const Entry b{key_at(table, 2, 2, a.key + 1), 2};
    ListedSource source({});
    CHECK(insert(table, a.key, a.value, source));
    CHECK(insert(table, b.key, b.value, source));
    CHECK(table.slots.size() == 8);
    check_holds(table, {a, b});
}
