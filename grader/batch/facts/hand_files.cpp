#include "batch/facts/hand_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "base/text.hpp"
#include "batch/facts/facts.hpp"

namespace coinflip::grader::batch {
namespace {

// The digest of each such file, by its folder's name.
std::map<std::string, std::string> changed_files(const Folder& folder, const State& state,
                                                 const std::string& file_name) {
    std::map<std::string, std::string> files;
    std::error_code none_there;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder.path() / "students", none_there)) {
        if (fs::is_regular_file(entry.path() / file_name)) {
            files[entry.path().filename()] = digest({read_input(entry.path() / file_name)});
        }
    }
    for (const auto& [id, posted] : state.ledger.posted) {
        if (const auto file = files.find(folder_name(id)); file != files.end() && file->second == posted.source) {
            files.erase(file);
        }
    }
    return files;
}

// The next reports would write over it.
void require_attempts_unchanged(const Folder& folder, const State& state, const std::string& file_name) {
    for (const Attempt& attempt : state.attempts) {
        const fs::path path = folder.path() / "attempts" / std::to_string(attempt.number) / file_name;
        if (fs::is_regular_file(path) && digest({read_input(path)}) != attempt.source) {
            throw UsageError(path.string() +
                             " was changed by hand. To grade it, move it into the student's folder under students/; or "
                             "else remove it");
        }
    }
}

std::vector<std::string> unread_files(const Folder& folder, const std::string& file_name) {
    std::vector<std::string> sentences;
    std::error_code none_there;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path() / "students", none_there)) {
        const fs::path path = entry.path().lexically_relative(folder.path());
        const std::string name = path.filename();
        const bool is_in_place = std::distance(path.begin(), path.end()) == 3;
        const bool is_known = name == file_name || name == "feedback.html" || name == "result.json";
        if (entry.is_regular_file() && !name.starts_with('.') && !(is_in_place && is_known)) {
            sentences.push_back(
                fmt::format("{} is not read. To grade it, save it as students/<folder>/{}.", path.string(), file_name));
        }
    }
    std::ranges::sort(sentences);
    return sentences;
}

}  // namespace

std::vector<std::string> take_hand_files(const Folder& folder, State& state) {
    const Assignment assignment = load_assignment(folder.assignment());
    require_attempts_unchanged(folder, state, assignment.file_name());
    const std::map<std::string, std::string> files = changed_files(folder, state, assignment.file_name());
    std::map<std::string, Student> by_folder;
    for (const Student& student : files.empty() ? std::vector<Student>{} : students_of(state)) {
        by_folder[folder_name(student.id)] = student;
    }
    std::vector<std::string> sentences = unread_files(folder, assignment.file_name());
    for (const auto& [name, contents] : files) {
        const fs::path path = fs::path("students") / name / assignment.file_name();
        const std::string id = printable_line(name);
        const Student& student = by_folder.try_emplace(name, Student{id, lms::System::plain, id}).first->second;
        const auto known_as = [&](const std::string& source) {
            return std::ranges::find(student.attempts, source,
                                     [&](std::size_t number) { return state.attempt(number).source; });
        };
        Attempt attempt{
            .system = student.system, .anchor = "", .owners = {{student.id, student.name}}, .by_hand = true};
        attempt.source = contents;
        if (known_as(contents) == student.attempts.end()) {
            fill_in(attempt, intake::find_submission(folder.path() / path, assignment), state.store);
        }
        if (attempt.source.empty()) {
            throw UsageError(fmt::format("{} was put there by hand and cannot be graded; remove it. {}", path.string(),
                                         attempt.problem));
        }
        if (const auto known = known_as(attempt.source); known == student.attempts.end()) {
            sentences.push_back(fmt::format("{} was put there by hand, and now has the attempt id {}.", path.string(),
                                            state.add(attempt).number));
        } else if (state.attempt(*known).source != latest_attempt(student, state)->source) {
            sentences.push_back(fmt::format(
                "{} is a copy of the work with attempt id {}. To make that one count, name it in overrides.csv.",
                path.string(), *known));
        }
    }
    return sentences;
}

}  // namespace coinflip::grader::batch
