- name: mask-and-sort
  right: masks and rejects, shuffles by sorting distinct random keys, and halves before it multiplies
  includes: [bit, map]
  tasks:
    uniform_below: |
      if (bound == 1) return 0;
      const std::uint64_t mask = largest_word >> std::countl_zero(bound - 1);
      while (true) if (const std::uint64_t word = bits.next() & mask; word < bound) return word;
    shuffle: |
      std::map<std::uint64_t, std::uint64_t> keyed;
      for (const std::uint64_t item : items) while (!keyed.emplace(bits.next(), item).second) {}
      std::size_t place = 0;
      for (const auto& entry : keyed) items[place++] = entry.second;
    colliding_pairs: |
      std::uint64_t pairs = 0;
      for (const std::uint64_t load : loads) pairs += load % 2 ? (load - 1) / 2 * load : load / 2 * (load - 1);
      return pairs;

- name: standard-adapter
  right: wraps the source as a standard generator, for std::uniform_int_distribution and std::shuffle
  includes: [random]
  helpers: |
    struct Generator {
        using result_type = std::uint64_t;
        BitSource& bits;
        static constexpr result_type min() { return 0; }
        static constexpr result_type max() { return largest_word; }
        result_type operator()() { return bits.next(); }
    };
  tasks:
    uniform_below: |
      Generator generator{bits};
      return std::uniform_int_distribution<std::uint64_t>(0, bound - 1)(generator);
    shuffle: std::shuffle(items.begin(), items.end(), Generator{bits});

- name: slow-and-naive
  wrong: spends a word on each bit, and shuffles by erasing random items from a copy
  caught_by: bins.cost
  loses_at_most: 5
  tasks:
    uniform_below: |
      while (true) {
          std::uint64_t number = 0;
          for (std::uint64_t rest = bound - 1; rest > 0; rest /= 2) number = 2 * number + bits.next() % 2;
          if (number < bound) return number;
      }
    shuffle: |
      std::vector<std::uint64_t> hat(items.begin(), items.end());
      for (std::uint64_t& item : items) {
          const auto chosen = hat.begin() + uniform_below(hat.size(), bits);
          item = *chosen;
          hat.erase(chosen);
      }

- name: constant-draw
  wrong: always draws 0
  caught_by: bins.draw-range
  tasks: {uniform_below: return 0;}

- name: inclusive-end
  wrong: can return the bound
  caught_by: bins.draw-range
  tasks: {uniform_below: "return bound == largest_word ? bits.next() : bits.next() % (bound + 1);"}

- name: one-word-too-many
  wrong: divides into blocks, and accepts the first word after the last whole block
  caught_by: bins.draw-range
  tasks:
    uniform_below: |
      const std::uint64_t block = largest_word / bound;
      while (true) if (const std::uint64_t word = bits.next(); word <= block * bound) return word / block;

- name: own-generator
  wrong: draws from a static generator of its own
  of_chance: true
  caught_by: bins.seeded
  edits:
    - replace: "const std::uint64_t word = bits.next();"
      with: "static BitSource own(1); const std::uint64_t word = own.next();"

- name: plain-remainder
  wrong: takes a remainder without rejecting
  caught_by: bins.draw-uniform
  tasks: {uniform_below: return bits.next() % bound;}

- name: plain-multiply
  wrong: scales by a wide product without rejecting
  caught_by: bins.draw-uniform
  tasks: {uniform_below: "return wide_multiply(bits.next(), bound).high;"}

- name: one-retry
  wrong: rejects once, and then takes whatever comes
  caught_by: bins.draw-uniform
  edits:
    - replace: "if (block_is_whole) {"
      with: "if (!block_is_whole) { return bits.next() % bound; } else {"

- name: narrow-shortcut
  wrong: takes the remainder of 32 bits when the bound fits in them
  caught_by: bins.draw-uniform
  edits:
    - replace: "const std::uint64_t remainder = word % bound;"
      with: "if (bound >> 32 == 0) return (word >> 32) % bound; const std::uint64_t remainder = word % bound;"

- name: no-shuffle
  wrong: leaves the items as they are
  caught_by: bins.shuffle-items
  tasks: {shuffle: return;}

- name: narrow-items
  wrong: swaps through a 32-bit variable
  caught_by: bins.shuffle-items
  edits:
    - replace: "std::swap(items[left - 1], items[uniform_below(left, bits)]);"
      with: "const unsigned held = items[left - 1]; items[left - 1] = std::exchange(items[uniform_below(left, bits)], held);"

- name: swap-with-any
  wrong: swaps each item with any position
  caught_by: bins.shuffle-uniform
  tasks:
    shuffle: "for (std::uint64_t& item : items) std::swap(item, items[uniform_below(items.size(), bits)]);"

- name: never-stays
  wrong: never lets an item stay, so makes only cycles
  caught_by: bins.shuffle-uniform
  edits: [{replace: "uniform_below(left, bits)", with: "uniform_below(left - 1, bits)"}]

