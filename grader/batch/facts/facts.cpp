#include "batch/facts/facts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/errors.hpp"
#include "catalog/settings.hpp"
#include "lms/column.hpp"
#include "lms/gradebook.hpp"
#include "tables/counts.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::batch {
namespace {

std::optional<lms::GradeSheet> sheet_of(const State& state) {
    const Input& sheet = state.options.sheet;
    return sheet.digest.empty() ? std::nullopt
                                : std::optional(lms::parse_grade_sheet(state.store.get(sheet.digest), sheet.path));
}

lms::Roster roster_of(const State& state) {
    const Input& roster = state.options.roster;
    return roster.digest.empty() ? lms::Roster{} : lms::parse_roster(state.store.get(roster.digest), roster.path);
}

Assignment assignment_of(const Folder& folder, const Options& options) {
    Assignment assignment = load_assignment(folder.assignment());
    if (!options.deducts) {
        assignment.memory.points = assignment.cost.points = 0;
    }
    apply_settings(assignment, parse_json(options.settings));
    return assignment;
}

void require_a_cell_to_fill(const Facts& facts) {
    const std::string& path = facts.state.options.sheet.path;
    const Student* stranger = nullptr;
    std::string closed;
    for (const Student& student : facts.students) {
        if (!student.attempts.empty() && !student.row) {
            stranger = &student;
        } else if (!student.attempts.empty()) {
            const lms::Cell cell = facts.cell_of(student);
            if (cell.is_open()) {
                return;
            }
            closed = student.id + " " + cell.why_closed();
        }
    }
    if (!closed.empty()) {
        throw UsageError(fmt::format(
            "{} has no cell that may be filled: {}, and so on. Mend that in the LMS, and download the sheet again",
            path, closed));
    }
    if (stranger != nullptr && stranger->name == lms::anonymous) {
        throw UsageError(
            path +
            " matches nobody, because the export is anonymous and no sheet holds its ids. Download the export "
            "again once the names are revealed, and grade it into a new folder");
    }
    if (stranger != nullptr) {
        throw UsageError(fmt::format(
            "{} matches nobody who handed in: it has ids such as '{}', and the export such as '{}'{}. Download this "
            "assignment's sheet, or join the ids with --roster",
            path, facts.sheet->students.front().person.id, stranger->id,
            !stranger->doubts.empty() ? ", who cannot be told from another student" : ""));
    }
}

bool is_same_name(const std::string& one, const std::string& other) {
    return !squeezed(one).empty() && std::ranges::is_permutation(words_of(one), words_of(other));
}

void attach(const Override& decision, const Directory& directory, Facts& facts) {
    decision.require_within(facts.assignment.max_score());
    const std::set<std::size_t> places = directory.find(decision.student);
    if (places.size() != 1) {
        facts.doubts.emplace_back(places.empty() ? doubt::unknown_id : doubt::shared_id, decision.place,
                                  decision.student);
        for (Student& student : facts.students) {
            if (is_same_name(student.name, decision.student)) {
                student.doubts.emplace_back(doubt::named_in_override, decision.place);
            }
        }
        return;
    }
    Student& student = facts.students[*places.begin()];
    if (student.decision) {
        throw UsageError(
            fmt::format("{}: '{}' has a row already, at {}", decision.place, student.id, student.decision->place));
    }
    if (decision.attempt && std::ranges::count(student.attempts, *decision.attempt) == 0) {
        throw UsageError(
            fmt::format("{}: the attempt id {} is not among those of '{}', which are [{}]; see attempts.csv",
                        decision.place, *decision.attempt, student.id, fmt::join(student.attempts, ", ")));
    }
    if (decision.extension && !facts.deadline.due()) {
        facts.doubts.emplace_back(doubt::no_due_time, decision.place);
    }
    student.decision = decision;
}

// A sheet has one time for each student. It is kept with the latest attempt, unless an earlier one has that time.
void take_times_from_sheet(Facts& facts) {
    // An export's files are dated when it is made, in a zone that is not known. A date before all work means nothing.
    const auto is_after_export = [&](const lms::StudentRow& row) {
        return row.handed_in.value > facts.state.export_date + seconds_per_day;
    };
    const auto is_before_export = [&](const lms::StudentRow& row) {
        return row.handed_in.is_time() && row.handed_in.value <= facts.state.export_date;
    };
    const bool has_export_date = facts.sheet && std::ranges::any_of(facts.sheet->students, is_before_export);
    for (Student& student : facts.students) {
        const lms::StudentRow* const row = facts.row_of(student);
        if (row == nullptr || !row->handed_in.is_time()) {
            continue;
        }
        Attempt* latest = nullptr;
        bool is_known = false;
        for (const std::size_t number : student.attempts) {
            if (Attempt& attempt = facts.state.attempts[number - 1];
                attempt.system == facts.sheet->system && !attempt.by_hand) {
                latest = &attempt;
                is_known = is_known || (attempt.listed_at.is_time() && !attempt.listed_at.is_before(row->handed_in) &&
                                        (row->is_draft || !attempt.listed_as_draft));
            }
        }
        if (latest == nullptr || is_known || (latest->time().is_time() && !latest->listed_as_draft)) {
            continue;
        }
        if (has_export_date && is_after_export(*row)) {
            student.doubts.emplace_back(doubt::old_export, row->handed_in.text());
        } else {
            latest->listed_at = row->handed_in;
            latest->listed_as_draft = row->is_draft;
        }
    }
}

// The class's due time in a sheet is that of the settings if any row has it, and else the most frequent.
void take_due_times(Facts& facts) {
    const Zone& zone = facts.deadline.zone();
    std::map<std::int64_t, std::size_t> rows_by_due;
    for (const Student& student : facts.students) {
        if (const lms::StudentRow* const row = facts.row_of(student); row != nullptr && row->due.is_time()) {
            ++rows_by_due[zone.instant(row->due)];
        }
    }
    std::optional<std::int64_t> usual = facts.deadline.due();
    if (!rows_by_due.empty() && !(usual && rows_by_due.contains(*usual - (*usual % 60)))) {
        usual = facts.sheet_due = most_frequent(rows_by_due).first;
    }
    for (Student& student : facts.students) {
        const lms::StudentRow* const row = facts.row_of(student);
        if (row != nullptr && row->extension.is_time()) {
            student.lms_due = zone.instant(row->extension);
        } else if (row != nullptr && row->due.is_time() && zone.instant(row->due) / 60 != *usual / 60) {
            student.lms_due = zone.instant(row->due);
        }
        for (const std::optional<std::int64_t> due :
             {usual, facts.deadline.due(), student.lms_due,
              student.is_extended_here() ? facts.deadline.end_of(*student.decision->extension) : std::nullopt}) {
            student.due = due ? due : student.due;
        }
    }
}

// A student's own id goes before any former one.
void find_last_reports(Facts& facts, const Directory& directory) {
    for (const auto& [id, reported] : facts.state.ledger.posted) {
        if (const std::set<std::size_t> places = directory.find(id); places.size() == 1) {
            Student& student = facts.students[*places.begin()];
            student.before = student.before == nullptr || id == student.id ? &reported : student.before;
        }
    }
}

}  // namespace

