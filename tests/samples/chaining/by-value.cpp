// A sample submission, written by a model. Its answers are right, but its helpers take the table by value.
// NOLINTBEGIN(performance-*,modernize-*): the clumsiness is what it tests.
#include <algorithm>
#include <cassert>
#include <iostream>
#include <map>
#include <set>
#include "coinflip/chaining/chaining.hpp"
using namespace std;
namespace coinflip::chaining {
namespace {
int hash(Table t, Key k) { return t.hash(k); }
vector<Link> chain(const Table& t, Link at) {
    if (at == no_node) {
        return {};
    }
    vector<Link> rest = chain(t, t.nodes[at].next);
    rest.insert(rest.begin(), at);
    return rest;
}
void append(Table& t, Link i) {
    int b = hash(t, t.nodes[i].key);
    t.nodes[i].next = no_node;
    vector<Link> c = chain(t, t.heads[b]);
    if (c.size() == 0) {
        t.heads[b] = i;
    } else {
        t.nodes[c[c.size() - 1]].next = i;
    }
}
}  // namespace
std::optional<Value> lookup(const Table& table, Key key) {
    vector<Link> c = chain(table, table.heads[hash(table, key)]);
    for (int i = 0; i < c.size(); i++) {
        if (table.nodes[c[i]].key == key) {
            return table.nodes[c[i]].value;
        }
    }
    return nullopt;
}
void rehash(Table& table, std::size_t bucket_count, HashSource& source) {
    if (bucket_count == 0) {
        throw std::invalid_argument("a table needs at least one bucket");
    }
    cout << "rehash to " << bucket_count << endl;
    map<Key, Value> all;
    for (Node n : table.nodes) {
        all[n.key] = n.value;
    }
    Table t;
    t.hash = source.draw(bucket_count);
    t.heads.clear();
    for (int i = 0; i < bucket_count; i++) {
        t.heads.push_back(no_node);
    }
    for (auto p : all) {
        Link l = add_node(t, {p.first, p.second, no_node});
        append(t, l);
    }
    table = t;
}
bool insert(Table& table, Key key, Value value, HashSource& source) {
    if (lookup(table, key).has_value()) {
        for (Link l : chain(table, table.heads[hash(table, key)])) {
            if (table.nodes[l].key == key) {
                table.nodes[l].value = value;
            }
        }
        return false;
    }
    Link l = add_node(table, {key, value, no_node});
    append(table, l);
    if (table.nodes.size() > table.heads.size()) {
        rehash(table, 2 * table.heads.size(), source);
    }
    assert(lookup(table, key) == value);
    return true;
}
bool remove(Table& table, Key key) {
    int b = hash(table, key);
    vector<Link> c = chain(table, table.heads[b]);
    for (int i = 0; i < c.size(); i++) {
        if (table.nodes[c[i]].key != key) {
            continue;
        }
        if (i == 0) {
            table.heads[b] = table.nodes[c[i]].next;
        } else {
            table.nodes[c[i - 1]].next = table.nodes[c[i]].next;
        }
        table.nodes.erase(table.nodes.begin() + c[i]);
        for (int j = 0; j < table.heads.size(); j++) {
            if (table.heads[j] != no_node && table.heads[j] > c[i]) {
                table.heads[j]--;
            }
        }
        for (int j = 0; j < table.nodes.size(); j++) {
            if (table.nodes[j].next != no_node && table.nodes[j].next > c[i]) {
                table.nodes[j].next--;
            }
        }
        return true;
    }
    return false;
}
std::vector<Key> colliding_keys(const FixedFunction& hash, std::size_t bucket_count, std::size_t count) {
    if (count == 0) {
        return {};
    }
    map<size_t, set<Key>> seen;
    for (Key k = 0; k < bucket_count * count; k++) {
        seen[hash(k)].insert(k);
    }
    for (auto p : seen) {
        if (p.second.size() >= count) {
            vector<Key> v(p.second.begin(), p.second.end());
            while (v.size() > count) {
                v.pop_back();
            }
            cerr << "bucket " << p.first << endl;
            return v;
        }
    }
    assert(false);
    return {};
}
}  // namespace coinflip::chaining
// NOLINTEND(performance-*,modernize-*)
