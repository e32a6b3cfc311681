#include "batch/cohort.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/errors.hpp"
#include "catalog/settings.hpp"
#include "lms/column.hpp"
#include "lms/gradebook.hpp"
#include "lms/roster.hpp"

namespace coinflip::grader::batch {
namespace {

std::optional<lms::GradeSheet> sheet_of(const State& state) {
    const Input& sheet = state.options.sheet;
    return sheet.digest.empty() ? std::nullopt
                                : std::optional(lms::parse_grade_sheet(state.store.get(sheet.digest), sheet.path));
}

std::vector<lms::Person> roster_of(const State& state) {
    const Input& roster = state.options.roster;
    return roster.digest.empty() ? std::vector<lms::Person>{}
                                 : lms::parse_roster(state.store.get(roster.digest), roster.path);
}

void require_a_cell_to_fill(const Cohort& cohort, const State& state) {
    const std::string& path = state.options.sheet.path;
    const Student* stranger = nullptr;
    std::string closed;
    for (const Student& student : cohort.students) {
        if (!student.attempts.empty() && !student.row) {
            stranger = &student;
        } else if (!student.attempts.empty()) {
            const std::string reason =
                lms::reason_to_leave(*cohort.sheet, cohort.column, cohort.sheet->students[*student.row]);
            if (reason.empty()) {
                return;
            }
            closed = student.id + " " + reason;
        }
    }
    if (!closed.empty()) {
        throw UsageError(fmt::format(
            "{} has no cell that may be filled: {}, and so on. Mend that in the LMS, and download the sheet again",
            path, closed));
    }
    if (stranger != nullptr && stranger->name == "anon") {
        throw UsageError(
            path +
            " matches nobody, because the export is anonymous and no sheet holds its ids. Download the export "
            "again once the names are revealed, and grade it into a new folder");
    }
    if (stranger != nullptr) {
        throw UsageError(fmt::format(
            "{} matches nobody who handed in: it has ids such as '{}', and the export such as '{}'{}. Download this "
            "assignment's sheet, or join the ids with --roster",
            path, cohort.sheet->students.front().person.id, stranger->id,
            stranger->doubts.size() > 1 ? ", who cannot be told from another student" : ""));
    }
}

void attach(const Override& decision, const Directory& directory, Cohort& cohort) {
    decision.require_within(cohort.assignment.max_score());
    const std::set<std::size_t> places = directory.find(decision.student);
    if (places.size() != 1) {
        cohort.doubts.push_back(fmt::format("{}: {} the id '{}', so the row does nothing.", decision.place,
                                            places.empty() ? "no student has" : "several students have",
                                            decision.student));
        return;
    }
    Student& student = cohort.students[*places.begin()];
    if (student.decision) {
        throw UsageError(
            fmt::format("{}: '{}' has a row already, at {}", decision.place, student.id, student.decision->place));
    }
    if (decision.attempt && std::ranges::count(student.attempts, *decision.attempt) == 0) {
        throw UsageError(fmt::format("{}: attempt {} is not among those of '{}', which are [{}]; see attempts.csv",
                                     decision.place, *decision.attempt, student.id, fmt::join(student.attempts, ", ")));
    }
    if (decision.extension && !cohort.deadline.is_set()) {
        cohort.doubts.push_back(decision.place +
                                ": the settings give this assignment no due time, so the extension does nothing.");
    }
    student.decision = decision;
}

}  // namespace

std::vector<Student> students_of(const State& state) { return join_students(sheet_of(state), roster_of(state), state); }

Cohort make_cohort(const Folder& folder, const State& state) {
    Cohort cohort{load_assignment(folder.assignment()), sheet_of(state), {}, {}, {}, {}};
    if (!state.options.deducts) {
        cohort.assignment.memory.points = cohort.assignment.cost.points = 0;
    }
    apply_settings(cohort.assignment, parse_json(state.options.settings));
    cohort.deadline = Deadline(cohort.assignment.late);
    cohort.students = join_students(cohort.sheet, roster_of(state), state);
    if (cohort.sheet) {
        cohort.column = lms::choose_column(*cohort.sheet, state.options.column, folder.assignment(), {});
        static_cast<void>(lms::points_of(*cohort.sheet, cohort.column));
        require_a_cell_to_fill(cohort, state);
    }
    const Overrides overrides = read_overrides(folder.path() / "overrides.csv");
    cohort.doubts = overrides.notes;
    const auto is_joined = [](const Student& student) { return student.is_in_roster && !student.attempts.empty(); };
    if (!state.options.roster.digest.empty() && std::ranges::none_of(cohort.students, is_joined)) {
        cohort.doubts.push_back(state.options.roster.path +
                                " matches nobody who handed in. Compare its ids with those in grades.csv.");
    }
    const Directory directory(cohort.students);
    for (const Override& decision : overrides.rows) {
        attach(decision, directory, cohort);
    }
    return cohort;
}

const Attempt* latest_attempt(const Student& student, const State& state) {
    const auto standing_of = [](const Attempt& attempt) {
        return attempt.is_gradable() || !attempt.fault.empty() ? 2 : attempt.source.empty() ? 0 : 1;
    };
    const Attempt* latest = nullptr;
    std::set<std::string> seen;
    for (const std::size_t number : student.attempts) {
        const Attempt& attempt = state.attempt(number);
        // A file that was added by hand gives way only to a new source.
        if (!seen.insert(attempt.source).second && !attempt.source.empty() && latest->by_hand) {
            continue;
        }
        latest = latest == nullptr || standing_of(attempt) >= standing_of(*latest) ? &attempt : latest;
    }
    return latest;
}

std::vector<const Attempt*> contenders(const Student& student, const State& state, const Deadline& deadline) {
    if (student.decision && student.decision->attempt) {
        return {&state.attempt(*student.decision->attempt)};
    }
    const Attempt* const latest = latest_attempt(student, state);
    if (latest == nullptr) {
        return {};
    }
    std::vector<const Attempt*> found{latest};
    double least = deadline.of(*latest, student).percent;
    for (auto number = std::find(student.attempts.rbegin(), student.attempts.rend(), latest->number);
         number != student.attempts.rend() && least > 0; ++number) {
        const Attempt& attempt = state.attempt(*number);
        if (const double percent = deadline.of(attempt, student).percent; attempt.is_gradable() && percent < least) {
            found.push_back(&attempt);
            least = percent;
        }
    }
    return found;
}

}  // namespace coinflip::grader::batch
