// All that differs from one LMS to the next. Each file of systems/ fills in one of these, and no other code asks which
// system it has.
#pragma once

#include <array>
#include <string_view>

#include "lms/listing.hpp"
#include "lms/person.hpp"

namespace coinflip::grader::lms {

class SheetReader;

struct Lms {
    System system = System::plain;

    // Its export.
    Owners (*owners)(const Top& top) = nullptr;
    std::string_view own_files{};        // Those at the top that are no student's, between bars.
    std::string_view without_times{};    // What to say if the export does not tell when work came.
    bool counts_its_users = false;       // Its ids run from 1, and so mean nothing to another such system.
    bool numbers_teams_too = false;      // A team's number can equal a student's, so an id needs a name beside it.
    bool names_folders_by_team = false;  // Work may bear a team's name, and no member's id.
    bool lists_team_members = false;     // So a roster's groups share no work.
    bool lets_students_go_back = false;  // To an earlier submission, which then keeps its time.
    bool hides_ids_in_sheet = false;     // Its sheet lacks the export's ids, so names must join the two.

    // Its sheet. The function finds no student, or no column, in a sheet of another system.
    void (*read_sheet)(SheetReader& reader) = nullptr;
    bool sheet_has_times = false;           // It alone says when work came.
    bool sheet_has_one_assignment = false;  // So its column needs no title.

    // What it does with an upload.
    std::string_view excusal{};            // The grade that excuses a student, if its importer has one.
    std::string_view above_maximum{};      // What it does to such a grade, if it does not take it.
    bool gives_grade_to_group = false;     // One member's grade becomes that of all.
    bool takes_its_own_penalty = false;    // For lateness, from any grade that is uploaded.
    bool takes_feedback_as_text = false;   // And not as HTML.
    std::string_view sheet_in_zip{};       // The sheet's name in the zip, if it takes nothing but that zip.
    std::string_view ending_for_tabs{};    // That a sheet with tabs must have.
    std::string_view how_to_send_sheet{};  // Sentences for the instructor.
    std::string_view how_to_send_zip{};
};

extern const Lms blackboard, brightspace, canvas, gradescope, moodle, plain, sakai;

// Without `plain`. A sheet is tried on them in this order, from the most to the least distinct.
inline constexpr std::array all_systems{&gradescope, &brightspace, &canvas, &sakai, &blackboard, &moodle};

[[nodiscard]] inline const Lms& lms_of(System system) {
    for (const Lms* const one : all_systems) {
        if (one->system == system) {
            return *one;
        }
    }
    return plain;
}

}  // namespace coinflip::grader::lms
