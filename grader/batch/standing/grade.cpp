// One student's grade of record.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "batch/standing/steps.hpp"
#include "intake/names.hpp"
#include "lms/lms.hpp"

namespace coinflip::grader::batch {
namespace {

std::string in_short(const OverriddenWork& work) {
    return work.attempt == 0
               ? fmt::format("no submission, out of {:g}", work.max_score)
               : fmt::format("attempt id {} with {:g} of {:g}", work.attempt, work.score.value_or(0), work.max_score);
}

class Marker {
public:
    Marker(const Student& student, const Facts& facts, const Gradings& gradings)
        : student_(student), facts_(facts), gradings_(gradings), one_{.student = &student, .doubts = student.doubts} {}

    StudentStanding mark() && {
        one_.max_score = facts_.assignment.max_score();
        choose_attempt();
        if (one_.attempt == nullptr) {
            mark_missing_work();
        } else if (one_.graded == nullptr) {
            one_.doubts.emplace_back(doubt::waiting);
        } else {
            mark_work();
        }
        if (student_.decision && !one_.is_waiting()) {
            apply(*student_.decision);
        }
        remember();
        return std::move(one_);
    }

private:
    [[nodiscard]] const Graded* graded(const Attempt& attempt) const {
        const std::optional<Graded>& found = gradings_[attempt.number - 1];
        return found ? &*found : nullptr;
    }

    [[nodiscard]] bool is_current(const Attempt& attempt) const {
        return graded(attempt) != nullptr && graded(attempt)->is_current;
    }

    [[nodiscard]] std::optional<double> after_penalty(const Attempt& attempt) const {
        const std::optional<double> score = graded(attempt) == nullptr ? std::nullopt : graded(attempt)->score;
        return score ? std::optional(*score - facts_.lateness(attempt, student_).penalty(*score)) : score;
    }

    [[nodiscard]] bool is_chosen_by_override() const { return student_.decision && student_.decision->attempt; }

    void choose_attempt() {
        for (const Attempt* const attempt : contenders(student_, facts_)) {
            if (one_.attempt == nullptr || !is_current(*attempt) ||
                after_penalty(*attempt) > after_penalty(*one_.attempt)) {
                one_.attempt = attempt;
            }
            // One that is not graded yet stands for them all, since it may turn out to be the best.
            if (!is_current(*attempt)) {
                break;
            }
        }
        if (one_.attempt == nullptr) {
            return;
        }
        // While it waits, or after a fault, the result of the last reports stays.
        const Reported* const before = student_.before;
        if (!is_current(*one_.attempt) && before != nullptr &&
            std::ranges::count(student_.attempts, before->attempt) > 0) {
            const Attempt& earlier = facts_.state.attempt(before->attempt);
            is_superseded_ = &earlier != one_.attempt && graded(earlier) != nullptr && graded(earlier)->score;
            one_.attempt = is_superseded_ ? &earlier : one_.attempt;
        }
        one_.graded = graded(*one_.attempt);
    }

    void mark_missing_work() {
        if (facts_.state.options.missing_is_zero && (!student_.row || facts_.cell_of(student_).is_open())) {
            one_.score = one_.graded_score = 0;
        }
    }

    void mark_work() {
        const Attempt& attempt = *one_.attempt;
        const Graded& result = *one_.graded;
        one_.graded_score = one_.score = result.score;
        one_.max_score = result.max_score;
        one_.lateness = facts_.lateness(attempt, student_);
        if (student_.has_final_override()) {
            one_.lateness.percent = 0;
        } else if (result.score) {
            one_.score = std::round(*after_penalty(attempt) * 1e6) / 1e6;
        }
        one_.is_earlier_result = result.score && (is_superseded_ || !result.is_current);
        if (one_.is_earlier_result) {
            one_.doubts.emplace_back(doubt::earlier_result);
        }
        if (result.status == Status::no_submission) {
            one_.doubts.emplace_back(doubt::nothing_to_grade, attempt.problem);
        } else {
            for (const std::string& remark : result.remarks) {
                one_.doubts.emplace_back(doubt::from_grader, remark);
            }
        }
        if (!attempt.passed_over.empty() && could_be_higher()) {
            one_.doubts.emplace_back(doubt::other_file, attempt.file, attempt.passed_over);
        }
        if (!attempt.other_assignment.empty()) {
            one_.doubts.emplace_back(doubt::nothing_to_grade, "It was written for " + attempt.other_assignment + ".");
        }
        if (result.score && !one_.is_earlier_result && !is_chosen_by_override()) {
            one_.kept_earlier_work = latest_attempt(student_, facts_.state) != &attempt;
            compare_attempts();
        }
    }

    [[nodiscard]] bool could_be_higher() const { return one_.graded_score < one_.max_score; }

