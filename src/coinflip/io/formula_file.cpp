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

Literal renumbered(const FormulaFile& file, std::int64_t literal) {
    const auto place = std::ranges::lower_bound(file.numbers, std::abs(literal));
    return {static_cast<Variable>(place - file.numbers.begin()), literal < 0};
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
    file.formula.variable_count = file.numbers.size();
    for (std::size_t i = 0; i < literals.size(); i += 2) {
        file.formula.clauses.push_back({renumbered(file, literals[i]), renumbered(file, literals[i + 1])});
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

// A count alone is that of the clauses or of the variables. Returns the number of variables.
std::size_t variables_by_one_count(const Table& table, const Row& header, std::size_t clauses, std::size_t highest,
                                   bool chosen, FormulaFile& file) {
    const std::size_t count = table.claim(header, 0, "the count");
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
    return std::max(count, highest);
}

// Of two counts, in either order, one is that of the clauses. Returns the other.
std::size_t variables_by_two_counts(const Table& table, const Row& header, std::size_t clauses, std::size_t highest,
                                    FormulaFile& file) {
    const std::size_t first = table.claim(header, 0, "the count");
    const std::size_t second = table.claim(header, 1, "the count");
    const std::size_t variables = second == clauses ? first : second;
    if ((first != clauses && second != clauses) || variables < highest) {
        table.fail(header.line, "the counts are " + std::to_string(first) + " and " + std::to_string(second) +
                                    ", but the file has " + std::to_string(clauses) + " clauses and variables up to " +
                                    std::to_string(highest) + "; if this line is a clause, put the counts above it");
    }
    const bool may_be_cut_short = second > clauses && first >= highest;
    file.notes.push_back("line " + std::to_string(header.line) + " is taken to count " + std::to_string(variables) +
                         " variables and " + std::to_string(clauses) + " clauses" +
                         (may_be_cut_short ? "; if the variables come first, the file is cut short" : ""));
    return variables;
}

void read_plain(const Table& table, std::span<const Row> rows, bool chosen, FormulaFile& file) {
    const bool starts_with_pair = rows.front().fields.size() == 2;
    const Row header = take_sizes(rows);
    if (header.fields.empty() || header.fields.front().starts_with('-') || header.fields.back().starts_with('-')) {
        table.fail(header.line, "a formula starts with 'p cnf variables clauses', or with one or both of those counts");
    }
    rows = without_header(rows, file.notes);
    // Only then is "1 0" surely a clause of one literal, and not a sign that the variables are numbered from 0.
    const bool all_closed = std::ranges::all_of(rows, [](const Row& row) { return row.fields.back() == "0"; });
    Literals literals;
    std::size_t highest = 0;
    for (const Row& row : rows) {
        Literals clause;
        for (const std::string& field : row.fields) {
            clause.push_back(literal_in(table, row, field));
            highest = std::max(highest, static_cast<std::size_t>(std::abs(clause.back())));
        }
        if (clause.back() == 0 && (all_closed || clause.size() == 3)) {
            clause.pop_back();
        }
        if ((clause.size() != 2 && !(all_closed && clause.size() == 1)) || clause.front() == 0 || clause.back() == 0) {
            table.fail(row.line, "a clause of a plain 2SAT file is two literals other than 0, and may end with a 0");
        }
        literals.insert(literals.end(), {clause.front(), clause.back()});
    }
    set_formula(file, literals,
                header.fields.size() == 1 ? variables_by_one_count(table, header, rows.size(), highest, chosen, file)
                                          : variables_by_two_counts(table, header, rows.size(), highest, file));
    if (starts_with_pair && !all_closed && !chosen) {
        const std::int64_t first = literal_in(table, header, header.fields[0]);
        const std::int64_t second = literal_in(table, header, header.fields[1]);
        // A variable that no other clause has would satisfy this one at no cost.
        if (std::ranges::binary_search(file.numbers, first) && std::ranges::binary_search(file.numbers, second)) {
            file.counts_as_clause = Clause{renumbered(file, first), renumbered(file, second)};
        }
    }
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
