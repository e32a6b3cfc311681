#include "lms/column.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "base/errors.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "lms/gradebook.hpp"
#include "lms/lms.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::lms {
namespace {

// "Hashing with chaining" names chaining alone: a phrase says nothing where it is part of another named topic's name.
std::set<std::string> topics_named(const std::string& title, const std::vector<Topic>& topics) {
    const auto is_in_title = [&](const std::string& name) { return mentions(title, name); };
    std::set<std::string> named;
    for (const Topic& topic : topics) {
        for (const std::string& phrase : topic.names) {
            const auto explains_it = [&](const Topic& other) {
                return other.id != topic.id && std::ranges::any_of(other.names, is_in_title) &&
                       std::ranges::any_of(other.names,
                                           [&](const std::string& name) { return mentions(name, phrase); });
            };
            if (is_in_title(phrase) && std::ranges::none_of(topics, explains_it)) {
                named.insert(topic.id);
            }
        }
    }
    return named;
}

// "HW 1" is no part of "HW 10".
bool holds_part(const std::string& title, const std::string& part) {
    const auto splits_a_number = [&](std::size_t at) {
        return at > 0 && at < title.size() &&
               title.substr(at - 1, 2).find_first_not_of("0123456789") == std::string::npos;
    };
    for (std::size_t at = title.find(part); at != std::string::npos; at = title.find(part, at + 1)) {
        if (!splits_a_number(at) && !splits_a_number(at + part.size())) {
            return true;
        }
    }
    return false;
}

// Such work is on the same topics as the code, and so its columns name them too.
bool is_written_work(const std::string& title) {
    return mentions_any(title,
                        "quiz|quizzes|exam|examination|midterm|test|problem set|pset|written|write-up|report|Klausur|"
                        "Prüfung|Übungsblatt|examen|interrogation|cuestionario");
}

// The number that some systems put at the end of a title, and keep when the title changes. Else it is empty.
std::string id_in(const std::string& title) {
    static const Pattern with_id(R"(.*[(|](\d+)\)?)");
    const Pattern::Match parts = with_id.match(title);
    return parts.empty() ? "" : parts[1].text;
}

// Without the common words that name other assignments.
std::vector<Topic> surely_named(std::vector<Topic> topics, const std::string& assignment) {
    for (Topic& topic : topics) {
        if (topic.id_is_common && topic.id != assignment) {
            std::erase(topic.names, topic.id);
        }
    }
    return topics;
}

bool holds_grades(const GradeSheet& sheet, const GradeColumn& column) {
    return std::ranges::any_of(
        sheet.students, [&](const StudentRow& student) { return read_cell(sheet, column, student).holds_grade(); });
}

}  // namespace

GradeColumn choose_column(const GradeSheet& sheet, const std::string& wanted, const std::string& assignment,
                          const std::vector<Topic>& topics, const std::string& earlier) {
    const std::vector<Topic> sure = surely_named(topics, assignment);
    std::vector<GradeColumn> fitting;
    std::vector<std::string> titles;
    for (const GradeColumn& column : sheet.columns) {
        titles.push_back(column.title);
        if (!wanted.empty() && lower(column.title) == lower(wanted)) {
            return column;
        }
        if (wanted.empty() ? !is_written_work(column.title) && topics_named(column.title, sure) == std::set{assignment}
                           : holds_part(lower(column.title), lower(wanted))) {
            fitting.push_back(column);
        }
    }
    const bool is_guess = wanted.empty() && fitting.empty() && sheet.columns.size() == 1;
    if (fitting.size() != 1 && !is_guess) {
        throw UsageError(fmt::format("cannot tell which column of the gradebook is '{}'; give --column one of: {}",
                                     wanted.empty() ? assignment : wanted, fmt::join(titles, "; ")));
    }
    const GradeColumn& column = is_guess ? sheet.columns.front() : fitting.front();
    const std::string way_on = fmt::format(
        "Download a sheet that has a column for {}, or if this is the one, give --column its whole title", assignment);
    if (is_written_work(column.title) && !is_written_work(wanted)) {
        throw UsageError(fmt::format("the column '{}' looks like one for written work. {}", column.title, way_on));
    }
    if (const std::set<std::string> named = topics_named(column.title, is_guess ? topics : sure);
        !named.empty() && (is_guess || !named.contains(assignment))) {
        throw UsageError(fmt::format("the column '{}' names the assignment {}. {}", column.title,
                                     fmt::join(named, " and "), way_on));
    }
    const bool is_doubtful = is_guess && !lms_of(sheet.system).sheet_has_one_assignment;
    if (!earlier.empty() && (is_doubtful || (wanted.empty() && !id_in(earlier).empty() &&
                                             !id_in(column.title).empty() && id_in(earlier) != id_in(column.title)))) {
        throw UsageError(fmt::format("earlier runs filled the column '{}', but this sheet has only '{}'. {}", earlier,
                                     column.title, way_on));
    }
    if (is_doubtful && holds_grades(sheet, column)) {
        throw UsageError(fmt::format("the column '{}' does not name {}, and already holds grades. {}", column.title,
                                     assignment, way_on));
    }
    return column;
}

}  // namespace coinflip::grader::lms
