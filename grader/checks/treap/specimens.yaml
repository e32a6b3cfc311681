- name: recursive
  right: partitions in two passes, selects by recursion with the pivot moved to the end, and rotates recursively
  includes: [algorithm, random]
  helpers: |
    Link put(Treap& t, Link at, Node fresh, bool& added) {
        if (at == no_node) return added = true, add_node(t, fresh);
        if (t.nodes[at].key == fresh.key) return t.nodes[at].value = fresh.value, at;
        const bool left = fresh.key < t.nodes[at].key;
        const Link child = put(t, left ? t.nodes[at].left : t.nodes[at].right, fresh, added);
        (left ? t.nodes[at].left : t.nodes[at].right) = child;
        if (added && t.nodes[child].priority >= t.nodes[at].priority) rotate_up(t, at, child);
        return at;
    }
  tasks:
    partition: |
      const auto equal = std::partition(items.begin(), items.end(), [&](Item item) { return item < pivot; });
      const auto greater = std::partition(equal, items.end(), [&](Item item) { return item == pivot; });
      return {std::size_t(equal - items.begin()), std::size_t(greater - equal), std::size_t(items.end() - greater)};
    quickselect: |
      if (items.size() == 1) return items[0];
      std::swap(items.back(), items[std::uniform_int_distribution<std::size_t>(0, items.size() - 1)(rng)]);
      const Parts parts = split(items, items.back());
      if (rank < parts.less) return quickselect(items.first(parts.less), rank, rng, split);
      const std::size_t settled = parts.less + parts.equal;
      return rank < settled ? items[rank] : quickselect(items.subspan(settled), rank - settled, rng, split);
    insert_with_priority: |
      bool added = false;
      treap.root = put(treap, treap.root, {key, value, priority}, added);
      return added;

- name: cuts-and-joins
  right: shuffles a copy in each round, inserts by cutting the tree and removes by joining, and draws only for a new key
  includes: [algorithm]
  helpers: |
    std::pair<Link, Link> cut(Treap& t, Link at, Key key) {
        if (at == no_node) return {no_node, no_node};
        Node& node = t.nodes[at];
        const auto [low, high] = cut(t, node.key < key ? node.right : node.left, key);
        if (node.key < key) return node.right = low, std::pair(at, high);
        return node.left = high, std::pair(low, at);
    }
    Link join(Treap& t, Link low, Link high) {
        if (low == no_node || high == no_node) return low == no_node ? high : low;
        if (t.nodes[low].priority >= t.nodes[high].priority) return t.nodes[low].right = join(t, t.nodes[low].right, high), low;
        return t.nodes[high].left = join(t, low, t.nodes[high].left), high;
    }
    Link* find(Treap& t, Key key) {
        Link* at = &t.root;
        while (*at != no_node && t.nodes[*at].key != key) at = &link_toward(t, *at, key);
        return at;
    }
  tasks:
    quickselect: |
      std::vector<Item> left(items.begin(), items.end());
      while (std::count(left.begin(), left.end(), left[0]) != std::ssize(left)) {
          std::shuffle(left.begin(), left.end(), rng);
          const Item pivot = left[0];
          const Parts parts = split(left, pivot);
          if (rank < parts.less) left.resize(parts.less);
          else if (rank < parts.less + parts.equal) return pivot;
          else left.erase(left.begin(), left.end() - std::ptrdiff_t(parts.greater)), rank -= parts.less + parts.equal;
      }
      return left[0];
    insert_with_priority: |
      if (const Link at = *find(treap, key); at != no_node) return treap.nodes[at].value = value, false;
      const Link added = add_node(treap, {key, value, priority});
      const auto [low, high] = cut(treap, treap.root, key);
      treap.root = join(treap, join(treap, low, added), high);
      return true;
    insert: |
      if (*find(treap, key) != no_node) return insert_with_priority(treap, key, value, 0);
      const Priority high = rng.below(Priority{1} << 32);
      return insert_with_priority(treap, key, value, high << 32 | rng.below(Priority{1} << 32));
    remove: |
      Link& at = *find(treap, key);
      if (at == no_node) return false;
      discard_node(treap, at);
      at = join(treap, treap.nodes[at].left, treap.nodes[at].right);
      return true;

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: skips-the-swapped-item
  wrong: partition does not look at the item that it swaps in from the end
  caught_by: treap.partition
  loses_at_most: 12
  edits: [{replace: "std::swap(items[next], items[--high]);", with: "std::swap(items[next], items[--high]); next += next < high;"}]

