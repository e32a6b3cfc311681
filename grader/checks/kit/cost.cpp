#include "checks/kit/cost.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "base/text.hpp"
#include "probe/client.hpp"

namespace coinflip::grader {
namespace {

constexpr std::size_t rung_ratio = 4;
// From one size to the next, a logarithm adds at most a half, and one more power of n makes four times the work.
constexpr double tolerated_excess = 2;
constexpr std::size_t rungs_judged = 3;
// By this much work, growth has long outweighed whatever is constant.
constexpr std::uint64_t telling_steps = 25'000'000;

struct Rung {
    std::size_t n = 0;
    double steps = 0;  // For one use.
    bool finished = true;
};

std::vector<Rung> climb(probe::Client& client, const Cost& cost) {
    std::vector<Rung> rungs;
    Rng rng(0);
    client.set_patient(false);
    for (std::size_t n = cost.least; n <= cost.most; n *= rung_ratio) {
        const Workload workload = cost.workload(n, rng);
        bool finished = true;
        try {
            (void)client.results(client.ask(workload.call.request(Seed{rng()}, 1), probe::Size::large));
        } catch (const probe::TooSlow&) {
            finished = false;
        } catch (const Failure&) {
            break;  // Wrong answers are for the checks.
        }
        const std::uint64_t steps = client.history().back().steps;
        rungs.push_back({n, static_cast<double>(steps) / static_cast<double>(workload.uses), finished});
        if (!finished || (steps > telling_steps && rungs.size() >= rungs_judged)) {
            break;
        }
    }
    return rungs;
}

std::string order(int power) { return power == 0 ? "1" : power == 1 ? "n" : fmt::format("n^{}", power); }

// Whatever is constant makes a measured power too low, and a finding is always of more than the allowed one.
std::string seen_order(double growth, const Cost& cost) {
    return order(std::max(cost.power + 1, static_cast<int>(std::lround(std::log(growth) / std::log(rung_ratio)))));
}

std::string allowed_order(const Cost& cost) {
    if (!cost.logarithm) {
        return order(cost.power);
    }
    return cost.power == 0 ? "log n" : order(cost.power) + " log n";
}

}  // namespace

std::optional<std::string> excess_growth(probe::Client& client, const Cost& cost) {
    const std::vector<Rung> all = climb(client, cost);
    if (all.size() < rungs_judged) {
        return std::nullopt;
    }
    // Two steps in a row, so that a method which changes at some size is not taken for growth.
    const std::span<const Rung> rungs = std::span(all).last(rungs_judged);
    const auto growth = [&](std::size_t to) { return rungs[to].steps / rungs[to - 1].steps; };
    const double allowed = std::pow(rung_ratio, cost.power) * tolerated_excess;
    if (!(growth(1) > allowed && growth(2) > allowed)) {
        return std::nullopt;
    }
    const auto steps = [&](std::size_t index) { return grouped(static_cast<std::uint64_t>(rungs[index].steps)); };
    return fmt::format(
        "With n = {}, {} and {} {}, one call of {} took {}, {} and {}{} steps. That grows like {}; the task allows "
        "O({}).",
        grouped(rungs[0].n), grouped(rungs[1].n), grouped(rungs[2].n), cost.size, cost.function, steps(0), steps(1),
        rungs[2].finished ? "" : "over ", steps(2), seen_order(growth(rungs[2].finished ? 2 : 1), cost),
        allowed_order(cost));
}

}  // namespace coinflip::grader
