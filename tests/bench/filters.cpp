// The course's Bloom filters and libbloom, all planned for one false positive in a hundred.
#include <bloom.h>

#include <span>

#include "coinflip/bloom/blocked_filter.hpp"
#include "coinflip/bloom/bloom.hpp"
#include "keyed.hpp"

namespace coinflip::bench {
namespace {

constexpr double rate = 0.01;

struct Bloom {
    bloom::Filter filter;

    Bloom(std::span<const Entry> entries, HashSource& source)
        : filter(bloom::make_filter(bloom::shape_for(entries.size(), rate), source)) {
        for (const Entry& entry : entries) {
            bloom::insert(filter, entry.key);
        }
    }
    [[nodiscard]] Value query(Key key) const { return bloom::may_contain(filter, key) ? 1 : 0; }
};

struct Blocked {
    bloom::BlockedFilter filter;

    Blocked(std::span<const Entry> entries, HashSource& source) : filter(entries.size(), rate, source) {
        for (const Entry& entry : entries) {
            filter.insert(entry.key);
        }
    }
    [[nodiscard]] Value query(Key key) const { return filter.contains(key) ? 1 : 0; }
};

class Libbloom {
public:
    Libbloom(std::span<const Entry> entries, HashSource& /*source*/) {
        if (bloom_init(&filter_, static_cast<int>(entries.size()), rate) != 0) {
            throw std::runtime_error("libbloom could not make a filter");
        }
        for (const Entry& entry : entries) {
            bloom_add(&filter_, &entry.key, sizeof entry.key);
        }
    }
    Libbloom(const Libbloom&) = delete;
    Libbloom& operator=(const Libbloom&) = delete;
    ~Libbloom() { bloom_free(&filter_); }

    [[nodiscard]] Value query(Key key) { return static_cast<Value>(bloom_check(&filter_, &key, sizeof key)); }

private:
    ::bloom filter_{};
};

const bool enrolled = enrol<Bloom>("bloom") && enrol<Blocked>("blocked_bloom") && enrol<Libbloom>("libbloom");

}  // namespace
}  // namespace coinflip::bench
