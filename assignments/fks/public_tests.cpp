#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "coinflip/fks/fks.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::fks;
using namespace coinflip::testing;

namespace {

// Hands out the given functions, each with the range that is asked for, and then random ones.
class Script final : public HashSource {
public:
    Script(std::vector<HashFunction> script, std::uint64_t seed) : script_(std::move(script)), rng_(seed) {}

    std::vector<HashFunction> drawn;

private:
    HashFunction next(std::size_t range) override {
        drawn.push_back(drawn.size() < script_.size() ? script_[drawn.size()] : RandomHashSource(rng_).draw(range));
        drawn.back().range = range;
        return drawn.back();
    }

    std::vector<HashFunction> script_;
    Rng rng_;
};

// With a multiplier of 0, a function sends every key to the same place.
const std::vector<HashFunction> three_bad{{{0, 0}, {1, 0}}, {{0, 0}, {2, 0}}, {{0, 0}, {3, 0}}};

std::vector<Entry> squares(std::uint64_t count) {
    std::vector<Entry> entries;
    for (Key key = 0; key < count; ++key) {
        entries.push_back({key, key * key});
    }
    return entries;
}

// Tries every pair, which is far too slow for a solution.
std::size_t collisions(const std::vector<Entry>& entries, const HashFunction& function) {
    std::size_t count = 0;
    for (const Entry& one : entries) {
        for (const Entry& other : entries) {
            count += one.key < other.key && function(one.key) == function(other.key) ? 1U : 0U;
        }
    }
    return count;
}

void check_slots(const std::vector<Entry>& entries, std::span<const Slot> slots, const HashFunction& function) {
    REQUIRE(function.range == entries.size() * entries.size());
    for (const Entry& entry : entries) {
        CHECK(slots[function(entry.key)] == entry);
    }
    CHECK(static_cast<std::size_t>(std::count(slots.begin(), slots.end(), Slot{})) == slots.size() - entries.size());
}

// `kept` must have been drawn, and every draw before it must have at least `bad` collisions.
void check_first_good(const std::vector<Entry>& entries, const Script& source, const HashFunction& kept,
                      std::size_t bad) {
    if (entries.size() > 1) {
        const auto position = std::find(source.drawn.begin(), source.drawn.end(), kept);
        REQUIRE(position != source.drawn.end());
        for (auto earlier = source.drawn.begin(); earlier != position; ++earlier) {
            CHECK(collisions(entries, *earlier) >= bad);
        }
    }
}

void check_top(const std::vector<Entry>& entries, const Script& source, const HashFunction& top) {
    REQUIRE(top.range == entries.size());
    CHECK(collisions(entries, top) <= entries.size());
    check_first_good(entries, source, top, entries.size());
}

void check_place(const std::vector<Entry>& entries, Script& source) {
    std::vector<Slot> slots(entries.size() * entries.size());
    const HashFunction function = place(entries, slots, source);
    check_slots(entries, slots, function);
    check_first_good(entries, source, function, 1);
    CHECK((entries.size() == 1 || function == source.drawn.back()));
}

void check_choose_top(const std::vector<Entry>& entries, Script& source) {
    const HashFunction top = choose_top(entries, source);
    check_top(entries, source, top);
    CHECK((entries.size() == 1 || top == source.drawn.back()));
}

void check_build(const std::vector<Entry>& entries, Script& source) {
    const Table table = build(entries, source);
    REQUIRE(table.buckets.size() == entries.size());
    REQUIRE(table.slots.size() == entries.size() + 2 * collisions(entries, table.top));
    if (!entries.empty()) {
        check_top(entries, source, table.top);
    }
    for (std::size_t index = 0; index < table.buckets.size(); ++index) {
        const Bucket& bucket = table.buckets[index];
        std::vector<Entry> own = entries;
        std::erase_if(own, [&](const Entry& entry) { return table.top(entry.key) != index; });
        REQUIRE(bucket.empty() == own.empty());
        if (!bucket.empty()) {
            REQUIRE(bucket.first + bucket.function.range <= table.slots.size());
            check_slots(own, std::span(table.slots).subspan(bucket.first, bucket.function.range), bucket.function);
            const bool was_drawn = std::count(source.drawn.begin(), source.drawn.end(), bucket.function) > 0;
            CHECK((own.size() == 1 || was_drawn));
        }
    }
}

}  // namespace

