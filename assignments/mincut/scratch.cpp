// Yours to change: nothing here is graded. It is built as build/scratch.
#include <iomanip>
#include <iostream>
#include <map>
#include <string>

#include "coinflip/mincut/mincut.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::mincut;

int main() try {
    // Two groups of six, in which all are friends, with two friendships across.
    Multigraph graph{12, {{0, 6}, {1, 7}}};
    for (Vertex u = 0; u < 12; ++u) {
        for (Vertex v = u / 6 * 6; v < u; ++v) {
            graph.edges.push_back({u, v});
        }
    }
    std::cout << "Two cliques of six, joined by two edges. The theorem promises that cut at least once in 66 runs.\n";
    Rng rng(1);
    for (const auto& [name, run] :
         std::map<std::string, SingleRun>{{"contract", contract}, {"karger_stein", karger_stein}}) {
        std::map<Weight, std::size_t> times;
        for (int done = 0; done < 500; ++done) {
            ++times[run(graph, rng).weight];
        }
        std::cout << "\n500 runs of " << name << ":\nweight runs\n";
        for (const auto& [weight, count] : times) {
            std::cout << std::setw(6) << weight << std::setw(5) << count << ' ' << std::string(count / 10, '#') << '\n';
        }
    }
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
