#include "scarce_memory.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <optional>

namespace {

std::optional<std::size_t> allocations_left;

void* allocate(std::size_t size, std::size_t alignment) {
    void* block = nullptr;
    if (allocations_left == 0 || ::posix_memalign(&block, alignment, std::max<std::size_t>(size, 1)) != 0) {
        throw std::bad_alloc();
    }
    if (allocations_left) {
        --*allocations_left;
    }
    return block;
}

}  // namespace

bool fails_after(std::size_t allocations, const std::function<void()>& operation) {
    allocations_left = allocations;
    bool failed = false;
    try {
        operation();
    } catch (const std::bad_alloc&) {
        failed = true;
    }
    allocations_left.reset();
    return failed;
}

void* operator new(std::size_t size) { return allocate(size, alignof(std::max_align_t)); }
void* operator new(std::size_t size, std::align_val_t alignment) {
    return allocate(size, static_cast<std::size_t>(alignment));
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return std::malloc(size); }
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept { std::free(block); }
