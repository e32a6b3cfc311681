// Where a class stands: each student's grade, the doubts about it, and what may be sent. It follows from the facts and
// the gradings alone. Nothing in this folder reads or writes a file, or asks the time.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batch/facts/facts.hpp"

namespace coinflip::grader::batch {

// What is needed of a grading. It is small, so that a large class takes little memory.
struct Graded {
    Key key;
    bool is_current = false;
    Status status = Status::graded;
    std::optional<double> score;
    double max_score = 0;
    std::vector<std::string> remarks;  // What the grader said that an instructor should read.
};

// In the order of the attempts. An entry is empty if that attempt has not been graded.
using Gradings = std::vector<std::optional<Graded>>;

// One student. The members of a group each have their own.
struct StudentStanding {
    const Student* student = nullptr;
    const Attempt* attempt = nullptr;  // The one that counts, or waits. Null if nothing was handed in.
    const Graded* graded = nullptr;    // Null also while that attempt waits.
    std::optional<double> graded_score{};
    std::optional<double> score{};  // After any late penalty and override.
    double max_score = 0;
    Lateness lateness{};
    bool is_late = false;            // By the LMS, or by the due time.
    bool kept_earlier_work = false;  // Whether later work would score less after its penalty.
    bool is_earlier_result = false;  // Whether a newer grading is waiting, or ended in a fault.
    bool sees_withheld_checks = false;
    std::vector<Doubt> doubts{};
    std::vector<Doubt> confirmed_now{};
    std::string to_send{};  // The grade for the sheet, with a decimal point. Empty if its cell stays as it is.
    Reported memory{};      // What the next run must know. Its words are left to the writers.

    [[nodiscard]] bool is_waiting() const { return attempt != nullptr && graded == nullptr; }
    [[nodiscard]] bool is_excused() const { return student->decision && student->decision->excused; }
    [[nodiscard]] bool has_feedback() const { return !is_waiting() && (attempt != nullptr || score); }

    // The points that lateness takes from the graded score.
    [[nodiscard]] double late_penalty() const { return lateness.penalty(graded_score.value_or(0)); }

    // Whether this grade, and its feedback, stay out of upload/.
    [[nodiscard]] bool is_held() const;
};

struct Standing {
    std::vector<StudentStanding> students;  // In the order of the facts' students.
    std::vector<Doubt> doubts;              // About no one student.
    std::vector<std::string> confirmed;     // The keys of such doubts that are settled.
};

// Whose present doubts the instructor settles in this run.
struct Confirmation {
    std::set<std::size_t> students;
    bool for_the_class = false;
};

// It points into both of its first arguments.
[[nodiscard]] Standing work_out_standing(const Facts& facts, const Gradings& gradings,
                                         const Confirmation& confirmation);

// Empty for none.
[[nodiscard]] std::string score_text(std::optional<double> score);

}  // namespace coinflip::grader::batch
