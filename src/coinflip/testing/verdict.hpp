/// \file
/// What a test of a claim found, and the table that shows it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iomanip>
#include <ostream>
#include <sstream>
#include <string>
#include <vector>

#include "coinflip/testing/chernoff.hpp"

namespace coinflip::testing {

/// Whether a claim stood up. doctest's `CHECK` takes it as it is, and prints the report if it did not.
struct Verdict {
    bool holds = true;   ///< False if the claim was refuted.
    std::string report;  ///< What was expected and what was seen. Each line ends in a newline.

    /// The same as #holds.
    explicit operator bool() const { return holds; }
};

/// Prints the report, from a new line.
inline std::ostream& operator<<(std::ostream& out, const Verdict& verdict) { return out << '\n' << verdict.report; }

/// One line of a table.
struct Row {
    std::string label;  ///< What was counted or measured.
    Range expected;     ///< What the claim allows in the long run.
    double seen = 0;    ///< What the trials gave.
    bool off = false;   ///< Whether that refutes the claim.
};

/// How a table prints its numbers.
struct Unit {
    double factor = 100;       ///< Multiplies each number.
    const char* suffix = "%";  ///< Follows each number.
};

/// The rows side by side with bars. A bar of `#` shows what was seen, and a `|` on it what was expected.
[[nodiscard]] inline std::string table(const std::vector<Row>& rows, Unit unit = {}) {
    constexpr std::size_t bar_width = 24;
    const auto number = [&](double value) {
        std::ostringstream text;
        text << std::setprecision(value * unit.factor < 1000 ? 3 : 6) << value * unit.factor << unit.suffix;
        return text.str();
    };
    const auto mark = [](const Row& row) { return row.expected.least > 0 ? row.expected.least : row.expected.most; };
    std::size_t label_width = 0;
    double longest = 0;
    for (const Row& row : rows) {
        label_width = std::max(label_width, row.label.size());
        longest = std::max({longest, row.seen, std::isinf(mark(row)) ? 0 : mark(row)});
    }
    const auto column = [&](double value) {
        return static_cast<std::size_t>(
            std::lround(longest > 0 ? std::clamp(value / longest, 0.0, 1.0) * bar_width : 0));
    };
    std::ostringstream out;
    out << std::string(label_width, ' ') << "    expected      seen  (# seen, | expected)\n";
    for (const Row& row : rows) {
        const auto [least, most] = row.expected;
        const std::string expected = least == most      ? number(least)
                                     : std::isinf(most) ? ">= " + number(least)
                                     : least == 0       ? "<= " + number(most)
                                                        : number(least) + ".." + number(most);
        std::string bar(column(row.seen), '#');
        bar.resize(std::max(bar.size(), row.off ? bar_width + 1 : column(mark(row)) + 1), ' ');
        bar[column(mark(row))] = '|';
        out << row.label << std::string(label_width - row.label.size() + 1, ' ') << std::setw(11) << expected << ' '
            << std::setw(9) << number(row.seen) << "  " << bar;
        out << (!row.off ? "\n" : row.seen < least ? " too low\n" : " too high\n");
    }
    return out.str();
}

}  // namespace coinflip::testing
