// A sample submission, written by a model, with one mistake.
#include "coinflip/treap/treap.hpp"

#include <utility>
#include <vector>

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::treap {

namespace {

void rotate_right(Treap& t, Link& top) {
    Link y = top, x = t.nodes[y].left;
    t.nodes[y].left = t.nodes[x].right;
    t.nodes[x].right = y;
    top = x;
}
void rotate_left(Treap& t, Link& top) {
    Link y = top, x = t.nodes[y].right;
    t.nodes[y].right = t.nodes[x].left;
    t.nodes[x].left = y;
    top = x;
}

bool ins(Treap& t, Link& at, Key key, Value value, Priority p) {
    if (at == no_node) {
        at = add_node(t, Node{key, value, p});
        return true;
    }
    if (key == t.nodes[at].key) {
        t.nodes[at].value = value;
        return false;
    }
    bool r;
    if (key < t.nodes[at].key) {
        r = ins(t, t.nodes[at].left, key, value, p);
        if (t.nodes[t.nodes[at].left].priority > t.nodes[at].priority) {
            rotate_right(t, at);
        }
    } else {
        r = ins(t, t.nodes[at].right, key, value, p);
        if (t.nodes[t.nodes[at].right].priority > t.nodes[at].priority) {
            rotate_left(t, at);
        }
    }
    return r;
}

bool rem(Treap& t, Link& at, Key key) {
    if (at == no_node) {
        return false;
    }
    Node& n = t.nodes[at];
    if (key < n.key) {
        return rem(t, n.left, key);
    }
    if (key > n.key) {
        return rem(t, n.right, key);
    }
    if (n.left == no_node || n.right == no_node) {
        Link old = at;
        at = n.left == no_node ? n.right : n.left;
        discard_node(t, old);
        return true;
    }
    if (t.nodes[n.left].priority > t.nodes[n.right].priority) {
        rotate_right(t, at);
        return rem(t, t.nodes[at].right, key);
    }
    rotate_left(t, at);
    return rem(t, t.nodes[at].left, key);
}

}  // namespace

Parts partition(std::span<Item> items, Item pivot) {
    std::size_t lo = 0, i = 0, hi = items.size();
    while (i < hi) {
        if (items[i] < pivot) {
            std::swap(items[i++], items[lo++]);
        } else if (items[i] > pivot) {
            std::swap(items[i], items[--hi]);
        } else {
            i++;
        }
    }
    return {lo, hi - lo, items.size() - hi};
}

Item quickselect(std::span<Item> items, std::size_t rank, Rng& rng, const Partitioner& split) {
    if (rank >= items.size()) {
        throw std::invalid_argument("the rank must be below the number of items");
    }
    while (items.size() > 1) {
        Item pivot = items[rng.below(items.size())];
        Parts p = split(items, pivot);
        if (rank < p.less) {
            items = items.first(p.less);
        } else if (rank < p.less + p.equal) {
            return pivot;
        } else {
            rank -= p.less + p.equal;
            items = items.last(p.greater);
        }
    }
    return items[0];
}

std::optional<Value> lookup(const Treap& treap, Key key) {
    Link at = treap.root;
    while (at != no_node) {
        const Node& n = treap.nodes[at];
        if (key == n.key) {
            return n.value;
        }
        at = key < n.key ? n.left : n.right;
    }
    return std::nullopt;
}

bool insert_with_priority(Treap& treap, Key key, Value value, Priority priority) {
    return ins(treap, treap.root, key, value, priority);
}

bool insert(Treap& treap, Key key, Value value, Rng& rng) { return insert_with_priority(treap, key, value, rng()); }

bool remove(Treap& treap, Key key) { return rem(treap, treap.root, key); }

}  // namespace coinflip::treap
