#include "coinflip/testing/testers.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

// These are given, and any task may use them.
#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/suspects.hpp"
#include "coinflip/testing/testing.hpp"

namespace coinflip::testing {

// BEGIN helpers
namespace {

// [margin]
// By Hoeffding's inequality, a rate over `trials` is this far above its mean with probability at most `risk`.
double margin(std::size_t trials, double risk) {
    return std::sqrt(std::log(1 / risk) / (2 * static_cast<double>(trials)));
}

// A true claim fails this with probability at most `risk`, which is half for each side.
bool is_near(std::size_t count, std::size_t trials, double chance, double risk) {
    return std::abs(static_cast<double>(count) / static_cast<double>(trials) - chance) < margin(trials, risk / 2);
}
// [margin]

using Counts = std::vector<std::size_t>;

// [is-order]
bool is_order(const std::vector<std::size_t>& order, std::size_t item_count) {
    unsigned seen = 0;  // One bit for each item.
    for (const std::size_t item : order) {
        seen |= item < item_count ? 1U << item : 0;
    }
    return order.size() == item_count && seen == (1U << item_count) - 1;
}
// [is-order]

}  // namespace
// END helpers

// [coin-looks-fair]
bool coin_looks_fair(const Coin& flip) {
    // BEGIN task coin_looks_fair
    bool previous = flip();
    std::size_t heads = 0;
    std::size_t repeats = 0;
    const std::size_t trials = coin_budget - 1;
    for (std::size_t done = 0; done < trials; ++done) {
        const bool now = flip();
        heads += now ? 1 : 0;
        repeats += now == previous ? 1 : 0;
        previous = now;
    }
    const double risk = allowed_error / 2;
    return is_near(heads, trials, 0.5, risk) && is_near(repeats, trials, 0.5, risk);
    // END task
}
// [coin-looks-fair]

// [shuffle-looks-fair]
bool shuffle_looks_fair(const Shuffle& shuffle, std::size_t item_count) {
    if (item_count < 2 || item_count > most_items) {
        throw std::invalid_argument("there must be from 2 to 6 items");
    }
    // BEGIN task shuffle_looks_fair
    std::vector<Counts> placed(item_count, Counts(item_count));
    std::vector<Counts> followed(item_count, Counts(item_count));
    for (std::size_t done = 0; done < shuffle_budget; ++done) {
        const std::vector<std::size_t> order = shuffle();
        if (!is_order(order, item_count)) {
            return false;
        }
        for (std::size_t position = 0; position < item_count; ++position) {
            ++placed[order[position]][position];
        }
        for (std::size_t position = 1; position < item_count; ++position) {
            ++followed[order[position - 1]][order[position]];
        }
    }
    const auto n = static_cast<double>(item_count);
    const double risk = allowed_error / (n * n + n * (n - 1));
    const auto fits = [&](std::size_t count) { return is_near(count, shuffle_budget, 1 / n, risk); };
    for (std::size_t a = 0; a < item_count; ++a) {
        for (std::size_t b = 0; b < item_count; ++b) {
            if (!fits(placed[a][b]) || (a != b && !fits(followed[a][b]))) {
                return false;
            }
        }
    }
    return true;
    // END task
}
// [shuffle-looks-fair]

// [weak-pair]
std::optional<KeyPair> weak_pair(const Family& draw, std::size_t key_count) {
    if (key_count < 2 || key_count > slot_count) {
        throw std::invalid_argument("there must be from 2 to 16 keys");
    }
    // BEGIN task weak_pair
    std::vector<Counts> collisions(key_count, Counts(key_count));
    std::vector<std::size_t> slots(key_count);
    for (std::size_t done = 0; done < family_budget; ++done) {
        const Hash hash = draw();
        for (std::size_t key = 0; key < key_count; ++key) {
            slots[key] = hash(key);
            for (std::size_t earlier = 0; earlier < key; ++earlier) {
                collisions[key][earlier] += slots[key] == slots[earlier] ? 1 : 0;
            }
        }
    }
    const auto k = static_cast<double>(key_count);
    const double risk = allowed_error / 2 / (k * (k - 1) / 2);
    const double limit = family_budget * (1.0 / slot_count + margin(family_budget, risk));
    for (std::size_t key = 1; key < key_count; ++key) {
        for (std::size_t earlier = 0; earlier < key; ++earlier) {
            if (static_cast<double>(collisions[key][earlier]) >= limit) {
                return KeyPair{earlier, key};
            }
        }
    }
    return std::nullopt;
    // END task
}
// [weak-pair]

// [usually-succeeds]
bool usually_succeeds(const Program& run) {
    // BEGIN task usually_succeeds
    constexpr int decisive_lead = 5;
    int lead = 0;  // Successes minus failures.
    for (std::size_t done = 0; done < program_budget && std::abs(lead) < decisive_lead; ++done) {
        lead += run() ? 1 : -1;
    }
    return lead > 0;
    // END task
}
// [usually-succeeds]

// [telling-graph]
Multigraph telling_graph(std::size_t vertex_count) {
    if (vertex_count < fewest_vertices || vertex_count > most_vertices) {
        throw std::invalid_argument("there must be from 5 to 8 vertices");
    }
    // BEGIN task telling_graph
    Multigraph path{vertex_count, {}};
    for (Vertex next = 1; next < vertex_count; ++next) {
        path.edges.push_back({next - 1, next, next == 1 ? Weight{1} : Weight{4}});
    }
    return path;
    // END task
}
// [telling-graph]

}  // namespace coinflip::testing
