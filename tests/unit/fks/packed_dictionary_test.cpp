#include "coinflip/fks/packed_dictionary.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "coinflip/fks/fks.hpp"

using namespace coinflip;

TEST_CASE("a packed dictionary finds exactly its keys, also when they are evenly spaced") {
    Rng rng(1);
    RandomHashSource source(rng);
    for (const Key step : {Key{2}, Key{1} << 20, Key{1} << 48, Key{0x9E3779B97F4A7C16}}) {
        std::vector<Entry> entries;
        for (Value number = 0; number < 20000; ++number) {
            entries.push_back({number * step, number});
        }
        const fks::PackedDictionary dictionary(entries, source);
        CHECK(std::ranges::all_of(entries, [&](const Entry& entry) {
            return dictionary.lookup(entry.key) == entry.value && !dictionary.lookup(entry.key + 1);
        }));
        entries.push_back(entries[12345]);
        CHECK_THROWS_AS(fks::PackedDictionary(entries, source), fks::DuplicateKey);
    }
}

TEST_CASE("a packed dictionary needs only the values of a source's functions") {
    // A function of range 1 needs no randomness, and a source may fix a parameter.
    struct Sparing : HashSource {
        Rng rng{1};
        HashFunction next(std::size_t range) override {
            return range == 1 ? HashFunction{} : HashFunction{{rng(), 1}, {rng(), rng()}, range};
        }
    } sparing;
    struct OnlyTheTop : Sparing {
        HashFunction next(std::size_t range) override {
            return range == 100 ? Sparing::next(range) : HashFunction{{}, {}, range};
        }
    } constant;
    std::vector<Entry> entries;
    for (Key key = 0; key < 100; ++key) {
        entries.push_back({key, key});
    }
    CHECK(fks::PackedDictionary(entries, sparing).lookup(99) == 99);
    CHECK_THROWS_AS(fks::PackedDictionary(entries, constant), std::length_error);
}
