#include "batch/facts/overrides.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "tables/numbers.hpp"
#include "tables/titled_table.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::batch {
namespace {

using Cells = std::map<std::string, std::string>;  // By the column's English name.

// Empty for a column that is the instructor's own.
std::string column_for(const std::string& title) {
    constexpr auto spellings = std::to_array<std::string_view>(
        {"student_id|id|Matrikelnummer|Kennung|identifiant|identificador", "score|Punkte|puntuación",
         "adjustment|Anpassung|ajustement|ajuste", "attempt|attempt id|Versuch|tentative|intento",
         "extension|Verlängerung|prolongation|prórroga", "excused|entschuldigt|dispensé|exento",
         "reason|Grund|Begründung|motif|raison|motivo"});
    for (const std::string_view names : spellings) {
        if (is_one_of(title, names)) {
            return std::string(names.substr(0, names.find('|')));
        }
    }
    return "";
}

// "2.500" is read by the separator: commas go with a decimal point, and semicolons with a decimal comma.
std::optional<double> number_under(const Cells& cells, const std::string& column, char separator) {
    const auto cell = cells.find(column);
    if (cell == cells.end() || cell->second.empty()) {
        return std::nullopt;
    }
    const bool has_comma = cell->second.find(',') != std::string::npos;
    const std::optional<double> number =
        number_in(cell->second, has_comma == (separator == ';') ? std::optional(has_comma ? ',' : '.') : std::nullopt);
    if (!number) {
        throw UsageError(fmt::format("'{}' is not clearly one number", cell->second));
    }
    return number;
}

std::optional<Extension> extension_in(const std::string& cell) {
    static const Pattern length(
        R"(\+?(\d{1,4}(?:[.,]\d{1,2})?|an?|one) ?(w|wks?|weeks?|d|days?|h|hrs?|hours?|min|minutes?))");
    const std::string plain = lower(cell.substr(0, 100));
    Extension extension{.words = printable_line(cell), .until = read_time(cell), .is_unlimited = plain == "unlimited"};
    if (const Pattern::Match parts = length.match(plain); !parts.empty()) {
        const double count = number_in(parts[1].text).value_or(1);
        const char unit = parts[2].text.front();
        const double days = unit == 'w' ? 7 * count : unit == 'd' ? count : 0;
        extension.days = static_cast<std::int64_t>(days);
        extension.seconds = std::llround(unit == 'h'   ? 3600 * count
                                         : unit == 'm' ? 60 * count
                                                       : (days - std::floor(days)) * seconds_per_day);
    } else if (!cell.empty() && !extension.until && !extension.is_unlimited) {
        throw UsageError(fmt::format(
            "'{}' is not an extension; write '2 days', '1 week', '2026-10-03', '2026-10-03 5:00 PM' or 'unlimited'",
            cell));
    }
    return cell.empty() ? std::nullopt : std::optional(extension);
}

bool is_excusal(const std::string& cell) {
    const bool yes = is_one_of(cell, "yes|y|true|x|1|ja|wahr|oui|vrai|sí|si|verdadero");
    if (!yes && !cell.empty() && !is_one_of(cell, "no|n|false|0|nein|falsch|non|faux|falso")) {
        throw UsageError(fmt::format("'{}' under excused is neither yes nor no", cell));
    }
    return yes;
}

Override override_in(Cells& cells, char separator) {
    Override decision{.student = cells["student_id"],
                      .score = number_under(cells, "score", separator),
                      .adjustment = number_under(cells, "adjustment", separator),
                      .extension = extension_in(cells["extension"]),
                      .excused = is_excusal(cells["excused"]),
                      .reason = printable_line(cells["reason"])};
    if (const std::optional<double> attempt = number_under(cells, "attempt", separator)) {
        if (*attempt < 1 || *attempt > 1e9 || *attempt != std::floor(*attempt)) {
            throw UsageError(fmt::format("'{}' is not an attempt's id; see attempts.csv", cells["attempt"]));
        }
        decision.attempt = static_cast<std::size_t>(*attempt);
    }
    if (decision.student.empty() || decision.reason.empty()) {
        throw UsageError(decision.student.empty() ? "the row needs a student_id" : "the row needs a reason");
    }
    if ((decision.score && decision.adjustment) ||
        !(decision.is_about_the_work() || decision.extension || decision.excused)) {
        throw UsageError(
            "a row needs either a score or an adjustment, or else an attempt, an extension or yes under excused");
    }
    if (decision.excused && (decision.score || decision.adjustment)) {
        throw UsageError("an excused student has no score to set or adjust");
    }
    return decision;
}

// What a spreadsheet or a browser may have saved it as.
std::vector<Doubt> unread_twins(const fs::path& file) {
    std::set<std::string> twins;
    std::error_code absent;
    for (const fs::directory_entry& entry : fs::directory_iterator(file.parent_path(), absent)) {
        const std::string name = lower(entry.path().filename().string());
        if (name.find("override") != std::string::npos && !name.starts_with('.') && !name.starts_with('~') &&
            !name.ends_with('~') && !fs::equivalent(entry.path(), file, absent)) {
            twins.insert(entry.path().string());
        }
    }
    std::vector<Doubt> doubts;
    for (const std::string& twin : twins) {
        doubts.emplace_back(doubt::unread_file, twin);
    }
    return doubts;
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

std::optional<double> Override::applied_to(std::optional<double> graded) const {
    if (is_final()) {
        return score;
    }
    return adjustment && graded ? std::max(0.0, std::round((*graded + *adjustment) * 1e6) / 1e6) : graded;
}

Overrides read_overrides(const fs::path& folder) {
    const fs::path file = folder / "overrides.csv";
    const TitledTable table = read_titled_table(
        fs::exists(file) ? read_input(file) : "", "overrides.csv",
        [](const std::string& title) { return column_for(title) == "student_id"; }, trim(overrides_header));
    Overrides overrides{{}, unread_twins(file)};
    if (table.guessed_encoding) {
        overrides.doubts.emplace_back(doubt::guessed_encoding, file.string());
    }
    std::vector<std::string> columns;
    for (const std::string& title : table.titles) {
        const std::string& column = columns.emplace_back(column_for(title));
        if (column.empty() && !title.empty()) {
            overrides.doubts.emplace_back(doubt::unread_column, title);
        } else if (!column.empty() && std::ranges::count(columns, column) > 1) {
            throw UsageError(fmt::format("overrides.csv: the column '{}' stands twice", title));
        }
    }
    for (const Record& record : table.records) {
        Cells cells;
        for (std::size_t index = 0; index < columns.size(); ++index) {
            cells[columns[index]] = record.cells[index];
        }
        try {
            overrides.rows.emplace_back(override_in(cells, table.separator)).place = record.place;
        } catch (const UsageError& error) {
            throw UsageError(record.place + ": " + error.what());
        }
    }
    return overrides;
}

}  // namespace coinflip::grader::batch
