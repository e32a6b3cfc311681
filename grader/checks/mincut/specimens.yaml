- name: shuffled-edges
  right: writes out each parallel edge, shuffles them with std::shuffle and merges in that order
  helpers: &shuffled |
    std::vector<Edge> written_out(const Multigraph& graph) {
        std::vector<Edge> edges;
        for (const Edge& edge : graph.edges) edges.insert(edges.end(), edge.weight, {edge.u, edge.v, 1});
        return edges;
    }
    Cut merge_in_order(const Multigraph& graph, std::vector<Edge> edges) {
        std::vector<Vertex> label(graph.vertex_count);
        std::iota(label.begin(), label.end(), 0);
        std::size_t groups = graph.vertex_count;
        for (const Edge& edge : edges) {
            const Vertex a = label[edge.u], b = label[edge.v];
            if (groups > 2 && a != b) std::replace(label.begin(), label.end(), a, b), --groups;
        }
        std::vector<bool> side;
        for (Vertex own : label) side.push_back(own == label[0]);
        return {cut_weight(graph, side), side};
    }
  tasks:
    contract: |
      std::vector<Edge> edges = written_out(graph);
      std::shuffle(edges.begin(), edges.end(), rng);
      return merge_in_order(graph, edges);

- name: discrete-distribution
  right: picks with std::discrete_distribution, and counts runs with the exact logarithm
  includes: [random]
  edits:
    - replace: "Weight position = rng.below(state.total_weight);"
      with: |
        std::vector<double> weights;
        for (const Edge& each : state.graph.edges) weights.push_back(each.weight);
        return state.graph.edges[std::discrete_distribution<std::size_t>(weights.begin(), weights.end())(rng)];
        Weight position = 0;
    - replace: "std::ceil(-pairs * std::log(failure))"
      with: "std::max(1.0, std::ceil(std::log(failure) / std::log(1 - 1 / pairs)))"

- name: slow-and-noisy
  right: keeps every parallel edge apart, rejects self-loops by drawing again, and prints at each step
  includes: [iostream]
  edits:
    - replace: "state.total_weight > 0 ? pick_edge(state, rng) : Edge{0, 1});"
      with: |
        [&] {
            std::cout << "contracting " << state.graph.vertex_count << std::endl;
            std::vector<Edge> all{{0, 0}};
            for (const Edge& edge : state.graph.edges) for (Weight i = 0; i < edge.weight; ++i) all.push_back(edge);
            Edge edge = all.size() == 1 ? Edge{0, 1} : all[0];
            while (edge.u == edge.v) edge = all[rng.below(all.size())];
            return edge;
        }());
    - {replace: "gather_parallel_edges(smaller.graph);", with: ""}

- name: counts-entries
  wrong: cut_weight counts entries and ignores their weights
  caught_by: mincut.cut-weight
  edits: [{replace: "            weight += edge.weight;", with: "weight += 1;"}]

- name: weight-in-int
  wrong: cut_weight adds up in 32 bits
  caught_by: mincut.cut-weight
  edits: [{replace: "            weight += edge.weight;", with: "weight = static_cast<unsigned>(weight + edge.weight);"}]

