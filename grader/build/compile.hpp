// Turns a student's file into a probe program, with the compiler and the linker confined.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "sandbox/kind.hpp"

namespace coinflip::grader::build {

struct SourceFile {
    std::string name;  // A relative path.
    std::string text;
};

// Every mode but `plain` needs one of the probe's runtimes among the objects.
enum class Mode {
    plain,
    counted,    // Counts its work. Variables and heap blocks that were never set hold a pattern.
    zeroed,     // The same, but they hold zeros.
    sanitized,  // With sanitizers and checked containers. Linked dynamically, so it cannot run as a sandbox::Guest.
};

struct Job {
    SourceFile submission;            // Named "<id>.cpp".
    std::vector<SourceFile> headers;  // The given headers, named as they are included.
    std::vector<fs::path> objects;    // The probe's own code. It defines __wrap_main, so a student's main is ignored.
    sandbox::Kind sandbox = sandbox::Kind::bubblewrap;
    double cpu_seconds = 30;
    std::size_t memory_bytes = std::size_t{1024} << 20;
    Mode mode = Mode::plain;
    // Another build of the same assignment. Its functions take the place of those that the submission declares weak.
    std::optional<fs::path> lender;
};

struct Built {
    TemporaryFolder folder;
    std::optional<fs::path> program;  // Empty when the submission is at fault.
    std::string errors;               // Then: the first errors, at the student's own lines. Raw bytes, a few kilobytes.
    std::string warnings;             // In the mode `counted`: all that the compiler said. Raw bytes.
};

// In a Built's folder: the submission alone, with its symbols.
inline constexpr const char* object_name = "submission.o";

// A file that fails as it stands is also tried as portable.hpp would have it.
// Throws GraderError when the machine is at fault: no compiler, a full disk.
[[nodiscard]] Built compile(const Job& job);

// Compiles every standard header from its text, which the precompiled ones would spare. Throws GraderError.
void require_standard_library(sandbox::Kind sandbox);

// The compiler that grades and its options, such as "GCC 12.2.0 with -std=c++20 -O2".
[[nodiscard]] std::string compiler_description();

}  // namespace coinflip::grader::build
