// One suite for every dictionary: whatever is done to it, it answers as a std::map does. That includes
// failed allocations, copies and moves.
#include <doctest/doctest.h>
#include <rapidcheck.h>

#include <map>
#include <type_traits>

#include "checks/kit/inputs.hpp"
#include "checks/kit/scripted_source.hpp"
#include "coinflip/bloom/blocked_filter.hpp"
#include "coinflip/bloom/bloom.hpp"
#include "coinflip/chaining/arrays.hpp"
#include "coinflip/chaining/bit_vector.hpp"
#include "coinflip/chaining/dictionary.hpp"
#include "coinflip/chaining/linear_probing.hpp"
#include "coinflip/cuckoo/bucketed_dictionary.hpp"
#include "coinflip/cuckoo/dictionary.hpp"
#include "coinflip/fks/dictionary.hpp"
#include "coinflip/fks/displaced_dictionary.hpp"
#include "coinflip/fks/dynamic_table.hpp"
#include "coinflip/fks/packed_dictionary.hpp"
#include "scarce_memory.hpp"

using namespace coinflip;
using chaining::BitVector;

namespace {

using Model = std::map<Key, Value>;

constexpr std::size_t universe = 1000;

template <class D>
std::vector<Key> legal_keys(std::size_t count, Rng& rng) {
    std::vector<Key> keys = grader::awkward_keys(count, rng);
    if constexpr (std::is_same_v<D, BitVector>) {
        std::ranges::for_each(keys, [](Key& key) { key %= universe; });
    }
    return keys;
}

template <StaticDictionary D>
D holding(const Model& model, HashSource& source) {
    std::vector<Entry> entries;
    for (const auto& [key, value] : model) {
        entries.push_back({key, value});
    }
    if constexpr (std::is_same_v<D, chaining::SortedArray>) {
        return D(entries);
    } else if constexpr (!DynamicDictionary<D>) {
        return D(entries, source);
    } else {
        D dictionary = [&] {
            if constexpr (std::is_same_v<D, BitVector>) {
                return D(universe);
            } else if constexpr (std::is_constructible_v<D, HashSource&>) {
                return D(source);
            } else {
                return D();
            }
        }();
        for (const Entry& entry : entries) {
            RC_ASSERT(dictionary.insert(entry.key, entry.value));
        }
        return dictionary;
    }
}

void expect_agreement(const StaticDictionary auto& dictionary, const Model& model, const std::vector<Key>& keys) {
    RC_ASSERT(dictionary.size() == model.size());
    for (const Key key : keys) {
        RC_ASSERT(dictionary.lookup(key) == (model.contains(key) ? std::optional(model.at(key)) : std::nullopt));
        RC_ASSERT(dictionary.contains(key) == model.contains(key));
    }
    Model listed;
    for (const auto [key, value] : dictionary) {
        RC_ASSERT(listed.emplace(key, value).second);
    }
    RC_ASSERT(listed == model && dictionary.empty() == model.empty());
}

// Runs an operation with memory for no allocation, then for one, and so on, until it succeeds.
template <class Operation, class AfterFailure>
void despite_failures(const Operation& operation, const AfterFailure& after_failure) {
    for (std::size_t allowed = 0; fails_after(allowed, operation); allowed += 1 + allowed / 4) {
        after_failure();
    }
}

// A phase of mostly insertions, then one of mostly removals, so that tables grow and shrink.
void update_both(DynamicDictionary auto& dictionary, Model& model, const std::vector<Key>& keys, Rng& rng) {
    for (const std::uint64_t inserts_in_ten : {8U, 1U}) {
        for (std::size_t step = 0; step < 2 * keys.size(); ++step) {
            const Key key = keys[rng.below(keys.size())];
            const Slot entry = rng.below(10) < inserts_in_ten ? Slot({key, rng()}) : std::nullopt;
            bool answer = false;
            despite_failures([&] { answer = entry ? dictionary.insert(key, entry->value) : dictionary.remove(key); },
                             [&] {
                                 expect_agreement(dictionary, model, {key, keys[step % keys.size()]});
                             });
            RC_ASSERT(answer == (entry ? model.insert_or_assign(key, entry->value).second : model.erase(key) == 1));
        }
        expect_agreement(dictionary, model, keys);
    }
}

}  // namespace

TEST_CASE_TEMPLATE("a dictionary agrees with std::map", D, BitVector, chaining::UnsortedArray, chaining::SortedArray,
                   chaining::LinearProbing, chaining::Dictionary, cuckoo::Dictionary, fks::Dictionary,
                   fks::PackedDictionary, fks::DynamicTable, fks::DisplacedDictionary, cuckoo::BucketedDictionary) {
    static_assert(std::ranges::forward_range<D> && std::is_nothrow_move_constructible_v<D>);
    CHECK(rc::check([](std::uint64_t seed) {
        Rng rng(seed);
        // The first few functions send every key to one place, so that the rare paths run too.
        const HashFunction constant{.a = {}, .b = {rng(), 0}, .range = grader::ScriptedSource::any_range};
        grader::ScriptedSource source(std::vector(rng.below(2) * rng.below(40), constant), rng);

        const std::vector<Key> keys = legal_keys<D>(*rc::gen::inRange<std::size_t>(1, 150), rng);
        Model model;
        for (const Key key : keys) {
            if (rng.coin()) {
                model[key] = rng();
            }
        }
        D dictionary = holding<D>(model, source);
        expect_agreement(dictionary, model, keys);
        if constexpr (DynamicDictionary<D>) {
            update_both(dictionary, model, keys, rng);
        }

        const Model other{{keys[0], 7}};
        D copy = holding<D>(other, source);
        despite_failures([&] { copy = dictionary; }, [&] { expect_agreement(copy, other, keys); });
        D moved = std::move(copy);
        dictionary = std::move(moved);
        expect_agreement(dictionary, model, keys);
        for (D* const emptied : {&copy, &moved}) {  // NOLINT(bugprone-use-after-move)
            Model none;
            expect_agreement(*emptied, none, keys);
            if constexpr (DynamicDictionary<D> && !std::is_same_v<D, BitVector>) {
                RC_ASSERT(!emptied->remove(keys[0]));
                update_both(*emptied, none, {keys[0], keys[0] + 1, 5, 6, 7}, rng);
            }
        }
    }));
}

