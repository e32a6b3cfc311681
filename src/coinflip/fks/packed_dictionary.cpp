#include "coinflip/fks/packed_dictionary.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <stdexcept>
#include <utility>

#include "coinflip/fks/fks.hpp"
#include "coinflip/support/word_hash.hpp"

namespace coinflip::fks {
namespace {

// Enough that a multiplier is perfect with probability at least 1/2, and less than 4 * size * size.
std::size_t slots_for(std::size_t size) { return size <= 1 ? size : std::bit_ceil(2 * size * (size - 1)); }

}  // namespace

// Finds each bucket's multiplier.
class PackedDictionary::Spreader {
public:
    Spreader(PackedDictionary& dictionary, HashSource& source) : dictionary_(dictionary), source_(source) {}

    // Spreads the `size` entries at the start of a run over all of its slots.
    void spread(Run& run, std::size_t size) {
        const std::span<Entry> slots = std::span(dictionary_.slots_).subspan(run.first, slots_for(size));
        entries_.assign(slots.data(), slots.data() + size);
        taken_in_.resize(std::max(taken_in_.size(), slots.size()));
        run.shift = static_cast<std::uint16_t>(64 - std::countr_zero(slots.size()));
        do {
            if (run.multiplier + std::size_t{1} == dictionary_.multipliers_.size()) {
                draw_multiplier();
            }
            ++run.multiplier;
        } while (!try_to_spread(run, slots));
    }

private:
    void draw_multiplier() {
        // Distinct keys seldom exhaust the list, and repeated ones always do.
        require_distinct(entries_);
        if (dictionary_.multipliers_.size() > std::numeric_limits<decltype(Run::multiplier)>::max()) {
            throw std::length_error("the source gives no multiplier that separates the keys");
        }
        dictionary_.multipliers_.push_back(draw_word(source_) | 1);
    }

    // What a failed attempt leaves in the slots are copies of entries, and those do no harm.
    bool try_to_spread(Run run, std::span<Entry> slots) {
        ++attempt_;
        for (const Entry& entry : entries_) {
            const std::size_t position = dictionary_.position_in(run, entry.key);
            if (std::exchange(taken_in_[position], attempt_) == attempt_) {
                return false;
            }
            slots[position] = entry;
        }
        return true;
    }

    PackedDictionary& dictionary_;
    HashSource& source_;
    std::vector<Entry> entries_;
    std::vector<std::uint64_t> taken_in_;  // For each position, the last attempt that used it.
    std::uint64_t attempt_ = 0;
};

PackedDictionary::PackedDictionary(std::span<const Entry> entries, Randomness source) {
    if (entries.size() > most_entries) {
        throw std::length_error("a packed dictionary holds at most 2^28 entries");
    }
    if (entries.empty()) {
        return;
    }
    top_ = choose_top(entries, source);

    // A counting sort puts each bucket's entries at the start of its run. Meanwhile `shift` counts them, which is safe
    // since a good top function puts at most 1 + sqrt(2n) in one bucket.
    runs_.resize(entries.size());
    for (const Entry& entry : entries) {
        ++runs_[top_(entry.key)].shift;
    }
    std::size_t slot_count = 0;
    for (Run& run : runs_) {
        const std::size_t size = std::exchange(run.shift, 0);
        run.first = size == 0 ? 0 : static_cast<std::uint32_t>(slot_count);
        slot_count += slots_for(size);
    }
    slots_.assign(slot_count, entries.front());
    for (const Entry& entry : entries) {
        Run& run = runs_[top_(entry.key)];
        slots_[run.first + run.shift++] = entry;
    }

    Spreader spreader(*this, source);
    for (Run& run : runs_) {
        if (run.shift > 1) {
            spreader.spread(run, run.shift);
        }
    }
}

}  // namespace coinflip::fks
