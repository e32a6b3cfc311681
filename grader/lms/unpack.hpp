// Puts each student's files where the intake can read them.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "intake/submission.hpp"
#include "lms/export.hpp"

namespace coinflip::grader::lms {

struct Unpacked {
    std::vector<intake::HandedIn> files;
    std::string problem;  // The student passed a limit.
    std::string fault;    // The export is damaged here, which is not the student's doing.
};

// One for each of the export's works. Members of an archive are copied under numbers, never their names, into
// `scratch`, which is made when the first is met.
[[nodiscard]] std::vector<Unpacked> unpack(const std::filesystem::path& folder_or_archive, const SortedExport& sorted,
                                           std::optional<TemporaryFolder>& scratch);

}  // namespace coinflip::grader::lms
