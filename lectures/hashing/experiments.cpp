#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "coinflip/hashing/hashing.hpp"
#include "lab/experiment.hpp"

namespace coinflip::lab::hashing_lecture {
namespace {

using Kind = Column::Kind;

constexpr std::size_t n = 256;
constexpr double expected_collisions = (n - 1) / 2.0;

// The collision counts of the keys 0 to n - 1 in n slots, one for each function drawn.
std::vector<double> collision_counts(int draws, const std::function<std::function<std::uint64_t(Key)>()>& draw) {
    std::vector<Key> keys(n);
    std::iota(keys.begin(), keys.end(), Key{0});
    std::vector<double> counts(static_cast<std::size_t>(draws));
    std::ranges::generate(counts, [&] { return static_cast<double>(hashing::count_collisions(keys, draw())); });
    return counts;
}

double share_at_least(const std::vector<double>& counts, double threshold) {
    const auto reaching = std::ranges::count_if(counts, [&](double count) { return count >= threshold; });
    return reaching == 0 ? no_value : static_cast<double>(reaching) / static_cast<double>(counts.size());
}

void summarise(Facts& facts, const std::string& name, std::vector<double> counts) {
    const auto draws = static_cast<double>(counts.size());
    const double mean = std::accumulate(counts.begin(), counts.end(), 0.0) / draws;
    const double mean_square = std::inner_product(counts.begin(), counts.end(), counts.begin(), 0.0) / draws;
    std::ranges::sort(counts);
    facts[name + "-mean"] = fmt::format("{:.1f}", mean);
    facts[name + "-deviation"] = fmt::format("{:.0f}", std::sqrt(mean_square - mean * mean));
    facts[name + "-median"] = fmt::format("{:.0f}", counts[counts.size() / 2]);
    facts[name + "-largest"] = fmt::format("{:.0f}", counts.back());
}

Report collision_tail(Rng& rng) {
    constexpr int draws = 30000;
    const auto universal =
        collision_counts(draws, [&] { return hashing::draw_carter_wegman(hashing::mersenne_61, n, rng); });
    const auto truly_random = collision_counts(draws, [&] {
        std::array<std::uint64_t, n> table{};
        std::ranges::generate(table, [&] { return rng.below(n); });
        return [table](Key key) { return table[key]; };
    });
    Report report{
        .method = fmt::format("The keys 0 to {} in {} slots, under {} functions of each kind. Both kinds give "
                              "{} collisions on average.",
                              n - 1, n, draws, expected_collisions),
        .x = {"collisions t", true},
        .y = {"chance of at least t collisions", true},
        .legend = Report::Corner::bottom_left,
        .columns = {{"Carter-Wegman"}, {"truly random"}, {"Markov's bound", Kind::bound, 5}}};
    for (const double t : {32, 64, 96, 128, 144, 160, 176, 256, 384, 512, 768, 1024, 2048, 4096, 8192, 16384}) {
        report.rows.push_back(
            {t, share_at_least(universal, t), share_at_least(truly_random, t), std::min(1.0, expected_collisions / t)});
    }
    summarise(report.facts, "universal", universal);
    summarise(report.facts, "random", truly_random);
    return report;
}

const Enrol tail{Experiment{"collision-tail", "hashing", "The heavy tail of the number of collisions", collision_tail}};

}  // namespace
}  // namespace coinflip::lab::hashing_lecture
