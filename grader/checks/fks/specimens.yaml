- name: plain-and-strict
  right: sorts before every search, always draws, compares all pairs, and rejects exactly n collisions
  includes: [map]
  tasks:
    place: |
      require_distinct(entries);
      const HashFunction f = source.draw(slots.size());
      for (std::size_t i = 0; i < entries.size(); ++i)
          for (std::size_t j = 0; j < i; ++j)
              if (f(entries[i].key) == f(entries[j].key)) return place(entries, slots, source);
      for (const Entry& entry : entries) slots[f(entry.key)] = entry;
      return f;
    choose_top: |
      require_distinct(entries);
      while (true) {
          const HashFunction f = source.draw(entries.size());
          std::map<std::size_t, std::uint64_t> loads;
          std::uint64_t pairs = 0;
          for (const Entry& entry : entries) pairs += loads[f(entry.key)]++;
          if (pairs < entries.size()) return f;
      }

- name: buckets-take-turns
  right: lays the buckets out backwards, and gives each unfinished one a single try in every round
  tasks:
    build: |
      require_distinct(entries);
      Table table;
      if (entries.empty()) return table;
      table.top = choose_top(entries, source);
      std::vector<std::vector<Entry>> groups(entries.size());
      for (const Entry& entry : entries) groups[table.top(entry.key)].push_back(entry);
      table.buckets.resize(entries.size());
      std::vector<std::size_t> waiting;
      for (std::size_t i = groups.size(); i-- > 0;) {
          table.buckets[i].first = groups[i].empty() ? -1 : table.slots.size();
          table.slots.resize(table.slots.size() + groups[i].size() * groups[i].size());
          if (!groups[i].empty()) waiting.push_back(i);
      }
      while (!waiting.empty()) std::erase_if(waiting, [&](std::size_t i) {
          Bucket& bucket = table.buckets[i];
          bucket.function = source.draw(groups[i].size() * groups[i].size());
          return try_to_place(groups[i], std::span(table.slots).subspan(bucket.first, bucket.function.range), bucket.function);
      });
      return table;

- name: bounds-check-and-prints
  right: guards lookup by the index and not by the bucket, copies the bucket, and prints at every try
  includes: [iostream]
  tasks:
    lookup: |
      if (table.slots.empty()) return {};
      const Bucket bucket = table.buckets.at(table.top(key));
      const std::size_t index = bucket.first + bucket.function(key);
      const Slot slot = index < table.slots.size() ? table.slots[index] : Slot{};
      return slot && slot->key == key ? std::optional(slot->value) : std::nullopt;
  edits:
    - replace: "if (try_to_place(entries, slots, function)) {"
      with: "std::cout << \"trying\\n\"; if (try_to_place(entries, slots, function)) {"

- name: leftovers
  wrong: a failed try leaves its entries in the slots
  caught_by: fks.place
  tasks:
    place: |
      require_distinct(entries);
      while (true) {
          const HashFunction f = source.draw(slots.size());
          for (const Entry& entry : entries) slots[f(entry.key)] = entry;
          if (std::ranges::all_of(entries, [&](const Entry& entry) { return slots[f(entry.key)] == entry; })) return f;
      }

- name: zero-means-empty
  wrong: takes a slot that holds key 0 for an empty one
  caught_by: fks.place
  edits: [{replace: "if (slot) {", with: "if (slot && slot->key != 0) {"}]

- name: place-gives-up
  wrong: takes 1,000 failures as proof of a repeated key
  caught_by: fks.place-retries
  edits: [{replace: "while (true) {", with: "for (int tries = 0;; ++tries) { if (tries == 1000) throw DuplicateKey(0);"}]

- name: spare-draws
  wrong: draws a function that it never tries before each one that it does
  caught_by: fks.place-retries
  edits: [{replace: "while (true) {", with: "while (true) { (void)source.draw(slots.size());"}]

- name: own-generator
  wrong: place ignores the source and seeds a generator from rand
  of_chance: true
  caught_by: fks.place-retries
  loses_at_most: 20
  includes: [cstdlib]
  edits: [{replace: "const HashFunction function = source.draw(slots.size());", with: "Rng rng(std::rand()); const HashFunction function = RandomHashSource(rng).draw(slots.size());"}]

- name: last-copy-wins
  wrong: a repeated key replaces the earlier entry
  caught_by: fks.place-duplicates
  edits: [{replace: "throw DuplicateKey(entry.key);", with: "slot = entry; continue;"}]

- name: no-top-retry
  wrong: keeps the first top function, whatever it does
  caught_by: fks.top
  tasks: {choose_top: "require_distinct(entries); return source.draw(entries.size());"}

- name: one-too-many
  wrong: accepts n + 1 collisions
  caught_by: fks.top
  edits: [{replace: "<= 3 * n)", with: "<= 3 * n + 2)"}]

- name: squares-in-32-bits
  wrong: adds up the squares in 32 bits
  caught_by: fks.top
  edits: [{replace: "if (sum_of_squares(bucket_sizes(entries, top))", with: "if (std::uint32_t(sum_of_squares(bucket_sizes(entries, top)))"}]

- name: tight-limit
  wrong: demands at most 3n/2 slots, which large inputs never meet
  caught_by: fks.top
  edits: [{replace: "<= 3 * n)", with: "<= 3 * n / 2)"}]

- name: limit-on-fullest
  wrong: also rejects a function for one full bucket
  caught_by: fks.top-retries
  edits: [{replace: "<= 3 * n)", with: "<= 3 * n && std::ranges::max(bucket_sizes(entries, top)) < 12)"}]

