- name: doubling-and-distributions
  right: multiplies by repeated doubling, draws b first and with std::uniform_int_distribution, and counts in a std::map
  includes: [map, random, set]
  helpers: |
    using U = std::uint64_t;
    U plus(U x, U y, U p) { return x >= p - y ? x - (p - y) : x + y; }
    U times(U x, U y, U p) {
        U sum = 0;
        for (; y > 0; y /= 2, x = plus(x, x, p)) if (y % 2 == 1) sum = plus(sum, x, p);
        return sum;
    }
    U between(U least, U most, Rng& rng) { return std::uniform_int_distribution<U>(least, most)(rng); }
  tasks:
    CarterWegman::operator(): return plus(times(a, key, p), b, p) % m;
    draw_carter_wegman: const U b = between(0, p - 1, rng); return {between(1, p - 1, rng), b, p, m};
    draw_multiply_shift: return {2 * between(0, (U{1} << (word_bits - 1)) - 1, rng) + 1, word_bits, slot_bits};
    Affine::operator(): return plus(times(a, key, p), b, p);
    draw_affine: const U b = between(0, p - 1, rng); return {between(0, p - 1, rng), b, p};
    DotProduct::operator(): |
      U sum = 0;
      for (std::size_t i = key.size(); i-- > 0;) sum = plus(sum, times(a[i], key[i], p), p);
      return plus(sum, b, p);
    count_collisions: |
      std::map<U, std::set<Key>> slots;
      for (Key key : keys) slots[hash(key)].insert(key);
      U pairs = 0;
      for (const auto& slot : slots) pairs += slot.second.size() * (slot.second.size() - 1) / 2;
      return pairs;

- name: coins-and-rejection
  wrong: builds each number from coin flips and throws away those that do not fit, and counts in a hash table
  caught_by: hashing.cost
  loses_at_most: 5
  includes: [bit, unordered_map, unordered_set]
  helpers: |
    std::uint64_t flips(unsigned count, Rng& rng) {
        std::uint64_t word = 0;
        while (count-- > 0) word = 2 * word + rng.coin();
        return word;
    }
    std::uint64_t flip_below(std::uint64_t bound, Rng& rng) {
        for (;;) if (const auto word = flips(std::bit_width(bound), rng); word < bound) return word;
    }
  tasks:
    draw_carter_wegman: for (;;) if (const CarterWegman h{flip_below(p, rng), flip_below(p, rng), p, m}; h.a != 0) return h;
    draw_multiply_shift: for (;;) if (const auto a = flips(word_bits, rng); a % 2 == 1) return {a, word_bits, slot_bits};
    draw_affine: const DotProduct h = draw_dot_product(p, 1, rng); return {h.a[0], h.b, p};
    draw_dot_product: |
      DotProduct h{{}, flip_below(p, rng), p};
      while (h.a.size() < blocks) h.a.insert(h.a.begin(), flip_below(p, rng));
      return h;
    count_collisions: |
      std::unordered_map<std::uint64_t, std::uint64_t> loads;
      std::uint64_t pairs = 0;
      for (Key key : std::unordered_set<Key>(keys.begin(), keys.end())) pairs += loads[hash(key)]++;
      return pairs;

- name: own-engine
  right: seeds a Mersenne twister from the generator for each draw, and computes in the compiler's 128-bit type
  includes: [random]
  tasks:
    CarterWegman::operator(): return (__uint128_t{a} * key + b) % p % m;
    draw_carter_wegman: |
      std::mt19937_64 engine(rng());
      std::uniform_int_distribution<std::uint64_t> a(1, p - 1), b(0, p - 1);
      return {a(engine), b(engine), p, m};
    MultiplyShift::operator(): return __uint128_t{a} * key % (__uint128_t{1} << word_bits) >> (word_bits - slot_bits);

- name: overflow
  wrong: lets a * x wrap around at 64 bits
  caught_by: hashing.carter-wegman-value
  tasks:
    CarterWegman::operator(): return (a * key + b) % p % m;

- name: short-key
  wrong: cuts the key to 32 bits
  caught_by: hashing.carter-wegman-value
  edits: [{replace: "(a, key, b, p) % m", with: "(a, static_cast<std::uint32_t>(key), b, p) % m"}]

- name: mask-for-prime
  wrong: reduces modulo 2^61 where the prime is 2^61 - 1
  caught_by: hashing.carter-wegman-value
  edits: [{replace: "? remainder_mersenne(exact)", with: "? exact.low & p"}]

- name: lazy-mersenne
  wrong: leaves p where the remainder is 0
  caught_by: hashing.carter-wegman-value
  edits: [{replace: "sum >= mersenne_61", with: "sum > mersenne_61"}]

- name: zero-multiplier
  wrong: allows a = 0 in Carter-Wegman
  of_chance: true
  caught_by: hashing.carter-wegman-draw
  edits: [{replace: "1 + rng.below(p - 1)", with: "rng.below(p)"}]

- name: offset-below-m
  wrong: draws b below m
  caught_by: hashing.carter-wegman-draw
  edits: [{replace: "rng.below(p), .p = p, .m = m", with: "rng.below(m), .p = p, .m = m"}]

- name: modulo-bias
  wrong: reduces a random word modulo p
  caught_by: hashing.carter-wegman-draw
  edits: [{replace: "1 + rng.below(p - 1)", with: "1 + rng() % (p - 1)"}]

