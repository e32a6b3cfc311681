// Stands between the whole program and the C library's memory functions, through the linker's --wrap. Their work is
// counted, and fresh memory is filled, so that a value which was never set shows in the answers.
#include <algorithm>
#include <cstdlib>
#include <new>

#include "probe/inside/meter.hpp"
#include "probe/operation.hpp"

namespace {

using coinflip::grader::probe::charge;

constexpr std::size_t bytes_per_step = 16;
constexpr std::size_t steps_per_allocation = 10;
// Reserving a huge block and using little of it is cheap, and must stay so.
constexpr std::size_t most_filled = std::size_t{64} << 10;

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chose these names.
extern "C" {

// The linker makes the address of this symbol 256 plus the byte to fill with.
extern const char coinflip_heap_fill[];

void* __real_memcpy(void* to, const void* from, std::size_t size);
void* __real_memmove(void* to, const void* from, std::size_t size);
void* __real_memset(void* to, int byte, std::size_t size);
int __real_memcmp(const void* left, const void* right, std::size_t size);
void* __real_malloc(std::size_t size);
void* __real_calloc(std::size_t count, std::size_t size);

// Each charges afterwards, so that a size which wrapped around is a crash and not an endless loop.
void* __wrap_memcpy(void* to, const void* from, std::size_t size) {
    __real_memcpy(to, from, size);
    charge(size / bytes_per_step);
    return to;
}

void* __wrap_memmove(void* to, const void* from, std::size_t size) {
    __real_memmove(to, from, size);
    charge(size / bytes_per_step);
    return to;
}

void* __wrap_memset(void* to, int byte, std::size_t size) {
    __real_memset(to, byte, size);
    charge(size / bytes_per_step);
    return to;
}

int __wrap_memcmp(const void* left, const void* right, std::size_t size) {
    const int order = __real_memcmp(left, right, size);
    charge(order == 0 ? size / bytes_per_step : 0);  // Unequal blocks may differ in their first byte.
    return order;
}

void* __wrap_malloc(std::size_t size) {
    void* const block = __real_malloc(size);
    charge(steps_per_allocation);
    const auto byte = static_cast<unsigned char>(reinterpret_cast<std::uintptr_t>(coinflip_heap_fill));
    return block == nullptr ? block : __wrap_memset(block, byte, std::min(size, most_filled));
}

void* __wrap_calloc(std::size_t count, std::size_t size) {
    void* const block = __real_calloc(count, size);
    charge(steps_per_allocation + (block == nullptr ? 0 : count * size / bytes_per_step));
    return block;
}
}
// NOLINTEND(bugprone-reserved-identifier)

// Weak, so that a submission may bring its own allocator. The library's operator delete calls free, which matches.
[[gnu::weak]] void* operator new(std::size_t size) {
    ++coinflip::grader::probe::allocation_count;
    if (void* const memory = std::malloc(size == 0 ? 1 : size)) {
        return memory;
    }
    throw std::bad_alloc();
}
