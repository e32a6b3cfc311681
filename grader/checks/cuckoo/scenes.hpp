// The tables that the cuckoo checks start from.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/support/rng.hpp"

namespace coinflip::grader::cuckoo_checks {

struct Resident {
    Entry entry;
    bool prefers_second = false;
};

// A recipe for a table, and an entry that the table lacks. Any recipe with a slot gives a valid table, so it can be
// shrunk freely: a resident that does not fit, or whose key is taken, is left out.
struct Scene {
    HashFunction h1;  // The ranges are ignored.
    HashFunction h2;
    std::size_t slot_count = 1;
    std::vector<Resident> residents;
    Entry newcomer;

    [[nodiscard]] cuckoo::Table table() const;

    // The key of the resident with this index; past the last, the newcomer's.
    [[nodiscard]] Key key_of(std::size_t index) const {
        return index < residents.size() ? residents[index].entry.key : newcomer.key;
    }
};

[[nodiscard]] inline bool is_legal(const Scene& scene) { return scene.slot_count > 0; }

[[nodiscard]] inline std::string_view edge_of(const Scene& scene) {
    return scene.slot_count == 1 ? "the table has only one slot" : scene.residents.empty() ? "the table is empty" : "";
}

// Awkward keys under random functions.
[[nodiscard]] Scene random_scene(std::size_t slot_count, std::size_t key_count, Rng& rng);

// Tables of 1 to 12 slots at every load, `each` of each kind. Loops, cycles and overfull components abound in them.
[[nodiscard]] std::vector<Scene> small_scenes(std::size_t each, Rng& rng);

// A path of `key_count` residents that ends in a self-loop. The newcomer's first position is at the path's free end,
// so its walk goes to the loop and back, and evicts every resident. If `way_out`, its second position is empty and the
// walk ends after exactly 2n evictions; otherwise it is on the path and the walk never ends.
// Needs 1 <= key_count < slot_count.
[[nodiscard]] Scene longest_walk(std::size_t slot_count, std::size_t key_count, bool way_out, Rng& rng);

// Adds residents until there are `key_count`, all in slots that the newcomer's walk does not reach.
[[nodiscard]] Scene with_bystanders(Scene scene, std::size_t key_count, Rng& rng);

// n random entries, inserted by the reference.
[[nodiscard]] cuckoo::Table filled_table(std::size_t n, Rng& rng);

// Functions for a source: `pairs` pairs that each send all keys to one slot.
[[nodiscard]] std::vector<HashFunction> hopeless_pairs(std::size_t pairs, Rng& rng);

// Functions for a source: `count` random ones.
[[nodiscard]] std::vector<HashFunction> random_functions(std::size_t count, Rng& rng);

}  // namespace coinflip::grader::cuckoo_checks
