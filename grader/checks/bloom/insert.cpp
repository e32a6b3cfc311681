// Task 3. It is graded alone, on filters that the grader builds.
#include <bit>

#include "checks/bloom/inputs.hpp"
#include "checks/bloom/operations.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::bloom_checks {
namespace {

void sets_exactly_its_bits(Trial& trial) {
    const auto holds = [&](const Insertion& insertion) {
        const Filter seen = trial.call<insert_all>(insertion.before(), insertion.keys);
        const Filter expected = insertion.after();
        if (seen.bit_count != expected.bit_count || seen.words.size() != expected.words.size() ||
            seen.functions != expected.functions) {
            fail("insert changed the size or the functions of {}; it may only set bits.", describe(expected));
        }
        for (std::size_t word = 0; word < expected.words.size(); ++word) {
            if (const std::uint64_t wrong = seen.words[word] ^ expected.words[word]; wrong != 0) {
                const auto bit = static_cast<std::size_t>(std::countr_zero(wrong));
                const std::uint64_t value = (seen.words[word] >> bit) & 1;
                fail("After inserting {} into {}, bit {} is {}; it must be {}.",
                     insertion.keys.size() == 1 ? fmt::format("the key {}", insertion.keys[0])
                                                : fmt::format("{} keys", insertion.keys.size()),
                     describe(expected), 64 * word + bit, value, 1 - value);
            }
        }
    };
    const auto paste = [](const Insertion& insertion) {
        return fmt::format(
            "Filter filter{};\nconst Filter expected{{filter.bit_count, {}, filter.functions}};\n"
            "for (const Key key : std::vector<Key>{}) {{\n    insert(filter, key);\n}}\nCHECK(filter == expected);",
            literal(insertion.before()), literal(insertion.after().words), literal(insertion.keys));
    };
    trial.expect_all(assorted_insertions(trial.rng()),
                     {.holds = holds,
                      .paste = paste,
                      .legal = [](const Insertion& insertion) { return insertion.blank.legal(); },
                      .edge = [](const Insertion& insertion) { return insertion.blank.edge(); }});
}

Workload many_inserts(std::size_t n, Rng& rng) {
    const auto [filter, keys] = filter_and_keys(n, rng);
    return {call_of<insert_all>(filter, keys), n};
}

const Cost insert_cost{
    .function = "insert", .size = "words in the filter", .power = 0, .hint = copy_hint, .workload = many_inserts};

const Check insert_check{
    .id = "bloom.insert",
    .title = "insert sets the key's bits and no others",
    .hint =
        "Every function counts, and a bit that is set stays set. The literal 1 is an int, which is too narrow "
        "to be shifted across a 64-bit word.",
    .section = "Insert and query",
    .run = sets_exactly_its_bits,
    .costs = {insert_cost}};

}  // namespace

std::vector<Check> insert_task() { return {insert_check}; }

}  // namespace coinflip::grader::bloom_checks
