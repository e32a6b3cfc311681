// Task 2.
#include <algorithm>

#include "checks/bloom/inputs.hpp"
#include "checks/bloom/operations.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/scripted_source.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::bloom_checks {
namespace {

void starts_empty(Trial& trial) {
    const Seed seed = trial.seed();
    const auto words_for = [](const Shape& shape) { return (shape.bit_count + 63) / 64; };
    const auto holds = [&](const Shape& shape) {
        const Filter filter = trial.call_seeded<make_recorded>(seed, shape, false).filter;
        if (Shape{filter.bit_count, filter.functions.size()} != shape) {
            fail(
                Hint{
                    "Keep the bit count as it is given, without rounding it to whole words, and keep all k functions."},
                "Asked for {}, make_filter returned {}.", describe(shape), describe(filter));
        }
        if (filter.words.size() != words_for(shape)) {
            fail("make_filter gave {} a word count of {}; it must be {}.", describe(shape), filter.words.size(),
                 words_for(shape));
        }
        if (std::ranges::any_of(filter.words, [](std::uint64_t word) { return word != 0; })) {
            fail(Hint{"Every word starts at 0. std::vector<T>{a, b} makes the two elements a and b."},
                 "make_filter returned {} in which some bits are already set.", describe(shape));
        }
    };
    const auto paste = [&](const Shape& shape) {
        return fmt::format(
            "RecordingSource source;\nconst Filter filter = make_filter({}, source);\nCHECK(filter.bit_count == {});\n"
            "CHECK(filter.functions.size() == {});\nCHECK(filter.words == Words({}));",
            literal(shape), shape.bit_count, shape.function_count, words_for(shape));
    };
    trial.expect_all(assorted_shapes(), {holds, paste, is_legal});
}

Workload one_filter(std::size_t n, Rng& /*rng*/) { return {call_of<make_random>(Shape{64 * n, 3})}; }

const Cost make_cost{.function = "make_filter",
                     .size = "words",
                     .power = 1,
                     .hint = "Look for a copy of the words for each one that is added.",
                     .workload = one_filter};

const Check empty_filter_check{
    .id = "bloom.empty-filter",
    .title = "A new filter has its shape, and no bit set",
    .hint = "A last word that is only partly used is still needed, and a full one needs no other after it.",
    .section = "Insert and query",
    .run = starts_empty,
    .costs = {make_cost}};

void follows_its_seed(Trial& trial) {
    // Two draws agree on their 256 random bits with probability 2^-256. Equal filters need the first draw of one
    // seed to be among the k draws of the other.
    constexpr Shape shape{100, 7};
    trial.expect_seeded(call_of<make_random>(shape), 3, shape.function_count * 0x1p-256,
                        fmt::format("RandomHashSource source(rng);\nreturn make_filter({}, source);", literal(shape)));
}

const Check seeded_check{
    .id = "bloom.seeded",
    .title = "The source decides the functions, and nothing else does",
    .hint =
        "Take all randomness from the source parameter: not from rand, time or std::random_device, nor from "
        "a generator of your own.",
    .section = "Why the functions must be independent",
    .decisions = 1,
    .run = follows_its_seed};

void keeps_separate_draws(Trial& trial) {
    const Seed seed = trial.seed();
    bool repeats = false;
    const auto holds = [&](const Shape& shape) {
        const Made made = trial.call_seeded<make_recorded>(seed, shape, repeats);
        if (made.drawn.size() != shape.function_count) {
            fail(Hint{repeats ? repeated_draw_hint : ""},
                 "For {}, the number of draws from the source was {}; it must be k.", describe(shape),
                 made.drawn.size());
        }
        for (const HashFunction& function : made.drawn) {
            if (function.range != shape.bit_count) {
                fail("For {}, a function was drawn with range {}; it must be m.", describe(shape), function.range);
            }
        }
        if (!std::ranges::is_permutation(made.filter.functions, made.drawn)) {
            fail("The functions of {} are not the ones that were drawn, each once and unchanged.", describe(shape));
        }
    };
    const auto paste = [](const Shape& shape) { return fmt::format("check_draws({});", literal(shape)); };
    trial.expect_all(assorted_shapes(), {holds, paste, is_legal});
    repeats = true;
    trial.expect_all(std::vector{Shape{8, 3}}, {holds, [](const Shape&) { return ""; }, is_legal});
}

const Check separate_draws_check{
    .id = "bloom.separate-draws",
    .title = "Each of the k functions is a draw of its own",
    .hint =
        "Copies of one function all point at the same bit, and functions derived from one another are not "
        "independent. Each function ranges over the whole array.",
    .section = "Why the functions must be independent",
    .run = keeps_separate_draws};

}  // namespace

std::vector<Check> make_task() { return {empty_filter_check, seeded_check, separate_draws_check}; }

}  // namespace coinflip::grader::bloom_checks
