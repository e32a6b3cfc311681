- name: by-divergence
  right: judges each rate with the handout's bound, tests the coin after heads and after tails, and returns the worst pair
  helpers: |
    bool fits(std::size_t count, std::size_t trials, Range claim, double alarm) {
        return trials == 0 || !refutes(double(count) / trials, trials, claim, alarm);
    }
  tasks:
    coin_looks_fair: |
      std::size_t after[2] = {}, heads[2] = {};
      bool last = flip();
      for (int done = 1; done < 400; ++done) {
          const bool now = flip();
          ++after[last];
          heads[last] += now;
          last = now;
      }
      return fits(heads[0], after[0], exactly(0.5), 0.0125) && fits(heads[1], after[1], exactly(0.5), 0.0125) &&
             fits(heads[0] + heads[1], 399, exactly(0.5), 0.0125) &&
             fits(after[0] - heads[0] + heads[1], 399, exactly(0.5), 0.0125);
    weak_pair: |
      std::vector<Hash> all(40);
      std::generate(all.begin(), all.end(), draw);
      KeyPair worst;
      long most = -1;
      for (std::size_t x = 0; x < key_count; ++x)
          for (std::size_t y = 0; y < x; ++y) {
              const long count = std::count_if(all.begin(), all.end(), [&](const Hash& h) { return h(x) == h(y); });
              if (count > most) most = count, worst = {x, y};
          }
      return fits(most, 40, at_most(1.0 / 16), 0.04 / 120) ? std::nullopt : std::optional(worst);
    telling_graph: |
      Multigraph star{vertex_count, {{1, 1, 9}}};
      for (Vertex leaf = 1; leaf < vertex_count; ++leaf) star.edges.push_back({leaf, 0, leaf == 2 ? 10U : 41U});
      return star;
  edits:
    - {replace: "is_near(count, shuffle_budget, 1 / n, risk)", with: "!refutes(count / 500.0, 500, exactly(1 / n), risk / 2)"}
    - {replace: "decisive_lead = 5", with: "decisive_lead = 6"}

- name: at-the-limits
  right: takes its limits from the exact binomial tails, and rejects almost 5% of fair coins
  edits:
    - replace: "return is_near(heads, trials, 0.5, risk) && is_near(repeats, trials, 0.5, risk);"
      with: "return heads >= 177 && heads <= 221 && repeats >= 177 && repeats <= 221;"

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: always-accepts
  wrong: every tester says that all is well, and the graph is a ring
  caught_by: testing.coin-leans
  says: [returned true]
  tasks:
    coin_looks_fair: "return true;"
    shuffle_looks_fair: "return true;"
    weak_pair: "return std::nullopt;"
    usually_succeeds: "return true;"
    telling_graph: |
      Multigraph ring{vertex_count, {}};
      for (Vertex v = 0; v < vertex_count; ++v) ring.edges.push_back({v, (v + 1) % vertex_count, 1});
      return ring;

- name: always-rejects
  wrong: every tester finds a fault, and the graph has one size
  caught_by: testing.coin-leans
  says: [returned false for a fair coin]
  tasks:
    coin_looks_fair: "return false;"
    shuffle_looks_fair: "return false;"
    weak_pair: "return KeyPair{0, 1};"
    usually_succeeds: "return false;"
    telling_graph: "return {5, {{0, 1, 1}, {1, 2, 4}, {2, 3, 4}, {3, 4, 4}}};"

- name: single-flips
  wrong: counts only the heads
  caught_by: testing.coin-repeats
  loses_at_most: 10
  edits: [{replace: " && is_near(repeats, trials, 0.5, risk)", with: ""}]

- name: only-too-many-heads
  wrong: tests one side of the rate of heads
  caught_by: testing.coin-leans
  edits: [{replace: "is_near(heads, trials, 0.5, risk)", with: "heads < 229"}]

- name: two-tests-at-five-percent
  wrong: gives each of its two tests of the coin the whole 5%
  caught_by: testing.coin-leans
  says: [add up to 5%]
  edits:
    - replace: "return is_near(heads, trials, 0.5, risk) && is_near(repeats, trials, 0.5, risk);"
      with: "return std::abs(heads - 199.5) < 1.96 * std::sqrt(399.0) / 2 && std::abs(repeats - 199.5) < 1.96 * std::sqrt(399.0) / 2;"

- name: limit-at-the-bias
  wrong: rejects a coin only if its measured rate is 0.15 off, which misses half of those at the edge
  caught_by: testing.coin-leans
  says: [well before]
  edits: [{replace: "is_near(heads, trials, 0.5, risk)", with: "std::abs(heads / 399.0 - 0.5) < least_bias"}]

