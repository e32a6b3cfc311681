// A statically linked, untrusted program, running under a seccomp allow-list and limits.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "sandbox/kind.hpp"

namespace coinflip::grader::sandbox {

// The descriptor on which a guest finds its two-way channel to the grader.
inline constexpr int guest_channel = 3;

struct GuestLimits {
    double cpu_seconds = 0;
    // Asked each time the guest has used its CPU time. Returns the new total; the guest ends unless that is more.
    std::function<double()> extend_cpu;
    // How long the guest may sleep or block while the grader waits for it. Time spent runnable never counts.
    double sleep_seconds = 0;
    std::size_t memory_bytes = 0;
    std::size_t output_bytes = 0;
};

struct Ending {
    // `closed_channel` is a guest that closed its channel and then reached a limit instead of exiting.
    // `killed` is a signal that ends or stops it, and that the filter does not let it send to itself.
    enum class Cause { exited, signalled, forbidden_call, cpu_limit, asleep, output_limit, closed_channel, killed };

    Cause cause = Cause::exited;
    int code = 0;  // The exit status or the signal.
    std::size_t peak_memory_bytes = 0;
};

// Lives on one thread: the kernel kills the program when the thread that started it ends.
class Guest {
public:
    // Throws GraderError when the program cannot be started.
    Guest(Kind kind, const std::filesystem::path& program, GuestLimits limits);
    Guest(const Guest&) = delete;
    Guest& operator=(const Guest&) = delete;
    ~Guest();

    // Each moves all the bytes, or returns false because the guest has ended.
    [[nodiscard]] bool send(std::string_view bytes);
    [[nodiscard]] bool receive(std::span<char> bytes);

    // Why send or receive returned false.
    [[nodiscard]] Ending ending() const;

    // The first few kilobytes that the guest has written to stdout and stderr, raw.
    [[nodiscard]] std::string output();

private:
    class Process;
    std::unique_ptr<Process> process_;
};

}  // namespace coinflip::grader::sandbox
