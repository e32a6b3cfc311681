/// \file
/// What the graph and formula readers share: a file cut into rows of fields.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "coinflip/io/encoding.hpp"

namespace coinflip::io {

/// The largest number of vertices, edges, variables or clauses that a header may claim.
inline constexpr std::uint64_t largest_claim = 100'000'000;

/// A line that holds data.
struct Row {
    std::size_t line = 0;             ///< Its number in the file, from 1.
    std::vector<std::string> fields;  ///< At least one, without quotes or the space around them.
};

/// A file's data, without its comments.
struct Table {
    std::string name;                      ///< The file's name, for messages.
    std::vector<Row> rows;                 ///< At least one.
    std::vector<std::size_t> blank_lines;  ///< In order. The empty text after a final line end is one.
    Encoding encoding = Encoding::utf8;    ///< How the file was stored.
    std::vector<Row> comments{};           ///< Each comment line, whole, as one field.

    /// Throws a ReadError for this file.
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const { throw ReadError(name, line, cause); }

    /// A field as a whole number. If it is none, the ReadError calls it `what`.
    [[nodiscard]] std::uint64_t number(const Row& row, std::size_t field, const std::string& what) const;

    /// Like number(), for a size in a header, which may not exceed #largest_claim.
    [[nodiscard]] std::size_t claim(const Row& row, std::size_t field, const std::string& what) const;
};

/// Which lines are comments, besides those that start with `#` or `//`.
enum class Comments {
    graph,   ///< Those that start with `%`.
    formula  ///< Those that start with `%` or `c`, and everything after a line that is `%` alone.
};

/// A file's text in UTF-8, with Unix line ends and without the characters that nobody can see.
///
/// \throws ReadError if the file is not text.
[[nodiscard]] Decoded plain_text(std::string_view bytes, std::string_view name);

/// Like read_table(), but each row has its whole line as one field.
[[nodiscard]] Table read_lines(std::string_view bytes, std::string_view name, Comments comments);

/// Decodes a file and splits its lines, in linear time.
///
/// The separator is the tab, semicolon or comma that most lines hold, and else any white space. Fields may be quoted as
/// in CSV, within one line.
///
/// \throws ReadError if the file is not text, has no data, or leaves it unclear where a field ends.
[[nodiscard]] Table read_table(std::string_view bytes, std::string_view name, Comments comments);

/// The value of decimal digits, if it fits. A plus sign and a spreadsheet's ".0" are allowed.
[[nodiscard]] std::optional<std::uint64_t> whole_number(std::string_view field);

/// Whether a field is written as some kind of number, be it negative, fractional or huge.
[[nodiscard]] bool looks_numeric(std::string_view field);

/// Whether a row could be a header: no field is a number or starts with a digit.
[[nodiscard]] bool is_all_words(const Row& row);

/// Rows of numbers without the row of words that may stand above them. Skipping that adds to `notes`.
[[nodiscard]] std::span<const Row> without_header(std::span<const Row> rows, std::vector<std::string>& notes);

/// Removes the one or two numbers that stand above the data, on one line or two, and gives them as one row. That has
/// no fields if the first row holds anything else.
///
/// \pre `rows` is not empty.
[[nodiscard]] Row take_sizes(std::span<const Row>& rows);

/// The parts of a text between runs of white space or of `separators`.
[[nodiscard]] std::vector<std::string> words_of(std::string_view text, std::string_view separators = "");

/// The start of a field, in quotes, for a message.
[[nodiscard]] std::string cited(std::string_view field);

/// Text with its ASCII letters in lower case.
[[nodiscard]] std::string lower_case(std::string text);

/// Splits the rows of read_lines() into fields, as read_table() does.
[[nodiscard]] Table split_fields(Table table, Comments comments);

}  // namespace coinflip::io
