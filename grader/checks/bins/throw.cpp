// Task 3. The task fixes the distribution of the loads, so the chances in coinflip/bins/exact.hpp hold for any
// solution. The loads are measured here by the reference, so a mistake in task 4 costs nothing in this one.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "checks/bins/blocks.hpp"
#include "checks/bins/operations.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/loads.hpp"
#include "checks/kit/trial.hpp"
#include "coinflip/bins/exact.hpp"

namespace coinflip::grader::bins_checks {
namespace {

struct Size {
    std::size_t balls = 0;
    std::size_t bins = 0;

    [[nodiscard]] Call<Numbers> call() const { return call_of<thrown>(balls, bins); }
    [[nodiscard]] std::string name() const { return fmt::format("throw_balls({}, {})", balls, bins); }

    [[nodiscard]] std::string test(const std::string& rest = "") const {
        return fmt::format("const Numbers loads = throw_balls({}, {}, rng);{}{}", balls, bins, rest.empty() ? "" : "\n",
                           rest);
    }

    void verify(const Numbers& loads) const {
        expect_loads(loads, balls, bins, [this] { return name(); });
    }
};

struct Throw {
    Size size;
    Seed seed{};
};

void throws_every_ball(Trial& trial) {
    std::vector<Throw> cases;
    for (const std::size_t balls : {0U, 1U, 2U, 3U, 10U, 1001U}) {
        for (const std::size_t bins : {1U, 2U, 3U, 10U, 64U, 1000U}) {
            cases.push_back({{balls, bins}, trial.seed()});
        }
    }
    cases.push_back({{200000, 1}, trial.seed()});
    cases.push_back({{200000, 2}, trial.seed()});
    cases.push_back({{3, large_size}, trial.seed()});
    const auto holds = [&](const Throw& each) {
        each.size.verify(trial.call_seeded<thrown>(each.seed, each.size.balls, each.size.bins));
    };
    const auto paste = [](const Throw& each) {
        return fmt::format(
            "BitSource bits({0});\nconst Numbers loads = throw_balls({1}, {2}, bits);\nCHECK(loads.size() == {2});\n"
            "CHECK(sum(loads) == {1});",
            literal(each.seed), each.size.balls, each.size.bins);
    };
    trial.expect_all(cases, {.holds = holds,
                             .paste = paste,
                             .legal = [](const Throw& each) { return each.size.bins > 0; },
                             .edge = [](const Throw& each) { return edge_of_throw(each.size.balls, each.size.bins); }});

    // Fixed loads can add up too, and must earn nothing. No outcome is likelier than one ball in each bin.
    constexpr int runs = 5;
    // An odd number of balls leaves something over in any hidden buffer.
    const Size size{11, 11};
    trial.expect_seeded(size.call(), runs, std::pow(bins::chance_of_no_collision(11, 11), runs),
                        size.test("return loads;"));
}

Workload one_throw(std::size_t n, Rng& /*rng*/) { return {Size{n, n}.call()}; }

const Cost throw_cost{
    .function = "throw_balls",
    .size = "balls and bins",
    .power = 1,
    .hint = "A ball touches one bin. Look for a loop over the bins, or a copy of the loads, for each ball.",
    .workload = one_throw};

const Check throw_count_check{
    .id = "bins.throw-count",
    .title = "throw_balls places every ball, and the bit source decides where",
    .hint =
        "Return a load for each bin, even an empty one, not a bin for each ball. Use the bits parameter: not "
        "rand, time or std::random_device.",
    .section = "Balls into bins",
    .decisions = 1,
    .run = throws_every_ball,
    .costs = {throw_cost}};

// Every list of loads of this size, in ascending order.
std::vector<Numbers> all_loads(const Size& size) {
    if (size.bins == 1) {
        return {Numbers{size.balls}};
    }
    std::vector<Numbers> all;
    for (std::size_t first = 0; first <= size.balls; ++first) {
        for (Numbers& loads : all_loads({size.balls - first, size.bins - 1})) {
            loads.insert(loads.begin(), first);
            all.push_back(std::move(loads));
        }
    }
    return all;
}

void expect_every_outcome(Trial& trial, const Size& size) {
    Distribution<Numbers> claim{.of = "The result of " + size.name(), .detect = 0.01, .test = size.test()};
    for (const Numbers& loads : all_loads(size)) {
        claim.chances.emplace_back(loads, bins::chance_of_loads(loads));
    }
    Events<Numbers> events;
    events.add_outcomes(claim, EXPRESSION(loads, loads));
    trial.expect_events(size.call(), events, [&](const Numbers& loads) -> const Numbers& {
        size.verify(loads);
        return loads;
    });
}

// The chances of a maximum load of at most 1, 2 and so on up to `highest`. The first is the birthday problem.
void expect_max_loads(Trial& trial, const Size& size, std::size_t highest, double detect) {
    Events<std::uint64_t> events;
    for (std::size_t limit = 1; limit <= highest; ++limit) {
        events.add({fmt::format("The maximum load from {} was at most {}", size.name(), limit),
                    exactly(bins::chance_of_max_load_at_most(size.balls, size.bins, limit)), detect, "",
                    size.test("const std::uint64_t fullest = *std::max_element(loads.begin(), loads.end());")},
                   EXPRESSION(fullest, fullest <= limit, limit));
    }
    trial.expect_events(size.call(), events, [&](const Numbers& loads) {
        size.verify(loads);
        return bins::max_load(loads);
    });
}

void expect_mean_pairs(Trial& trial, const Size& size) {
    trial.expect_mean(
        size.call(),
        {.quantity = fmt::format("The number of colliding pairs from {}", size.name()),
         .at_most = bins::mean_colliding_pairs(size.balls, size.bins),
         .detect = 1.05,
         .spread = 0.2,
         .test = size.test(
             "std::uint64_t pairs = 0;\nfor (const std::uint64_t load : loads) {\n"
             "    for (std::uint64_t earlier = 0; earlier < load; ++earlier) pairs += earlier;\n}\nreturn pairs;")},
        [&](const Numbers& loads) {
            size.verify(loads);
            return bins::colliding_pairs(loads);
        });
}

// The balls land in a block independently, and the events that bins stay empty are negatively associated.
std::vector<Count> spread_of_large_throw(const Size& size, const Numbers& loads) {
    size.verify(loads);
    std::vector<Count> counts;
    for (std::size_t block = 0; block < block_count; ++block) {
        const auto part = std::span(loads).subspan(block * block_size, block_size);
        counts.push_back({fmt::format("After {}, the number of balls in bins {}", size.name(), block_name(block)),
                          std::accumulate(part.begin(), part.end(), std::uint64_t{0}), size.balls, 1.0 / block_count,
                          size.test(fmt::format("return sum({{loads.begin() + {}, loads.begin() + {}}});",
                                                block * block_size, (block + 1) * block_size))});
    }
    counts.push_back({fmt::format("After {}, the number of empty bins", size.name()),
                      static_cast<std::uint64_t>(std::ranges::count(loads, 0U)), size.bins,
                      std::pow(1 - 1.0 / large_size, size.balls),
                      size.test("return std::count(loads.begin(), loads.end(), 0U);")});
    return counts;
}

void throws_are_uniform(Trial& trial) {
    expect_every_outcome(trial, {1, 3});
    expect_every_outcome(trial, {2, 5});
    expect_every_outcome(trial, {4, 3});
    Rng& rng = trial.rng();
    expect_max_loads(trial, {between(9, 12, rng), between(12, 16, rng)}, 5, 0.03);
    expect_max_loads(trial, {between(9, 12, rng), between(60, 80, rng)}, 2, 0.05);
    expect_mean_pairs(trial, {between(56, 64, rng), between(28, 34, rng)});
    const Size large{200000, large_size};
    trial.expect_counts(large.call(), [&](const Numbers& loads) { return spread_of_large_throw(large, loads); });
}

const Check throw_uniform_check{
    .id = "bins.throw-uniform",
    .title = "Balls land uniformly and independently",
    .hint =
        "Each ball needs a fresh choice among all the bins, wherever the earlier balls went. Keep the bins in "
        "their order.",
    .section = "Balls into bins",
    .decisions = 7,
    .run = throws_are_uniform};

}  // namespace

std::vector<Check> throw_task() { return {throw_count_check, throw_uniform_check}; }

}  // namespace coinflip::grader::bins_checks
