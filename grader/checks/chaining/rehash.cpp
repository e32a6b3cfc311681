// Task 2. It is graded alone, on tables that the grader builds.
#include <algorithm>
#include <functional>

#include "checks/chaining/histories.hpp"
#include "checks/kit/scripted_source.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {
namespace {

struct Move {
    Layout start;
    std::vector<std::size_t> bucket_counts;
};

void expect_moves(Trial& trial, const std::vector<Move>& moves,
                  const std::function<void(const Move&, const Observed&)>& expect, std::string_view after_each) {
    const auto holds = [&](const Move& move) {
        expect(move, trial.call_seeded<rehash_to>(move.start.seed, move.start.table(), move.bucket_counts));
    };
    const auto paste = [&](const Move& move) {
        std::string code = paste_start(move.start.table(), move.start.seed);
        if (!after_each.empty()) {
            code +=
                "Table earlier = one_chain();\nrehash(earlier, 2, source);  // Nothing may be kept from this call.\n"
                "Rng same_rng = rng;\nRandomHashSource same_source(same_rng);\n";
        }
        for (const std::size_t buckets : move.bucket_counts) {
            code +=
                fmt::format("rehash(table, {}, source);\n", buckets) + fmt::format(fmt::runtime(after_each), buckets);
        }
        return code + paste_end(model({}, move.start.entries), move.bucket_counts.back());
    };
    const auto legal = [](const Move& move) {
        return move.start.legal() && !move.bucket_counts.empty() && std::ranges::min(move.bucket_counts) > 0;
    };
    const auto picture = [](const Move& move) { return picture_of(move.start.table()); };
    trial.expect_all(moves,
                     {.holds = holds, .paste = paste, .legal = legal, .picture = picture, .edge = [](const Move& move) {
                          return move.start.entries.empty() ? "the table is empty" : "";
                      }});
}

void rehash_keeps_entries(Trial& trial) {
    std::vector<Move> moves;
    for (const Layout& layout : assorted_layouts(0, trial.rng())) {
        const std::size_t m = layout.buckets;
        moves.push_back({layout, {2 * m}});
        if (m < 1000) {
            moves.insert(moves.end(), {{layout, {m}}, {layout, {1}}, {layout, {3 * m + 1, m / 2 + 1}}});
        }
    }
    const auto expect = [](const Move& move, const Observed& seen) {
        if (seen.table.heads.size() != move.bucket_counts.back()) {
            fail("A rehash to {} buckets left {}.", move.bucket_counts.back(), seen.table.heads.size());
        }
        verify(seen.table, model({}, move.start.entries));
    };
    expect_moves(trial, moves, expect, "");
}

Workload one_rehash(std::size_t n, Rng& rng) {
    return {call_of<rehash_to>(plain_layout(n, rng).table(), std::vector{2 * n})};
}

const Cost rehash_cost{
    .function = "rehash",
    .size = "keys in the table",
    .power = 1,
    .hint =
        "Each node needs to be hashed once. Look for a pass over all nodes for each bucket, or a copy for each node.",
    .workload = one_rehash};

const Check rehash_check{
    .id = "chaining.rehash",
    .title = "rehash puts every entry in its new bucket",
    .hint =
        "No old link means anything under the new function, in the heads or in the nodes. If you walk the old "
        "chains, read a node's link before you overwrite it.",
    .section = "Growing the table",
    .run = rehash_keeps_entries,
    .costs = {rehash_cost}};

void rehash_draws_one_function(Trial& trial) {
    std::vector<Move> moves;
    for (const std::size_t count : {4U, 0U, 1U, 30U, 500U}) {
        const Layout layout = random_layout(count, count + 1, false, trial.rng());
        const std::size_t m = layout.buckets;
        moves.insert(moves.end(), {{layout, {2 * m}}, {layout, {m}}, {layout, {2 * m, 2 * m, 1, 7}}});
    }
    // Among so many functions, some spread the keys badly.
    moves.push_back({random_layout(12, 12, false, trial.rng()), std::vector<std::size_t>(400, 12)});
    expect_moves(
        trial, moves, [](const Move& move, const Observed& seen) { expect_own_draws(seen, move.bucket_counts.size()); },
        "CHECK(table.hash == same_source.draw({}));\n");
    // The seed of a layout's own function makes the source hand out that function again.
    const Layout same = random_layout(4, 5, false, trial.rng());
    const Seed its_seed{~static_cast<std::uint64_t>(same.seed)};
    if (const std::size_t draws =
            trial.call_seeded<rehash_to>(its_seed, same.table(), std::vector{same.buckets}).drawn.size();
        draws != 1) {
        fail(Hint{repeated_draw_hint}, "One rehash asked the source for {} functions; it must ask for 1.", draws);
    }
    // Two seeds give the same result only if they give the same function, and so the same first word.
    trial.expect_seeded(call_of<rehash_to>(moves.back().start.table(), std::vector<std::size_t>{64}), 1, 0x1p-63,
                        "RandomHashSource source(rng);\nTable table = one_chain();\nrehash(table, 64, source);\nreturn "
                        "std::pair(table.hash, table.heads);");
}

const Check fresh_function_check{
    .id = "chaining.fresh-function",
    .title = "Each rehash draws one new function from the source",
    .hint =
        "Draw once in every call, whatever the sizes, and keep what you draw. Take all randomness from the "
        "source: not from rand, time or std::random_device.",
    .section = "Drawing the function",
    .decisions = 1,
    .run = rehash_draws_one_function};

}  // namespace

std::vector<Check> rehash_task() { return {rehash_check, fresh_function_check}; }

}  // namespace coinflip::grader::chaining_checks
