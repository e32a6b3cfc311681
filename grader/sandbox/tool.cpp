#include "sandbox/tool.hpp"

#include <poll.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdint>

#include "sandbox/activity.hpp"
#include "sandbox/child.hpp"
#include "sandbox/confinement.hpp"
#include "toolchain.hpp"

namespace coinflip::grader::sandbox {
namespace {

using Outcome = ToolRun::Outcome;
using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds tick{100};

Outcome outcome_of(const Exit& exit) {
    // Bubblewrap reports a signal as a shell does.
    const int signal = exit.signalled ? exit.code : exit.code - 128;
    if (is_from_outside(signal)) {
        return Outcome::killed;
    }
    if (signal == SIGXFSZ) {
        return Outcome::file_limit;
    }
    return exit.code == 0 ? Outcome::succeeded : Outcome::failed;
}

Outcome supervise(Child& child, const Tool& tool) {
    const ToolLimits& limits = tool.limits;
    std::chrono::duration<double> asleep{};
    const double spent_before = cpu_seconds_spent();
    Clock::time_point next_sample = Clock::now() + tick;
    while (!child.has_exited()) {
        // The output closes as the tool exits, a moment before it can be collected.
        pollfd output{child.output_descriptor(), POLLIN, 0};
        ::poll(&output, 1, output.fd < 0 ? 1 : static_cast<int>(tick.count()));
        if (!child.drain(limits.output_bytes)) {
            return Outcome::output_limit;
        }
        if (Clock::now() < next_sample) {
            continue;
        }
        next_sample = Clock::now() + tick;
        const Activity activity = session_activity(child.id());
        cpu_seconds_spent() = std::max(cpu_seconds_spent(), spent_before + activity.cpu_seconds);
        if (activity.cpu_seconds > limits.cpu_seconds) {
            return Outcome::cpu_limit;
        }
        if (tool.sanitized && activity.memory_bytes > limits.memory_bytes) {
            return Outcome::memory_limit;
        }
        if (activity.blocked && ::poll(&output, 1, 0) == 0) {
            asleep += tick;
        }
        if (asleep.count() > limits.sleep_seconds) {
            return Outcome::asleep;
        }
    }
    const Exit exit = child.end();
    return child.drain(limits.output_bytes) ? outcome_of(exit) : Outcome::output_limit;
}

}  // namespace

ToolRun run_tool(Kind kind, const Tool& tool) {
    // Nothing of the grader's environment passes. With no locale, messages are in English with ASCII quotes.
    // Without /proc a program cannot find the libraries that lie beside it, so their folders are named.
    Launch launch{.program = tool.command.front(),
                  .arguments = tool.command,
                  .environment = {std::string("PATH=") + toolchain::search_path,
                                  std::string("LD_LIBRARY_PATH=") + toolchain::library_path, "TMPDIR=."},
                  .folder = tool.folder,
                  .cpu_seconds = 2 * tool.limits.cpu_seconds + 10,
                  .memory_bytes = tool.sanitized ? SIZE_MAX : tool.limits.memory_bytes,
                  .file_bytes = tool.limits.file_bytes};
    std::vector<fs::path> readable(toolchain::paths.begin(), toolchain::paths.end());
    readable.insert(readable.end(), tool.readable.begin(), tool.readable.end());

    Confinement confinement(kind, readable, launch);
    if (tool.sanitized) {
        confinement.restrict_calls(launch);
    }
    Child child(launch, tool.limits.output_bytes);
    const Outcome outcome = supervise(child, tool);
    return {.outcome = outcome, .output = child.output()};
}

}  // namespace coinflip::grader::sandbox
