// Task 4. The runs are the grader's own, so a mistake in task 2 costs nothing here.
#include <algorithm>
#include <cmath>
#include <set>

#include "checks/kit/trial.hpp"
#include "checks/mincut/cuts.hpp"

namespace coinflip::grader::mincut_checks {
namespace {

// A path whose edge i weighs `lightest` + i, so that each edge is a cut of its own weight.
struct Path {
    std::size_t vertex_count = 0;
    Weight lightest = 0;
    double failure = 0;

    [[nodiscard]] Multigraph graph() const {
        Multigraph path{vertex_count, {}};
        for (Vertex vertex = lightest == 0 ? 1 : 0; vertex + 1 < vertex_count; ++vertex) {
            path.edges.push_back({vertex, vertex + 1, lightest + vertex});
        }
        return path;
    }

    [[nodiscard]] Cut cut_at(std::size_t edge) const {
        Cut cut{lightest + edge, std::vector<bool>(vertex_count)};
        std::fill_n(cut.side.begin(), edge + 1, true);
        return cut;
    }

    // Two vertices have only the one cut.
    [[nodiscard]] std::vector<Cut> heavier_cuts() const {
        std::vector<Cut> cuts;
        for (std::size_t edge = 1; edge + 1 < vertex_count; ++edge) {
            cuts.push_back(cut_at(edge));
        }
        return cuts.empty() ? std::vector{cut_at(0)} : cuts;
    }
};

// Only run number `lucky` gives the lightest cut. Returns the first word that each run drew.
std::vector<std::uint64_t> expect_lucky_run_kept(Trial& trial, const Path& path, std::uint64_t runs,
                                                 std::uint64_t lucky) {
    Repetition seen = trial.call_seeded<repeat_scripted>(trial.seed(), path.graph(), path.failure, path.cut_at(0),
                                                         lucky, path.heavier_cuts());
    const std::size_t made = seen.first_draws.size();
    if (made > runs || made < (path.lightest == 0 ? lucky + 1 : runs)) {
        fail(Hint{"Call the run that you are given, as often as runs_needed says. Only a cut of weight 0 is a reason "
                  "to stop early."},
             "min_cut called the given run {} times, where runs_needed({}, {}) is {}.", made, path.vertex_count,
             path.failure, runs);
    }
    if (seen.returned.weight != path.lightest) {
        fail(Hint{"Compare every cut with the best so far, the first and the last too. No weight can stand for \"none "
                  "yet\": 0 is a real one, and so is a large one."},
             "Run {} of {} gave a cut of weight {}, but min_cut returned one of weight {}.", lucky + 1, runs,
             path.lightest, seen.returned.weight);
    }
    verify(path.graph(), seen.returned);
    return std::move(seen.first_draws);
}

void repeats_and_keeps_the_best(Trial& trial) {
    const auto runs_for = [&](const Path& path) {
        return trial.call<mincut::runs_needed>(path.vertex_count, path.failure);
    };
    std::vector<std::uint64_t> draws;
    for (const Path& path :
         {Path{6, 1, 0.05}, Path{6, 1, 0.01}, Path{3, 2499, 0.04}, Path{5, 0, 0.1}, Path{9, 100, 0.001}}) {
        const std::uint64_t runs = runs_for(path);
        for (const std::uint64_t lucky : {runs / 2, std::uint64_t{0}, runs - 1}) {
            const std::vector<std::uint64_t> first_draws = expect_lucky_run_kept(trial, path, runs, lucky);
            draws.insert(draws.end(), first_draws.begin(), first_draws.end());
        }
    }
    // The promise holds where the answer is plain too: with two vertices, joined or not.
    for (const Path& path : {Path{2, 7, 0.01}, Path{2, 0, 0.01}}) {
        (void)expect_lucky_run_kept(trial, path, runs_for(path), 0);
    }
    const Cut only{1, {false, true}};
    trial.expect_seeded(call_of<repeat_scripted>(Multigraph{2, {{0, 1}}}, 0.1, only, 0U, std::vector{only}), 1, 0x1p-63,
                        "return numbers_of_runs(rng);");

    // Independent 64-bit words: some pair agrees with probability at most pairs / 2^64. A generator for each run,
    // seeded from the caller's, at most doubles that.
    draws.resize(std::min<std::size_t>(draws.size(), 2000));
    const auto count = static_cast<double>(draws.size());
    trial.expect_no_coincidence(std::set(draws.begin(), draws.end()).size() < draws.size(), count * count * 0x1p-64,
                                "Two runs were handed generators that give the same numbers.",
                                "Rng rng(1);\ncheck_fresh_runs(rng);");

    // More runs than 16 bits can count.
    const Path longest{80, 1, 1e-10};
    const std::uint64_t runs = runs_for(longest);
    (void)expect_lucky_run_kept(trial, longest, runs, runs - 1);
}

// Four vertices need 6 ln(1/failure) runs.
Workload many_runs(std::size_t n, Rng& /*rng*/) {
    const Path path{4, 1, std::exp(-static_cast<double>(n) / 6)};
    return {call_of<repeat_scripted>(path.graph(), path.failure, path.cut_at(0), n / 2, path.heavier_cuts())};
}

const Cost repetition_cost{.function = "min_cut",
                           .size = "runs",
                           .power = 1,
                           .hint = "Keep only the best cut so far.",
                           .workload = many_runs,
                           .most = 4096};

const Check repetition_check{.id = "mincut.repetition",
                             .title = "min_cut makes independent runs and keeps the lightest cut",
                             .hint = "Hand each run the generator itself, not a copy or a reseeded one.",
                             .section = "Repetition",
                             .decisions = 2,
                             .run = repeats_and_keeps_the_best,
                             .costs = {repetition_cost}};

void agrees_with_an_exact_algorithm(Trial& trial) {
    // min_cut promises the failure probability that it is given, so the chance of any miss is at most their sum.
    constexpr double failure = 1e-12;
    const std::vector<std::size_t> sizes{4, 5, 7, 10, 12};
    std::string miss;
    std::string paste;
    for (const std::size_t n : sizes) {
        const Multigraph graph = two_clusters(n, trial.rng());
        const Cut minimum = graph::exact_min_cut(graph);
        const Cut heavier{mincut::cut_weight(graph, side_of(1, n)), side_of(1, n)};
        const Seed seed = trial.seed();
        const Cut cut = trial.call_seeded<repeat_unlucky>(seed, graph, failure, minimum, heavier);
        verify(graph, cut);
        if (cut.weight != minimum.weight && miss.empty()) {
            miss = fmt::format("On a graph of {} vertices min_cut returned weight {}, but the minimum is {}.", n,
                               cut.weight, minimum.weight);
            paste = fmt::format(
                "const Multigraph graph{};\nconst Cut best{};\nconst Cut other{};\n"
                "const SingleRun unlucky = [&](const Multigraph&, Rng& own) {{ return own.below({}) == 0 ? best : "
                "other; }};\n"
                "Rng rng({});\nCHECK(min_cut(graph, {}, rng, unlucky).weight == best.weight);",
                literal(graph), literal(minimum), literal(heavier), n * (n - 1) / 2, literal(seed), failure);
        }
    }
    trial.expect_no_coincidence(!miss.empty(), failure * static_cast<double>(sizes.size()),
                                miss.empty() ? "min_cut missed a minimum cut." : miss, paste);
}

const Check minimum_check{.id = "mincut.minimum",
                          .title = "min_cut agrees with an exact algorithm",
                          .hint =
                              "Here each run finds the minimum only once in n(n-1)/2 times, so all the runs are "
                              "needed, each with fresh random numbers. The smallest degree is only an upper bound.",
                          .section = "Repetition",
                          .decisions = 1,
                          .run = agrees_with_an_exact_algorithm};

}  // namespace

std::vector<Check> min_cut_task() { return {repetition_check, minimum_check}; }

}  // namespace coinflip::grader::mincut_checks