    void compare_attempts() {
        const Attempt& counted = *one_.attempt;
        bool is_later = false;
        for (const std::size_t number : student_.attempts) {
            const Attempt& other = facts_.state.attempt(number);
            if (&other == &counted) {
                is_later = true;
            } else if (!other.is_gradable()) {
                if (is_later) {
                    one_.doubts.emplace_back(could_be_higher() ? doubt::later_is_empty : doubt::later_adds_nothing,
                                             std::to_string(number), other.problem);
                }
            } else if (other.source != counted.source && !is_later) {
                compare_with_earlier(other);
            }
        }
    }

    // Only a real time proves an order. A student can hand in an old upload again, and a copy gets a new date.
    void compare_with_earlier(const Attempt& other) {
        const Attempt& counted = *one_.attempt;
        const std::string id = std::to_string(other.number);
        const auto equals_counted = [&](std::size_t number) {
            return number < other.number && facts_.state.attempt(number).source == counted.source;
        };
        if (after_penalty(other) > one_.score) {
            one_.doubts.emplace_back(doubt::scored_more, id, score_text(graded(other)->score),
                                     score_text(one_.max_score));
            if (other.by_hand && !counted.by_hand) {
                one_.doubts.emplace_back(doubt::unknown_order, id);
            } else if (intake::plain_name(counted.file).stem != facts_.assignment.id) {
                one_.doubts.emplace_back(doubt::stray_file, counted.file, id);
            }
        }
        if (counted.by_hand || after_penalty(other) == one_.score) {
            return;
        }
        const bool have_times = other.time().is_time() && other.time().is_before(counted.time());
        const lms::StudentRow* const row = facts_.row_of(student_);
        const bool sheet_is_newer = row != nullptr && counted.time().is_before(row->handed_in);
        if (other.is_in_last_export && !counted.is_in_last_export &&
            (!have_times || sheet_is_newer || lms::lms_of(other.system).lets_students_go_back)) {
            one_.doubts.emplace_back(doubt::exported_is_older, id);
        } else if (other.stamp.clock != counted.stamp.clock && !other.by_hand && !have_times) {
            one_.doubts.emplace_back(doubt::unknown_order, id);
        } else if (counted.stamp.clock == Clock::file_date && !counted.time().is_time() &&
                   other.number < counted.number && std::ranges::any_of(student_.attempts, equals_counted)) {
            one_.doubts.emplace_back(doubt::went_back, id);
        }
    }

    // What an override was made for is noted when it is new or changed, and stays until its row is touched again.
    void apply(const Override& decision) {
        one_.score = decision.applied_to(one_.score);
        if (!decision.is_about_the_work()) {
            return;
        }
        if (!one_.score && !decision.excused) {
            one_.doubts.emplace_back(doubt::no_score_to_adjust, decision.place);
        }
        if (one_.is_earlier_result || (one_.graded != nullptr && !one_.graded->score)) {
            return;
        }
        const Attempt* const latest = latest_attempt(student_, facts_.state);
        const OverriddenWork now{latest == nullptr ? 0 : latest->number,
                                 latest == nullptr ? std::nullopt : one_.graded_score, one_.max_score};
        one_.memory.basis = made_for().value_or(now);
        if (one_.memory.basis != now) {
            // The score is that of the chosen attempt, and says nothing of a newer one.
            one_.doubts.emplace_back(
                doubt::old_override, in_short(*one_.memory.basis),
                latest != one_.attempt && latest != nullptr && latest->number != one_.memory.basis->attempt
                    ? fmt::format("attempt id {}", latest->number)
                    : in_short(now));
        }
    }

    [[nodiscard]] std::optional<OverriddenWork> made_for() const {
        const Reported* const before = student_.before;
        return before != nullptr && before->decision == student_.decision->in_words() ? before->basis : std::nullopt;
    }

    void remember() {
        Reported& memory = one_.memory;
        memory.score = one_.score;
        memory.max_score = one_.max_score;
        memory.is_waiting = one_.is_waiting();
        if (one_.graded != nullptr) {
            memory.attempt = one_.attempt->number;
            memory.key = one_.graded->key;
            memory.source = one_.attempt->source;
        }
        if (student_.decision) {
            memory.decision = student_.decision->in_words();
            memory.basis = memory.basis ? memory.basis : made_for();
        }
        if (const Reported* const before = student_.before) {
            memory.row = before->row;
            memory.offered = before->offered;
            // Most doubts cannot be seen without a current result, so their confirmations must wait for one.
            memory.confirmed = one_.is_waiting() || one_.is_earlier_result ? before->confirmed : memory.confirmed;
        }
    }

    const Student& student_;
    const Facts& facts_;
    const Gradings& gradings_;
    StudentStanding one_;
    bool is_superseded_ = false;  // Whether another attempt should count, and has no result yet.
};

}  // namespace

StudentStanding grade_of(const Student& student, const Facts& facts, const Gradings& gradings) {
    return Marker(student, facts, gradings).mark();
}

}  // namespace coinflip::grader::batch
