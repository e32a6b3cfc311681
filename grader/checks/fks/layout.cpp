#include "checks/fks/layout.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <tuple>

#include "checks/kit/trial.hpp"

namespace coinflip::grader::fks_checks {
namespace {

std::vector<Entries> split(const Entries& entries, const HashFunction& top) {
    std::vector<Entries> groups(top.range);
    for (const Entry& entry : entries) {
        groups[top(entry.key)].push_back(entry);
    }
    return groups;
}

void verify_range(const HashFunction& function, std::size_t range, std::size_t n) {
    if (function.range != range) {
        fail("The function for {} entries has range {}; it must have range {}.", n, function.range, range);
    }
}

void verify_slots(const Entries& entries, std::span<const Slot> slots, const HashFunction& function) {
    for (const Entry& entry : entries) {
        const std::size_t position = function(entry.key);
        const Slot& slot = slots[position];
        if (slot != entry) {
            fail("Key {} with value {} belongs at position {} of {} slots, but that slot {}.", entry.key, entry.value,
                 position, slots.size(),
                 slot ? fmt::format("holds key {} with value {}", slot->key, slot->value) : "is empty");
        }
    }
    const auto occupied = slots.size() - static_cast<std::size_t>(std::ranges::count(slots, Slot{}));
    if (occupied != entries.size()) {
        fail("{} entries were placed, but {} of their {} slots are occupied.", entries.size(), occupied, slots.size());
    }
}

void verify_top(const Entries& entries, const HashFunction& top) {
    const std::size_t n = entries.size();
    verify_range(top, n, n);
    if (const std::uint64_t count = collisions(entries, top); count > n) {
        fail(Hint{"At most n collisions means that the squares of the sizes add up to at most 3n. A collision is a "
                  "pair, so "
                  "a bucket of four has six. Count afresh for each draw, in 64 bits, and never settle for a bad "
                  "function."},
             "The top function for {} entries has {} collisions, so it needs {} slots. The limits are {} and {}.", n,
             count, n + 2 * count, n, 3 * n);
    }
}

// The draws after `kept`. Each draw of its range before it must have at least `bad` collisions.
std::span<const HashFunction> draws_after(const Entries& entries, const Functions& drawn, const HashFunction& kept,
                                          std::uint64_t bad) {
    const auto position = std::ranges::find(drawn, kept);
    if (position == drawn.end()) {
        fail("The function kept for {} entries is not among the {} that were drawn from the source.", entries.size(),
             drawn.size());
    }
    for (auto earlier = drawn.begin(); earlier != position; ++earlier) {
        verify_range(*earlier, kept.range, entries.size());
        if (const std::uint64_t count = collisions(entries, *earlier); count < bad) {
            fail("Draw {} has {} collisions on {} entries, which is good enough, but draw {} was kept instead.",
                 earlier - drawn.begin() + 1, count, entries.size(), position - drawn.begin() + 1);
        }
    }
    return {position + 1, drawn.end()};
}

void verify_last_and_first_good(const Entries& entries, const Functions& drawn, const HashFunction& kept,
                                std::uint64_t bad) {
    if (entries.size() > 1) {
        if (const std::size_t spare = draws_after(entries, drawn, kept, bad).size(); spare > 0) {
            fail("Draw {} was good and was kept, but {} functions were drawn in all.", drawn.size() - spare,
                 drawn.size());
        }
    }
}

struct ByParameters {
    bool operator()(const HashFunction& f, const HashFunction& g) const {
        return std::tie(f.a.high, f.a.low, f.b.high, f.b.low, f.range) <
               std::tie(g.a.high, g.a.low, g.b.high, g.b.low, g.range);
    }
};

}  // namespace

std::uint64_t collisions(const Entries& entries, const HashFunction& function) {
    std::vector<std::uint64_t> loads(function.range);
    std::uint64_t count = 0;
    for (const Entry& entry : entries) {
        count += loads[function(entry.key)]++;
    }
    return count;
}

void verify_layout(const Entries& entries, const Placement& placement) {
    const std::size_t n = entries.size();
    verify_range(placement.function, n * n, n);
    if (placement.slots.size() != n * n) {
        fail("{} slots were handed over, but {} came back.", n * n, placement.slots.size());
    }
    verify_slots(entries, placement.slots, placement.function);
}

void verify_layout(const Entries& entries, const Choice& choice) { verify_top(entries, choice.top); }

void verify_layout(const Entries& entries, const Construction& construction) {
    const fks::Table& table = construction.table;
    if (table.buckets.size() != entries.size()) {
        fail("The table of {0} entries has {1} buckets; it must have {0}.", entries.size(), table.buckets.size());
    }
    std::vector<Entries> groups;
    if (!entries.empty()) {
        verify_top(entries, table.top);
        groups = split(entries, table.top);
    }
    std::vector<bool> owned(table.slots.size());
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const fks::Bucket& bucket = table.buckets[index];
        const std::size_t size = groups[index].size() * groups[index].size();
        if (bucket.function.range != size) {
            fail("Bucket {} has {} entries, so its function needs range {}, but it has range {}.", index,
                 groups[index].size(), size, bucket.function.range);
        }
        if (bucket.empty()) {
            continue;
        }
        if (bucket.first > owned.size() || size > owned.size() - bucket.first) {
            fail("Bucket {} claims {} slots from index {}, but the table has only {}.", index, size, bucket.first,
                 owned.size());
        }
        for (std::size_t slot = bucket.first; slot < bucket.first + size; ++slot) {
            if (owned[slot]) {
                fail("Bucket {} shares slot {} with an earlier bucket.", index, slot);
            }
            owned[slot] = true;
        }
        verify_slots(groups[index], std::span(table.slots).subspan(bucket.first, size), bucket.function);
    }
    if (const auto spare = std::count(owned.begin(), owned.end(), false); spare > 0) {
        fail("{} of the table's {} slots belong to no bucket.", spare, owned.size());
    }
}

