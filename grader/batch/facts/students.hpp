// The one notion of who a student is: the sheet's rows, the roster's rows and the owners of the attempts, joined. It is
// worked out afresh in every run, so a sheet or a roster that comes late puts earlier attempts in the right hands.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batch/facts/overrides.hpp"
#include "batch/folder/state.hpp"
#include "lms/grade_sheet.hpp"

namespace coinflip::grader::batch {

struct Student {
    std::string id;  // That of the student's first own attempt, or else the sheet's or the roster's. No two are equal.
    lms::System system = lms::System::plain;  // Whose id that is.
    std::string name{};
    std::string group{};
    std::vector<lms::Alias> ids{};     // Every id that any source gives.
    std::optional<std::size_t> row{};  // The student's place among those of the sheet.
    bool is_in_roster = false;
    std::vector<std::size_t> attempts{};  // Their numbers, the oldest first.
    std::vector<Doubt> doubts{};
    std::optional<Override> decision{};
    std::optional<std::int64_t> lms_due{};  // An instant, if the LMS gives this student one of their own.
    std::optional<std::int64_t> due{};      // After every extension.
    const Reported* before = nullptr;       // What the last reports said, perhaps under another of the ids.

    [[nodiscard]] std::string email() const;

    // Empty if it would only repeat the id.
    [[nodiscard]] std::string name_beside_id() const { return name == id ? "" : name; }

    // Whether an override gives a score or an excusal.
    [[nodiscard]] bool has_final_override() const { return decision && decision->is_final(); }

    // By an override, and not in the LMS.
    [[nodiscard]] bool is_extended_here() const { return decision && decision->extension; }
};

// In the order of their ids.
[[nodiscard]] std::vector<Student> join_students(const std::optional<lms::GradeSheet>& sheet,
                                                 const std::vector<lms::Person>& roster, const State& state);

// The places of the students whom each id may mean.
class Directory {
public:
    explicit Directory(const std::vector<Student>& students);

    // A student's own id goes before anybody's other ids.
    [[nodiscard]] std::set<std::size_t> find(const std::string& id) const;

private:
    std::map<std::string, std::size_t> own_;
    std::map<std::string, std::set<std::size_t>> any_;
};

}  // namespace coinflip::grader::batch
