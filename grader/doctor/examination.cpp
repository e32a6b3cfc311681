#include "doctor/examination.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <functional>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "build/compile.hpp"
#include "catalog/handout.hpp"
#include "doctor/remedies.hpp"
#include "grade/sanitized_run.hpp"
#include "grade/secret.hpp"
#include "probe/program.hpp"
#include "sandbox/guest.hpp"
#include "toolchain.hpp"

namespace coinflip::grader::doctor {
namespace {

using sandbox::Kind;

// Answers on its channel, which the filter must allow, and then opens a file and a socket, which it must not.
constexpr const char* trial_program = R"(
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>
extern "C" int __wrap_main() {
    return write(3, "!", 1) == 1 && open("/dev/null", O_RDONLY) < 0 && socket(AF_UNIX, SOCK_STREAM, 0) < 0;
}
)";

constexpr const char* planted_fault = R"(
const int planted = [] { int* const block = new int(); delete block; return *block; }();
)";

// `trial` says what it found, or throws the reason why it does not work.
Finding attempt(Finding finding, const std::function<std::string()>& trial) {
    try {
        finding.detail = trial();
        finding.works = true;
        finding.remedy.clear();
    } catch (const std::runtime_error& error) {
        finding.detail = error.what();
    }
    return finding;
}

std::string try_temporary_folder() {
    const TemporaryFolder folder;
    write_file(folder.path() / "trial", std::string(std::size_t{8} << 20, 'x'));
    return fmt::format("{} MiB free", fs::space(folder.path()).available >> 20);
}

std::string try_sandbox(Kind kind) {
    if (const std::optional<std::string> reason = sandbox::obstacle(kind, {Secret::file()})) {
        throw GraderError(*reason);
    }
    return "the compiler runs in it";
}

std::string try_filter(const std::optional<build::Built>& built) {
    if (!built || !built->program) {
        throw GraderError("not tried, because no program could be built");
    }
    const probe::Limits limits;
    // Every kind that confines gives a guest the same filter.
    sandbox::Guest guest(sandbox::confining_kinds.front(), *built->program,
                         {.cpu_seconds = limits.cpu_seconds,
                          .sleep_seconds = limits.sleep_seconds,
                          .memory_bytes = limits.memory_bytes,
                          .output_bytes = limits.output_bytes});
    std::array<char, 1> byte{};
    if (!guest.receive(byte)) {
        throw GraderError("a trial program does not run under the filter");
    }
    if (guest.receive(byte) || guest.ending().cause != sandbox::Ending::Cause::forbidden_call) {
        throw GraderError("a trial program opened a file or a socket");
    }
    return "a trial program ran, and could open neither a file nor a socket";
}

std::string try_sanitized_run(Kind kind) {
    const Assignment assignment = load_assignment(assignment_ids().front());
    Builds builds(assignment, given_headers(assignment), assignment.reference_source() + planted_fault, kind);
    const SanitizedRun run = run_sanitized(builds, {});
    if (!run.finding) {
        throw GraderError(run.obstacle.empty() ? "a read of freed memory went unseen" : run.obstacle);
    }
    return "it found the line of a planted read of freed memory";
}

std::string try_secret(bool exists) {
    if (exists) {
        const std::string place = Secret::is_in_environment() ? "is in COINFLIP_SECRET" : "exists";
        return place + ", with the fingerprint " + Secret::load(Secret::IfMissing::refuse).fingerprint();
    }
    fs::path folder = Secret::file();
    for (std::error_code absent; folder.has_relative_path() && !fs::exists(folder, absent);) {
        folder = folder.parent_path();
    }
    if (::access(folder.c_str(), W_OK | X_OK) != 0 || !fs::is_directory(folder)) {
        throw GraderError("does not exist, and cannot be created");
    }
    return "does not exist yet; the first grading creates it";
}

}  // namespace

Examination examine() {
    Examination result;
    const Finding folder = attempt({.id = "temporary_folder",
                                    .path = TemporaryFolder::parent(),
                                    .remedy = "Make room, or set TMPDIR to a folder where you can write and execute."},
                                   try_temporary_folder);
    result.findings.push_back(folder);
    for (const Kind kind : sandbox::confining_kinds) {
        result.findings.push_back(attempt({.id = std::string(sandbox::name(kind)), .remedy = remedy_for(kind)},
                                          [&] { return try_sandbox(kind); }));
        if (!result.sandbox && result.findings.back().works) {
            result.sandbox = kind;
        }
    }

    std::optional<build::Built> built;
    const auto try_compiler = [&] {
        built = build::compile(
            {.submission = {"trial.cpp", trial_program}, .sandbox = result.sandbox.value_or(Kind::none)});
        if (!built->program) {
            throw GraderError(first_line(built->errors));
        }
        build::require_standard_library(result.sandbox.value_or(Kind::none));
        return build::compiler_description() + "; every standard header compiles";
    };
    const Finding compiler =
        attempt({.id = "compiler",
                 .path = toolchain::compiler,
                 .remedy = "Install this compiler with its static libraries, or build the grader again with another."},
                try_compiler);
    const Finding filter =
        attempt({.id = "seccomp", .remedy = "Use Linux 4.14 or later with seccomp, and a TMPDIR that is not noexec."},
                [&] { return try_filter(built); });
    const Finding sanitizers = attempt({.id = "sanitized_run",
                                        .remedy = "Install the compiler's sanitizer libraries and binutils, and build "
                                                  "the grader again. Until then, memory is not judged."},
                                       [&] { return try_sanitized_run(result.sandbox.value_or(Kind::none)); });

    std::error_code absent;
    result.secret_exists = Secret::is_in_environment() || fs::exists(Secret::file(), absent);
    const Finding secret = attempt({.id = "secret",
                                    .path = Secret::is_in_environment() ? fs::path() : Secret::file(),
                                    .remedy = "Set COINFLIP_SECRET, or XDG_CONFIG_HOME to a folder of your own."},
                                   [&] { return try_secret(result.secret_exists); });

    result.findings.insert(result.findings.begin() + 1, compiler);
    result.findings.insert(result.findings.end(), {filter, sanitizers, secret});
    result.can_grade = folder.works && compiler.works && result.sandbox && filter.works && secret.works;
    return result;
}

}  // namespace coinflip::grader::doctor
