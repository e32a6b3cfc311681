#include "coinflip/testing/testers.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace coinflip::testing {

namespace {

using Counts = std::vector<std::vector<std::size_t>>;

// Whether count / trials is within `slack` of `chance`.
bool is_near(std::size_t count, std::size_t trials, double chance, double slack) {
    return std::abs(static_cast<double>(count) / static_cast<double>(trials) - chance) < slack;
}

}  // namespace

bool coin_looks_fair(const Coin& flip) {
    bool last = flip();
    std::size_t heads = last ? 1 : 0;
    std::size_t repeats = 0;
    for (std::size_t i = 1; i < coin_budget; ++i) {
        const bool now = flip();
        heads += now ? 1 : 0;
        repeats += now == last ? 1 : 0;
        last = now;
    }
    // Cut halfway. By Hoeffding each of the four tails is below 1.2%.
    const double slack = least_bias / 2;
    return is_near(heads, coin_budget, 0.5, slack) && is_near(repeats, coin_budget - 1, 0.5, slack);
}

bool shuffle_looks_fair(const Shuffle& shuffle, std::size_t item_count) {
    if (item_count < 2 || item_count > most_items) {
        throw std::invalid_argument("there must be from 2 to 6 items");
    }
    const std::size_t n = item_count;
    std::vector<std::size_t> items(n);
    std::iota(items.begin(), items.end(), std::size_t{0});
    Counts at(n, std::vector<std::size_t>(n));
    Counts follows = at;
    for (std::size_t done = 0; done < shuffle_budget; ++done) {
        const std::vector<std::size_t> order = shuffle();
        // We miss a 1% flaw with probability 0.99^500 < 0.7%.
        if (!std::is_permutation(items.begin(), items.end(), order.begin(), order.end())) {
            return false;
        }
        for (std::size_t i = 0; i < n; ++i) {
            ++at[order[i]][i];
            if (i + 1 < n) {
                ++follows[order[i]][order[i + 1]];
            }
        }
    }
    // Halfway is too tight: a fair shuffle must pass up to 66 counts, but a flaw needs to fail only one.
    // False alarm: 132 exp(-1000 * 0.092^2) < 2.8%. Miss: exp(-1000 * 0.058^2) < 3.5%.
    const double slack = 0.092;
    const double chance = 1.0 / static_cast<double>(n);
    for (std::size_t a = 0; a < n; ++a) {
        for (std::size_t b = 0; b < n; ++b) {
            if (!is_near(at[a][b], shuffle_budget, chance, slack) ||
                (a != b && !is_near(follows[a][b], shuffle_budget, chance, slack))) {
                return false;
            }
        }
    }
    return true;
}

std::optional<KeyPair> weak_pair(const Family& draw, std::size_t key_count) {
    if (key_count < 2 || key_count > slot_count) {
        throw std::invalid_argument("there must be from 2 to 16 keys");
    }
    Counts collisions(key_count, std::vector<std::size_t>(key_count));
    for (std::size_t done = 0; done < family_budget; ++done) {
        const Hash hash = draw();
        std::vector<std::size_t> slots(key_count);
        for (std::size_t b = 0; b < key_count; ++b) {
            slots[b] = hash(b);
            for (std::size_t a = 0; a < b; ++a) {
                collisions[a][b] += slots[a] == slots[b] ? 1 : 0;
            }
        }
    }
    // Some good pair reaches 21 with probability below 1.5% (120 pairs). A weak pair stays under 21 with 1.2%.
    std::size_t most = 20;
    std::optional<KeyPair> worst;
    for (std::size_t b = 0; b < key_count; ++b) {
        for (std::size_t a = 0; a < b; ++a) {
            if (collisions[a][b] > most) {
                most = collisions[a][b];
                worst = KeyPair{a, b};
            }
        }
    }
    return worst;
}

bool usually_succeeds(const Program& run) {
    // Gambler's ruin: stop at a lead of 5. The error is 1 / (1 + (13/7)^5) = 4.3%, after 15.2 runs on average.
    int lead = 0;
    for (std::size_t done = 0; done < program_budget && std::abs(lead) < 5; ++done) {
        lead += run() ? 1 : -1;
    }
    return lead > 0;
}

Multigraph telling_graph(std::size_t vertex_count) {
    if (vertex_count < fewest_vertices || vertex_count > most_vertices) {
        throw std::invalid_argument("there must be from 5 to 8 vertices");
    }
    // A complete graph in which vertex 0 has light edges, so the minimum cut is around it. `heaviest` always finds
    // that cut, `karger` about 2 times in 3, and the other two merge vertex 0 far too often.
    Multigraph graph{vertex_count, {}};
    for (Vertex v = 1; v < vertex_count; ++v) {
        for (Vertex u = 0; u < v; ++u) {
            graph.edges.push_back({u, v, u == 0 ? Weight{150} : Weight{1000}});
        }
    }
    return graph;
}

}  // namespace coinflip::testing
