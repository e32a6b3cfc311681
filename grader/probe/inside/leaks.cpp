#include "probe/inside/leaks.hpp"

#include <link.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <span>

#include "probe/inside/sanitizer.hpp"

namespace coinflip::grader::probe {
namespace {

struct Block {
    std::uintptr_t start = 0;
    std::size_t size = 0;
    std::size_t request = 0;
    bool excused = false;
    bool reached = false;
    Block* next_to_scan = nullptr;
};

// The notes are mapped apart, so that they neither call malloc nor count as pointers to the blocks.
constexpr std::size_t most_notes = std::size_t{1} << 20;
Block* notes = nullptr;
std::size_t note_count = 0;
std::size_t request_number = 0;
bool watching = false;
Block* to_scan = nullptr;

std::span<Block> noted() { return {notes, note_count}; }

// The allocator names its blocks by pointers, and the search compares them as numbers.
void* pointer_to(std::uintptr_t address) { return reinterpret_cast<void*>(address); }

// Leaves the live blocks, by address. Of several notes for one address, only the latest can be live.
void drop_freed() {
    const auto freed = [](const Block& block) { return __sanitizer_get_ownership(pointer_to(block.start)) == 0; };
    Block* const end = std::remove_if(notes, notes + note_count, freed);
    std::sort(notes, end, [](const Block& a, const Block& b) {
        return a.start != b.start ? a.start < b.start : a.request > b.request;
    });
    const auto same = [](const Block& a, const Block& b) { return a.start == b.start; };
    note_count = static_cast<std::size_t>(std::unique(notes, end, same) - notes);
}

void note_allocation(const volatile void* start, std::size_t size) {
    if (watching && note_count < most_notes) {
        notes[note_count++] = {reinterpret_cast<std::uintptr_t>(start), size, request_number};
    }
}

// Most blocks are freed soon after they are made.
void note_release(const volatile void* start) {
    constexpr std::size_t recent = 32;
    for (std::size_t index = note_count; index > 0 && index + recent > note_count; --index) {
        if (notes[index - 1].start == reinterpret_cast<std::uintptr_t>(start)) {
            notes[index - 1] = notes[--note_count];
            return;
        }
    }
}

// Takes every aligned word for a pointer. So it can overlook a leak, but never invents one.
void scan(std::uintptr_t start, std::size_t size) {
    constexpr std::size_t word_size = sizeof(std::uintptr_t);
    for (std::uintptr_t at = (start + word_size - 1) / word_size * word_size; at + word_size <= start + size;
         at += word_size) {
        const std::uintptr_t word = *static_cast<const volatile std::uintptr_t*>(pointer_to(at));
        Block* const after =
            std::partition_point(notes, notes + note_count, [&](const Block& block) { return block.start <= word; });
        if (after != notes && !after[-1].reached && word <= after[-1].start + after[-1].size) {
            after[-1].reached = true;
            after[-1].next_to_scan = to_scan;
            to_scan = after - 1;
        }
    }
}

int scan_statics(dl_phdr_info* module, std::size_t /*size*/, void* /*unused*/) {
    if (std::strstr(module->dlpi_name, "san.so") != nullptr) {
        return 0;
    }
    for (const auto& segment : std::span(module->dlpi_phdr, module->dlpi_phnum)) {
        if (segment.p_type == PT_LOAD && (segment.p_flags & PF_W) != 0) {
            scan(module->dlpi_addr + segment.p_vaddr, segment.p_memsz);
        } else if (segment.p_type == PT_TLS && module->dlpi_tls_data != nullptr) {
            scan(reinterpret_cast<std::uintptr_t>(module->dlpi_tls_data), segment.p_memsz);
        }
    }
    return 0;
}

// A static container is made before main, and grows afterwards. So its first blocks must be noted too.
[[gnu::constructor(101)]] void start_noting() {
    void* const memory = ::mmap(nullptr, most_notes * sizeof(Block), PROT_READ | PROT_WRITE,
                                MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory != MAP_FAILED) {
        notes = static_cast<Block*>(memory);
        watching = true;
        __sanitizer_install_malloc_and_free_hooks(note_allocation, note_release);
    }
}

}  // namespace

void watch_allocations() {
    ++request_number;
    watching = notes != nullptr;
}

void* find_leak() {
    watching = false;
    if (note_count == most_notes) {
        notes = nullptr;  // Some blocks went unnoted, and they may lead to the others.
        note_count = 0;
    }
    drop_freed();
    const auto is_new = [](const Block& block) { return block.request == request_number; };
    if (std::ranges::none_of(noted(), is_new)) {
        return nullptr;
    }
    for (Block& block : noted()) {
        block.reached = false;
    }
    ::dl_iterate_phdr(scan_statics, nullptr);
    while (to_scan != nullptr) {
        const Block& block = *to_scan;
        to_scan = block.next_to_scan;
        scan(block.start, block.size);
    }
    const auto is_lost = [](const Block& block) { return !block.reached && !block.excused; };
    const auto lost = std::ranges::find_if(noted(), is_lost);
    if (lost == noted().end()) {
        return nullptr;
    }
    // A block that only another lost block holds is not where the mistake lies.
    for (const Block& block : noted()) {
        if (is_lost(block)) {
            scan(block.start, block.size);
        }
    }
    const auto outermost = std::ranges::find_if(noted(), is_lost);
    return pointer_to((outermost == noted().end() ? lost : outermost)->start);
}

void excuse_allocations() {
    watching = false;
    for (Block& block : noted()) {
        block.excused = block.excused || block.request == request_number;
    }
}

}  // namespace coinflip::grader::probe
