// How late each attempt is for its student, and what that costs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/students.hpp"
#include "calendar/zone.hpp"
#include "catalog/assignment.hpp"

namespace coinflip::grader::batch {

struct Lateness {
    std::optional<int> days;  // Those begun. Empty if there is no deadline, or the attempt has no time.
    double percent = 0;       // Of the earned score.
    std::string message{};    // For the student.
    std::string doubt{};

    // "2 days late, 20% off". Empty if nothing is lost.
    [[nodiscard]] std::string in_words() const;
};

class Deadline {
public:
    Deadline() = default;

    // Throws UsageError for a time zone that this machine does not have.
    explicit Deadline(const LatePolicy& policy);

    [[nodiscard]] Lateness of(const Attempt& attempt, const Student& student) const;

    // What the instructor must know of how it is applied to these attempts.
    [[nodiscard]] std::vector<std::string> notes(const State& state) const;

    [[nodiscard]] bool is_set() const { return !policy_.due.empty(); }

private:
    [[nodiscard]] int days_between(double due, std::int64_t instant) const;

    LatePolicy policy_;
    Zone zone_;
    std::int64_t due_ = 0;
};

// The export's time, or else the sheet's. It may be no time at all.
[[nodiscard]] inline Stamp time_of(const Attempt& attempt) {
    return attempt.stamp.is_time() ? attempt.stamp : attempt.listed_at;
}

// A sheet has one time for each student. It is kept with the latest attempt, unless an earlier one has that time.
void take_times_from(const lms::GradeSheet& sheet, const std::vector<Student>& students, State& state);

// Adds the penalty as a last deduction, "<assignment>.late".
[[nodiscard]] Result penalised(Result result, const Lateness& lateness);

}  // namespace coinflip::grader::batch
