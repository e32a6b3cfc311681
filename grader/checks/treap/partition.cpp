// Task 1.
#include <algorithm>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/treap/lists.hpp"

namespace coinflip::grader::treap_checks {
namespace {

struct Around {
    Items items;
    Item pivot = 0;
};

void verify_partition(const Around& input, const Partitioned& seen) {
    const auto tried = [&] { return fmt::format("Around {}, partition of {}", input.pivot, in_brief(input.items)); };
    if (seen.items.size() != input.items.size() || digest_of(seen.items) != digest_of(input.items)) {
        fail(Hint{"Only move items. An assignment that is not half of a swap overwrites one."},
             "{} left {}, which are not the same items.", tried(), in_brief(seen.items));
    }
    const auto side = [&](Item item) { return item < input.pivot ? 0 : item == input.pivot ? 1 : 2; };
    if (const auto stray = std::ranges::is_sorted_until(seen.items, {}, side); stray != seen.items.end()) {
        fail("{} left {}, in which {} stands before {}.", tried(), in_brief(seen.items), *(stray - 1), *stray);
    }
    const auto size = [&](int part) { return static_cast<std::size_t>(std::ranges::count(input.items, part, side)); };
    if (const treap::Parts parts{size(0), size(1), size(2)}; seen.parts != parts) {
        fail(Hint{"Return how many items each part has, not where it begins or ends. Compare items as unsigned 64-bit "
                  "numbers, and never by their difference or with pivot + 1, which wrap round."},
             "{} returned the sizes {}; they are {}.", tried(), literal(seen.parts), literal(parts));
    }
}

// A sort gives right answers, and its extra logarithm is too small for a Cost to see. So the task forbids it outright.
void expect_no_sort(Trial& trial) {
    constexpr std::size_t n = 1000;
    const auto holds = [&](const Seed& seed) {
        Rng rng(static_cast<std::uint64_t>(seed));
        const Items items = random_keys(n, rng);
        if (std::ranges::is_sorted(trial.call<partitioned>(items, items[0]).items)) {
            fail(Hint{"Compare each item with the pivot only, and not with the other items. One pass is enough."},
                 "partition was given {} items in random order, and sorted them. The task forbids that.", n);
        }
    };
    const auto paste = [&](const Seed& seed) {
        return fmt::format(
            "Rng rng({});\nItems items({});\nfor (Item& item : items) item = rng();\n"
            "partition(items, items[0]);\nCHECK_FALSE(items == sorted(items));",
            literal(seed), n);
    };
    trial.expect_all(std::vector{trial.seed()}, {holds, paste});
}

void makes_three_parts(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<Around> inputs{{{}, 0}, {{}, rng()}};
    for (const Items& items : assorted_lists(rng)) {
        const auto any = [&] { return items[rng.below(items.size())]; };
        for (const Item pivot : {any(), any(), any() + 1, any() - 1, Item{0}, ~Item{0}}) {
            inputs.push_back({items, pivot});
        }
    }
    // Each part has more items than 16 bits can count.
    Around longest{Items(200'000), Item{1} << 63};
    for (std::size_t index = 0; index < longest.items.size(); ++index) {
        longest.items[index] = longest.pivot + 1 - index % 3;
    }
    inputs.push_back(std::move(longest));

    const auto holds = [&](const Around& input) {
        verify_partition(input, trial.call<partitioned>(input.items, input.pivot));
    };
    const auto paste = [](const Around& input) {
        return fmt::format("check_partition({}, {});", literal(input.items), literal(input.pivot));
    };
    trial.expect_all(inputs, {.holds = holds, .paste = paste, .edge = [](const Around& input) {
                                  return input.items.size() < 2 ? "there are fewer than two items" : "";
                              }});
    expect_no_sort(trial);
}

Workload three_kinds(std::size_t n, Rng& rng) {
    Items items(n);
    std::ranges::generate(items, [&] { return rng.below(3); });
    return {call_of<partitioned>(items, Item{1})};
}

Workload one_kind(std::size_t n, Rng& /*rng*/) { return {call_of<partitioned>(Items(n, 1), Item{1})}; }

const Cost partition_cost{.function = "partition",
                          .size = "items",
                          .power = 1,
                          .hint =
                              "Each item needs a look and a swap or two. Look for a shift, an erase or a search "
                              "that starts again for each item.",
                          .workload = three_kinds,
                          .most = 16384};

const Cost partition_cost_on_equals{.function = "partition",
                                    .size = "equal items",
                                    .power = 1,
                                    .hint =
                                        "An item that equals the pivot must cost no more than any other. Look for "
                                        "a search that passes over the equal items again and again.",
                                    .workload = one_kind,
                                    .most = 16384};

const Check partition_check{
    .id = "treap.partition",
    .title = "partition puts each item in its part, and returns the three sizes",
    .hint =
        "An item that a swap brings in from the far end has not been looked at yet. Any part may be empty, and an "
        "unsigned index cannot go below 0.",
    .section = "Three parts",
    .run = makes_three_parts,
    .costs = {partition_cost, partition_cost_on_equals}};

}  // namespace

std::vector<Check> partition_task() { return {partition_check}; }

}  // namespace coinflip::grader::treap_checks
