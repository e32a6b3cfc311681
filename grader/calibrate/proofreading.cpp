#include "calibrate/proofreading.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "base/files.hpp"
#include "base/text.hpp"
#include "catalog/regions.hpp"
#include "resources/resources.hpp"

namespace coinflip::grader::calibrate {
namespace {

std::optional<std::string> text_of(const fs::path& file) {
    return fs::exists(file) ? std::optional(read_file(file)) : std::nullopt;
}

std::set<std::string_view> headings_in(std::string_view lecture) {
    std::set<std::string_view> headings;
    for (const std::string_view line : lines_of(lecture)) {
        if (line.starts_with("## ") || line.starts_with("### ")) {
            headings.insert(trim(line.substr(3, line.find("{#") - 3)));
        }
    }
    return headings;
}

}  // namespace

AuthorFiles author_files(const Assignment& assignment) {
    return {text_of(resources() / "lectures" / assignment.id / "lecture.md"),
            text_of(assignment.folder() / assignment.file_name())};
}

std::vector<std::string> proofread(const Assignment& assignment, const AuthorFiles& files) {
    std::vector<std::string> faults;
    if (std::abs(assignment.max_score() - 100) > 1e-9) {
        faults.push_back(fmt::format("The points in assignments/{}/assignment.json add up to {:g}, not 100.",
                                     assignment.id, assignment.max_score()));
    }
    if (files.skeleton && files.skeleton != skeleton(assignment)) {
        faults.push_back(
            fmt::format("The skeleton is stale. Run coinflip skeleton {0} > assignments/{0}/{0}.cpp, and build again.",
                        assignment.id));
    }
    if (!files.lecture) {
        faults.push_back(
            fmt::format("There is no lectures/{}/lecture.md for the feedback to point to.", assignment.id));
        return faults;
    }
    const std::set<std::string_view> headings = headings_in(*files.lecture);
    for (const ScoredCheck& scored : assignment.checks) {
        if (!headings.contains(scored.check.section)) {
            faults.push_back(fmt::format("The check {} names the section '{}', which lectures/{}/lecture.md lacks.",
                                         scored.check.id, scored.check.section, assignment.id));
        }
    }
    return faults;
}

}  // namespace coinflip::grader::calibrate
