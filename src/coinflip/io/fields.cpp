// What the fields of a table mean.
#include <algorithm>
#include <charconv>

#include "coinflip/io/table.hpp"

namespace coinflip::io {

std::optional<std::uint64_t> whole_number(std::string_view field) {
    field.remove_prefix(field.starts_with('+') ? 1 : 0);
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value);
    const std::string_view rest = field.substr(static_cast<std::size_t>(end - field.data()));
    // Not three zeros: 1.000 is a thousand in much of the world.
    const bool zero_fraction =
        rest.starts_with('.') && rest.size() != 4 && rest.find_first_not_of('0', 1) == std::string_view::npos;
    if (error != std::errc{} || !(rest.empty() || zero_fraction)) {
        return std::nullopt;
    }
    return value;
}

bool looks_numeric(std::string_view field) {
    const std::size_t digit = field.find_first_of("0123456789");
    return digit != std::string_view::npos && digit == field.find_first_not_of("+-.") &&
           field.find_first_not_of("0123456789+-.,eE") == std::string_view::npos;
}

bool is_all_words(const Row& row) {
    return std::ranges::none_of(row.fields, [](const std::string& field) {
        return looks_numeric(field) || field.find_first_of("0123456789") == 0;
    });
}

std::span<const Row> without_header(std::span<const Row> rows, std::vector<std::string>& notes) {
    if (rows.size() < 2 || !is_all_words(rows.front())) {
        return rows;
    }
    notes.push_back("line " + std::to_string(rows.front().line) + " is taken as a header");
    return rows.subspan(1);
}

Row take_sizes(std::span<const Row>& rows) {
    Row sizes{rows.front().line, {}};
    for (; !rows.empty(); rows = rows.subspan(1)) {
        // Spaces may part the sizes even where commas part the data.
        const std::vector<std::string>& fields = rows.front().fields;
        const std::vector<std::string> words = fields.size() == 1 ? words_of(fields[0]) : fields;
        if (sizes.fields.size() + words.size() > 2 || !std::ranges::all_of(words, looks_numeric)) {
            break;
        }
        sizes.fields.insert(sizes.fields.end(), words.begin(), words.end());
    }
    return sizes;
}

std::vector<std::string> words_of(std::string_view text, std::string_view separators) {
    const std::string ends = std::string(separators) + " \t\f\v";
    std::vector<std::string> words;
    for (std::size_t start = text.find_first_not_of(ends); start < text.size();
         start = text.find_first_not_of(ends, start)) {
        start += words.emplace_back(text.substr(start, text.find_first_of(ends, start) - start)).size();
    }
    return words;
}

std::string cited(std::string_view field) {
    constexpr std::size_t longest = 40;
    return "'" + std::string(field.substr(0, longest)) + (field.size() > longest ? "...'" : "'");
}

std::string lower_case(std::string text) {
    for (char& letter : text) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return text;
}

std::uint64_t Table::number(const Row& row, std::size_t field, const std::string& what) const {
    const std::string& text = row.fields.at(field);
    if (const auto value = whole_number(text)) {
        return *value;
    }
    const bool digits = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
    const bool negative = text.starts_with('-') && looks_numeric(text);
    fail(row.line, what + " " + cited(text) +
                       (digits     ? " is too large"
                        : negative ? " is negative"
                                   : " is not a whole number in plain digits"));
}

std::size_t Table::claim(const Row& row, std::size_t field, const std::string& what) const {
    const std::uint64_t size = number(row, field, what);
    if (size > largest_claim) {
        fail(row.line, what + " " + std::to_string(size) + " is over the limit of " + std::to_string(largest_claim));
    }
    return size;
}

}  // namespace coinflip::io
