// Finds the one file to grade in whatever a student handed in. docs/submissions.md states the rules.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "catalog/assignment.hpp"

namespace coinflip::grader::intake {

struct Submission {
    std::optional<std::string> source;  // UTF-8 with LF line ends. Empty when there is nothing to grade.
    std::string file;                   // Where in the submission the source was found.
    std::string problem;                // With no source: the cause, and what to do.
    std::vector<std::string> warnings;
    std::string other_assignment{};  // Set if the source, or with none some other file, was written for that one.
    std::string passed_over{};       // Another file that may be the solution, and lost only by its name.
};

// One of the files that a student handed in. It may be an archive.
struct HandedIn {
    std::filesystem::path path;  // On disk. A link is not followed.
    std::string name;            // What the student called it, perhaps with folders: "src/fks.cpp".
};

// `path` is a file, a folder or an archive. Whatever is the student's fault comes back as `problem`. Throws UsageError
// if `path` does not exist or cannot be read, and GraderError if the machine is at fault. Threads may call it at once.
[[nodiscard]] Submission find_submission(const std::filesystem::path& path, const Assignment& assignment);

// The same for one student's files, under one set of limits. A list of one file is like that file alone.
[[nodiscard]] Submission find_submission(const std::vector<HandedIn>& files, const Assignment& assignment);

}  // namespace coinflip::grader::intake