- name: quadratic-on-equal-items
  wrong: partition finds the end of the middle part again for each equal item
  caught_by: treap.cost
  loses_at_most: 5
  edits:
    - replace: "++next;"
      with: |
        std::size_t end = low;
        while (end <= next && items[end] == pivot) ++end;
        next = end;

- name: one-equal-item-a-round
  wrong: quickselect settles only one copy of the pivot in each round, which is quadratic on equal items
  caught_by: treap.rounds
  loses_at_most: 14
  edits:
    - replace: "const Parts parts = split(items, pivot);"
      with: "Parts parts = split(items, pivot); parts.greater += parts.equal - 1; parts.equal = 1;"

- name: sorts-instead
  wrong: partition sorts, and quickselect calls std::nth_element
  caught_by: treap.partition
  says: ["sorted them"]
  includes: [algorithm]
  edits: [{replace: "return {low, high - low,", with: "std::sort(items.begin(), items.end()); return {low, high - low,"}]
  tasks:
    quickselect: |
      std::nth_element(items.begin(), items.begin() + std::ptrdiff_t(rank), items.end());
      return items[rank];

- name: fixed-pivot
  wrong: the pivot is always the middle candidate
  caught_by: treap.seeded-pivots
  loses_at_most: 14
  edits: [{replace: "rng.below(items.size())", with: "items.size() / 2"}]

- name: never-the-last
  wrong: the pivot is never the last of several candidates
  caught_by: treap.uniform-pivot
  loses_at_most: 12
  sample: mistake.cpp

- name: shuffles-once
  wrong: shuffles at the start, and then takes the first candidate in every round
  caught_by: treap.fresh-pivots
  loses_at_most: 5
  includes: [algorithm]
  edits:
    - {replace: "while (true) {", with: "std::shuffle(items.begin(), items.end(), rng); while (true) {"}
    - {replace: "rng.below(items.size())", with: "0"}

- name: scans-all-nodes
  wrong: lookup searches the whole array of nodes, spare ones included
  caught_by: treap.lookup
  tasks:
    lookup: |
      for (const Node& node : treap.nodes) if (node.key == key) return node.value;
      return {};

- name: rotation-drops-a-subtree
  wrong: a rotation forgets the subtree between the two keys
  caught_by: treap.insert
  says: ["A subtree was dropped"]
  edits: [{replace: "upper.left = std::exchange(lower.right, top);", with: "upper.left = no_node; lower.right = top;"}]

- name: priority-drawn-again
  wrong: a stored key is removed and inserted again, with the new priority
  caught_by: treap.stored-key
  of_chance: true
  says: ["keeps the whole priority"]
  loses_at_most: 9
  edits:
    - replace: "treap.nodes[link].value = value;"
      with: "remove(treap, key); insert_with_priority(treap, key, value, priority);"

- name: priority-from-the-key
  wrong: the priority is a fixed hash of the key
  caught_by: treap.seeded-priorities
  loses_at_most: 11
  edits: [{replace: "key, value, rng());", with: "key, value, Rng(key)());"}]

- name: priority-from-few-bits
  wrong: the priority is 16 random bits, written four times over
  caught_by: treap.uniform-priority
  loses_at_most: 5
  edits: [{replace: "key, value, rng());", with: "key, value, (rng() >> 48) * 0x0001000100010001);"}]

- name: searches-for-the-parent
  wrong: remove looks through all the nodes for the link to its key
  caught_by: treap.cost
  says: ["allows O(log n)"]
  loses_at_most: 5
  edits:
    - replace: "const Node& node = treap.nodes[found];"
      with: |
        for (Node& other : treap.nodes) {
            if (&other.left == link || &other.right == link) link = other.left == found ? &other.left : &other.right;
        }
        const Node& node = treap.nodes[found];

- name: lifts-the-left-child
  wrong: remove always lifts the left child, whatever the priorities
  caught_by: treap.remove
  says: ["whose priority is only"]
  loses_at_most: 25
  edits: [{replace: "left_is_higher ? node.left : node.right", with: "left_is_higher || true ? node.left : node.right"}]

- name: stale-link
  wrong: writes through a reference into a vector that has grown
  caught_by: treap.insert
  says: [stale reference]
  sample: stale-link.cpp
