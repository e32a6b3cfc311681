// Task 4: alone, and then together with tasks 2 and 3.
#include "checks/bloom/inputs.hpp"
#include "checks/bloom/operations.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "coinflip/bloom/false_positives.hpp"

namespace coinflip::grader::bloom_checks {
namespace {

void reads_all_its_bits(Trial& trial) {
    const auto holds = [&](const Query& query) {
        const Filter filter = query.filter();
        const bool claimed = trial.call<bloom::may_contain>(filter, query.key);
        if (!claimed && query.cleared.empty()) {
            fail(Hint{"Read each bit where insert sets it, and let two functions name the same bit. An int is too "
                      "narrow to hold a 64-bit word or its mask."},
                 "may_contain returned false for the key {} in {}, although all of the key's bits are set.", query.key,
                 describe(filter));
        }
        if (claimed && !query.cleared.empty()) {
            fail(
                "may_contain returned true for the key {} in {}, although functions[{}] sends it to bit {}, which is "
                "0.",
                query.key, describe(filter), query.cleared[0], filter.functions[query.cleared[0]](query.key));
        }
    };
    const auto paste = [](const Query& query) {
        return fmt::format("const Filter filter{};\nCHECK(may_contain(filter, {}) == {});", literal(query.filter()),
                           literal(query.key), query.cleared.empty());
    };
    trial.expect_all(assorted_queries(trial.rng()), {.holds = holds,
                                                     .paste = paste,
                                                     .legal = [](const Query& query) { return query.legal(); },
                                                     .edge = [](const Query& query) { return query.blank.edge(); }});
}

Workload many_queries(std::size_t n, Rng& rng) {
    const auto [filter, keys] = filter_and_keys(n, rng);
    return {call_of<ask_all>(insert_all(filter, keys), keys), n};
}

const Cost query_cost{
    .function = "may_contain", .size = "words in the filter", .power = 0, .hint = copy_hint, .workload = many_queries};

const Check query_check{
    .id = "bloom.query",
    .title = "may_contain is true exactly when all of the key's bits are set",
    .hint =
        "One clear bit, under any of the functions, proves that the key was never inserted. An int is too "
        "narrow to hold a 64-bit word or its mask.",
    .section = "Insert and query",
    .run = reads_all_its_bits,
    .costs = {query_cost}};

struct Filling {
    Shape shape;
    std::vector<Key> keys;
    Seed seed{};
};

void never_forgets(Trial& trial) {
    std::vector<Filling> fillings;
    fillings.push_back({Shape{1, 1}, awkward_keys(2, trial.rng()), trial.seed()});
    for (const Goal goal : {Goal{2, 0.1}, Goal{100, 0.01}, Goal{300, 1e-9}, Goal{5000, 0.01}}) {
        // A filter that holds more keys than it was planned for must not forget any either.
        fillings.push_back(
            {bloom::shape_for(goal.key_count, goal.rate), awkward_keys(2 * goal.key_count, trial.rng()), trial.seed()});
    }
    const auto holds = [&](const Filling& filling) {
        const Recall recall = trial.call_seeded<fill_and_ask>(filling.seed, filling.shape, filling.keys);
        if (recall.before.size() != filling.keys.size() || recall.after.size() != filling.keys.size()) {
            fail("The answers for {} came back damaged.", describe(filling.shape));
        }
        for (std::size_t i = 0; i < filling.keys.size(); ++i) {
            if (recall.before[i]) {
                fail("Before any insert, {} claimed the key {}.", describe(filling.shape), filling.keys[i]);
            }
            if (!recall.after[i]) {
                fail("The key {} was inserted into {}, but may_contain then returned false.", filling.keys[i],
                     describe(filling.shape));
            }
        }
    };
    const auto paste = [](const Filling& filling) {
        return fmt::format(
            "Rng rng({});\nRandomHashSource source(rng);\nFilter filter = make_filter({}, source);\n"
            "const std::vector<Key> keys{};\nfor (const Key key : keys) CHECK_FALSE(may_contain(filter, key));\n"
            "for (const Key key : keys) insert(filter, key);\n"
            "for (const Key key : keys) CHECK(may_contain(filter, key));",
            literal(filling.seed), literal(filling.shape), literal(filling.keys));
    };
    trial.expect_all(fillings, {holds, paste, [](const Filling& filling) { return is_legal(filling.shape); }});
}

const Check no_false_negatives_check{
    .id = "bloom.no-false-negatives",
    .title = "An empty filter claims no key, and an inserted key is always found",
    .hint = "insert and may_contain must agree on where a key's bits are, and nothing may ever clear a bit.",
    .section = "One-sided error",
    .run = never_forgets};

// The null is exact. The tasks make the answer a function of the keys' positions under the k functions that the source
// hands out, in whatever order, and truly_random.hpp makes those independent and uniform. A trial is one query to one
// fresh filter. The shape is so small that the textbook formula is further off than `detect`. The test to paste
// makes do with random keys, whose positions are as good as independent.
void errs_at_the_exact_rate(Trial& trial) {
    const Shape shape{between(6, 9, trial.rng()), 4};
    constexpr std::size_t key_count = 3;
    trial.expect_rate(
        call_of<claims_absent_key>(shape, key_count),
        {.event = fmt::format("With {} keys in it, {} claimed another key", key_count, describe(shape)),
         .chance = exactly(bloom::exact_rate(shape, key_count)),
         .detect = 0.03,
         .test = fmt::format(
             "RandomHashSource source(rng);\nFilter filter = make_filter({}, source);\n"
             "for (int key = 0; key < {}; ++key) insert(filter, rng());\nreturn may_contain(filter, rng());",
             literal(shape), key_count)},
        [](bool claimed) { return claimed; });
}

const Check false_positive_rate_check{
    .id = "bloom.false-positive-rate",
    .title = "False positives come at exactly the rate of truly random functions",
    .hint =
        "The rate is right only if a key gets k independent positions, each anywhere in the array, and insert "
        "sets those bits alone.",
    .section = "The false-positive rate",
    .decisions = 1,
    .run = errs_at_the_exact_rate};

}  // namespace

std::vector<Check> query_task() { return {query_check, no_false_negatives_check, false_positive_rate_check}; }

}  // namespace coinflip::grader::bloom_checks