- name: one-word-shuffle
  wrong: reads all its choices from one word, which runs out after 20 items
  caught_by: bins.shuffle-uniform
  tasks:
    shuffle: |
      std::uint64_t word = bits.next();
      for (std::size_t left = items.size(); left > 1; word /= left--) std::swap(items[left - 1], items[word % left]);

- name: narrow-index
  wrong: keeps the chosen position in 16 bits
  caught_by: bins.shuffle-uniform
  edits: [{replace: "uniform_below(left, bits)", with: "std::uint16_t(uniform_below(left, bits))"}]

- name: ball-short
  wrong: throws one ball too few
  caught_by: bins.throw-count
  edits: [{replace: "ball = 0;", with: "ball = 1;"}]

- name: dealt-in-turn
  wrong: throws one ball, and deals the rest round the bins from a random start
  caught_by: bins.throw-uniform
  tasks:
    throw_balls: |
      std::vector<std::uint64_t> loads(bin_count);
      const std::uint64_t start = uniform_below(bin_count, bits);
      for (std::uint64_t ball = 1; ball < ball_count; ++ball) ++loads[(start + ball) % bin_count];
      if (ball_count > 0) ++loads[uniform_below(bin_count, bits)];
      return loads;

- name: narrow-bin
  wrong: keeps the chosen bin in 16 bits
  caught_by: bins.throw-uniform
  edits: [{replace: "uniform_below(bin_count, bits)", with: "std::uint16_t(uniform_below(bin_count, bits))"}]

- name: crowded-bins
  wrong: counts the bins that hold a collision
  caught_by: bins.colliding-pairs
  edits: [{replace: "load * (load - 1) / 2", with: "load > 1"}]

- name: pairs-in-a-double
  wrong: rounds large counts
  caught_by: bins.colliding-pairs
  edits: [{replace: "load * (load - 1) / 2", with: "load * (load - 1.0) / 2"}]

- name: signed-maximum
  wrong: compares the loads as signed numbers
  caught_by: bins.max-load
  edits: [{replace: "*std::max_element(loads.begin(), loads.end())", with: "std::ranges::max(loads, std::less<std::int64_t>())"}]

- name: from-the-handout
  right: written by a model from the handout and the student notes alone
  sample: solved.cpp

- name: static-spare-half
  wrong: uses half a word for a small bound, and keeps the other half in a static
  of_chance: true
  caught_by: bins.seeded
  says: ["`spare` in uniform_below"]
  loses_at_most: 5
  edits:
    - replace: "    // Cut the words into"
      with: |2-
            static std::uint64_t spare = 0;
            static bool has_spare = false;
            while (bound <= 0xFFFFFFFF) {
                if (!has_spare) spare = bits.next();
                const std::uint64_t half = has_spare ? spare >> 32 : spare & 0xFFFFFFFF;
                has_spare = !has_spare;
                if (half < (std::uint64_t{1} << 32) / bound * bound) return half % bound;
            }
            // Cut the words into

- name: max-uninitialised
  wrong: never sets its running maximum
  caught_by: bins.max-load
  says: ["uninitialised", "std::uint64_t best;"]
  loses_at_most: 13
  edits:
    - replace: "    return loads.empty() ? 0 : *std::max_element(loads.begin(), loads.end());"
      with: |2-
            std::uint64_t best;
            for (const std::uint64_t load : loads) {
                if (load > best) best = load;
            }
            return best;

- name: debug-log
  right: writes a debug log, with a stream and with stdio
  includes: [cstdio, fstream]
  edits:
    - replace: |2
            std::uint64_t pairs = 0;
      with: |2
            std::ofstream("debug.log", std::ios::app) << loads.size() << std::endl;
            FILE* log = std::fopen("debug.txt", "w");
            std::fprintf(log, "%zu loads\n", loads.size());
            std::fclose(log);
            std::uint64_t pairs = 0;

- name: pairs-one-by-one
  wrong: has right answers, but adds up each bin's pairs ball by ball
  caught_by: bins.cost
  says: ["one call of colliding_pairs"]
  loses_at_most: 5
  edits:
    - replace: "pairs += load * (load - 1) / 2;"
      with: "for (std::uint64_t ball = 0; ball < load; ++ball) pairs += ball;"

- name: one-point-off
  wrong: makes a fair coin show 0 in 51 of 100 draws
  caught_by: bins.draw-uniform
  edits:
    - replace: "    // Cut the words into"
      with: |2-
            if (bits.next() % 50 == 0) return 0;
            // Cut the words into

- name: throw-keeps-a-half
  wrong: throw_balls keeps a word between calls after an odd number of balls
  of_chance: true
  caught_by: bins.throw-count
  says: ["`odd` in throw_balls"]
  edits:
    - replace: "    return loads;\n"
      with: "    static bool odd = false;\n    if (odd) std::reverse(loads.begin(), loads.end());\n    odd = odd != (ball_count % 2 == 1);\n    return loads;\n"

- name: balls-lambda-copies-source
  wrong: throws its balls with a lambda that holds a copy of the source
  caught_by: bins.throw-count
  of_chance: true
  says: [The generator was copied]
  sample: balls-lambda-copies-source.cpp
