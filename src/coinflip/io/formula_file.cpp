#include "coinflip/io/formula_file.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <span>

#include "coinflip/io/table.hpp"

namespace coinflip::io {
namespace {

// The literals as the file writes them, two for each clause.
using Literals = std::vector<std::int64_t>;

std::int64_t literal_in(const Table& table, const Row& row, std::string_view field) {
    const bool negative = field.starts_with('-');
    const auto number = field.starts_with("-+") ? std::nullopt : whole_number(field.substr(negative ? 1 : 0));
    if (!number || *number > std::uint64_t{std::numeric_limits<std::int64_t>::max()} || (negative && *number == 0)) {
        table.fail(row.line, cited(field) + " is not a literal: a variable's number from 1 to 2^63 - 1, with its sign");
    }
    return (negative ? -1 : 1) * static_cast<std::int64_t>(*number);
}

void set_formula(FormulaFile& file, const Literals& literals, std::size_t variable_count) {
    constexpr std::size_t most_listed = 1'000'000;
    if (variable_count <= most_listed) {
        file.numbers.resize(variable_count);
        std::iota(file.numbers.begin(), file.numbers.end(), 1);
    } else {
        for (const std::int64_t literal : literals) {
            file.numbers.push_back(std::abs(literal));
        }
        std::ranges::sort(file.numbers);
        file.numbers.erase(std::unique(file.numbers.begin(), file.numbers.end()), file.numbers.end());
    }
    const auto renumbered = [&](std::int64_t literal) {
        const auto place = std::ranges::lower_bound(file.numbers, std::abs(literal));
        return Literal{static_cast<Variable>(place - file.numbers.begin()), literal < 0};
    };
    file.formula.variable_count = file.numbers.size();
    for (std::size_t i = 0; i < literals.size(); i += 2) {
        file.formula.clauses.push_back({renumbered(literals[i]), renumbered(literals[i + 1])});
    }
}

void read_dimacs(const Table& table, std::span<const Row> rows, FormulaFile& file) {
    const Row& header = rows.front();
    if (header.fields.size() != 4 || lower_case(header.fields[0] + " " + header.fields[1]) != "p cnf") {
        table.fail(header.line, "a DIMACS file starts with 'p cnf variables clauses'");
    }
    const std::size_t variables = table.claim(header, 2, "the variable count");
    const std::size_t claimed = table.claim(header, 3, "the clause count");
    Literals literals;
    Literals open;
    std::size_t clauses = 0;
    for (const Row& row : rows.subspan(1)) {
        for (const std::string& field : row.fields) {
            const std::int64_t literal = literal_in(table, row, field);
            if (static_cast<std::size_t>(std::abs(literal)) > variables) {
                table.fail(row.line, "the literal " + cited(field) + " is beyond the header's " +
                                         std::to_string(variables) + " variables");
            }
            if (literal != 0) {
                if (open.size() == 2) {
                    table.fail(row.line, "a clause has three literals or more; 2SAT allows two, then a 0");
                }
                open.push_back(literal);
                continue;
            }
            ++clauses;
            if (open.empty()) {
                file.empty_clause_line = file.empty_clause_line.value_or(row.line);
            } else {
                literals.insert(literals.end(), {open.front(), open.back()});
            }
            open.clear();
        }
    }
    if (!open.empty()) {
        table.fail(rows.back().line, "the last clause does not end with 0; is the file cut short?");
    }
    if (clauses != claimed) {
        table.fail(header.line, "the header claims " + std::to_string(claimed) + " clauses, but the file has " +
                                    std::to_string(clauses));
    }
    set_formula(file, literals, variables);
}

void read_plain(const Table& table, std::span<const Row> rows, bool chosen, FormulaFile& file) {
    const Row& header = rows.front();
    if (header.fields.size() != 1) {
        table.fail(header.line, "a formula starts with 'p cnf variables clauses', or with a count alone on its line");
    }
    const std::size_t count = table.claim(header, 0, "the count");
    Literals literals;
    std::size_t highest = 0;
    for (const Row& row : without_header(rows.subspan(1), file.notes)) {
        for (const std::string& field : row.fields) {
            literals.push_back(literal_in(table, row, field));
            if (row.fields.size() != 2 || literals.back() == 0) {
                table.fail(row.line, "a clause of a plain 2SAT file is exactly two literals, with no 0");
            }
            highest = std::max(highest, static_cast<std::size_t>(std::abs(literals.back())));
        }
    }
    const std::size_t clauses = literals.size() / 2;
    const std::string mismatch =
        "the count is " + std::to_string(count) + ", but the file has " + std::to_string(clauses) + " clauses";
    if (clauses != count && highest > count) {
        table.fail(header.line, mismatch + " and variables up to " + std::to_string(highest));
    }
    if (clauses < count && !chosen) {
        table.fail(header.line, mismatch + "; if it counts variables and no line is lost, pass --input-format plain");
    }
    if (clauses > count) {
        file.notes.push_back(mismatch + ", so it is taken to count variables");
    }
    set_formula(file, literals, std::max(count, highest));
}

}  // namespace

FormulaFile read_formula(std::string_view bytes, std::string_view name, FormulaFormat format) {
    const Table table = read_table(bytes, name, Comments::formula);
    FormulaFile file;
    const std::span<const Row> rows = without_header(table.rows, file.notes);
    if (format == FormulaFormat::dimacs ||
        (format == FormulaFormat::automatic && lower_case(rows.front().fields.front()) == "p")) {
        file.format = FormulaFormat::dimacs;
        read_dimacs(table, rows, file);
    } else {
        file.format = FormulaFormat::plain;
        read_plain(table, rows, format == FormulaFormat::plain, file);
    }
    return file;
}

}  // namespace coinflip::io