Facts::Facts(State stored, const Folder& folder, std::int64_t now)
    : state(std::move(stored)),
      now(now),
      assignment(assignment_of(folder, state.options)),
      deadline(assignment.late),
      sheet(sheet_of(state)),
      roster(roster_of(state)),
      students(join_students(sheet, roster.people, state)) {
    if (sheet) {
        column = lms::choose_column(*sheet, state.options.column, assignment.id, {});
        points = lms::points_of(*sheet, column);
        require_a_cell_to_fill(*this);
    }
    const Overrides overrides = read_overrides(folder.path());
    doubts = overrides.doubts;
    const auto is_joined = [](const Student& student) { return student.is_in_roster && !student.attempts.empty(); };
    if (!roster.people.empty() && std::ranges::none_of(students, is_joined)) {
        doubts.emplace_back(doubt::roster_fits_nobody, state.options.roster.path);
    }
    if (roster.guessed_encoding) {
        doubts.emplace_back(doubt::guessed_encoding, state.options.roster.path);
    }
    const Directory directory(students);
    for (const Override& decision : overrides.rows) {
        attach(decision, directory, *this);
    }
    for (const ExportedFile& file : state.last_export) {
        if (file.attempt > 0) {
            state.attempts[file.attempt - 1].is_in_last_export = true;
        }
    }
    take_times_from_sheet(*this);
    take_due_times(*this);
    find_last_reports(*this, directory);
}

std::vector<Student> students_of(const State& state) {
    return join_students(sheet_of(state), roster_of(state).people, state);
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

std::vector<const Attempt*> contenders(const Student& student, const Facts& facts) {
    const State& state = facts.state;
    if (student.decision && student.decision->attempt) {
        return {&state.attempt(*student.decision->attempt)};
    }
    const Attempt* const latest = latest_attempt(student, state);
    if (latest == nullptr) {
        return {};
    }
    std::vector<const Attempt*> found{latest};
    double least = facts.lateness(*latest, student).percent;
    for (auto number = std::find(student.attempts.rbegin(), student.attempts.rend(), latest->number);
         number != student.attempts.rend() && least > 0; ++number) {
        const Attempt& attempt = state.attempt(*number);
        if (const double percent = facts.lateness(attempt, student).percent; attempt.is_gradable() && percent < least) {
            found.push_back(&attempt);
            least = percent;
        }
    }
    return found;
}

std::set<std::size_t> students_named(const std::vector<std::string>& ids, std::string_view flag, const Facts& facts) {
    std::set<std::size_t> named;
    const Directory directory(facts.students);
    for (const std::string& id : ids) {
        const std::set<std::size_t> places = directory.find(id);
        if (id != "all" && places.size() != 1) {
            throw UsageError(
                fmt::format("{}: '{}' is not the id of one student; take it from grades.csv, or give 'all'", flag, id));
        }
        named.insert(places.begin(), places.end());
        for (std::size_t place = 0; id == "all" && place < facts.students.size(); ++place) {
            named.insert(place);
        }
    }
    return named;
}

}  // namespace coinflip::grader::batch
