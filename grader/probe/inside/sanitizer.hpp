// What the probe calls in the sanitizers' libraries. Not every compiler ships their headers.
#pragma once

#include <cstddef>

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming): the sanitizers chose these names.
extern "C" {

int __sanitizer_install_malloc_and_free_hooks(void (*on_malloc)(const volatile void*, std::size_t),
                                              void (*on_free)(const volatile void*));
int __sanitizer_get_ownership(const volatile void* block);
std::size_t __sanitizer_get_allocated_size(const volatile void* block);
void __sanitizer_start_switch_fiber(void** fake_stack, const void* bottom, std::size_t size);
void __sanitizer_finish_switch_fiber(void* fake_stack, const void** old_bottom, std::size_t* old_size);
void __ubsan_get_current_report_data(const char** kind, const char** message, const char** file, unsigned* line,
                                     unsigned* column, char** address);
std::size_t __asan_get_alloc_stack(void* block, void** frames, std::size_t size, int* thread);
std::size_t __asan_get_free_stack(void* block, void** frames, std::size_t size, int* thread);
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
