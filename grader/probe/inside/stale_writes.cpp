#include "probe/inside/stale_writes.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "probe/inside/sanitizer.hpp"

namespace coinflip::grader::probe {
namespace {

// Larger blocks are mapped one by one, and can vanish.
constexpr std::size_t largest_watched = 16384;

struct Freed {
    const volatile std::uint32_t* words = nullptr;
    std::size_t count = 0;
    std::uint64_t sum = 0;

    // The sanitizer keeps its own notes in the first two words.
    [[nodiscard]] std::uint64_t checksum() const {
        std::uint64_t total = 0;
        for (std::size_t index = 2; index < count; ++index) {
            total = (total * 0x9E3779B97F4A7C15) + words[index];
        }
        return total;
    }
};

std::array<Freed, 16> latest_freed;
std::size_t freed_count = 0;
const volatile void* changed = nullptr;

void retire(Freed& block) {
    if (changed == nullptr && block.checksum() != block.sum) {
        changed = block.words;
    }
    block = {};
}

void forget_reused(const volatile void* start, std::size_t size) {
    const auto first = reinterpret_cast<std::uintptr_t>(start);
    for (Freed& block : latest_freed) {
        const auto own = reinterpret_cast<std::uintptr_t>(block.words);
        if (own <= first + size && first <= own + (block.count * sizeof(std::uint32_t))) {
            block = {};
        }
    }
}

void remember_freed(const volatile void* start) {
    const std::size_t size = __sanitizer_get_ownership(start) == 0 ? 0 : __sanitizer_get_allocated_size(start);
    if (size > 0 && size <= largest_watched) {
        Freed& block = latest_freed[freed_count++ % latest_freed.size()];
        retire(block);
        block = {static_cast<const volatile std::uint32_t*>(start), size / sizeof(std::uint32_t)};
        block.sum = block.checksum();
    }
}

[[gnu::constructor(101)]] void start_remembering() {
    __sanitizer_install_malloc_and_free_hooks(forget_reused, remember_freed);
}

}  // namespace

void* find_stale_write() {
    for (Freed& block : latest_freed) {
        retire(block);
    }
    return const_cast<void*>(std::exchange(changed, nullptr));
}

}  // namespace coinflip::grader::probe
