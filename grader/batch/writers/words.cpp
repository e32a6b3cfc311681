#include "batch/writers/words.hpp"

#include <fmt/args.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "lms/gradebook.hpp"
#include "lms/lms.hpp"
#include "result/names.hpp"
#include "tables/numbers.hpp"

namespace coinflip::grader::batch {
namespace {

std::string note_on_roster(const lms::Roster& roster) {
    constexpr std::array uses{"Ids", "Email", "Names", "Groups", "Ignored"};
    std::string note = "Columns of the roster.";
    for (std::size_t use = 0; use < uses.size(); ++use) {
        std::vector<std::string> titles;
        for (const lms::RosterColumn& column : roster.columns) {
            if (column.field == static_cast<lms::RosterField>(use) && !column.title.empty()) {
                titles.push_back("'" + column.title + "'");
            }
        }
        note += titles.empty() ? "" : fmt::format(" {}: {}.", uses[use], fmt::join(titles, ", "));
    }
    return note;
}

std::string note_on_deadline(const Facts& facts) {
    const std::vector<Attempt>& attempts = facts.state.attempts;
    const LatePolicy& policy = facts.assignment.late;
    if (!facts.deadline.due()) {
        return policy.percent_per_day > 0 ? "The settings have a late policy but no \"due\" time for this assignment, "
                                            "so no penalty was applied."
                                          : "";
    }
    if (std::ranges::none_of(attempts, [](const Attempt& one) { return one.time().is_time(); })) {
        const std::string_view cause = lms::lms_of(attempts.front().system).without_times;
        return fmt::format("No late penalty was applied: {}",
                           cause.empty() ? "the export's times cannot be read." : cause);
    }
    if (policy.time_zone.empty() &&
        std::ranges::any_of(attempts, [](const Attempt& one) { return one.time().clock == Clock::local_time; })) {
        const std::string due = facts.deadline.zone().text(*facts.deadline.due());
        return fmt::format(
            "The LMS's times name no zone, so they were read at {}, like the due time. If the LMS shows you another "
            "zone, or the clocks have changed, set \"time_zone\" in the settings.",
            due.substr(due.rfind(' ') + 1));
    }
    return "";
}

}  // namespace

std::string in_words(const Doubt& doubt) {
    fmt::dynamic_format_arg_store<fmt::format_context> facts;
    for (const std::string& fact : doubt.facts) {
        facts.push_back(fact);
    }
    return printable_line(replace_all(fmt::vformat(doubt.kind->sentence, facts), "  ", " "));
}

std::string in_words(const std::vector<Doubt>& doubts) {
    std::string text;
    for (const Doubt& doubt : doubts) {
        text += (text.empty() ? "" : " ") + in_words(doubt);
    }
    return text;
}

std::string in_words(const Change& change) {
    const auto text = [](std::optional<double> score) { return score ? score_text(score) : "no score"; };
    return printable_line(
        fmt::format("{}: {} to {}: {}", change.student, text(change.old_score), text(change.new_score), change.cause));
}

std::string in_words(const Lateness& lateness) {
    const int days = lateness.days.value_or(0);
    return lateness.percent > 0 ? fmt::format("{} day{} late, {:g}% off", days, days == 1 ? "" : "s", lateness.percent)
                                : "";
}

std::string in_words(Status status) { return replace_all(name_of(status), "_", " "); }

std::vector<Doubt> doubts_that(bool hold, const StudentStanding& one) {
    std::vector<Doubt> doubts = one.doubts;
    std::erase_if(doubts, [&](const Doubt& doubt) { return (doubt.holds() && one.is_held()) != hold; });
    return doubts;
}

std::string override_reason(const StudentStanding& one) {
    return one.student->decision && (one.score || one.is_excused()) ? one.student->decision->reason : "";
}

std::vector<std::string> notes_on(const Facts& facts) {
    std::vector<std::string> notes{facts.roster.people.empty() ? "" : note_on_roster(facts.roster),
                                   note_on_deadline(facts)};
    std::erase(notes, "");
    return notes;
}

std::vector<std::string> notes_on_sheet(const Facts& facts, const Standing& standing) {
    if (!facts.sheet) {
        return {};
    }
    std::vector<std::string> notes(1);
    std::size_t filled = 0;
    for (const StudentStanding& one : standing.students) {
        if (one.to_send.empty()) {
            continue;
        }
        ++filled;
        const lms::Cell cell = facts.cell_of(*one.student);
        if (cell.holds_grade() && (!cell.number || cell.number != number_in(one.to_send, '.'))) {
            notes.push_back(fmt::format("{} ({}) had the grade {} in the sheet, which is now {}.", one.student->id,
                                        one.student->name, cell.text, one.to_send));
        }
    }
    notes.front() =
        fmt::format("{} of {} grades filled in the {} column '{}', out of {:g}{}.", filled,
                    facts.sheet->students.size(), name_of(facts.sheet->system), facts.column.title,
                    facts.points_in_sheet(), facts.points ? "" : " (not scaled, since the sheet gives no points)");
    return notes;
}

}  // namespace coinflip::grader::batch
