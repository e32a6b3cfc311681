// What a batch folder remembers. Attempts are only ever added, and every report follows from this and the gradings. It
// is one file that is replaced whole, so a run may be killed at any point.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batch/folder/gradings.hpp"
#include "batch/folder/store.hpp"
#include "calendar/stamp.hpp"
#include "intake/submission.hpp"
#include "lms/person.hpp"

namespace coinflip::grader::batch {

// A file that the instructor named.
struct Input {
    std::string path;
    std::string digest;  // In the store. Empty if none was given.
};

struct Options {
    std::string course;           // The path of the settings.
    std::string settings = "{}";  // Their JSON, as last given.
    bool deducts = true;          // If not, a deduction that the settings do not size is 0.
    std::optional<std::uint64_t> seed;
    bool release = false;
    bool missing_is_zero = false;
    Input sheet;
    std::string column;  // Its whole title.
    Input roster;
    bool similarity = false;
};

// What one student or one group handed in at one time.
struct Attempt {
    std::size_t number = 0;  // Its id: from 1, in the order in which the folder saw the whole class's attempts.
    lms::System system = lms::System::plain;
    std::string anchor;  // See lms::Work. Empty if it did not come from an export that is known.
    std::vector<lms::Person> owners;
    Stamp stamp{};
    bool late = false;
    bool by_hand = false;                 // Whether the instructor put it into a student's folder.
    std::vector<std::string> could_be{};  // See lms::Owner.
    std::string source{};                 // Its digest in the store, or empty.
    std::string file{};
    std::string problem{};
    std::vector<std::string> warnings{};
    std::string other_assignment{};
    std::string passed_over{};
    std::string fault{};             // Why it could not be read, through no fault of the student's.
    bool is_mended = false;          // Whether a later export held the same work without that fault.
    std::string address{};           // See lms::Work.
    Stamp listed_at{};               // When a sheet says that it was handed in, if the export does not.
    bool listed_as_draft = false;    // Then that time lasts only until it is submitted.
    bool is_in_last_export = false;  // It follows from State::last_export, and is not stored.

    // The export's time, or else the sheet's. It may be no time at all.
    [[nodiscard]] Stamp time() const { return stamp.is_time() ? stamp : listed_at; }

    [[nodiscard]] bool is_gradable() const { return !source.empty() && other_assignment.empty(); }

    // The smallest id of its owners.
    [[nodiscard]] const std::string& seeded_by() const;
};

// A file of the last export.
struct ExportedFile {
    std::string name;
    std::string student;
    std::size_t attempt = 0;  // 0 if it belongs to none.
    std::string reason;       // Why it is not the attempt's source. Empty if it is.
    bool routine = false;
};

// What an override was made for.
struct OverriddenWork {
    std::size_t attempt = 0;  // The one that would count without it.
    std::optional<double> score;
    double max_score = 0;

    bool operator==(const OverriddenWork&) const = default;
};

// A grade that has been in upload/, and so may be in the LMS.
struct Offer {
    std::string grade;            // As it was written, with a decimal point. Empty if that is not known.
    std::optional<double> share;  // Of the maximum. By this it is known after the LMS has rescaled its column.

    bool operator==(const Offer&) const = default;
};

// What the last reports said of a student, and why.
struct Reported {
    std::optional<double> score;
    double max_score = 0;
    std::size_t attempt = 0;
    Key key{};
    std::string source{};    // The digest of the file in the student's folder.
    std::string decision{};  // The override, in words.
    std::optional<OverriddenWork> basis{};
    lms::Alias row{};       // The sheet's system, and its id for the row that the student's work first went to.
    std::string penalty{};  // For lateness, in words.
    std::string points{};   // A digest of the points and deductions that applied.
    bool is_waiting = false;
    std::vector<Offer> offered{};          // The oldest first.
    std::string held_cell{};               // A person's grade in the LMS, if that held ours back.
    std::vector<std::string> confirmed{};  // The keys of doubts that are settled.
};

struct Change {
    std::string time;
    std::string student;
    std::optional<double> old_score;
    std::optional<double> new_score;
    std::string cause;
    std::string user{};
};

// A command that changed the folder.
struct Run {
    std::string time;
    std::string user;
    std::string command;
};

struct Ledger {
    std::map<std::string, Reported> posted;  // By student id.
    std::vector<Change> history;
    std::size_t run_start = 0;        // Where in the history the last run began.
    std::vector<std::string> shards;  // Those that have reported since then. Together they are one run.
    std::vector<Run> runs;
    std::vector<std::string> confirmed;  // The keys of settled doubts that are about no one student.
    std::set<std::string> offered_from;  // The digests of the sheets from which an upload was made.
};

struct State {
    Store store;
    Options options{};
    std::vector<Attempt> attempts{};
    std::vector<ExportedFile> last_export{};
    std::int64_t exported_at = 0;  // An instant by which the last export had been made. It is 0 if not known.
    std::int64_t export_date = 0;  // The newest file date in the last export, if a sheet gives the times. Else 0.
    Ledger ledger{};
    std::map<std::size_t, Grading> migrated{};  // By attempt. They are written with the rest.

    [[nodiscard]] const Attempt& attempt(std::size_t number) const { return attempts.at(number - 1); }
    [[nodiscard]] intake::Submission submission_of(const Attempt& attempt) const;

    // Gives it the next number.
    Attempt& add(Attempt attempt);
};

// Sets the attempt's source and what was said about it.
void fill_in(Attempt& attempt, const intake::Submission& found, Store& store);

// Changes nothing, and migrates a folder of an earlier format in memory. Throws UsageError if the state is lost or
// damaged.
[[nodiscard]] State load_state(const Folder& folder);

// The caller holds the folder's lock. Returns whether anything changed.
bool save(const Folder& folder, State& state);

}  // namespace coinflip::grader::batch
