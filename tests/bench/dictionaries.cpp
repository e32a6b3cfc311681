// The course's dictionaries and their peers. The dynamic ones all grow from empty.
#include <absl/container/flat_hash_map.h>
#include <cmph.h>

#include <libcuckoo/cuckoohash_map.hh>
#include <memory>
#include <span>
#include <unordered_map>

#include "coinflip/chaining/dictionary.hpp"
#include "coinflip/cuckoo/bucketed_dictionary.hpp"
#include "coinflip/cuckoo/dictionary.hpp"
#include "coinflip/fks/dictionary.hpp"
#include "coinflip/fks/displaced_dictionary.hpp"
#include "coinflip/fks/packed_dictionary.hpp"
#include "keyed.hpp"

namespace coinflip::bench {
namespace {

template <DynamicDictionary Dictionary>
struct Dynamic {
    Dictionary dictionary;

    Dynamic(std::span<const Entry> entries, HashSource& source) : dictionary(source) {
        for (const Entry& entry : entries) {
            dictionary.insert(entry.key, entry.value);
        }
    }
    [[nodiscard]] Value query(Key key) const { return dictionary.lookup(key).value_or(0); }
};

template <StaticDictionary Dictionary>
struct Static : Dictionary {
    using Dictionary::Dictionary;
    [[nodiscard]] Value query(Key key) const { return this->lookup(key).value_or(0); }
};

template <class Map>
struct Standard {
    Map map;

    Standard(std::span<const Entry> entries, HashSource& /*source*/) {
        for (const Entry& entry : entries) {
            map.insert_or_assign(entry.key, entry.value);
        }
    }
    [[nodiscard]] Value query(Key key) const {
        const auto found = map.find(key);
        return found == map.end() ? 0 : found->second;
    }
};

// It is a concurrent table, and its ordinary lookup takes locks.
struct Libcuckoo {
    libcuckoo::cuckoohash_map<Key, Value> map;

    Libcuckoo(std::span<const Entry> entries, HashSource& /*source*/) {
        for (const Entry& entry : entries) {
            map.insert_or_assign(entry.key, entry.value);
        }
    }
    [[nodiscard]] Value query(Key key) const {
        Value value = 0;
        map.find(key, value);
        return value;
    }
};

// Only the perfect function. It stores no key and no value, so a dictionary made with it would be slower still.
struct Cmph {
    std::unique_ptr<cmph_t, decltype(&cmph_destroy)> function{nullptr, cmph_destroy};

    Cmph(std::span<const Entry> entries, HashSource& /*source*/) {
        cmph_io_adapter_t* keys =
            cmph_io_struct_vector_adapter(const_cast<Entry*>(entries.data()), sizeof(Entry), offsetof(Entry, key),
                                          sizeof(Key), static_cast<cmph_uint32>(entries.size()));
        cmph_config_t* config = cmph_config_new(keys);
        cmph_config_set_algo(config, CMPH_CHD);
        function.reset(cmph_new(config));
        cmph_config_destroy(config);
        cmph_io_struct_vector_adapter_destroy(keys);
        if (!function) {
            throw std::runtime_error("cmph found no perfect function");
        }
    }
    [[nodiscard]] Value query(Key key) const {
        return cmph_search(function.get(), reinterpret_cast<const char*>(&key), sizeof key);
    }
};

const bool enrolled = enrol<Dynamic<chaining::Dictionary>>("chaining") &&
                      enrol<Dynamic<cuckoo::Dictionary>>("cuckoo") && enrol<Static<fks::Dictionary>>("fks") &&
                      enrol<Static<fks::PackedDictionary>>("packed_fks") &&
                      enrol<Static<fks::DisplacedDictionary>>("displaced") &&
                      enrol<Dynamic<cuckoo::BucketedDictionary>>("bucketed_cuckoo") &&
                      enrol<Standard<std::unordered_map<Key, Value>>>("unordered_map") &&
                      enrol<Standard<absl::flat_hash_map<Key, Value>>>("flat_hash_map") &&
                      enrol<Libcuckoo>("libcuckoo") && enrol<Cmph>("cmph");

}  // namespace
}  // namespace coinflip::bench
