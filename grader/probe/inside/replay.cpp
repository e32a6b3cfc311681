// Takes the place of serve.cpp in a probe built with sanitizers. It leaves the heap to AddressSanitizer.
//
// There is no /proc in the sandbox. The sanitizers would read their options and the bounds of the stack from there.
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <span>
#include <sstream>

#include "probe/inside/leaks.hpp"
#include "probe/inside/loops.hpp"
#include "probe/inside/meter.hpp"
#include "probe/inside/prints.hpp"
#include "probe/inside/sanitizer.hpp"
#include "probe/inside/serve.hpp"
#include "probe/inside/stale_writes.hpp"
#include "probe/protocol.hpp"

namespace {

void report(std::string_view text) {
    [[maybe_unused]] const ssize_t count = ::write(STDERR_FILENO, text.data(), text.size());
}

// Ends the run with a report in the sanitizer's own form.
[[noreturn]] void report_stack(std::string_view heading, std::span<void* const> frames) {
    report(heading);
    for (std::size_t index = 0; index < frames.size(); ++index) {
        std::array<char, 64> line{};
        std::snprintf(line.data(), line.size(), "    #%zu %p\n", index, frames[index]);
        report(line.data());
    }
    ::_exit(1);
}

// Does nothing if there is no block, or if it has no such stack.
void report_block(std::string_view heading, void* block, decltype(&__asan_get_alloc_stack) get_stack) {
    std::array<void*, 24> frames{};
    int thread = 0;
    if (const std::size_t depth = block == nullptr ? 0 : get_stack(block, frames.data(), frames.size(), &thread)) {
        report_stack(heading, {frames.data(), depth});
    }
}

void report_stale_write() {
    report_block("ERROR: AddressSanitizer: stale-write\n", coinflip::grader::probe::find_stale_write(),
                 __asan_get_free_stack);
}

// The checked containers print their complaint just before they abort, so only the latest prints matter.
std::array<char, 4096> latest_prints;
std::size_t printed = 0;

bool keep_latest(std::string_view text) {
    for (const char character : text) {
        latest_prints[printed++ % latest_prints.size()] = character;
    }
    return true;
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming): the sanitizers chose these names.
extern "C" {

// hard_rss_limit_mb would need a thread, so mmap_limit_mb bounds the heap. The sandbox has turned core dumps off.
// Fresh memory is zero here, like the variables, so that no error is the mere echo of a value that was never set.
const char* __asan_default_options() {
    return "symbolize=0:detect_leaks=0:handle_abort=1:handle_sigill=1:malloc_context_size=24:malloc_fill_byte=0:"
           "max_malloc_fill_size=65536:detect_stack_use_after_return=1:quarantine_size_mb=32:"
           "max_allocation_size_mb=512:mmap_limit_mb=1024:disable_coredump=0";
}

void __asan_on_error() {
    report_stale_write();  // A write that was lost is the likely cause of whatever went wrong after it.
    const std::size_t oldest = printed % latest_prints.size();
    report("Latest prints:\n");
    report({latest_prints.data() + oldest, printed > oldest ? latest_prints.size() - oldest : 0});
    report({latest_prints.data(), oldest});
    report("\n");
}

// Names the undefined behaviour and aborts, which makes AddressSanitizer print the stack.
void __ubsan_on_report() {
    const char* kind = nullptr;
    const char* text = nullptr;
    unsigned number = 0;
    char* address = nullptr;
    __ubsan_get_current_report_data(&kind, &text, &text, &number, &number, &address);
    report("Sanitizer: undefined-behaviour\nSanitizer: " + std::string(kind) + "\n");
    std::abort();
}
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

namespace coinflip::grader::probe {
namespace {

// Without the bounds, frames that an exception unwinds stay poisoned, and correct code is blamed for touching them.
void declare_stack(const void* top) {
    rlimit stack{};
    ::getrlimit(RLIMIT_STACK, &stack);
    void* fake_stack = nullptr;
    __sanitizer_start_switch_fiber(&fake_stack, static_cast<const char*>(top) - stack.rlim_cur, stack.rlim_cur);
    __sanitizer_finish_switch_fiber(fake_stack, nullptr, nullptr);
}

const Replay& replay() {
    static const Replay read = [] {
        std::ifstream file(replay_file, std::ios::binary);
        std::ostringstream bytes;
        bytes << file.rdbuf();
        return Reader(bytes.view()).read<Replay>();
    }();
    return read;
}

// Enough for static initializers, which run before the replay's own number counts.
std::uint64_t pulses_left = 1000;
bool watching_loop = false;

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier): the compiler chose this name.
extern "C" void __sanitizer_cov_trace_pc() {
    if (watching_loop) [[unlikely]] {
        note_block(__builtin_frame_address(0), __builtin_return_address(0));
    }
    charge(1);
}

void pulse() {
    read_meter();
    if (std::exchange(watching_loop, false)) {
        report_stack("ERROR: AddressSanitizer: endless-loop\n", blocks_of_loop());
    }
    if (--pulses_left == 0 || replay().requests.empty()) {
        if (!replay().names_loop) {
            ::_exit(0);
        }
        watching_loop = true;
    }
}

void serve(const Operations& operations) {
    declare_stack(__builtin_frame_address(0));
    divert_prints(keep_latest);  // While blocks are still noted, since its stream will lead to a buffer.
    excuse_allocations();
    pulses_left = replay().pulses;
    Operations renamed = operations;
    for (std::size_t index = 0; index < renamed.size(); ++index) {
        renamed[index].name = replay().names.at(index);
    }
    for (const std::string& request : replay().requests) {
        watch_allocations();
        // Refusing an input is part of some tasks. No other exception is, and an unwritten task throws one.
        const auto outcome = static_cast<Outcome>(answer(renamed, request).front());
        report_stale_write();
        if (outcome != Outcome::returned && outcome != Outcome::invalid_argument) {
            excuse_allocations();
        } else {
            report_block("ERROR: AddressSanitizer: leak\n", find_leak(), __asan_get_alloc_stack);
        }
    }
}

}  // namespace coinflip::grader::probe