- name: worse-of-three
  wrong: finds three good top functions and keeps the most crowded
  of_chance: true
  caught_by: fks.top-retries
  loses_at_most: 20
  tasks:
    choose_top: |
      require_distinct(entries);
      HashFunction kept;
      std::uint64_t most = 0;
      for (int good = 0; good < 3;) {
          const HashFunction f = source.draw(entries.size());
          const std::uint64_t sum = sum_of_squares(bucket_sizes(entries, f));
          if (sum > 3 * entries.size()) continue;
          ++good;
          if (sum > most) most = sum, kept = f;
      }
      return kept;

- name: top-returns-on-duplicates
  wrong: choose_top returns a bad function when it finds a repeated key
  caught_by: fks.top-duplicates
  edits: [{replace: "require_distinct(entries);", with: "try { require_distinct(entries); } catch (const DuplicateKey&) { return top; }"}]

- name: twice-the-size
  wrong: gives a bucket 2 n_i slots
  caught_by: fks.layout
  edits:
    - {replace: "table.slots.resize(sum_of_squares(sizes));", with: "table.slots.resize(2 * entries.size());"}
    - {replace: "subspan(first, size * size);", with: "subspan(first, 2 * size);"}
    - replace: "bucket = {place(std::span(grouped).subspan(placed, size), slots, source), first};"
      with: "do bucket = {source.draw(2 * size), first}; while (!try_to_place(std::span(grouped).subspan(placed, size), slots, bucket.function));"

- name: always-3n-slots
  wrong: allocates the worst case and leaves the rest unused
  caught_by: fks.layout
  edits: [{replace: "table.slots.resize(sum_of_squares(sizes));", with: "table.slots.resize(3 * entries.size());"}]

- name: no-entries
  wrong: build forgets the case of no entries
  caught_by: fks.layout
  edits: [{replace: "if (entries.empty()) {\n        return table;", with: "if (false) {\n        return table;"}]

- name: top-drawn-twice
  wrong: build chooses a top function, and then another
  caught_by: fks.build-retries
  edits: [{replace: "table.top = choose_top(entries, source);", with: "(void)choose_top(entries, source); table.top = choose_top(entries, source);"}]

- name: build-drops-duplicates
  wrong: build quietly drops an entry that stands twice
  caught_by: fks.build-duplicates
  edits:
    - replace: "    Table table;"
      with: |
        std::vector<Entry> once(entries.begin(), entries.end());
        std::ranges::sort(once, {}, &Entry::key);
        once.erase(std::unique(once.begin(), once.end()), once.end());
        entries = once;
        Table table;

- name: no-key-comparison
  wrong: returns whatever the slot holds
  caught_by: fks.lookup
  edits: [{replace: "if (slot && slot->key == key) {", with: "if (slot) {"}]

- name: reads-empty-slot
  wrong: compares the key of a slot that may be empty
  caught_by: fks.lookup
  edits: [{replace: "if (slot && slot->key == key) {", with: "if (slot->key == key) {"}]

- name: empty-bucket
  wrong: reads a slot of an empty bucket
  caught_by: fks.lookup
  edits: [{replace: "if (bucket.empty()) {", with: "if (false) {"}]

- name: scans-the-bucket
  wrong: searches all slots of the bucket
  caught_by: fks.two-probes
  edits:
    - replace: "const Slot& slot = table.slots[bucket.first + bucket.function(key)];"
      with: |
        Slot slot = table.slots[bucket.first + bucket.function(key)];
        for (std::size_t i = 0; i < bucket.function.range && !(slot && slot->key == key); ++i) slot = table.slots[bucket.first + i];

- name: copies-the-slots
  wrong: copies the vector of slots on each lookup
  caught_by: fks.two-probes
  edits: [{replace: "const Slot& slot = table.slots[", with: "auto slots = table.slots; const Slot& slot = slots["}]

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: rescan
  wrong: has right answers, but scans all entries for each bucket
  caught_by: fks.cost
  says: ["one call of build", "grows like n^2"]
  loses_at_most: 5
  sample: rescan.cpp

- name: leaks-when-refusing
  wrong: leaks an array when a repeated key makes choose_top throw
  caught_by: fks.memory
  says: ["leak"]
  edits:
    - replace: "table.top = choose_top(entries, source);"
      with: "int* volatile scratch = new int[9];\ntable.top = choose_top(entries, source);\ndelete[] scratch;"

- name: top-accepts-4n
  wrong: accepts a top function whose squares add up to anything below 4n
  caught_by: fks.top
  says: [at most 3n]
  loses_at_most: 25
  sample: top-accepts-4n.cpp

- name: random-first-slots
  wrong: build lets std::random_device decide where an empty bucket starts
  caught_by: fks.seeded
  of_chance: true
  includes: [random]
  edits:
    - replace: "table.slots.resize(sum_of_squares(sizes));"
      with: |
        table.slots.resize(sum_of_squares(sizes));
        static std::mt19937_64 engine(std::random_device{}());
    - {replace: "Bucket& bucket = table.buckets.emplace_back();", with: "Bucket& bucket = table.buckets.emplace_back(); bucket.first = engine();"}

- name: wants-a-collision
  wrong: build asks for top functions until one has many collisions, if there are 16 entries
  caught_by: fks.build-retries
  edits:
    - replace: "table.top = choose_top(entries, source);"
      with: |
        do table.top = choose_top(entries, source);
        while (entries.size() == 16 && sum_of_squares(bucket_sizes(entries, table.top)) < 32);
