- name: appends-at-the-tail
  right: adds at the end of a chain, grows afterwards, and rehashes by copying the entries into new nodes
  helpers: |
    void append(Table& table, Key key, Value value) {
        const Link added = add_node(table, {key, value, no_node});
        Link* link = &table.heads[table.hash(key)];
        while (*link != no_node) link = &table.nodes[*link].next;
        *link = added;
    }
  tasks:
    rehash: |
      Table fresh{source.draw(bucket_count), std::vector<Link>(bucket_count, no_node), {}};
      for (Link head : table.heads)
          for (Link at = head; at != no_node; at = table.nodes[at].next)
              append(fresh, table.nodes[at].key, table.nodes[at].value);
      table = fresh;
    insert: |
      if (lookup(table, key)) return table.nodes[find_node(table, key)].value = value, false;
      append(table, key, value);
      if (table.nodes.size() > table.heads.size()) rehash(table, table.heads.size() * 2, source);
      return true;

- name: erases-and-renumbers
  wrong: removes by erasing from the vector and renumbering every link, and replaces a value by removing its key first
  caught_by: chaining.cost
  loses_at_most: 5
  edits:
    - replace: "discard_node(table, found);"
      with: |
        table.nodes.erase(table.nodes.begin() + found);
        for (Link& head : table.heads) head -= head != no_node && head > found;
        for (Node& node : table.nodes) node.next -= node.next != no_node && node.next > found;
    - replace: "table.nodes[link].value = value;"
      with: "remove(table, key); insert(table, key, value, source);"

- name: recursive-and-sorting
  right: looks up by recursion, and attacks by sorting mn scattered keys into a map
  includes: [map]
  helpers: |
    std::optional<Value> search(const Table& table, Link at, Key key) {
        if (at == no_node) return {};
        return table.nodes[at].key == key ? table.nodes[at].value : search(table, table.nodes[at].next, key);
    }
  tasks:
    lookup: "return search(table, table.heads[table.hash(key)], key);"
    colliding_keys: |
      std::map<std::size_t, std::vector<Key>> buckets;
      for (Key i = 0; i < bucket_count * count; ++i) buckets[hash(~i * 0x9E3779B97F4A7C15)].push_back(~i * 0x9E3779B97F4A7C15);
      for (auto& bucket : buckets)
          if (bucket.second.size() >= count) return {bucket.second.end() - count, bucket.second.end()};
      return {};

- name: scans-all-nodes
  wrong: lookup searches the whole array of nodes
  caught_by: chaining.lookup
  tasks:
    lookup: |
      for (const Node& node : table.nodes) if (node.key == key) return node.value;
      return {};

- name: compares-32-bits
  wrong: compares the low halves of keys
  caught_by: chaining.lookup
  edits: [{replace: "table.nodes[link].key != key", with: "unsigned(table.nodes[link].key) != unsigned(key)"}]

- name: zero-means-absent
  wrong: lookup takes the value 0 for a missing key
  caught_by: chaining.lookup
  edits: [{replace: "if (link == no_node) {", with: "if (link == no_node || table.nodes[link].value == 0) {"}]

- name: keeps-old-heads
  wrong: rehash resizes the heads without clearing them
  caught_by: chaining.rehash
  edits:
    - replace: "std::vector<Link> heads(bucket_count, no_node);"
      with: "std::vector<Link> heads = table.heads; heads.resize(bucket_count, no_node);"

- name: places-by-old-function
  wrong: rehash leaves the entries in their old buckets
  caught_by: chaining.rehash
  edits: [{replace: "heads[hash(node.key)]", with: "heads[table.hash(node.key) % bucket_count]"}]

- name: short-links
  wrong: rehash cuts links to 16 bits
  caught_by: chaining.rehash
  edits: [{replace: "heads[hash(node.key)], link)", with: "heads[hash(node.key)], std::uint16_t(link))"}]

- name: one-function
  wrong: every table shares the first function that was drawn
  of_chance: true
  caught_by: chaining.fresh-function
  edits:
    - replace: "const HashFunction hash = source.draw(bucket_count);"
      with: "static HashFunction hash = source.draw(bucket_count); hash.range = bucket_count;"

- name: same-size-shortcut
  wrong: rehash does nothing if the number of buckets stays
  of_chance: true
  caught_by: chaining.fresh-function
  edits: [{replace: "const HashFunction hash =", with: "if (bucket_count == table.heads.size()) return; const HashFunction hash ="}]

- name: stores-twice
  wrong: insert adds a second node for a key that is stored
  caught_by: chaining.insert
  edits:
    - replace: "table.nodes[link].value = value;"
      with: "Link& head = table.heads[table.hash(key)]; head = add_node(table, {key, value, head});"

- name: keeps-old-value
  wrong: insert does not replace the value
  caught_by: chaining.insert
  edits: [{replace: "table.nodes[link].value = value;", with: ""}]