- name: one-flip-too-many
  wrong: forgets that the flip before the loop counts
  caught_by: testing.coin-leans
  says: [budget of 400 flips]
  loses_at_most: 20
  edits: [{replace: "coin_budget - 1", with: "coin_budget"}]

- name: flips-until-it-is-stopped
  wrong: catches the exception that ends its budget
  caught_by: testing.coin-leans
  says: [budget]
  edits:
    - {replace: "const double risk = allowed_error / 2;", with: "try { flip(); } catch (...) {}\nconst double risk = allowed_error / 2;"}

- name: first-item-only
  wrong: looks only at where item 0 lands
  caught_by: testing.shuffle-positions
  edits: [{replace: "!fits(placed[a][b])", with: "!fits(placed[0][b])"}]

- name: fixed-points-only
  wrong: looks only at how often each item stays where it was
  caught_by: testing.shuffle-positions
  edits: [{replace: "!fits(placed[a][b])", with: "!fits(placed[a][a])"}]

- name: no-union-bound
  wrong: tests each of the 66 rates of a shuffle at 5%
  caught_by: testing.shuffle-positions
  says: [divide the 5%]
  edits: [{replace: "is_near(count, shuffle_budget, 1 / n, risk)", with: "!refutes(count / 500.0, 500, exactly(1 / n), 0.025)"}]

- name: only-too-often
  wrong: misses an item that is at some position too seldom
  caught_by: testing.shuffle-positions
  edits: [{replace: "!fits(placed[a][b])", with: "(!fits(placed[a][b]) && placed[a][b] * n > 500)"}]

- name: no-neighbours
  wrong: looks only at positions
  caught_by: testing.shuffle-neighbours
  loses_at_most: 8
  edits: [{replace: " || (a != b && !fits(followed[a][b]))", with: ""}]

- name: neighbours-one-way
  wrong: tests "a then b" only for a below b
  caught_by: testing.shuffle-neighbours
  edits: [{replace: "(a != b && ", with: "(a < b && "}]

- name: allows-an-item-twice
  wrong: checks the length and the range of a result, but not that its items differ
  caught_by: testing.shuffle-broken
  edits:
    - replace: "seen == (1U << item_count) - 1"
      with: "*std::max_element(order.begin(), order.end()) < item_count"

- name: right-sum
  wrong: takes a result for an order if its numbers are in range and have the right sum
  caught_by: testing.shuffle-broken
  says: ["{0, 3, 3, 0}"]
  edits:
    - replace: "seen == (1U << item_count) - 1"
      with: "*std::max_element(order.begin(), order.end()) < item_count && 2 * std::accumulate(order.begin(), order.end(), 0U) == item_count * (item_count - 1)"

- name: narrow-items
  wrong: keeps only 32 bits of each number of a result
  caught_by: testing.shuffle-broken
  says: ["4294967297"]
  edits:
    - replace: "const std::vector<std::size_t> order = shuffle();"
      with: "std::vector<std::size_t> order = shuffle();\nfor (auto& item : order) item = static_cast<unsigned>(item);"

- name: checks-the-first-results
  wrong: skips a broken result after the first hundred
  caught_by: testing.shuffle-broken
  edits:
    - replace: "if (!is_order(order, item_count)) {"
      with: "if (!is_order(order, item_count)) {\nif (done >= 100) continue;"

- name: one-function
  wrong: draws one function, and uses it for all trials
  caught_by: testing.pair-found
  says: [function of its own]
  edits: [{replace: "const Hash hash = draw();", with: ""}, {replace: "std::vector<std::size_t> slots(key_count);", with: "std::vector<std::size_t> slots(key_count);\nconst Hash hash = draw();"}]

- name: neighbouring-keys
  wrong: compares each key only with the one before it
  caught_by: testing.pair-found
  edits: [{replace: "slots[key] == slots[earlier] ?", with: "slots[key] == slots[earlier] && earlier + 1 == key ?"}]

- name: last-key-in-the-slot
  wrong: counts a collision only with the latest key in the slot
  caught_by: testing.pair-found
  says: [Three keys]
  edits:
    - replace: "slots[key] == slots[earlier] ?"
      with: "slots[key] == slots[earlier] && std::count(slots.data() + earlier, slots.data() + key, slots[key]) == 1 ?"

