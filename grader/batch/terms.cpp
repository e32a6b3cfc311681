#include "batch/terms.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "catalog/handout.hpp"
#include "resources/resources.hpp"
#include "result/names.hpp"

namespace coinflip::grader::batch {
namespace {

std::string grader_digest(const Assignment& assignment) {
    const fs::path probes = resources() / "probe";
    std::string all;
    for (const fs::path& file :
         {fs::path("/proc/self/exe"), probes / ("libprobe_" + assignment.id + ".a"), probes / "libprobe_runtime.a",
          probes / ("libprobe_" + assignment.id + "_checked.a"), probes / "libprobe_replay.a"}) {
        all = digest({all, read_file(file)});
    }
    for (const auto& [name, text] : given_headers(assignment)) {
        all = digest({all, text});
    }
    return all;
}

std::string settings_text(const Assignment& assignment) {
    const probe::Limits& limits = assignment.limits;
    std::string text = fmt::format("{} {} {} {} {} {} {}", limits.cpu_seconds, limits.cpu_factor, limits.sleep_seconds,
                                   limits.memory_bytes, limits.output_bytes, assignment.compile_limits.cpu_seconds,
                                   assignment.compile_limits.memory_bytes);
    for (const ScoredCheck& scored : assignment.checks) {
        text += fmt::format("\n{} {} {}", scored.check.id, scored.points, name_of(scored.visibility));
    }
    for (const Deduction* const deduction : {&assignment.memory, &assignment.cost}) {
        text +=
            fmt::format("\n{} {} {}", deduction->id, deduction->points, name_of(assignment.visibility_of(*deduction)));
    }
    return text + assignment.notes;
}

}  // namespace

Terms::Terms(Assignment assignment, std::optional<Secret> secret, std::uint64_t seed)
    : assignment_(std::move(assignment)),
      secret_(std::move(secret)),
      seed_(seed),
      grader_(grader_digest(assignment_)),
      settings_(digest({settings_text(assignment_)})) {}

Seeding Terms::seeding(const std::string& student) const {
    return secret_ ? seeding_from(*secret_, assignment_, student) : Seeding{student, seed_, ""};
}

Key Terms::key(const Attempt& attempt) const {
    const Seeding seeded = seeding(attempt.seeded_by());
    Key key{grader_, settings_, digest({seeded.student, std::to_string(seeded.seed), seeded.secret_fingerprint}),
            digest({attempt.source, attempt.file, attempt.problem, attempt.fault})};
    for (const std::string& warning : attempt.warnings) {
        key.work = digest({key.work, warning});
    }
    return key;
}

}  // namespace coinflip::grader::batch
