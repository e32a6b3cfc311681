#include "coinflip/cuckoo/bucketed_dictionary.hpp"

#include <array>
#include <utility>

namespace coinflip::cuckoo {

bool BucketedDictionary::insert(Key key, Value value) {
    if (const std::size_t slot = find(key); slot != nowhere) {
        entries_[slot].value = value;
        return false;
    }
    const std::size_t size = this->size() + 1;
    const bool is_full = size > (width - 1) * tags_.size();
    if (is_full || !try_to_place({key, value})) {
        // Growing keeps the function, so that the new table is written nearly in order.
        const std::size_t bucket_count = std::max<std::size_t>(1, (is_full ? 2 : 1) * tags_.size());
        WordHash hash = is_full && !tags_.empty() ? hash_ : WordHash::drawn_from(source_);
        while (!try_to_rebuild(bucket_count, hash, {key, value})) {
            hash = WordHash::drawn_from(source_);
        }
    }
    size_ = size;
    return true;
}

bool BucketedDictionary::remove(Key key) {
    const std::size_t slot = find(key);
    if (slot == nowhere) {
        return false;
    }
    set_tag(slot, 0);
    --size_;
    return true;
}

Slot BucketedDictionary::entry_from(Place& place) const {
    for (; place.index < entries_.size(); ++place.index) {
        if (((tags_[place.index / width] >> (place.index % width * 8)) & 0xFF) != 0) {
            return entries_[place.index];
        }
    }
    return std::nullopt;
}

void BucketedDictionary::set_tag(std::size_t slot, std::uint64_t tag) {
    const std::size_t shift = slot % width * 8;
    std::uint64_t& tags = tags_[slot / width];
    tags = (tags & ~(std::uint64_t{0xFF} << shift)) | (tag << shift);
}

void BucketedDictionary::exchange(std::size_t slot, Entry& entry) {
    set_tag(slot, home_of(entry.key).tag);
    std::swap(entry, entries_[slot]);
}

bool BucketedDictionary::try_free_slot(const Entry& entry) {
    const Home home = home_of(entry.key);
    const std::size_t bucket = matches(home.first, 0) != 0 ? home.first : home.second;
    const std::uint64_t free = matches(bucket, 0);
    if (free != 0) {
        set_tag(first_slot(bucket, free), home.tag);
        entries_[first_slot(bucket, free)] = entry;
    }
    return free != 0;
}

// A random walk of evictions. One that finds no free slot is undone.
bool BucketedDictionary::try_to_place(Entry entry) {
    if (try_free_slot(entry)) {
        return true;
    }
    std::array<std::size_t, 100> path{};
    BitSource bits(hash_(entry.key));
    std::size_t bucket = home_of(entry.key).first;
    for (std::size_t& slot : path) {
        slot = bucket * width + bits.next() % width;
        exchange(slot, entry);
        if (try_free_slot(entry)) {
            return true;
        }
        const Home home = home_of(entry.key);
        bucket = bucket == home.first ? home.second : home.first;
    }
    std::for_each(path.rbegin(), path.rend(), [&](std::size_t slot) { exchange(slot, entry); });
    return false;
}

bool BucketedDictionary::try_to_rebuild(std::size_t bucket_count, WordHash hash, const Entry& extra) {
    BucketedDictionary fresh(source_);
    fresh.hash_ = hash;
    fresh.tags_.resize(bucket_count);
    fresh.entries_.resize(bucket_count * width);
    const auto fits = [&](const Entry& entry) { return fresh.try_to_place(entry); };
    if (!std::all_of(begin(), end(), fits) || !fits(extra)) {
        return false;
    }
    *this = std::move(fresh);
    return true;
}

}  // namespace coinflip::cuckoo
