#include "lab/word_index.hpp"

#include "chaining/chains.hpp"
#include "coinflip/bloom/bloom.hpp"
#include "coinflip/chaining/chaining.hpp"
#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/fks/fks.hpp"

namespace coinflip::lab {
namespace {

template <class... T>
std::size_t bytes_of(const std::vector<T>&... arrays) {
    return (std::span(arrays).size_bytes() + ...);
}

std::size_t probes(const fks::Table& table, Key key) {
    return table.buckets.empty() ? 0 : table.buckets[table.top(key)].empty() ? 1 : 2;
}

std::size_t probes(const chaining::Table& table, Key key) { return 1 + comparisons(table, key); }

std::size_t probes(const cuckoo::Table& table, Key key) {
    const Slot& first = table.slots[table.h1(key)];
    return first && first->key == key ? 1 : 2;
}

std::size_t probes(const bloom::Filter& filter, Key key) {
    std::size_t count = 0;
    for (const HashFunction& function : filter.functions) {
        ++count;
        if (const std::size_t bit = function(key); ((filter.words[bit / 64] >> (bit % 64)) & 1) == 0) {
            break;
        }
    }
    return count;
}

template <class Table>
Table filled(std::span<const Entry> entries, HashSource& source) {
    Table table;
    for (const Entry& entry : entries) {
        insert(table, entry.key, entry.value, source);
    }
    return table;
}

template <class Table>
WordIndex index_of(Table&& table, std::size_t bytes) {
    return {[table = std::forward<Table>(table)](Key key) {
                const std::optional<Value> value = lookup(table, key);
                return WordIndex::Search{value.has_value(), value, probes(table, key)};
            },
            bytes};
}

}  // namespace

WordIndex build_index(std::string_view structure, std::span<const Entry> entries, double rate, HashSource& source) {
    if (structure == "fks") {
        fks::Table table = fks::build(entries, source);
        const std::size_t bytes = bytes_of(table.buckets, table.slots);
        return index_of(std::move(table), bytes);
    }
    if (structure == "chaining") {
        auto table = filled<chaining::Table>(entries, source);
        const std::size_t bytes = bytes_of(table.heads, table.nodes);
        return index_of(std::move(table), bytes);
    }
    if (structure == "cuckoo") {
        auto table = filled<cuckoo::Table>(entries, source);
        const std::size_t bytes = bytes_of(table.slots);
        return index_of(std::move(table), bytes);
    }
    bloom::Filter filter = bloom::make_filter(bloom::shape_for(entries.size(), rate), source);
    for (const Entry& entry : entries) {
        bloom::insert(filter, entry.key);
    }
    const std::size_t bytes = bytes_of(filter.words, filter.functions);
    return {[filter = std::move(filter)](Key key) {
                return WordIndex::Search{bloom::may_contain(filter, key), std::nullopt, probes(filter, key)};
            },
            bytes};
}

}  // namespace coinflip::lab