TEST_CASE("task 1: place draws until no entries collide") {
    for (const std::uint64_t count : {1U, 2U, 6U}) {
        Script source(three_bad, 1);
        check_place(squares(count), source);
    }
}

TEST_CASE("task 1: the source decides the function, in two draws on average") {
    const auto search = [entries = squares(4)](Rng& rng) {
        Script source({}, rng());
        std::vector<Slot> slots(16);
        const HashFunction function = place(entries, slots, source);
        return std::pair(function, source.drawn.size());
    };
    CHECK(follows_its_generator<Rng>(search));
    Rng rng(1);
    CHECK(has_mean({"The draws to place 4 entries", at_most(2), 12, 0.4}, [&] { return search(rng).second; }));
}

TEST_CASE("task 1: place refuses a repeated key") {
    Script source({}, 2);
    std::vector<Slot> slots(9);
    const std::vector<Entry> entries{{7, 1}, {8, 2}, {7, 3}};
    CHECK_THROWS_AS((void)place(entries, slots, source), std::invalid_argument);
}

TEST_CASE("task 2: choose_top draws until few entries collide") {
    for (const std::uint64_t count : {1U, 4U, 20U}) {
        Script source(three_bad, 3);
        check_choose_top(squares(count), source);
    }
}

TEST_CASE("task 2: the source decides the function, in two draws on average") {
    const auto search = [entries = squares(4)](Rng& rng) {
        Script source({}, rng());
        const HashFunction top = choose_top(entries, source);
        return std::pair(top, source.drawn.size());
    };
    CHECK(follows_its_generator<Rng>(search));
    Rng rng(3);
    CHECK(has_mean({"The draws to spread 4 entries", at_most(2), 12, 0.4}, [&] { return search(rng).second; }));
}

TEST_CASE("task 2: choose_top refuses keys that no function can spread") {
    Script source({}, 4);
    const std::vector<Entry> entries(5, Entry{7, 1});
    CHECK_THROWS_AS((void)choose_top(entries, source), std::invalid_argument);
}

TEST_CASE("task 3: build lays out both levels") {
    for (const std::uint64_t count : {0U, 1U, 2U, 30U}) {
        Script source(three_bad, 5);
        check_build(squares(count), source);
    }
}

TEST_CASE("task 3: build refuses a repeated key") {
    Script source({}, 6);
    const std::vector<Entry> entries{{7, 1}, {8, 2}, {7, 1}};
    CHECK_THROWS_AS((void)build(entries, source), std::invalid_argument);
}

TEST_CASE("task 3: the source decides the table, which has at most 2n - 1 slots on average") {
    const auto table = [entries = squares(8)](Rng& rng) {
        RandomHashSource source(rng);
        return build(entries, source);
    };
    CHECK(follows_its_generator<Rng>(table));
    Rng rng(7);
    CHECK(has_mean({"The slots for 8 entries", at_most(15), 24, 1.5}, [&] { return table(rng).slots.size(); }));
}

TEST_CASE("task 4: lookup reads the one slot that the functions name") {
    CHECK(lookup(Table{}, 0) == std::nullopt);

    // `top` sends the keys 0, 1, 3 and 7 to bucket 0, and key 2 to bucket 1, which is empty. `inner` sends 0 and 3 to
    // position 0, 7 to position 1, and 1 to position 2.
    const HashFunction top{{1, 0}, {0, 0}, 2};
    const HashFunction inner{{5, 0}, {0, 0}, 4};
    Table table{top, {{inner, 0}, Bucket{}}, {Entry{0, 10}, std::nullopt, Entry{1, 20}, std::nullopt}};
    CHECK(lookup(table, 0) == Value{10});
    CHECK(lookup(table, 1) == Value{20});
    for (const Key absent : {2U, 3U, 7U}) {
        CHECK(lookup(table, absent) == std::nullopt);
    }

    table.slots[3] = Entry{7, 30};  // A decoy.
    CHECK(lookup(table, 7) == std::nullopt);
}
