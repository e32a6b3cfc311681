// Task 2.
#include <cmath>

#include "checks/kit/trial.hpp"
#include "checks/mincut/cuts.hpp"
#include "checks/mincut/exact_rates.hpp"

namespace coinflip::grader::mincut_checks {
namespace {

void contraction_returns_cuts(Trial& trial) { expect_real_cuts<mincut::contract>(trial, "contract", 80, 2); }

Workload one_contraction(std::size_t n, Rng& /*rng*/) { return {call_of<mincut::contract>(complete_graph(n))}; }

const Cost contract_cost{.function = "contract",
                         .size = "vertices, all joined",
                         .power = 3,
                         .hint = "Each merge may pass over the edges once. Look for such a pass for each edge.",
                         .workload = one_contraction,
                         .least = 5,
                         .most = 80};

const Check real_cut_check{
    .id = "mincut.real-cut",
    .title = "Contraction returns a real cut with its true weight",
    .hint = "Self-loops cross no cut, and a disconnected graph runs out of edges before it is down to two vertices.",
    .section = "Contraction",
    .run = contraction_returns_cuts,
    .costs = {contract_cost}};

void contraction_follows_its_seed(Trial& trial) {
    // On a plain ring every pair of edges is equally likely to be left as the cut.
    constexpr int runs = 12;
    trial.expect_seeded(call_of<mincut::contract>(plain_ring(12)), runs, std::pow(12 * 11 / 2, -runs),
                        test_of_run("contract", plain_ring(12)) + "\nreturn cut;");
}

const Check seeded_check{
    .id = "mincut.seeded",
    .title = "The generator decides the cut, and nothing else does",
    .hint =
        "Take all randomness from the rng parameter: not from rand, time or std::random_device. A fixed seed, or "
        "a method other than random contraction, gives the same cut every time.",
    .section = "Contraction",
    .decisions = 1,
    .run = contraction_follows_its_seed};

// Each cut of a small graph comes up with its exact probability. Cuts are numbered by the side without the last vertex.
void expect_exact_distribution(Trial& trial, const Multigraph& shape, std::string_view name, double detect,
                               std::string_view hint = "") {
    const Multigraph graph = renamed(shape, trial.rng());
    const std::size_t n = graph.vertex_count;
    Events<Cut> events;
    for (std::uint64_t mask = 1; mask < std::uint64_t{1} << (n - 1); ++mask) {
        std::vector<Vertex> members;
        for (Vertex vertex = 0; vertex < n; ++vertex) {
            members.insert(members.end(), (mask >> vertex) & 1, vertex);
        }
        const std::vector<bool> side = side_of(mask, n);
        std::vector<bool> other_side = side;
        other_side.flip();
        events.add({.event = fmt::format("One run on {} cut off the vertices {}", name, literal(members)),
                    .chance = exactly(contraction_rate(graph, side)),
                    .detect = detect,
                    .hint = hint,
                    .test = test_of_run("contract", graph),
                    .among = fmt::format("The vertices that were cut off from vertex {}", n - 1),
                    .outcome = literal(members),
                    .picture = picture_of(graph, side, "That cut")},
                   Expression{[=](const Cut& cut) { return cut.side == side || cut.side == other_side; },
                              fmt::format("cut.side == std::vector<bool>{} ||\n       cut.side == std::vector<bool>{}",
                                          literal(side), literal(other_side))});
    }
    expect_of_cuts<mincut::contract>(trial, graph, events);
}

void picks_edges_uniformly(Trial& trial) {
    Rng& rng = trial.rng();
    expect_minimum_at_exact_rate<mincut::contract>(trial, "contract", renamed(heavy_clique_with_pendant(rng), rng),
                                                   "an 8-vertex multigraph", contraction_rate, 0.03);
    expect_exact_distribution(trial, shuffle_witness(), "a 4-vertex graph of unit edges", 0.025);
    expect_exact_distribution(trial, uneven_graph(rng), "a weighted 5-vertex graph", 0.025);
    // On a triangle the first choice decides the cut, so a bias in it shows undiluted.
    expect_exact_distribution(trial, triangle({{{1, 2}, {3, 4}, {5, 7}}}, rng), "a light triangle", 0.01);
    // A number of 15 bits, modulo a total near 5,000, favours the first two edges by 0.037.
    expect_exact_distribution(trial, triangle({{{1000, 1020}, {1760, 1770}, {2190, 2209}}}, rng), "a heavy triangle",
                              0.03,
                              "Light graphs look right and a heavy one does not. Look for a type or a number of random "
                              "bits that is too small for the total weight. rng.below(total) is exact.");
}

const Check uniform_edge_check{
    .id = "mincut.uniform-edge",
    .title = "Each contraction picks an edge uniformly",
    .hint =
        "Every edge must be equally likely, parallel edges included. Picking a vertex first favours vertices "
        "with few edges. If you shuffle, the shuffle must be fair.",
    .section = "Why the edge must be uniform",
    .decisions = 5,
    .run = picks_edges_uniformly};

}  // namespace

std::vector<Check> contract_task() { return {real_cut_check, seeded_check, uniform_edge_check}; }

}  // namespace coinflip::grader::mincut_checks