TEST_CASE_TEMPLATE("a dictionary is made in one line, and a seed decides its order", D, chaining::LinearProbing,
                   chaining::Dictionary, cuckoo::Dictionary, fks::Dictionary, fks::PackedDictionary, fks::DynamicTable,
                   fks::DisplacedDictionary, cuckoo::BucketedDictionary) {
    const D small{{1, 10}, {2, 20}};
    CHECK((small.lookup(2) == 20 && !small.contains(3) && small.size() == 2 && small.begin()->value % 10 == 0));
    for (const Key step : {Key{1}, Key{1} << 20, Key{1} << 48}) {
        std::vector<Entry> entries;
        for (Value number = 0; number < 20000; ++number) {
            entries.push_back({number * step, number});
        }
        const D large(entries, 42);
        CHECK(std::ranges::all_of(entries, [&](const Entry& entry) { return large.lookup(entry.key) == entry.value; }));
        CHECK(std::ranges::equal(large, D(entries, 42)));
    }
}

TEST_CASE("a cuckoo walk that fails is undone, so a failed rebuild loses nothing") {
    // Under the function that zeros make, these keys all have the buckets 0 and 0 in a small table.
    Rng rng(1);
    grader::ScriptedSource source(std::vector(8, HashFunction{.a = {}, .b = {}, .range = 1 << 16}), rng);
    cuckoo::BucketedDictionary dictionary(source);
    std::size_t failures = 0;
    Model model{{0, 0}};
    dictionary.insert(0, 0);
    for (Key key = 1; model.size() < 12; ++key) {
        if ((WordHash{}(key)&0x10000001) == 0) {
            despite_failures([&] { dictionary.insert(key, key); },
                             [&] {
                                 failures += model.size() == 8 ? 1U : 0U;
                                 CHECK(std::ranges::all_of(
                                     model, [&](const auto& pair) { return dictionary.contains(pair.first); }));
                                 CHECK_FALSE(dictionary.contains(key));
                             });
            model[key] = key;
        }
    }
    CHECK((failures > 0 && dictionary.size() == 12));
}

TEST_CASE("a filter keeps its keys through failed copies and moves, and an emptied one claims none") {
    bloom::BlockedFilter filter({1, 2, 3}, 1e-6, 1);
    const bloom::BlockedFilter large(std::vector<Key>(1000, 9), 1e-6, 2);
    despite_failures([&] { filter = large; }, [&] { CHECK((filter.contains(1) && !filter.contains(9))); });
    const bloom::BlockedFilter moved = std::move(filter);
    CHECK((moved.contains(9) && !filter.contains(9)));  // NOLINT(bugprone-use-after-move)
    filter.insert(4);
    CHECK((filter.contains(4) && !filter.contains(9)));

    bloom::Filter none;
    CHECK_FALSE(bloom::may_contain(none, 1));
    CHECK_THROWS_AS(bloom::insert(none, 1), std::invalid_argument);
}

TEST_CASE("what a dictionary cannot store is refused") {
    BitVector small(10);
    CHECK_THROWS_AS(small.insert(10, 0), std::out_of_range);
    CHECK_FALSE(small.lookup(~Key{0}));
    CHECK_FALSE(small.remove(10));
    CHECK_THROWS_AS(chaining::SortedArray(std::vector<Entry>{{1, 2}, {0, 0}, {1, 3}}), std::invalid_argument);
    Rng rng(1);
    RandomHashSource source(rng);
    CHECK_THROWS_AS(fks::PackedDictionary(std::vector<Entry>{{1, 2}, {0, 0}, {1, 3}}, source), fks::DuplicateKey);
    CHECK_THROWS_AS(fks::DisplacedDictionary({{1, 2}, {0, 0}, {1, 3}}, source), fks::DuplicateKey);
}

TEST_CASE("dynamic perfect hashing keeps linear space, also after bad top functions and removals") {
    Rng rng(1);
    std::vector<HashFunction> constant_tops;
    for (std::size_t range = 100; range < 3000; ++range) {
        if (std::popcount(range) > 1) {
            constant_tops.push_back({.a = {}, .b = {}, .range = range});
        }
    }
    grader::ScriptedSource source(constant_tops, rng);
    fks::DynamicTable table(source);
    // An epoch has at most 3n + 8 buckets for the n keys of any moment in it, and 32 slots for each.
    bool linear = true;
    for (Key step = 0; step < 2000; ++step) {
        REQUIRE((step < 1000 ? table.insert(step, step) : table.remove(step - 1000)));
        linear = linear && table.space() <= 33 * (3 * table.size() + 8);
    }
    CHECK(linear);
}
