#include "batch/grading/keys.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "catalog/handout.hpp"
#include "resources/resources.hpp"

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

std::string limits_text(const Assignment& assignment) {
    const probe::Limits& limits = assignment.limits;
    return fmt::format("{} {} {} {} {} {} {} {}", limits.cpu_seconds, limits.cpu_factor, limits.total_seconds,
                       limits.sleep_seconds, limits.memory_bytes, limits.output_bytes,
                       assignment.compile_limits.cpu_seconds, assignment.compile_limits.memory_bytes);
}

}  // namespace

GradingKeys::GradingKeys(Assignment assignment, std::optional<Secret> secret, std::uint64_t seed)
    : assignment_(std::move(assignment)),
      secret_(std::move(secret)),
      seed_(seed),
      grader_(grader_digest(assignment_)),
      settings_(digest({limits_text(assignment_)})) {}

Seeding GradingKeys::seeding(const std::string& student) const {
    return secret_ ? seeding_from(*secret_, assignment_, student) : Seeding{student, seed_, ""};
}

Key GradingKeys::key(const Attempt& attempt) const {
    const Seeding seeded = seeding(attempt.seeded_by());
    Key key{grader_, settings_, digest({seeded.student, std::to_string(seeded.seed), seeded.secret_fingerprint}),
            digest({attempt.source, attempt.file, attempt.problem, attempt.fault})};
    for (const std::string& warning : attempt.warnings) {
        key.work = digest({key.work, warning});
    }
    return key;
}

}  // namespace coinflip::grader::batch
