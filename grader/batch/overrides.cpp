#include "batch/overrides.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "lms/numbers.hpp"
#include "lms/sheet.hpp"
#include "lms/words.hpp"
#include "result/view.hpp"

namespace coinflip::grader::batch {
namespace {

using lms::Sheet;
using Cells = std::map<std::string, std::string>;  // By column.

// Each column's name, squeezed. Other columns are the instructor's own, and are named in case one is a typo.
Sheet::Row columns_in(const Sheet::Row& header, std::vector<std::string>& notes) {
    constexpr auto known = std::to_array<std::string_view>(
        {"studentid", "score", "adjustment", "attempt", "extension", "excused", "reason"});
    Sheet::Row columns;
    for (const std::string& cell : header) {
        const std::string& name = columns.emplace_back(lms::squeezed(cell) == "id" ? "studentid" : lms::squeezed(cell));
        if (std::ranges::count(known, name) == 0 && !name.empty()) {
            notes.push_back(fmt::format("overrides.csv: the column '{}' is not read.", cell));
        } else if (std::ranges::count(columns, name) > 1 && !name.empty()) {
            throw UsageError(fmt::format("the column '{}' stands twice", cell));
        }
    }
    return columns;
}

Cells cells_in(const Sheet::Row& row, const Sheet::Row& columns) {
    Cells cells;
    for (std::size_t index = 0; index < row.size(); ++index) {
        if (trim(row[index]).empty()) {
            continue;
        }
        if (index >= columns.size() || columns[index].empty()) {
            throw UsageError("'" + row[index] +
                             "' has no column of its own; put quotes around a cell that holds a comma");
        }
        cells[columns[index]] = lms::text_in(lms::cell_at(row, index));
    }
    return cells;
}

// "2.500" is read by the separator: commas go with a decimal point, and semicolons with a decimal comma.
std::optional<double> number_under(const Cells& cells, const std::string& column, char separator) {
    const auto cell = cells.find(column);
    if (cell == cells.end()) {
        return std::nullopt;
    }
    const bool has_comma = cell->second.find(',') != std::string::npos;
    const std::optional<double> number = lms::number_in(
        cell->second, has_comma == (separator == ';') ? std::optional(has_comma ? ',' : '.') : std::nullopt);
    if (!number) {
        throw UsageError(fmt::format("'{}' is not clearly one number", cell->second));
    }
    return number;
}

std::optional<Extension> extension_in(const std::string& cell) {
    static const Pattern length(R"(\+?(\d{1,4}(?:\.\d{1,2})?) ?(d|days?|h|hours?))");
    const std::string plain = lower(cell.substr(0, 100));
    Extension extension{printable_line(cell), time_in(cell)};
    if (const Pattern::Match parts = length.match(plain); !parts.empty()) {
        extension.seconds = *lms::number_in(parts[1].text, '.') * (parts[2].text.starts_with('d') ? 86400 : 3600);
    } else if (plain == "unlimited") {
        extension.seconds = std::numeric_limits<double>::infinity();
    } else if (!cell.empty() && !extension.until.is_time()) {
        throw UsageError(fmt::format(
            "'{}' is not an extension; write '2 days', '36 hours', '2026-10-03 23:59' or 'unlimited'", cell));
    }
    return cell.empty() ? std::nullopt : std::optional(extension);
}

bool is_excusal(const std::string& cell) {
    const std::string word = lower(cell);
    const bool yes = word == "yes" || word == "true" || word == "x" || word == "1";
    if (!yes && !word.empty() && word != "no" && word != "false" && word != "0") {
        throw UsageError(fmt::format("'{}' under excused is neither yes nor no", cell));
    }
    return yes;
}

Override override_in(Cells& cells, char separator) {
    Override decision{.student = cells["studentid"],
                      .score = number_under(cells, "score", separator),
                      .adjustment = number_under(cells, "adjustment", separator),
                      .extension = extension_in(cells["extension"]),
                      .excused = is_excusal(cells["excused"]),
                      .reason = printable_line(cells["reason"])};
    if (const std::optional<double> attempt = number_under(cells, "attempt", separator)) {
        if (*attempt < 1 || *attempt > 1e9 || *attempt != std::floor(*attempt)) {
            throw UsageError(fmt::format("'{}' is not an attempt's number; see attempts.csv", cells["attempt"]));
        }
        decision.attempt = static_cast<std::size_t>(*attempt);
    }
    if (decision.student.empty() || decision.reason.empty() || (decision.score && decision.adjustment) ||
        !(decision.is_about_the_work() || decision.extension || decision.excused)) {
        throw UsageError(
            "a row needs a student_id, either a score or an adjustment or else an attempt, an extension or "
            "yes under excused, and a reason");
    }
    if (decision.excused && (decision.score || decision.adjustment)) {
        throw UsageError("an excused student has no score to set or adjust");
    }
    return decision;
}

}  // namespace

std::string Override::in_words() const {
    return fmt::format(
        "{}{}{}{}{}({})", excused ? "excused " : "", extension ? "extension " + extension->words + " " : "",
        attempt ? fmt::format("attempt {} ", *attempt) : "", score ? fmt::format("score {} ", *score) : "",
        adjustment ? fmt::format("adjustment {:+} ", *adjustment) : "", reason);
}

void Override::require_within(double max_score) const {
    const double least = adjustment ? -max_score : 0;
    if (const double points = score.value_or(adjustment.value_or(0)); points < least || points > max_score) {
        throw UsageError(
            fmt::format("{}: '{:g}' is not a number from {:g} to {:g}, the maximum", place, points, least, max_score));
    }
}

Overrides read_overrides(const fs::path& file) {
    const std::string bytes = fs::exists(file) ? read_input(file) : "";
    const Sheet sheet = lms::parse_sheet(bytes, file.string());
    Overrides overrides;
    if (sheet.encoding == io::Encoding::windows1252) {
        overrides.notes.push_back(
            file.string() + " is not UTF-8, so it was read as Windows-1252. If that is wrong, save it as CSV UTF-8.");
    }
    Sheet::Row columns;
    std::size_t line = sheet.names_separator ? 2 : 1;
    for (const Sheet::Row& row : sheet.rows) {
        const std::string place = fmt::format("overrides.csv, line {}", line);
        try {
            if (columns.empty()) {
                columns = columns_in(row, overrides.notes);
            } else if (Cells cells = cells_in(row, columns); !cells.empty()) {
                overrides.rows.emplace_back(override_in(cells, sheet.separator)).place = place;
            }
        } catch (const UsageError& error) {
            throw UsageError(place + ": " + error.what());
        }
        ++line;
        for (const std::string& cell : row) {
            line += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
        }
    }
    return overrides;
}

Result overridden(Result result, const Override& decision, double max_score) {
    if (decision.attempt) {
        result.warnings.push_back("The instructor chose which attempt counts: " + decision.reason);
    }
    if (decision.extension) {
        result.warnings.push_back(
            fmt::format("The instructor gave an extension ({}): {}", decision.extension->words, decision.reason));
    }
    if (decision.excused) {
        result.score.reset();
        result.warnings.push_back("The instructor excused you from this assignment, so it has no score: " +
                                  decision.reason);
    } else if (decision.score) {
        result.score = decision.score;
        result.max_score = max_score;
        if (std::erase(result.warnings, partial_score_warning) > 0) {
            result.warnings.emplace_back("Some checks are not shown yet.");
        }
        result.warnings.push_back(
            fmt::format("The instructor set the final score to {:g}: {}", *decision.score, decision.reason));
    } else if (decision.adjustment && result.score) {
        result.score = std::max(0.0, std::round((*result.score + *decision.adjustment) * 1e6) / 1e6);
        result.warnings.push_back(
            fmt::format("The instructor changed the score by {:+g}: {}", *decision.adjustment, decision.reason));
    }
    return result;
}

}  // namespace coinflip::grader::batch
