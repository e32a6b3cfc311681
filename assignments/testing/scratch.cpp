// Yours to change: nothing here is graded. It is built as build/scratch.
#include <cmath>
#include <iomanip>
#include <iostream>
#include <string>

#include "coinflip/support/not_implemented.hpp"
#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/suspects.hpp"
#include "coinflip/testing/testers.hpp"

using namespace coinflip;
using namespace coinflip::testing;

namespace {

void show_rates(const std::string& name, const Multigraph& graph) {
    std::cout << std::setw(18) << name;
    for (const Rule rule : {Rule::karger, Rule::unweighted, Rule::vertex_first, Rule::heaviest}) {
        std::cout << std::setw(14) << success_rate(graph, rule);
    }
    std::cout << '\n';
}

// Says how often the tester returns true, or a pair.
template <class Suspect>
void show_answers(const std::string& name, const Suspect& suspect, int tries) {
    Rng rng(1);
    double yes = 0;
    double calls = 0;
    for (int done = 0; done < tries; ++done) {
        const auto run = try_on(suspect, rng);
        yes += run.answer ? 1 : 0;
        calls += static_cast<double>(run.calls);
    }
    const double rate = yes / tries;
    std::cout << std::setw(28) << name << ": " << rate << " (give or take " << 2 * std::sqrt(rate * (1 - rate) / tries)
              << ") in " << tries << " tries, with about " << std::lround(calls / tries) << " calls in each\n";
}

void show_coins() {
    std::cout << "\nHow often coin_looks_fair returns true:\n";
    show_answers("fair", CoinSuspect{}, 2000);
    show_answers("55% heads", CoinSuspect{0.55, 0.55}, 2000);
    show_answers("65% heads", CoinSuspect{0.65, 0.65, 0.65}, 2000);
    show_answers("65% repeats", CoinSuspect{0.65, 0.35}, 2000);
}

void show_shuffles() {
    std::cout << "\nHow often shuffle_looks_fair returns true, for 4 items:\n";
    show_answers("fair", fair_shuffle(4), 200);
    show_answers("item 0 first in 40%", biased_position(4, 0, 0, 0.4), 200);
    show_answers("1 then 2 in 10%", biased_neighbours(4, 1, 2, 0.1), 200);
}

void show_families() {
    std::cout << "\nHow often weak_pair returns a pair, for 16 keys:\n";
    show_answers("truly random", FamilySuspect{16}, 500);
    show_answers("3 and 9 collide in 50%", FamilySuspect{16, Spread::random, KeyPair{3, 9}}, 500);
}

void show_programs() {
    std::cout << "\nHow often usually_succeeds returns true:\n";
    for (const int percent : {35, 50, 65, 90}) {
        show_answers(std::to_string(percent) + "% successes", ProgramSuspect{percent / 100.0}, 20000);
    }
}

void show_graphs() {
    std::cout << "\nHow often each rule finds a minimum cut:\n"
                 "                          karger    unweighted  vertex_first      heaviest\n";
    show_rates("a ring", {5, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 4, 1}, {4, 0, 1}}});
    show_rates("an uneven ring", {5, {{0, 1, 1}, {1, 2, 5}, {2, 3, 2}, {3, 4, 9}, {4, 0, 3}}});
    for (std::size_t n = fewest_vertices; n <= most_vertices; ++n) {
        show_rates("telling_graph(" + std::to_string(n) + ")", telling_graph(n));
    }
}

}  // namespace

int main() {
    std::cout << std::fixed << std::setprecision(3);
    for (const auto show : {show_coins, show_shuffles, show_families, show_programs, show_graphs}) {
        try {
            show();
        } catch (const NotImplemented& stub) {
            std::cout << "There is more to see, but " << stub.what() << ".\n";
        }
    }
}
