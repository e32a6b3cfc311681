#include "batch/folder/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "batch/folder/state.hpp"
#include "catalog/settings.hpp"
#include "lms/column.hpp"

namespace coinflip::grader::batch {
namespace {

std::vector<lms::Topic> topics() {
    std::vector<lms::Topic> all;
    for (const std::string& id : assignment_ids()) {
        Assignment assignment = load_assignment(id);
        assignment.also_called.insert(assignment.also_called.end(), {id, assignment.title});
        all.push_back({id, assignment.also_called, assignment.id_is_common});
    }
    return all;
}

void require_consistent(const GivenOptions& given, const Folder& folder, const Options& kept) {
    if (given.release && given.withhold) {
        throw UsageError("give --release or --withhold, not both");
    }
    if (given.similarity && given.no_similarity) {
        throw UsageError("give --similarity or --no-similarity, not both");
    }
    if (given.seed && given.own_seeds) {
        throw UsageError("give --seed or --own-seeds, not both");
    }
    if (!given.column.empty() && given.gradebook.empty() && kept.sheet.digest.empty()) {
        throw UsageError("--column needs --gradebook");
    }
    for (const char* const name : {"gradebook.csv", "upload/gradebook.csv", "upload/gradebook.xls", "grades.csv",
                                   "files.csv", "points.csv", "similarity.csv"}) {
        if (std::error_code unknown; fs::equivalent(given.gradebook, folder.path() / name, unknown)) {
            throw UsageError("--gradebook: this run would replace " + given.gradebook + "; name the LMS's own sheet");
        }
    }
}

// It may be in the home folder of somebody else who runs this batch.
bool is_readable(const std::string& path) { return ::access(path.c_str(), R_OK) == 0 && fs::is_regular_file(path); }

bool settings_have_changed(const Options& kept) {
    try {
        return is_readable(kept.course) && json_line(read_settings(kept.course)) != kept.settings;
    } catch (const UsageError&) {
        return true;
    }
}

std::vector<std::string> reminders(const GivenOptions& given, const Options& kept) {
    std::vector<std::string> flags;
    std::vector<std::string> sentences;
    const auto recall = [&](const char* flag, const std::string& path, bool has_changed) {
        flags.push_back(fmt::format("{} {}", flag, path));
        if (has_changed) {
            sentences.push_back(fmt::format("{} has changed since. Give {} again to use it as it is now.", path, flag));
        }
    };
    const auto recall_input = [&](const char* flag, const std::string& path, const Input& input) {
        if (path.empty() && !input.digest.empty()) {
            recall(flag, input.path, is_readable(input.path) && digest({read_input(input.path)}) != input.digest);
        }
    };
    if (given.course.empty() && !kept.course.empty()) {
        recall("--course", kept.course, settings_have_changed(kept));
    } else if (given.course.empty() && !kept.deducts) {
        sentences.emplace_back(
            "Points and visibility are those of this folder's results from release 1.0.0. If you had set limits, give "
            "--course again.");
    }
    recall_input("--gradebook", given.gradebook, kept.sheet);
    recall_input("--roster", given.roster, kept.roster);
    if (kept.seed && !given.seed && !given.own_seeds) {
        flags.emplace_back("--seed");
    }
    if (kept.release && !given.release && !given.withhold) {
        flags.emplace_back("--release");
    }
    if (kept.similarity && !given.similarity && !given.no_similarity) {
        flags.emplace_back("--similarity");
    }
    if (kept.missing_is_zero && given.missing.empty()) {
        flags.emplace_back("--missing zero");
    }
    if (!flags.empty()) {
        sentences.insert(sentences.begin(), fmt::format("Kept from earlier runs: {}.", fmt::join(flags, ", ")));
    }
    return sentences;
}

void take_input(const std::string& path, Input& input, Store& store) {
    if (!path.empty()) {
        input = {fs::absolute(path).lexically_normal(), store.add(read_input(path))};
    }
}

// The column of earlier runs stays the one for as long as the sheets have it.
void settle_column(const GivenOptions& given, const std::string& assignment, State& state) {
    Options& kept = state.options;
    const lms::GradeSheet sheet = lms::parse_grade_sheet(state.store.get(kept.sheet.digest), kept.sheet.path);
    if (!given.column.empty() || kept.column.empty() ||
        std::ranges::count(sheet.columns, kept.column, &lms::GradeColumn::title) == 0) {
        kept.column = lms::choose_column(sheet, given.column, assignment, topics(), kept.column).title;
    }
}

}  // namespace

std::vector<std::string> take_options(const GivenOptions& given, const Folder& folder, State& state) {
    Options& kept = state.options;
    require_consistent(given, folder, kept);
    std::vector<std::string> sentences = reminders(given, kept);
    if (!given.course.empty()) {
        kept.settings = json_line(read_settings(given.course));
        kept.course = fs::absolute(given.course).lexically_normal();
    }
    if (given.seed || given.own_seeds) {
        kept.seed = given.seed;
    }
    kept.release = (kept.release || given.release) && !given.withhold;
    kept.similarity = (kept.similarity || given.similarity) && !given.no_similarity;
    kept.missing_is_zero = given.missing.empty() ? kept.missing_is_zero : given.missing == "zero";
    take_input(given.gradebook, kept.sheet, state.store);
    take_input(given.roster, kept.roster, state.store);
    if (!kept.sheet.digest.empty()) {
        settle_column(given, folder.assignment(), state);
    }
    return sentences;
}

}  // namespace coinflip::grader::batch
