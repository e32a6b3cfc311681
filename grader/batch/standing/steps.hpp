// The steps of work_out_standing(), in their order. Each adds the doubts of its own subject.
#pragma once

#include <span>

#include "batch/standing/standing.hpp"

namespace coinflip::grader::batch {

// What a confirmation is stored as. It is for one attempt and these facts, so the doubt returns when either changes.
[[nodiscard]] std::string key_of(const Doubt& doubt, const Attempt* attempt);

// Which attempt counts, and its score after the late penalty and the override.
[[nodiscard]] StudentStanding grade_of(const Student& student, const Facts& facts, const Gradings& gradings);

// Holds the settings' due time against what the LMS and the class show.
void doubt_times(const Facts& facts, std::span<StudentStanding> all);

// Whether each grade goes to the right person, and whether a zero may hide work.
void doubt_owners(const Facts& facts, std::span<StudentStanding> all);

// The three-way merge of our grade, our earlier offers and the sheet's cell. It sets `to_send`.
void compare_with_cells(const Facts& facts, std::span<StudentStanding> all);

// For an LMS that gives one member's grade to the whole group.
void compare_within_groups(const Facts& facts, std::span<StudentStanding> all);

// Clears `to_send` of a held grade, and else remembers it as ours.
void offer_unless_held(const Facts& facts, StudentStanding& one);

}  // namespace coinflip::grader::batch