void verify_draws(const Entries& entries, const Placement& placement) {
    verify_layout(entries, placement);
    verify_last_and_first_good(entries, placement.drawn, placement.function, 1);
}

void verify_draws(const Entries& entries, const Choice& choice) {
    verify_layout(entries, choice);
    verify_last_and_first_good(entries, choice.drawn, choice.top, entries.size());
}

void verify_draws(const Entries& entries, const Construction& construction) {
    verify_layout(entries, construction);
    if (entries.size() < 2) {
        return;
    }
    const fks::Table& table = construction.table;
    // Functions of range 1 are all alike, so it does not matter where they come from.
    std::map<HashFunction, std::size_t, ByParameters> unused;
    for (const HashFunction& function : draws_after(entries, construction.drawn, table.top, entries.size())) {
        unused[function] += function.range > 1 ? 1 : 0;
    }
    const std::vector<Entries> groups = split(entries, table.top);
    std::map<std::size_t, std::vector<const Entries*>> groups_of_range;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        if (const HashFunction& function = table.buckets[index].function; function.range > 1) {
            if (unused[function]-- == 0) {
                fail("The function of bucket {} was not drawn from the source for that bucket alone.", index);
            }
            groups_of_range[function.range].push_back(&groups[index]);
        }
    }
    // Buckets may take their turns in any order, so a discarded function need only fail some bucket of its size.
    for (const auto& draw : unused) {
        const auto fails = [&](const Entries* group) { return collisions(*group, draw.first) > 0; };
        if (draw.second > 0 && std::ranges::none_of(groups_of_range[draw.first.range], fails)) {
            fail("A function of range {} was drawn and thrown away, although no bucket of that size collides under it.",
                 draw.first.range);
        }
    }
}

}  // namespace coinflip::grader::fks_checks