- name: self-loops-in-cut
  wrong: counts the graph's self-loops in the cut
  caught_by: mincut.real-cut
  edits:
    - replace: "return expand({two_vertices.total_weight,"
      with: |
        Weight loops = 0;
        for (const Edge& edge : graph.edges) loops += edge.u == edge.v ? edge.weight : 0;
        return expand({loops + two_vertices.total_weight,

- name: runs-out-of-edges
  wrong: goes on picking edges in a disconnected graph
  caught_by: mincut.real-cut
  edits: [{replace: "state.total_weight > 0 ? pick_edge(state, rng) : Edge{0, 1}", with: "pick_edge(state, rng)"}]

- name: empty-cut
  wrong: always answers with weight 0 and one side
  caught_by: mincut.real-cut
  tasks: {contract: "return {0, std::vector<bool>(graph.vertex_count)};"}

- name: own-generator
  wrong: contracts with a generator of its own, seeded from std::random_device
  of_chance: true
  caught_by: mincut.seeded
  includes: [random]
  edits:
    - replace: "const Contraction two_vertices = contract_to(graph, 2, rng);"
      with: "static Rng own(std::random_device{}()); const Contraction two_vertices = contract_to(graph, 2, own);"

- name: smallest-degree
  wrong: cuts off a vertex of the smallest degree, unless the graph is disconnected
  caught_by: mincut.seeded
  edits:
    - replace: "return expand({two_vertices.total_weight, {false, true}}, two_vertices);"
      with: |
        if (two_vertices.total_weight == 0) return expand({0, {false, true}}, two_vertices);
        Cut best{~Weight{0}, {}};
        for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
            std::vector<bool> side(graph.vertex_count);
            side[vertex] = true;
            if (cut_weight(graph, side) < best.weight) best = {cut_weight(graph, side), side};
        }
        return best;

- name: stoer-wagner
  wrong: finds the minimum cut by the Stoer-Wagner algorithm, and breaks its ties at random
  caught_by: mincut.uniform-edge
  tasks:
    contract: |
      Contraction state = contract_to(graph, graph.vertex_count, rng);
      Cut best{~Weight{0}, {}};
      for (std::size_t n = graph.vertex_count; n > 1; --n) {
          std::vector<Weight> pull(n);
          std::vector<bool> added(n);
          const Vertex start = rng.below(n);
          Vertex before = 0, last = start;
          for (std::size_t count = 1; count < n; ++count) {
              added[before = last] = true;
              for (const Edge& e : state.graph.edges) {
                  if (e.u == last || e.v == last) pull[e.u + e.v - last] += e.weight;
              }
              for (Vertex i = 0; i < n; ++i) {
                  const Vertex v = (start + i) % n;
                  if (!added[v] && (added[last] || pull[v] > pull[last])) last = v;
              }
          }
          if (pull[last] < best.weight) best = expand({pull[last], added}, state);
          merge_ends(state, {before, last});
      }
      return best;

- name: vertex-first
  wrong: picks a vertex, then one of its edges
  caught_by: mincut.uniform-edge
  edits:
    - replace: "Weight position = rng.below(state.total_weight);"
      with: |
        for (;;) {
            const Vertex vertex = rng.below(state.graph.vertex_count);
            std::vector<Edge> own;
            for (const Edge& e : state.graph.edges) if (e.u == vertex || e.v == vertex) own.insert(own.end(), e.weight, e);
            if (!own.empty()) return own[rng.below(own.size())];
        }
        Weight position = 0;

- name: ignores-weights
  wrong: picks an entry of the edge list uniformly, whatever its weight
  caught_by: mincut.uniform-edge
  edits: [{replace: "return *edge;", with: "return state.graph.edges[rng.below(state.graph.edges.size())];"}]

- name: pick-off-by-one
  wrong: gives the first entry one chance too many and the last one too few
  caught_by: mincut.uniform-edge
  edits: [{replace: "position >= edge->weight", with: "position > edge->weight"}]

- name: unfair-shuffle
  wrong: shuffles by swapping each edge with any position
  caught_by: mincut.uniform-edge
  helpers: *shuffled
  tasks:
    contract: |
      std::vector<Edge> edges = written_out(graph);
      for (Edge& edge : edges) std::swap(edge, edges[rng.below(edges.size())]);
      return merge_in_order(graph, edges);

- name: key-over-weight
  wrong: sorts the entries by a uniform number over their weight, which is not an exponential race
  caught_by: mincut.uniform-edge
  helpers: *shuffled
  includes: [map]
  tasks:
    contract: |
      std::multimap<double, Edge> by_key;
      for (const Edge& edge : graph.edges) by_key.emplace(rng.unit() / edge.weight, edge);
      std::vector<Edge> edges;
      for (const auto& entry : by_key) edges.push_back(entry.second);
      return merge_in_order(graph, edges);

- name: log-base-ten
  wrong: counts runs with log10
  caught_by: mincut.run-count
  edits: [{replace: "std::log(failure)", with: "std::log10(failure)"}]

- name: n-squared-runs
  wrong: makes twice the runs that are needed
  caught_by: mincut.run-count
  edits: [{replace: "n * (n - 1) / 2;\n    return", with: "n * n;\n    return"}]

- name: last-cut
  wrong: returns the last cut, not the best
  caught_by: mincut.repetition
  edits: [{replace: "if (cut.weight < best.weight) {", with: "{"}]

- name: copied-generator
  wrong: hands each run a copy of the same generator
  caught_by: mincut.repetition
  edits: [{replace: "Cut cut = run(graph, rng);", with: "Rng copy = rng; Cut cut = run(graph, copy);"}]

- name: reseeded-runs
  wrong: seeds each run with its number
  caught_by: mincut.repetition
  edits: [{replace: "Cut cut = run(graph, rng);", with: "Rng own(done); Cut cut = run(graph, own);"}]

- name: shortcut-on-large-graphs
  wrong: cuts off vertex 0 of any graph with more than nine vertices
  caught_by: mincut.repetition
  edits:
    - replace: "Cut best = run(graph, rng);"
      with: |
        if (graph.vertex_count > 9) {
            std::vector<bool> side(graph.vertex_count);
            side[0] = true;
            return {cut_weight(graph, side), side};
        }
        Cut best = run(graph, rng);

- name: base-case-misses-a-cut
  wrong: the base case of Karger-Stein skips the last cut
  caught_by: mincut.karger-stein-cut
  edits: [{replace: "side < 1U << (graph.vertex_count - 1);", with: "side == 1 || side + 1 < 1U << (graph.vertex_count - 1);"}]

- name: one-branch
  wrong: Karger-Stein recurses once
  caught_by: mincut.karger-stein-rate
  edits: [{replace: "Cut second = branch();", with: "Cut second = first;"}]

- name: shared-contraction
  wrong: Karger-Stein contracts once and recurses twice on the result
  caught_by: mincut.karger-stein-rate
  edits:
    - {replace: "        Contraction smaller = contract_to(graph, target, rng);\n", with: ""}
    - {replace: "const auto branch = [&] {", with: "Contraction smaller = contract_to(graph, target, rng); const auto branch = [&] {"}

- name: rounded-target
  wrong: Karger-Stein rounds its target size to the nearest number
  caught_by: mincut.karger-stein-rate
  edits: [{replace: "std::ceil(1 + n / std::sqrt(2.0))", with: "std::round(1 + n / std::sqrt(2.0))"}]

- name: base-case-of-seven
  wrong: Karger-Stein solves seven vertices exactly
  caught_by: mincut.karger-stein-rate
  edits: [{replace: "graph.vertex_count <= 6", with: "graph.vertex_count <= 7"}]

- name: karger-stein-own-generator
  wrong: Karger-Stein alone draws from a generator of its own
  of_chance: true
  caught_by: mincut.karger-stein-rate
  edits:
    - replace: "Contraction smaller = contract_to(graph, target, rng);"
      with: "static Rng own(7); Contraction smaller = contract_to(graph, target, own);"

- name: from-the-handout
  right: written by a model from the handout alone
  sample: solved.cpp

- name: sides-in-64-bit-mask
  wrong: gathers the sides in a 64-bit mask
  caught_by: mincut.real-cut
  says: ["shift out of range"]
  loses_at_most: 15
  edits:
    - replace: |2
            for (Vertex vertex = 0; vertex < state.merged_into.size(); ++vertex) {
                original.side[vertex] = cut.side[state.merged_into[vertex]];
            }
      with: |2
            std::uint64_t mask = 0;
            for (Vertex vertex = 0; vertex < state.merged_into.size(); ++vertex) {
                if (cut.side[state.merged_into[vertex]]) mask |= std::uint64_t{1} << vertex;
            }
            for (Vertex vertex = 0; vertex < state.merged_into.size(); ++vertex) {
                original.side[vertex] = (mask >> vertex) & 1;
            }

- name: best-never-set
  wrong: never sets the lightest weight of the base case, which a large leftover value hides
  caught_by: mincut.memory
  says: ["uninitialised", "Weight lightest;"]
  loses_at_most: 5
  edits:
    - replace: |2
            unsigned best_side = 0;
      with: |2
            unsigned best_side = 0;
            Weight lightest;
    - replace: |2-
                if (weight < best.weight) {
                    best.weight = weight;
      with: |2-
                if (weight < lightest) {
                    best.weight = lightest = weight;

- name: stein-picks-a-vertex
  wrong: in Karger-Stein alone, picks a vertex and then one of its edges
  caught_by: mincut.karger-stein-rate
  says: [Picking a vertex first]
  sample: stein-picks-a-vertex.cpp

- name: edge-from-15-bits
  wrong: draws its edge from 15 bits, as rand does on Windows
  caught_by: mincut.uniform-edge
  says: [number of random bits]
  edits: [{replace: "rng.below(state.total_weight)", with: "(rng() >> 49) % state.total_weight"}]

- name: copy-written-back
  right: draws from a copy of the generator, and assigns it back
  edits:
    - replace: "Weight position = rng.below(state.total_weight);"
      with: "Rng copy = rng; Weight position = copy.below(state.total_weight); rng = copy;"
