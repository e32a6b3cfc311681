- name: gives-up-early
  right: walks recursively, and gives up as soon as the new key is evicted a second time
  helpers: |
    Placement walk(Table& table, Entry entry, std::size_t at, Key newcomer, int returns, std::size_t done) {
        if (!table.slots[at]) return table.slots[at] = entry, ++table.size, Placement{done, std::nullopt};
        if (returns == 2 || done == 2 * table.size) return {done, entry};
        std::swap(entry, *table.slots[at]);
        const std::size_t next = table.h1(entry.key) + table.h2(entry.key) - at;
        return walk(table, entry, next, newcomer, returns + (entry.key == newcomer), done + 1);
    }
  tasks:
    place: return walk(table, entry, table.h1(entry.key), entry.key, 0, 0);

- name: looks-before-it-leaps
  wrong: tries the walk on a copy of the table, and makes no eviction if it fails
  caught_by: cuckoo.cost
  loses_at_most: 5
  edits:
    - {replace: "std::size_t position = table.h1(entry.key);", with: "const Table before = table; const Entry given = entry; std::size_t position = table.h1(entry.key);"}
    - {replace: "return {evictions, entry};", with: "table = before; return {0, given};"}

- name: rebuilds-in-place
  right: rehashes in place in key order, finishes failed attempts, draws h2 first, and prints as it goes
  includes: [iostream, map]
  tasks:
    rehash: |
      std::map<Key, Value> all;
      if (extra) all[extra->key] = extra->value;
      for (const Slot& slot : table.slots) if (slot) all[slot->key] = slot->value;
      do {
          std::cout << "attempt" << std::endl;
          table.h2 = source.draw(slot_count);
          table.h1 = source.draw(slot_count);
          table.slots.assign(slot_count, std::nullopt);
          table.size = 0;
          for (const auto& [key, value] : all) (void)place(table, {key, value});
      } while (table.size < all.size());

- name: lookup-scans
  wrong: lookup scans the table
  caught_by: cuckoo.lookup
  tasks:
    lookup: |
      for (const Slot& slot : table.slots) if (holds(slot, key)) return slot->value;
      return std::nullopt;

- name: stops-at-empty
  wrong: takes an empty first position for a miss
  caught_by: cuckoo.lookup
  edits: [{replace: "auto& second = table.slots[table.h2(key)];", with: "auto& second = table.slots[table.slots[table.h1(key)] ? table.h2(key) : table.h1(key)];"}]

- name: zero-means-empty
  wrong: takes key 0 for an empty slot
  caught_by: cuckoo.lookup
  edits: [{replace: "slot && slot->key == key", with: "key != 0 && slot && slot->key == key"}]

- name: short-keys
  wrong: compares the low 32 bits of keys
  caught_by: cuckoo.lookup
  edits: [{replace: "slot->key == key", with: "unsigned(slot->key) == unsigned(key)"}]

- name: removes-twice
  wrong: counts a removal twice when both positions are one slot
  caught_by: cuckoo.remove
  edits: [{replace: "--table.size;", with: "table.size -= table.h1(key) == table.h2(key) ? 2 : 1;"}]

- name: remove-scans
  wrong: remove also clears matching entries elsewhere
  caught_by: cuckoo.remove
  edits: [{replace: "slot->reset();", with: "for (Slot& each : table.slots) if (holds(each, key)) each.reset();"}]

- name: always-second
  wrong: sends each evicted key to its second position, even when it has just left it
  caught_by: cuckoo.evictions
  edits: [{replace: "position == first ? table.h2(key) : first", with: "table.h2(key)"}]

- name: one-eviction-short
  wrong: gives up one eviction too soon
  caught_by: cuckoo.evictions
  edits: [{replace: "evictions == 2 * table.size", with: "evictions + 1 == 2 * table.size"}]

- name: fixed-limit
  wrong: gives up after 1000 evictions
  caught_by: cuckoo.evictions
  edits: [{replace: "evictions == 2 * table.size", with: "evictions == std::min<std::size_t>(1000, 2 * table.size)"}]

- name: fears-self-loops
  wrong: gives up when it evicts a key whose positions are one slot
  caught_by: cuckoo.evictions
  edits:
    - replace: "std::swap(entry, *slot);"
      with: "std::swap(entry, *slot); if (table.h1(entry.key) == table.h2(entry.key)) return {evictions + 1, entry};"

- name: returns-the-newcomer
  wrong: reports the new entry as homeless, and so drops the one in hand
  caught_by: cuckoo.gives-up
  edits:
    - {replace: "std::size_t position = table.h1(entry.key);", with: "const Entry given = entry; std::size_t position = table.h1(entry.key);"}
    - {replace: "return {evictions, entry};", with: "return {evictions, given};"}

