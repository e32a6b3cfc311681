#include "lms/column.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "base/errors.hpp"
#include "lms/gradebook.hpp"
#include "lms/words.hpp"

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

bool holds_grades(const GradeSheet& sheet, const GradeColumn& column) {
    return std::ranges::any_of(sheet.students, [&](const StudentRow& student) {
        return holds_grade(cell_at(sheet.table.rows[student.index], column.index));
    });
}

}  // namespace

GradeColumn choose_column(const GradeSheet& sheet, const std::string& wanted, const std::string& assignment,
                          const std::vector<Topic>& topics) {
    std::vector<GradeColumn> fitting;
    std::vector<std::string> titles;
    for (const GradeColumn& column : sheet.columns) {
        titles.push_back(column.title);
        if (!wanted.empty() && lower(column.title) == lower(wanted)) {
            return column;
        }
        if (wanted.empty() ? topics_named(column.title, topics) == std::set{assignment}
                           : lower(column.title).find(lower(wanted)) != std::string::npos) {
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
    if (const std::set<std::string> named = topics_named(column.title, topics);
        !named.empty() && (is_guess || !named.contains(assignment))) {
        throw UsageError(fmt::format("the column '{}' names the assignment {}. {}", column.title,
                                     fmt::join(named, " and "), way_on));
    }
    if (is_guess && !sheet.is_for_one_assignment() && holds_grades(sheet, column)) {
        throw UsageError(fmt::format("the column '{}' does not name {}, and already holds grades. {}", column.title,
                                     assignment, way_on));
    }
    return column;
}

}  // namespace coinflip::grader::lms
