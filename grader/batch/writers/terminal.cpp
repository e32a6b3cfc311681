#include "batch/writers/terminal.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "batch/writers/words.hpp"

namespace coinflip::grader::batch {
namespace {

// "1, 2: sentence", once for each sentence, so that a doubt about a whole class takes one line.
template <class Sentences>
std::vector<std::string> by_sentence(const Standing& standing, Sentences sentences_of) {
    std::map<std::string, std::vector<const Student*>> named;
    for (const StudentStanding& one : standing.students) {
        for (const Doubt& doubt : sentences_of(one)) {
            named[in_words(doubt)].push_back(one.student);
        }
    }
    std::vector<std::string> lines;
    for (const auto& [sentence, students] : named) {
        constexpr std::size_t most_with_names = 5;
        std::vector<std::string> who;
        for (const Student* const one : students) {
            const bool shows_name = students.size() <= most_with_names && !one->name_beside_id().empty();
            who.push_back(shows_name ? fmt::format("{} ({})", one->id, one->name) : one->id);
        }
        lines.push_back(printable_line(fmt::format("{}: {}", fmt::join(who, ", "), sentence)));
    }
    std::ranges::sort(lines);
    return lines;
}

std::string similarity_summary(const SimilarPairs& similar) {
    std::string text =
        fmt::format("Pairs of submissions that look alike, and are on the class page: {}.\n", similar.standing_out);
    std::map<std::string, std::vector<std::string>> ids;
    for (const auto& [author, reason] : similar.left_out) {
        ids[reason].push_back(printable_line(author.id));
    }
    for (const auto& [reason, students] : ids) {
        text += fmt::format("  Not compared ({}): {}.\n", reason, fmt::join(students, ", "));
    }
    return text;
}

std::string upload_steps(const ClassReport& report) {
    std::string text;
    const Input& sheet = report.facts.state.options.sheet;
    if (report.facts.sheet && report.facts.state.ledger.offered_from.contains(sheet.digest)) {
        text = fmt::format(
            "This run used the same sheet as an earlier one, so it cannot see a grade that was changed in the LMS "
            "since.\n"
            "  If you have uploaded before, download the sheet again, and run this before you upload:\n"
            "  {} --gradebook NEW_SHEET\n",
            report.command());
    }
    for (const Upload& upload : report.uploads) {
        text += fmt::format("{}: {}\n  {}\n", upload.action,
                            printable_line((report.folder.path() / upload.file).string()), upload.how);
    }
    return text;
}

std::string held_grades(const ClassReport& report) {
    const auto count = std::ranges::count_if(report.standing.students, &StudentStanding::is_held);
    std::string text = fmt::format("Grades held, and not in upload/: {}.\n", count);
    for (const std::string& line :
         by_sentence(report.standing, [](const StudentStanding& one) { return doubts_that(true, one); })) {
        text += "  " + line + "\n";
    }
    return count == 0 ? text
                      : text + fmt::format(
                                   "Settle each as its line says, or with a score in overrides.csv. To send a grade as "
                                   "it stands:\n"
                                   "  {} --confirm ID\n",
                                   report.command());
}

}  // namespace

std::vector<std::string> closing_notes(const ClassReport& report) {
    const Standing& standing = report.standing;
    std::vector<std::string> notes = notes_on(report.facts);
    std::ranges::move(notes_on_sheet(report.facts, standing), std::back_inserter(notes));
    for (const Doubt& doubt : standing.doubts) {
        notes.push_back(in_words(doubt));
    }
    for (const std::string& line :
         by_sentence(standing, [](const StudentStanding& one) { return one.confirmed_now; })) {
        notes.push_back("Confirmed: " + line);
    }
    for (const std::string& line :
         by_sentence(standing, [](const StudentStanding& one) { return doubts_that(false, one); })) {
        notes.push_back("Needs a look: " + line);
    }
    return notes;
}

std::string closing_summary(const ClassReport& report) {
    const std::vector<StudentStanding>& students = report.standing.students;
    std::string text = fmt::format("Scores changed: {}.\n", report.changes().size());
    for (const Change& change : report.changes()) {
        text += "  " + in_words(change) + "\n";
    }
    text += report.similar ? similarity_summary(*report.similar) : "";
    text += fmt::format(
        "Students with a score: {} of {}. Files set aside that need a look: {}. Students who do: {}.\nClass page: {}\n",
        std::ranges::count_if(students, [](const StudentStanding& one) { return one.score.has_value(); }),
        students.size(), report.set_aside().size(),
        std::ranges::count_if(students, [](const StudentStanding& one) { return !one.doubts.empty(); }),
        printable_line((report.folder.path() / "index.html").string()));
    return text + upload_steps(report) + held_grades(report);
}

}  // namespace coinflip::grader::batch
