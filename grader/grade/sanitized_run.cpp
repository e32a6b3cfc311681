#include "grade/sanitized_run.hpp"

#include "base/errors.hpp"
#include "grade/sanitizer_report.hpp"
#include "probe/wire.hpp"
#include "sandbox/tool.hpp"

namespace coinflip::grader {
namespace {

using Outcome = sandbox::ToolRun::Outcome;

// For the sanitizer's shadow, the gaps between blocks, and the freed blocks that it holds back.
constexpr std::size_t sanitizer_bytes = std::size_t{256} << 20;

// The replay ends by counted steps, so this is only a backstop. A pulse takes about a tenth of a second.
double backstop_seconds(const probe::Replay& replay) { return 4 + (1.4 * static_cast<double>(replay.pulses)); }

}  // namespace

SanitizedRun run_sanitized(Builds& builds, probe::Replay replay) {
    if (builds.is_out_of_time()) {
        return {.obstacle = "the grading had used up its time"};
    }
    const build::Built& built = builds.of(build::Mode::sanitized, builds.submission().text);
    if (!built.program) {
        return {.obstacle = "the file could not be built with sanitizers and checked containers"};
    }
    const fs::path folder = built.folder.path();
    const std::string program = "./" + built.program->filename().string();
    for (const probe::Operation& operation : builds.assignment().reference) {
        replay.names.emplace_back(operation.name);
    }
    write_file(folder / probe::replay_file, probe::encode(replay));
    const probe::Limits& limits = builds.assignment().limits;
    const sandbox::ToolRun run =
        sandbox::run_tool(builds.sandbox(), {.command = {program},
                                             .folder = folder,
                                             .limits = {.cpu_seconds = backstop_seconds(replay),
                                                        .sleep_seconds = limits.sleep_seconds,
                                                        .memory_bytes = limits.memory_bytes + sanitizer_bytes,
                                                        .file_bytes = 0},
                                             .sanitized = true});
    if (run.outcome == Outcome::succeeded) {
        return {};
    }
    if (run.outcome == Outcome::killed) {
        throw GraderError("the sanitized run was killed from outside; check that the machine has memory to spare");
    }
    if (run.outcome != Outcome::failed) {
        return {.obstacle = "the sanitized run passed its limit on time, memory or output"};
    }
    std::vector<std::string> arguments = stack_in(run.output);
    if (arguments.empty()) {
        return {.obstacle = "the sanitized run ended without a report"};
    }
    arguments.insert(arguments.begin(), {"--inlines", "--exe", program});
    std::optional<Finding> finding =
        finding_in(run.output, builds.inspect(built, "addr2line", arguments), builds.submission());
    if (!finding) {
        return {.obstacle = "the sanitized run stopped at no line of the file"};
    }
    return {.finding = std::move(finding)};
}

}  // namespace coinflip::grader