- name: static-generator
  wrong: draws every function from a generator of its own
  of_chance: true
  caught_by: hashing.carter-wegman-seeded
  loses_at_most: 8
  helpers: Rng own(1);
  tasks:
    draw_carter_wegman: return {1 + own.below(p - 1), own.below(p), p, m};
    draw_multiply_shift: return {own() >> (64 - word_bits) | 1, word_bits, slot_bits};
    draw_affine: return {own.below(p), own.below(p), p};
    draw_dot_product: |
      DotProduct h{{}, own.below(p), p};
      while (h.a.size() < blocks) h.a.push_back(own.below(p));
      return h;

- name: low-bits
  wrong: keeps the low bits of the product
  caught_by: hashing.multiply-shift-value
  tasks:
    MultiplyShift::operator(): return a * key << (64 - slot_bits) >> (64 - slot_bits);

- name: word-not-reduced
  wrong: forgets to reduce the product modulo 2^w
  caught_by: hashing.multiply-shift-value
  tasks:
    MultiplyShift::operator(): return a * key >> (word_bits - slot_bits);

- name: even-multiplier
  wrong: allows an even multiplier
  of_chance: true
  caught_by: hashing.multiply-shift-draw
  edits: [{replace: "word_bits)) | 1", with: "word_bits))"}]

- name: short-multiplier
  wrong: draws only 32 bits of the multiplier
  caught_by: hashing.multiply-shift-draw
  edits: [{replace: "word_bits)) | 1", with: "word_bits)) % 0x100000000 | 1"}]

- name: no-offset
  wrong: leaves b out of the affine function
  caught_by: hashing.affine-value
  tasks:
    Affine::operator(): return multiply_add(a, key, 0, p);

- name: late-offset
  wrong: adds b to the reduced product in 64 bits
  caught_by: hashing.affine-value
  tasks:
    Affine::operator(): return (multiply_add(a, key, 0, p) + b) % p;

- name: nonzero-slope
  wrong: excludes a = 0 from the affine family
  caught_by: hashing.affine-draw
  tasks:
    draw_affine: return {1 + rng.below(p - 1), rng.below(p), p};

- name: one-draw-for-both
  wrong: takes b from a copy of the generator, so that it equals a
  caught_by: hashing.affine-seeded
  of_chance: true
  tasks:
    draw_affine: Rng copy = rng; return {rng.below(p), copy.below(p), p};

- name: through-a-double
  wrong: scales a double, which leaves the low bits of a large number 0
  caught_by: hashing.affine-draw
  tasks:
    draw_affine: return {static_cast<std::uint64_t>(rng.unit() * p), rng.below(p), p};

- name: one-reduction
  wrong: adds all products in 128 bits and reduces once
  caught_by: hashing.dot-product-value
  tasks:
    DotProduct::operator(): |
      Wide sum{0, b};
      for (std::size_t i = 0; i < key.size(); ++i) sum = wide_add(sum, wide_multiply(a[i], key[i]));
      return wide_remainder(sum, p);

- name: same-multiplier
  wrong: uses the first multiplier for every block
  caught_by: hashing.dot-product-value
  edits: [{replace: "a[i], key[i]", with: "a[0], key[i]"}]

- name: linear-only
  wrong: never draws the offset of the dot product
  caught_by: hashing.dot-product-draw
  edits: [{replace: "std::move(a), .b = rng.below(p)", with: "std::move(a), .b = 0"}]

- name: recycled-multipliers
  wrong: repeats the multipliers after 64 blocks
  caught_by: hashing.dot-product-draw
  edits:
    - replace: "multiplier = rng.below(p);"
      with: "multiplier = &multiplier - a.data() < 64 ? rng.below(p) : *(&multiplier - 64);"

- name: crowded-keys
  wrong: counts the keys that land in a used slot, not the pairs
  caught_by: hashing.collision-count
  edits: [{replace: "? before + 1", with: "? 1"}]

- name: self-collisions
  wrong: lets a repeated key collide with itself
  caught_by: hashing.collision-count
  edits: [{replace: "placed.erase(std::unique(placed.begin(), placed.end()), placed.end());", with: ""}]

- name: short-count
  wrong: counts in 32 bits
  caught_by: hashing.many-keys
  edits: [{replace: "std::uint64_t collisions = 0;", with: "std::uint32_t collisions = 0;"}]

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: count-reads-past-end
  wrong: tests the index after reading the element, which changes no answer
  caught_by: hashing.memory
  says: ["index out of range", "while (placed[j]"]
  loses_at_most: 5
  edits:
    - replace: |2
            std::uint64_t before = 0;
            for (std::size_t i = 1; i < placed.size(); ++i) {
                before = placed[i].first == placed[i - 1].first ? before + 1 : 0;
                collisions += before;
            }
      with: |2
            for (std::size_t i = 0, j = 0; i < placed.size(); i = j) {
                while (placed[j].first == placed[i].first && j < placed.size()) ++j;
                collisions += (j - i) * (j - i - 1) / 2;
            }

- name: dot-lambda-copies-rng
  wrong: draws the multipliers from a copy of the generator
  caught_by: hashing.dot-product-seeded
  of_chance: true
  says: [The generator was copied]
  sample: dot-lambda-copies-rng.cpp
