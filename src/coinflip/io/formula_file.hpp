/// \file
/// Formulas from DIMACS CNF and plain 2SAT files.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coinflip/io/read_error.hpp"
#include "coinflip/support/formula.hpp"

namespace coinflip::io {

/// How a file lists a formula.
enum class FormulaFormat {
    automatic,  ///< Whatever the file's content shows.
    dimacs,     ///< `p cnf variables clauses`, then clauses that each end at a 0.
    plain       ///< A count of the variables, of the clauses or of both, then a clause on each line.
};

/// A formula, with the numbers that its file gave the variables.
struct FormulaFile {
    /// The clauses in the file's order. One with a single literal x is "x or x".
    Formula formula;
    /// For each variable, its number in the file, ascending. Up to a million variables are all here; of more, only
    /// those that occur in a clause.
    std::vector<std::int64_t> numbers;
    /// The line of the first clause with no literal. Nothing satisfies such a clause, and `formula` cannot hold it.
    std::optional<std::size_t> empty_clause_line;
    /// What the reader skipped or assumed. Show these to the user.
    std::vector<std::string> notes;
    /// What it was read as.
    FormulaFormat format = FormulaFormat::automatic;
    /// Set if the line that was taken as the two counts could also be this clause, in a file without counts. The answer
    /// is in doubt if `formula` can be satisfied, but not together with this clause.
    std::optional<Clause> counts_as_clause{};

    /// A literal of `formula` as the file writes it.
    [[nodiscard]] std::int64_t written(Literal literal) const {
        return literal.negated ? -numbers[literal.variable] : numbers[literal.variable];
    }
};

/// Reads a formula from the bytes of a file, in any encoding that decode() knows.
///
/// \throws ReadError, under `name`, if the file is malformed, may be cut short, or has a clause of three literals.
/// \par Cost
/// \f$O(s \log s)\f$ time and \f$O(s)\f$ memory for \f$s\f$ bytes, plus at most a million entries of `numbers`.
[[nodiscard]] FormulaFile read_formula(std::string_view bytes, std::string_view name,
                                       FormulaFormat format = FormulaFormat::automatic);

}  // namespace coinflip::io