- name: drops-constant-functions
  includes: [set]
  wrong: leaves out a draw under which all of many keys collide, as an outlier
  caught_by: testing.pair-found
  says: [leave out no draw]
  edits:
    - replace: "const Hash hash = draw();"
      with: |
        const Hash hash = draw();
        std::set<std::size_t> used;
        for (std::size_t key = 0; key < key_count; ++key) used.insert(hash(key));
        if (used.size() == 1 && key_count > 4) continue;

- name: a-key-and-itself
  wrong: counts that each key collides with itself
  caught_by: testing.pair-found
  says: [not two different keys]
  tasks:
    weak_pair: |
      std::map<std::pair<std::size_t, std::size_t>, int> counts;
      for (int done = 0; done < 64; ++done) {
          const Hash hash = draw();
          for (std::size_t x = 0; x < key_count; ++x)
              for (std::size_t y = x; y < key_count; ++y)
                  if (hash(x) == hash(y) && ++counts[{x, y}] > 20) return KeyPair{x, y};
      }
      return std::nullopt;

- name: draws-for-each-pair
  wrong: gives each pair 64 draws of its own
  caught_by: testing.pair-found
  says: [budget of 64 draws]
  tasks:
    weak_pair: |
      for (std::size_t x = 0; x < key_count; ++x)
          for (std::size_t y = 0; y < x; ++y) {
              int count = 0;
              for (int done = 0; done < 64; ++done) {
                  const Hash hash = draw();
                  count += hash(x) == hash(y);
              }
              if (count > 20) return KeyPair{x, y};
          }
      return std::nullopt;

- name: pools-the-pairs
  wrong: also rejects a family whose total of collisions would be too high for independent pairs
  caught_by: testing.pair-universal
  says: [not independent]
  edits:
    - replace: "    return std::nullopt;"
      with: |
        double total = 0;
        for (const Counts& row : collisions) total += std::accumulate(row.begin(), row.end(), 0.0);
        const auto trials = static_cast<std::uint64_t>(32 * k * (k - 1));
        if (refutes(total / trials, trials, at_most(1.0 / 16), 0.01)) return KeyPair{0, 1};
        return std::nullopt;

- name: demands-collisions
  wrong: also rejects a family under which no keys ever collide
  caught_by: testing.pair-universal
  says: [at most 1/16]
  edits:
    - replace: "    return std::nullopt;"
      with: "return collisions.back() == Counts(key_count) && key_count > 2 ? std::optional(KeyPair{0, 1}) : std::nullopt;"

- name: peeks
  wrong: stops as soon as the count is beyond the limit for a single look
  caught_by: testing.early-answer
  says: [each look]
  edits: [{replace: "std::abs(lead) < decisive_lead", with: "std::abs(lead) / 2.0 + 0.15 * done <= 1.645 * std::sqrt(0.35 * 0.65 * done)"}]

- name: lead-of-four
  wrong: stops a little too early, and errs in 7.7% of its runs
  caught_by: testing.early-answer
  edits: [{replace: "decisive_lead = 5", with: "decisive_lead = 4"}]

- name: no-last-run
  wrong: goes on for as long as it is unsure
  caught_by: testing.early-answer
  says: [budget of 200 runs]
  edits: [{replace: "done < program_budget && ", with: ""}, {replace: "decisive_lead = 5", with: "decisive_lead = 6"}]

- name: first-to-fifteen
  wrong: takes the majority of 29 runs, and stops only when that is settled
  caught_by: testing.early-calls
  loses_at_most: 12
  tasks:
    usually_succeeds: |
      int seen[2] = {};
      while (seen[0] < 15 && seen[1] < 15) ++seen[run()];
      return seen[1] == 15;

- name: early-for-yes-only
  wrong: stops early only for a program that succeeds
  caught_by: testing.early-calls
  edits: [{replace: "done < program_budget && std::abs(lead) < decisive_lead", with: "done < 61 && lead < 6"}]

- name: equal-weights
  wrong: returns a path with no light edge, on which every rule always succeeds
  caught_by: testing.graph-unweighted
  edits: [{replace: "Weight{1}", with: "Weight{4}"}]

- name: light-edge-in-the-middle
  wrong: gives no vertex a light total, so that picking a vertex first is nearly right
  caught_by: testing.graph-vertex-first
  loses_at_most: 5
  edits: [{replace: "next == 1 ?", with: "next == 2 ?"}]

- name: very-light-edge
  wrong: makes Karger's rule succeed almost as often as taking the heaviest link
  caught_by: testing.graph-heaviest
  loses_at_most: 5
  edits: [{replace: "Weight{4}", with: "Weight{1000}"}]