- name: limit-by-slots
  wrong: walks for 2m evictions
  caught_by: cuckoo.gives-up
  edits: [{replace: "evictions == 2 * table.size", with: "evictions == 2 * table.slots.size()"}]

- name: extra-unchecked
  wrong: does not notice when placing the extra entry fails
  caught_by: cuckoo.rehash
  edits: [{replace: "&& fits(extra)", with: "&& (fits(extra) || true)"}]

- name: same-functions
  wrong: tries the old functions first when the size stays
  of_chance: true
  caught_by: cuckoo.rehash
  edits:
    - {replace: "while (true) {", with: "for (bool first = true;; first = false) {"}
    - replace: "Table fresh = make_table(slot_count, source);"
      with: |
        Table fresh = first && slot_count == table.slots.size() ? Table{table.h1, table.h2, std::vector<Slot>(slot_count)}
                                                                : make_table(slot_count, source);

- name: hundred-attempts
  wrong: stops trying after 100 pairs
  caught_by: cuckoo.rehash
  edits: [{replace: "while (true) {", with: "for (int attempt = 0; attempt < 100; ++attempt) {"}]

- name: grows-on-failure
  wrong: doubles the table after each failed attempt
  caught_by: cuckoo.rehash
  edits: [{replace: "while (true) {", with: "for (;; slot_count *= 2) {"}]

- name: shuffles-with-rand
  wrong: places the entries in an order that rand chooses
  of_chance: true
  caught_by: cuckoo.seeded
  includes: [cstdlib]
  edits: [{replace: "while (true) {", with: "std::shuffle(table.slots.begin(), table.slots.end(), Rng(std::rand())); while (true) {"}]

- name: drops-the-homeless
  wrong: rehashes without the entry that was left homeless
  caught_by: cuckoo.insert
  edits: [{replace: "table.slots.size(), homeless, source", with: "table.slots.size(), lookup(table, key) ? Slot() : Slot(entry), source"}]

- name: grows-late
  wrong: tests the load without the new key
  caught_by: cuckoo.insert
  edits: [{replace: "slots_per_key * (table.size + 1)", with: "slots_per_key * table.size"}]

- name: overwrites-first-only
  wrong: looks for a stored key only at its first position
  caught_by: cuckoo.insert
  edits: [{replace: "if (Slot* slot = find(table, key)) {", with: "if (Slot* slot = &table.slots[table.h1(key)]; holds(*slot, key)) {"}]

- name: short-count
  wrong: insert keeps only the low 12 bits of the count
  caught_by: cuckoo.history
  edits: [{replace: "const Entry entry{key, value};", with: "const Entry entry{key, value}; table.size &= 0xFFF;"}]

- name: from-the-handout
  right: written by a model from the handout and the student notes alone
  sample: solved.cpp

- name: walk-capped-at-1000
  wrong: gives up after 1,000 evictions
  caught_by: cuckoo.evictions
  says: ["A fixed limit"]
  loses_at_most: 20
  edits:
    - replace: "evictions == 2 * table.size"
      with: "evictions == std::min<std::size_t>(2 * table.size, 1000)"

- name: rehash-leaks-attempts
  wrong: takes each attempt's table from new, and never deletes it
  caught_by: cuckoo.memory
  says: ["leak", "new Table"]
  loses_at_most: 5
  edits:
    - replace: "Table fresh = make_table(slot_count, source);"
      with: "Table& fresh = *new Table(make_table(slot_count, source));"

- name: limit-in-16-bits
  wrong: keeps its limit of evictions in 16 bits
  caught_by: cuckoo.evictions
  says: [a type that is too small]
  edits: [{replace: "evictions == 2 * table.size", with: "evictions == static_cast<std::uint16_t>(2 * table.size)"}]

- name: size-not-counted
  wrong: counts a placed entry only if it evicted none, which spoils the later tasks too
  caught_by: cuckoo.evictions
  loses_at_most: 35
  edits: [{replace: "++table.size;", with: "table.size += evictions == 0;"}]

- name: static-after-failure
  wrong: after a failed attempt, places the entries in an order that a static variable decides
  caught_by: cuckoo.seeded
  says: ["the static `turns` in rehash"]
  edits:
    - replace: "            return;\n        }\n"
      with: "return; } static std::size_t turns = 0; std::rotate(table.slots.begin(), table.slots.begin() + ++turns * 37 % table.slots.size(), table.slots.end());"
