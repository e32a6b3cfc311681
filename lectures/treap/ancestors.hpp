// What a search meets in a treap.
#pragma once

#include <vector>

#include "coinflip/treap/treap.hpp"

namespace coinflip::lab {

// The nodes above a stored key, from the root down.
[[nodiscard]] inline std::vector<treap::Node> ancestors_of(const treap::Treap& tree, Key key) {
    std::vector<treap::Node> nodes;
    for (const treap::Node* above = &tree.nodes[tree.root]; above->key != key;) {
        nodes.push_back(*above);
        above = &tree.nodes[above->key > key ? above->left : above->right];
    }
    return nodes;
}

}  // namespace coinflip::lab
