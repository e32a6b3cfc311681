#include "batch/deadline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "result/view.hpp"

namespace coinflip::grader::batch {
namespace {

std::string days_in_words(int days) { return fmt::format("{} day{}", days, days == 1 ? "" : "s"); }

}  // namespace

std::string Lateness::in_words() const {
    return percent > 0 ? fmt::format("{} late, {:g}% off", days_in_words(days.value_or(0)), percent) : "";
}

Deadline::Deadline(const LatePolicy& policy)
    : policy_(policy),
      zone_(policy.time_zone.empty() ? Zone(offset_in(policy.due)) : Zone(policy.time_zone)),
      due_(zone_.instant(time_in(policy.due))) {}

int Deadline::days_between(double due, std::int64_t instant) const {
    const double seconds = static_cast<double>(instant) - due;
    return seconds <= 60 * policy_.grace_minutes ? 0 : static_cast<int>(std::ceil(seconds / 86400));
}

Lateness Deadline::of(const Attempt& attempt, const Student& student) const {
    const Stamp time = time_of(attempt);
    if (!is_set() || !time.is_time()) {
        return {};
    }
    auto due = static_cast<double>(due_);
    if (student.decision && student.decision->extension) {
        const Extension& extension = *student.decision->extension;
        due = extension.until.is_time() ? static_cast<double>(zone_.instant(extension.until)) : due + extension.seconds;
    }
    const std::int64_t instant = zone_.instant(time);
    const int days = days_between(due, instant);
    Lateness lateness{days, std::min(100.0, days * policy_.percent_per_day)};
    if (days > 0) {
        lateness.message = fmt::format("Handed in at {}, and due at {}. Each day begun costs {:g}% of the score: {}.",
                                       zone_.text(instant), zone_.text(std::llround(due)), policy_.percent_per_day,
                                       lateness.in_words());
    }
    if (due < static_cast<double>(due_)) {
        lateness.doubt = "The extension ends before the due time of the class.";
    }
    return lateness;
}

std::vector<std::string> Deadline::notes(const State& state) const {
    const auto any = [&](auto holds) { return std::ranges::any_of(state.attempts, holds); };
    if (!is_set()) {
        return policy_.percent_per_day > 0
                   ? std::vector<std::string>{"The settings have a late policy but no \"due\" time for this assignment, so no penalty was applied."}
                   : std::vector<std::string>{};
    }
    if (!any([](const Attempt& one) { return time_of(one).is_time(); })) {
        const auto from = [&](lms::System system) {
            return any([=](const Attempt& one) { return one.system == system; });
        };
        return {std::string("No late penalty was applied: ") +
                (from(lms::System::canvas)
                     ? "a Canvas export holds no times. Canvas applies its own late policy to uploaded grades."
                 : from(lms::System::moodle)
                     ? "a Moodle export holds no times. Give its grading worksheet, in English, with --gradebook."
                     : "the export holds no times, and a file's date changes when it is copied.")};
    }
    if (policy_.time_zone.empty() && any([](const Attempt& one) { return time_of(one).clock == Clock::local_time; })) {
        const std::string due = zone_.text(due_);
        return {
            fmt::format("The LMS's times name no zone, so they were read at {}, like the due time. If the LMS shows "
                        "you another zone, or the clocks have changed, set \"time_zone\" in the settings.",
                        due.substr(due.rfind(' ') + 1))};
    }
    return {};
}

void take_times_from(const lms::GradeSheet& sheet, const std::vector<Student>& students, State& state) {
    for (const Student& student : students) {
        const Stamp time = student.row ? sheet.students[*student.row].handed_in : Stamp{};
        Attempt* latest = nullptr;
        bool is_known = false;
        for (const std::size_t number : student.attempts) {
            if (Attempt& attempt = state.attempts[number - 1]; attempt.system == sheet.system && !attempt.by_hand) {
                latest = &attempt;
                is_known = is_known || (attempt.listed_at.is_time() && !attempt.listed_at.is_before(time));
            }
        }
        if (latest != nullptr && time.is_time() && !is_known && !time_of(*latest).is_time()) {
            latest->listed_at = time;
        }
    }
}

Result penalised(Result result, const Lateness& lateness) {
    if (lateness.percent > 0 && result.score) {
        result.checks.push_back({.id = result.assignment + ".late",
                                 .title = "The work was handed in on time",
                                 .verdict = Verdict::failed,
                                 .score = 0 - std::round(*result.score * lateness.percent * 1e4) / 1e6,
                                 .message = lateness.message});
        add_up(result);
    }
    return result;
}

}  // namespace coinflip::grader::batch
