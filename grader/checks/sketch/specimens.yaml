- name: coins-and-wrap-tests
  right: flips up to X coins, sees from a sum that it has wrapped, and scans for the place of a value that is new
  tasks:
    tick: |
      for (unsigned flip = 0; flip < counter.exponent; ++flip)
          if (rng.coin()) return;
      counter.exponent += 1;
    estimate_ticks: |
      std::uint64_t ones = 0;
      for (unsigned bit = 0; bit < counter.exponent; ++bit) ones = 2 * ones + 1;
      return ones;
    shape_for: |
      return {static_cast<std::size_t>(std::exp(1.0) / error) + 1, static_cast<std::size_t>(std::log(1 / failure)) + 1};
    observe: |
      auto& kept = sketch.values;
      const std::uint64_t value = sketch.function(key);
      if (std::binary_search(kept.begin(), kept.end(), value)) return;
      if (kept.size() < sketch.capacity) kept.push_back(value);
      else if (value < kept.back()) kept.back() = value;
      else return;
      for (std::size_t i = kept.size() - 1; i > 0 && kept[i] < kept[i - 1]; --i) std::swap(kept[i], kept[i - 1]);
  edits:
    - replace: "return counter + std::min(amount, top_count - counter);"
      with: "return counter + amount < counter ? top_count : counter + amount;"

- name: doubles-and-copies
  right: ticks by comparing a double, sorts a key's counters, merges into a copy, and estimates in long double
  tasks:
    tick: "counter.exponent += rng.unit() < std::pow(0.5, counter.exponent);"
    estimate_count: |
      std::vector<std::uint64_t> counts;
      for (const auto& row : sketch.rows) counts.push_back(row.at(sketch.functions.at(counts.size())(key)));
      std::sort(counts.begin(), counts.end());
      return counts.front();
    merge_into: |
      CountMin sum = part;
      if (sum.rows.size() != total.rows.size()) throw std::invalid_argument("other depth");
      for (std::size_t i = 0; i < sum.rows.size(); ++i) {
          if (sum.functions[i] != total.functions[i]) throw std::invalid_argument("other function");
          std::transform(sum.rows[i].begin(), sum.rows[i].end(), total.rows[i].begin(), sum.rows[i].begin(), capped_sum);
      }
      total = sum;
    estimate_distinct: |
      const long double kept = sketch.values.size();
      return kept < sketch.capacity ? kept : (kept - 1) * sketch.function.range / (sketch.values.back() + 1.0L);

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: one-case-too-many
  wrong: draws from 2^X + 1 cases once X is above 0
  of_chance: true
  caught_by: sketch.morris-chance
  loses_at_most: 15
  edits:
    - replace: "rng.below(std::uint64_t{1} << counter.exponent)"
      with: "rng.below((std::uint64_t{1} << counter.exponent) + (counter.exponent > 0))"

- name: narrow-shifts
  wrong: computes 2^X in 32 bits
  caught_by: sketch.morris-estimate
  loses_at_most: 13
  tasks:
    tick: "counter.exponent += rng.below(1U << counter.exponent % 32) == 0;"
    estimate_ticks: "return (1U << counter.exponent % 32) - 1;"

- name: half-a-word
  wrong: cuts its draw down to 32 bits, so that no chance is below 2^-32
  of_chance: true
  caught_by: sketch.morris-bits
  loses_at_most: 2
  tasks: {tick: "counter.exponent += (rng() & 0xFFFFFFFF) % (std::uint64_t{1} << counter.exponent) == 0;"}

- name: own-generator
  wrong: ticks with a generator of its own
  of_chance: true
  caught_by: sketch.morris-seeded
  helpers: "Rng own(1);"
  edits: [{replace: "rng.below(", with: "own.below("}]

- name: shape-askew
  wrong: takes the depth from the logarithm to base 2, and gives each row a spare counter
  caught_by: sketch.shape
  says: [depth]
  edits:
    - {replace: "std::log(failure)", with: "std::log2(failure)"}
    - {replace: "emplace_back(shape.width)", with: "emplace_back(shape.width + 1)"}

- name: one-function
  wrong: uses one function for all rows
  of_chance: true
  caught_by: sketch.separate-draws
  loses_at_most: 13
  edits:
    - replace: "push_back(source.draw(shape.width))"
      with: "push_back(row == 0 ? source.draw(shape.width) : sketch.functions[0])"

- name: counters-wrap
  wrong: lets a counter wrap round
  caught_by: sketch.add
  says: [wraps]
  loses_at_most: 18
  edits: [{replace: "std::min(amount, top_count - counter)", with: "amount"}]

- name: mean-of-rows
  wrong: estimates by the mean of the key's counters
  caught_by: sketch.count-estimate
  loses_at_most: 13
  tasks:
    estimate_count: |
      std::uint64_t sum = 0;
      for (std::size_t i = 0; i < sketch.rows.size(); ++i) sum += sketch.rows[i][sketch.functions[i](key)];
      return sum / sketch.rows.size();

- name: greatest-of-rows
  wrong: estimates by the greatest of the key's counters
  caught_by: sketch.count-estimate
  loses_at_most: 13
  edits:
    - {replace: "least = top_count;", with: "least = 0;"}
    - {replace: "std::min(least,", with: "std::max(least,"}

- name: refuses-too-late
  wrong: compares each row's function only when it comes to merge that row
  caught_by: sketch.merge-refusal
  says: [already changed]
  loses_at_most: 4
  edits:
    - {replace: "total.functions != part.functions", with: "total.rows.size() != part.rows.size()"}
    - replace: "for (std::size_t column = 0;"
      with: "if (total.functions[row] != part.functions[row]) throw std::invalid_argument(\"other\"); for (std::size_t column = 0;"

- name: value-kept-twice
  wrong: keeps a repeated value again
  caught_by: sketch.smallest-values
  says: [twice]
  loses_at_most: 20
  edits: [{replace: "place == values.end() || *place != value", with: "true"}]

- name: k-for-k-less-one
  wrong: has k in place of k - 1
  caught_by: sketch.distinct-estimate
  loses_at_most: 8
  edits: [{replace: "(sketch.capacity - 1)", with: "(sketch.capacity)"}]

- name: estimates-a-few
  wrong: estimates from the largest value even when there are fewer than k
  caught_by: sketch.distinct-estimate
  says: [not full]
  loses_at_most: 8
  edits:
    - {replace: "sketch.values.size() < sketch.capacity", with: "sketch.values.size() < 2"}
    - {replace: "(sketch.capacity - 1)", with: "(sketch.values.size() - 1)"}

- name: scans-for-repeats
  wrong: reads through the values to find a repeat
  caught_by: sketch.cost
  loses_at_most: 5
  edits:
    - replace: "std::lower_bound(values.begin(), values.end(), value)"
      with: "std::find_if(values.begin(), values.end(), [&](std::uint64_t kept) { return kept >= value; })"

- name: return-at-saturation
  wrong: stops adding at the first row whose counter is full
  caught_by: sketch.add
  says: [Look for a return]
  sample: return-at-saturation.cpp
