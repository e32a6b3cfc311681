#include "batch/standing/standing.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/digest.hpp"
#include "batch/standing/steps.hpp"

namespace coinflip::grader::batch {
namespace {

// Takes out what an override or a confirmation settles. A confirmation is kept only while its doubt would stand.
void settle(StudentStanding& one, bool confirms_now) {
    const Student& student = *one.student;
    std::erase_if(one.doubts, [&](const Doubt& doubt) {
        if (doubt.kind->effect == Effect::holds_until_scored && student.has_final_override()) {
            return true;
        }
        const std::string key = key_of(doubt, one.attempt);
        if (std::ranges::count(one.memory.confirmed, key) > 0) {
            return true;
        }
        const bool was_confirmed = student.before != nullptr && std::ranges::count(student.before->confirmed, key) > 0;
        if (confirms_now || was_confirmed) {
            one.memory.confirmed.push_back(key);
        }
        if (confirms_now && !was_confirmed) {
            one.confirmed_now.push_back(doubt);
        }
        return confirms_now || was_confirmed;
    });
}

}  // namespace

std::string key_of(const Doubt& doubt, const Attempt* attempt) {
    std::string key = digest({doubt.kind->name, std::to_string(attempt == nullptr ? 0 : attempt->number)});
    for (const std::string& fact : doubt.facts) {
        key = digest({key, fact});
    }
    return key;
}

bool StudentStanding::is_held() const { return (score || is_excused()) && std::ranges::any_of(doubts, &Doubt::holds); }

Standing work_out_standing(const Facts& facts, const Gradings& gradings, const Confirmation& confirmation) {
    Standing standing;
    for (const Student& student : facts.students) {
        standing.students.push_back(grade_of(student, facts, gradings));
    }
    doubt_times(facts, standing.students);
    doubt_owners(facts, standing.students);
    const auto settle_all = [&] {
        for (std::size_t place = 0; place < standing.students.size(); ++place) {
            settle(standing.students[place], confirmation.students.contains(place));
        }
    };
    if (facts.sheet) {
        compare_with_cells(facts, standing.students);
        // Whether a member is held decides what its group may be sent.
        settle_all();
        compare_within_groups(facts, standing.students);
    }
    settle_all();
    for (StudentStanding& one : standing.students) {
        one.sees_withheld_checks =
            facts.state.options.release && std::ranges::count(one.doubts, Doubt(doubt::early_release)) == 0;
        offer_unless_held(facts, one);
    }
    for (const Doubt& doubt : facts.doubts) {
        const std::string key = key_of(doubt, nullptr);
        if (confirmation.for_the_class || std::ranges::count(facts.state.ledger.confirmed, key) > 0) {
            standing.confirmed.push_back(key);
        } else {
            standing.doubts.push_back(doubt);
        }
    }
    return standing;
}

std::string score_text(std::optional<double> score) { return score ? fmt::format("{:.12g}", *score) : ""; }

}  // namespace coinflip::grader::batch
