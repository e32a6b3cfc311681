// What release 1.2.0 adds for a solution to define and use. It must go on compiling, unchanged.
#include <optional>

#include "coinflip/io/formula_file.hpp"
#include "coinflip/io/graph_file.hpp"
#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/suspects.hpp"
#include "coinflip/testing/testers.hpp"
#include "coinflip/twosat/indexed_walk.hpp"

namespace coinflip::release_1_2_0 {

using namespace testing;
using std::optional, std::size_t, std::uint64_t;

// Names a function only if it has exactly this signature.
template <class Signature>
constexpr bool has(Signature* /*function*/) {
    return true;
}

static_assert(has<bool(const Coin&)>(coin_looks_fair));
static_assert(has<bool(const Shuffle&, size_t)>(shuffle_looks_fair));
static_assert(has<optional<KeyPair>(const Family&, size_t)>(weak_pair));
static_assert(has<bool(const Program&)>(usually_succeeds));
static_assert(has<Multigraph(size_t)>(telling_graph));
static_assert(has<double(const Multigraph&, Rule)>(success_rate));
static_assert(has<Weight(const Multigraph&)>(lightest_cut));
static_assert(has<twosat::WalkResult(const Formula&, Assignment, uint64_t, Rng&, const twosat::FlipObserver&)>(
    twosat::indexed_walk));

// A solution may have these numbers built into its limits.
static_assert(coin_budget == 400 && shuffle_budget == 500 && family_budget == 64 && program_budget == 200);
static_assert(allowed_error == 0.05 && least_bias == 0.15 && mean_program_budget == 20 && least_gap == 0.3);
static_assert(most_items == 6 && slot_count == 16 && fewest_vertices == 5 && most_vertices == 8);

// Designated initializers pin each member's name and place.
size_t use_the_given_types(Rng& rng) {
    const KeyPair pair{.one = 0, .other = 1};
    const FamilySuspect family{.key_count = 8, .spread = Spread::crowded, .weak = pair, .together = 0};
    (void)io::GraphOptions{.weight = "capacity"};
    (void)io::FormulaFile().counts_as_clause;
    (void)run_within(coin_budget, coin_looks_fair, [&] { return rng.coin(); });
    size_t calls = try_on(CoinSuspect{.after_heads = 0.5, .after_tails = 0.5, .first = 0.5}, rng).calls;
    for (const ShuffleSuspect& shuffle : {fair_shuffle(3), biased_position(3, 0, 1, 0.5),
                                          biased_neighbours(3, 0, 1, 0.5), broken_shuffle(3, {0}, 0.5)}) {
        calls += try_on(shuffle, rng).calls;
    }
    return try_on(family, rng).answer == pair ? calls : try_on(ProgramSuspect{.chance = 0.5}, rng).calls;
}

}  // namespace coinflip::release_1_2_0
