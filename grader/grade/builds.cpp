#include "grade/builds.hpp"

#include "base/errors.hpp"
#include "grade/lending.hpp"
#include "resources/resources.hpp"
#include "sandbox/activity.hpp"
#include "sandbox/tool.hpp"
#include "toolchain.hpp"

namespace coinflip::grader {

Builds::Builds(const Assignment& assignment, std::vector<build::SourceFile> headers, std::string source,
               sandbox::Kind sandbox)
    : assignment_(&assignment),
      job_{.submission = {assignment.file_name(), std::move(source)},
           .headers = std::move(headers),
           .sandbox = sandbox,
           .cpu_seconds = assignment.compile_limits.cpu_seconds,
           .memory_bytes = assignment.compile_limits.memory_bytes} {}

void Builds::start_clock() { cpu_until_ = sandbox::cpu_seconds_spent() + assignment_->limits.total_seconds; }

bool Builds::is_out_of_time() const { return sandbox::cpu_seconds_spent() >= cpu_until_; }

const build::Built& Builds::with_lent_foundations(std::size_t task) {
    const build::Built& lender = of(build::Mode::counted, lender_source(*assignment_, task));
    return lender.program ? of(build::Mode::counted, borrower_source(*assignment_, task, submission().text),
                               lender.folder.path() / build::object_name)
                          : lender;
}

probe::Program Builds::program(const build::Built& built) const {
    return {built.program.value(), job_.sandbox, assignment_->limits,
            resources() / "probe" / ("reference_" + assignment_->id), cpu_until_};
}

std::string Builds::inspect(const build::Built& built, const std::string& tool,
                            const std::vector<std::string>& arguments) const {
    const std::optional<fs::path> found = find_program(tool, toolchain::search_path);
    if (!found) {
        return {};
    }
    const fs::path program = fs::canonical(*found);
    sandbox::Tool call{.command = {program}, .folder = built.folder.path(), .readable = {program}};
    call.command.insert(call.command.end(), arguments.begin(), arguments.end());
    const sandbox::ToolRun run = sandbox::run_tool(job_.sandbox, call);
    if (run.outcome == sandbox::ToolRun::Outcome::killed) {
        throw GraderError(tool + " was killed from outside; check that the machine has memory to spare");
    }
    return run.outcome == sandbox::ToolRun::Outcome::succeeded ? run.output : "";
}

const build::Built& Builds::of(build::Mode mode, const std::string& source, std::optional<fs::path> lender) {
    if (const auto known = made_.find({mode, source}); known != made_.end()) {
        return known->second;
    }
    if (is_out_of_time()) {
        return made_[{mode, source}];
    }
    const fs::path probes = resources() / "probe";
    const bool checked = mode == build::Mode::sanitized;
    build::Job job = job_;
    job.submission.text = source;
    job.mode = mode;
    job.lender = std::move(lender);
    job.objects = {probes / ("libprobe_" + assignment_->id + (checked ? "_checked.a" : ".a")),
                   probes / (checked ? "libprobe_replay.a" : "libprobe_runtime.a")};
    return made_.emplace(std::pair(mode, source), build::compile(job)).first->second;
}

}  // namespace coinflip::grader