- name: grows-late
  wrong: insert lets the keys outnumber the buckets by one
  caught_by: chaining.growth
  edits: [{replace: "table.nodes.size() >= table.heads.size()", with: "table.nodes.size() > table.heads.size()"}]

- name: grows-on-replacement
  wrong: insert grows a full table before it knows that the key is new
  caught_by: chaining.growth
  edits:
    - replace: "table.nodes[link].value = value;"
      with: |
        table.nodes[link].value = value;
        if (table.nodes.size() == table.heads.size()) rehash(table, 2 * table.heads.size(), source);

- name: stale-bucket
  wrong: insert computes the bucket before it grows
  caught_by: chaining.growth
  edits:
    - replace: "if (table.nodes.size() >= table.heads.size()) {"
      with: "const std::size_t bucket = table.hash(key); if (table.nodes.size() >= table.heads.size()) {"
    - {replace: "Link& head = table.heads[table.hash(key)];", with: "Link& head = table.heads[bucket];"}

- name: own-source
  wrong: insert grows with a source of its own, from a fixed seed
  caught_by: chaining.flooding
  edits:
    - replace: "rehash(table, 2 * table.heads.size(), source);"
      with: "Rng rng(table.heads.size()); RandomHashSource own(rng); rehash(table, 2 * table.heads.size(), own);"

- name: cuts-the-chain
  wrong: remove drops the rest of the chain
  caught_by: chaining.remove
  edits: [{replace: "*link = table.nodes[found].next;", with: "*link = no_node;"}]

- name: leaks-nodes
  wrong: remove unlinks the node but never discards it
  caught_by: chaining.remove
  edits: [{replace: "discard_node(table, found);", with: ""}]

- name: remembers-a-miss
  wrong: lookup remembers the last key that it missed, even after that key is inserted
  caught_by: chaining.lookup
  edits:
    - replace: "if (link == no_node) {"
      with: |
        static std::optional<std::pair<Key, HashFunction>> missed;
        if (link == no_node || missed == std::pair(key, table.hash)) {
            missed = {key, table.hash};

- name: multiples-of-m
  wrong: the adversary assumes that the function is a remainder
  caught_by: chaining.adversary
  tasks:
    colliding_keys: |
      std::vector<Key> keys;
      for (Key i = 0; i < count; ++i) keys.push_back(i * bucket_count);
      return keys;

- name: bucket-of-zero
  wrong: the adversary waits for keys in the bucket of key 0
  caught_by: chaining.adversary
  tasks:
    colliding_keys: |
      const std::size_t bucket = hash(0);
      std::vector<Key> keys;
      for (Key key = 0; keys.size() < count; ++key) if (hash(key) == bucket) keys.push_back(key);
      return keys;

- name: from-the-handout
  right: written by a model from the handout and the student notes alone
  sample: solved.cpp

- name: remove-drops-rest
  wrong: remove cuts off the rest of the chain
  caught_by: chaining.remove
  says: ["A chain was cut short"]
  loses_at_most: 20
  edits:
    - replace: "*link = table.nodes[found].next;"
      with: "*link = no_node;"

- name: tail-pointer-stale
  wrong: appends at the tail through a pointer that add_node can make stale
  caught_by: chaining.insert
  says: ["use of freed memory", "*tail = add_node"]
  edits:
    - replace: |2-
            Link& head = table.heads[table.hash(key)];
            head = add_node(table, {key, value, head});
      with: |2-
            Link* tail = &table.heads[table.hash(key)];
            while (*tail != no_node) tail = &table.nodes[*tail].next;
            *tail = add_node(table, {key, value, no_node});

- name: remove-renumbers-all
  wrong: remove erases from the vector, and renumbers every link
  caught_by: chaining.cost
  says: ["one call of remove", "grows like n;"]
  loses_at_most: 5
  edits:
    - replace: |2
                    discard_node(table, found);
      with: |2
                    table.nodes.erase(table.nodes.begin() + found);
                    for (Link& head : table.heads) if (head != no_node && head > found) --head;
                    for (Node& node : table.nodes) if (node.next != no_node && node.next > found) --node.next;

- name: by-value
  wrong: has right answers, but passes the table by value
  caught_by: chaining.cost
  says: ["one call of lookup", "grows like n;"]
  loses_at_most: 5
  sample: by-value.cpp

- name: touches-discarded-node
  wrong: writes to the last node after discard_node has taken it away
  caught_by: chaining.memory
  says: ["beyond the last element", "last.next"]
  edits:
    - replace: "discard_node(table, found);"
      with: "Node& last = table.nodes.back();\ndiscard_node(table, found);\nlast.next = no_node;"

- name: stops-after-m-nodes
  wrong: lookup takes a chain of more than m nodes for a cycle
  caught_by: chaining.lookup
  edits:
    - replace: "    while (link != no_node && table.nodes[link].key != key) {"
      with: "    for (std::size_t left = table.heads.size(); link != no_node && table.nodes[link].key != key;) {\n        if (--left == 0) return no_node;"
