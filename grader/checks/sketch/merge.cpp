// Task 4. It is graded alone, on sketches that the grader builds.
#include <algorithm>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/sketch/tables.hpp"

namespace coinflip::grader::sketch_checks {
namespace {

struct Merger {
    Filled total;
    std::optional<Stream> more;  // What the other sketch has seen. Without it, `total` is merged into itself.

    [[nodiscard]] std::optional<CountMin> part() const {
        return more ? std::optional(Filled{total.width, total.functions, *more}.table()) : std::nullopt;
    }
};

std::vector<Merger> assorted_mergers(Rng& rng) {
    std::vector<Merger> mergers;
    for (const Shape shape : assorted_shapes()) {
        Filled total = unused_table(shape, rng);
        const std::size_t length = std::min<std::size_t>(3 * shape.width, 2000);
        if (!is_bulky(shape)) {
            mergers.push_back({total, random_stream(length, 9, rng)});
        }
        total.stream = random_stream(length, 9, rng);
        mergers.push_back({total, random_stream(length, 9, rng)});
        if (!is_bulky(shape)) {
            mergers.push_back({total, Stream{}});
            mergers.push_back({total, std::nullopt});
        }
    }
    for (const std::uint64_t held : awkward_counts()) {
        Filled total = unused_table({2, 6}, rng);
        total.stream = {{rng(), held}};
        mergers.push_back({total, std::nullopt});
        // The two large counts meet in some rows. The small one shows whether the rest of such a row is merged.
        for (const std::uint64_t amount : {held, sketch::top_count - held, sketch::top_count, std::uint64_t{1}}) {
            mergers.push_back({total, Stream{{total.stream[0].key, amount}, {rng(), 1}}});
        }
    }
    return mergers;
}

void adds_counter_to_counter(Trial& trial) {
    const auto holds = [&](const Merger& merger) {
        const CountMin total = merger.total.table();
        const Merged seen = trial.call<merge_or_refuse>(total, merger.part());
        const std::string_view other = merger.more ? "another with the same functions" : "itself";
        if (seen.refused) {
            fail(Hint{"Only the functions decide whether two sketches can be merged."},
                 "merge_into refused to merge {} with {}.", describe(total), other);
        }
        expect_table(total, seen.total, merge_or_refuse(total, merger.part()).total,
                     fmt::format("a merge with {}", other));
    };
    const auto paste = [](const Merger& merger) {
        const CountMin total = merger.total.table();
        const std::optional<CountMin> part = merger.part();
        return fmt::format(
            "CountMin total{};\nconst CountMin expected{{total.functions, {}}};\nmerge_into(total, {});\n"
            "CHECK(total == expected);",
            literal(total), literal(merge_or_refuse(total, part).total.rows),
            part ? fmt::format("CountMin{{total.functions, {}}}", literal(part->rows)) : "total");
    };
    trial.expect_all(assorted_mergers(trial.rng()), {.holds = holds,
                                                     .paste = paste,
                                                     .legal = [](const Merger& merger) { return merger.total.legal(); },
                                                     .edge =
                                                         [](const Merger& merger) {
                                                             return merger.more ? merger.total.edge()
                                                                                : "a sketch is merged into itself";
                                                         }});
}

Workload one_merge(std::size_t n, Rng& rng) {
    Filled table = unused_table({n, 2}, rng);
    table.stream = random_stream(n, 9, rng);
    return {call_of<merge_or_refuse>(table.table(), table.table())};
}

const Cost merge_cost{.function = "merge_into",
                      .size = "counters in a row",
                      .power = 1,
                      .hint = "Look for a copy of a row or of the sketch for each counter.",
                      .workload = one_merge,
                      .most = 16384};

const Check merge_check{
    .id = "sketch.merge",
    .title = "merge_into gives the sketch of both streams",
    .hint =
        "Every counter becomes the sum of the two in its place, in all 64 bits. If the two sketches are one object, "
        "changing one changes the other.",
    .section = "Merging",
    .run = adds_counter_to_counter,
    .costs = {merge_cost}};

struct Pairing {
    Filled total;
    Filled part;
};

// Each sketch meets its equal, and then ones that differ from it in a single respect, on either side.
std::vector<Pairing> assorted_pairings(Rng& rng) {
    std::vector<Pairing> pairings;
    for (const Shape shape : {Shape{1, 1}, Shape{3, 1}, Shape{4, 2}, Shape{5, 3}, Shape{2, 300}}) {
        Filled table = unused_table(shape, rng);
        table.stream = {{rng(), 1}, {rng(), 2}};
        pairings.push_back({table, table});
        const auto differ = [&](const auto& change) {
            Filled other = table;
            change(other);
            pairings.push_back({table, other});
            pairings.push_back({other, table});
        };
        for (const std::size_t row : {std::size_t{0}, shape.depth / 2, shape.depth - 1}) {
            for (const auto parameter : {&HashFunction::a, &HashFunction::b}) {
                for (const auto half : {&Wide::high, &Wide::low}) {
                    differ([&](Filled& other) { other.functions[row].*parameter.*half ^= 1; });
                }
            }
        }
        differ([](Filled& other) { ++other.width; });
        differ([&](Filled& other) { other.functions.push_back(RandomHashSource(rng).draw(shape.width)); });
        differ([](Filled& other) { std::ranges::reverse(other.functions); });
    }
    return pairings;
}

std::string difference_between(const CountMin& total, const CountMin& part) {
    if (describe(total) != describe(part)) {
        return describe(part);
    }
    const auto first = std::ranges::mismatch(total.functions, part.functions).in1;
    return fmt::format("one that differs in functions[{}]", first - total.functions.begin());
}

void refuses_other_functions(Trial& trial) {
    const auto holds = [&](const Pairing& pairing) {
        const CountMin total = pairing.total.table();
        const CountMin part = pairing.part.table();
        const Merged seen = trial.call<merge_or_refuse>(total, part);
        if (total.functions == part.functions) {
            if (seen.refused) {
                fail("merge_into refused to merge {} with another that has the same functions.", describe(total));
            }
        } else if (!seen.refused) {
            fail("merge_into merged {} with {}; it must throw std::invalid_argument.", describe(total),
                 difference_between(total, part));
        } else if (seen.total != total) {
            fail(Hint{"Compare all the functions before you change the first counter."},
                 "merge_into refused to merge {} with {}, but it had already changed the first.", describe(total),
                 difference_between(total, part));
        }
    };
    const auto paste = [](const Pairing& pairing) {
        const CountMin total = pairing.total.table();
        const CountMin part = pairing.part.table();
        return fmt::format("const CountMin before{};\nconst CountMin part{};\nCountMin total = before;\n{}",
                           literal(total), literal(part),
                           total.functions == part.functions
                               ? "CHECK_NOTHROW(merge_into(total, part));"
                               : "CHECK_THROWS_AS(merge_into(total, part), std::invalid_argument);\n"
                                 "CHECK(total == before);");
    };
    trial.expect_all(assorted_pairings(trial.rng()), {holds, paste, [](const Pairing& pairing) {
                                                          return pairing.total.legal() && pairing.part.legal();
                                                      }});
}

const Check merge_refusal_check{
    .id = "sketch.merge-refusal",
    .title = "merge_into refuses exactly the sketches with other functions, and then changes nothing",
    .hint =
        "The same shape is not enough: a key must have the same counters in both. Compare every row's function, and "
        "mind that one sketch may have more rows.",
    .section = "Merging",
    .run = refuses_other_functions};

}  // namespace

std::vector<Check> merge_task() { return {merge_check, merge_refusal_check}; }

}  // namespace coinflip::grader::sketch_checks
