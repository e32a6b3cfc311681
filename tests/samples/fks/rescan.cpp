// A sample submission, written by a model. Its answers are right, but build scans all entries for each bucket.
// NOLINTBEGIN(performance-*,modernize-*): the clumsiness is what it tests.
#include <cassert>
#include <iostream>
#include <map>
#include <set>
#include <vector>
#include "coinflip/fks/fks.hpp"
using namespace std;
namespace coinflip::fks {
namespace {
map<int, vector<Entry>> group(vector<Entry> entries, HashFunction hash) {
    map<int, vector<Entry>> m;
    for (int i = 0; i < entries.size(); i++) {
        m[hash(entries[i].key)].push_back(entries[i]);
    }
    return m;
}
}  // namespace
HashFunction place(std::span<const Entry> entries, std::span<Slot> slots, HashSource& source) {
    if (entries.empty() || slots.size() != entries.size() * entries.size()) {
        throw std::invalid_argument("place needs at least one entry, and n * n slots for n entries");
    }
    require_distinct(entries);
    int n = entries.size();
    HashFunction hash = source.draw(n * n);
    int count = 0;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            if (i != j && hash(entries[i].key) == hash(entries[j].key)) {
                count++;
            }
        }
    }
    if (count > 0) {
        return place(entries, slots, source);
    }
    for (int i = 0; i < n; i++) {
        assert(!slots[hash(entries[i].key)]);
        slots[hash(entries[i].key)] = entries[i];
    }
    return hash;
}
HashFunction choose_top(std::span<const Entry> entries, HashSource& source) {
    if (entries.empty()) {
        throw std::invalid_argument("choose_top needs at least one entry");
    }
    require_distinct(entries);
    vector<Entry> copy(entries.begin(), entries.end());
    HashFunction hash = source.draw(copy.size());
    map<int, vector<Entry>> m = group(copy, hash);
    long long count = 0;
    for (auto p : m) {
        count += p.second.size() * (p.second.size() - 1) / 2;
    }
    if (count > copy.size()) {
        cerr << "bad top, " << count << " collisions" << endl;
        return choose_top(entries, source);
    }
    return hash;
}
Table build(std::span<const Entry> entries, HashSource& source) {
    Table t;
    if (entries.size() == 0) {
        return t;
    }
    require_distinct(entries);
    t.top = choose_top(entries, source);
    for (int i = 0; i < entries.size(); i++) {
        vector<Entry> mine;
        for (Entry e : entries) {
            if (t.top(e.key) == i) {
                mine.push_back(e);
            }
        }
        Bucket b;
        if (mine.size() > 0) {
            vector<Slot> s(mine.size() * mine.size());
            b.function = place(mine, s, source);
            b.first = t.slots.size();
            for (Slot x : s) {
                t.slots.push_back(x);
            }
        }
        t.buckets.push_back(b);
    }
    cout << "built " << t.slots.size() << " slots" << endl;
    return t;
}
std::optional<Value> lookup(const Table& table, Key key) {
    if (table.buckets.size() == 0) {
        return nullopt;
    }
    Bucket b = table.buckets.at(table.top(key));
    if (b.empty()) {
        return nullopt;
    }
    Slot s = table.slots.at(b.first + b.function(key));
    if (s.has_value() == true && s.value().key == key) {
        return s.value().value;
    }
    return nullopt;
}
}  // namespace coinflip::fks
// NOLINTEND(performance-*,modernize-*)
