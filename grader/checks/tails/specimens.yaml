- name: random-ties
  right: stores its samples, averages the two middle means, and breaks ties at random with the standard distributions
  includes: [random]
  tasks:
    samples_needed: "return std::ceil(0.5L * std::log(2.0L / failure) / error / error);"
    estimate_mean: |
      std::vector<double> all(samples_needed(error, failure));
      std::generate(all.begin(), all.end(), sample);
      return mean_of(all);
    median_of_means: |
      const std::size_t size = values.size() / group_count;
      std::vector<double> means(group_count);
      for (std::size_t at = 0; at < size * group_count; ++at) means[at / size] += values[at] / size;
      std::sort(means.begin(), means.end());
      return (means[(group_count - 1) / 2] + means[group_count / 2]) / 2;
    throw_with_choices: |
      std::vector<std::uint64_t> loads(bin_count);
      std::uniform_int_distribution<std::size_t> any(0, bin_count - 1);
      std::vector<std::size_t> tied;
      for (; ball_count > 0; --ball_count) {
          tied.clear();
          for (std::size_t choice = 0; choice < choice_count; ++choice) {
              const std::size_t bin = any(rng);
              if (!tied.empty() && loads[bin] < loads[tied[0]]) tied.clear();
              if (tied.empty() || loads[bin] == loads[tied[0]]) tied.push_back(bin);
          }
          ++loads[tied[rng.below(tied.size())]];
      }
      return loads;

- name: leftmost-ties
  right: keeps a running average, selects the lower middle mean, and gives ties to the bin with the lowest number
  tasks:
    estimate_mean: |
      double average = 0;
      for (std::uint64_t seen = 1, count = samples_needed(error, failure); seen <= count; ++seen)
          average += (sample() - average) / seen;
      return average;
  edits:
    - {replace: "std::ssize(means) / 2", with: "(std::ssize(means) - 1) / 2"}
    - {replace: "loads[other] < loads[best]", with: "std::pair(loads[other], other) < std::pair(loads[best], best)"}

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: one-sided
  wrong: plans for an average that is too high, but not for one that is too low
  caught_by: tails.sample-count
  says: [one side]
  loses_at_most: 23
  edits: [{replace: "std::log(2.0) - std::log(failure)", with: "-std::log(failure)"}]

- name: one-sample-too-many
  wrong: loops once too often, and so divides by too little
  caught_by: tails.estimate-calls
  loses_at_most: 20
  edits: [{replace: "drawn < count", with: "drawn <= count"}]

- name: float-sum
  wrong: adds the samples in a float
  caught_by: tails.estimate-average
  loses_at_most: 12
  edits: [{replace: "double sum = 0;", with: "float sum = 0;"}]

- name: empty-groups
  wrong: plans groups of no samples for a variance of 0
  caught_by: tails.groups
  loses_at_most: 10
  edits: [{replace: "std::max(1.0, std::ceil(4", with: "(std::ceil(4"}]

- name: mean-of-medians
  wrong: takes the median of each group, and then their mean
  caught_by: tails.median
  loses_at_most: 20
  tasks:
    median_of_means: |
      const std::size_t size = values.size() / group_count;
      std::vector<double> copy(values.begin(), values.end()), medians;
      for (auto first = copy.begin(); medians.size() < group_count; first += size) {
          std::sort(first, first + size);
          medians.push_back((first[(size - 1) / 2] + first[size / 2]) / 2);
      }
      return mean_of(medians);

- name: overlapping-groups
  wrong: starts each group one value after the last one's start
  caught_by: tails.median
  edits: [{replace: "group * size, size", with: "group, size"}]

- name: fuller-bin
  wrong: joins the fullest of the chosen bins
  caught_by: tails.throw-distribution
  edits: [{replace: "loads[other] < loads[best]", with: "loads[other] > loads[best]"}]

- name: different-choices
  wrong: never chooses the best bin so far again
  caught_by: tails.throw-distribution
  loses_at_most: 20
  sample: mistake.cpp

- name: derived-choices
  wrong: gets each later choice by scrambling the first
  caught_by: tails.throw-distribution
  edits:
    - {replace: "best = rng.below(loads.size());", with: "best = rng.below(loads.size()), first = best;"}
    - {replace: "other = rng.below(loads.size());", with: "other = scramble(first * 101 + choice) % loads.size();"}

- name: copied-generator
  wrong: draws from a copy of the generator, so that every throw is the same
  of_chance: true
  caught_by: tails.throw-count
  says: [in a row]
  edits:
    - {replace: "loads(bin_count);", with: "loads(bin_count); Rng copy = rng;"}
    - {replace: "choice_count, rng)]", with: "choice_count, copy)]"}

- name: own-generator
  wrong: draws from a generator of its own, with a fixed seed
  of_chance: true
  caught_by: tails.throw-count
  edits:
    - {replace: "loads(bin_count);", with: "loads(bin_count); static Rng own(1);"}
    - {replace: "choice_count, rng)]", with: "choice_count, own)]"}

- name: short-choices
  wrong: keeps a later choice in 16 bits
  caught_by: tails.throw-large
  loses_at_most: 10
  edits: [{replace: "const std::size_t other", with: "const std::uint16_t other"}]

- name: double-hashing
  wrong: computes all its choices from two draws
  caught_by: tails.throw-distribution
  says: [double hashing]
  sample: double-hashing.cpp
