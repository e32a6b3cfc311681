#include "base/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "coinflip/io/table.hpp"

namespace coinflip {
namespace {

// The length of the harmless character that `bytes` starts with, or 0.
std::size_t harmless_length(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0x80) {
        return (lead >= 0x20 && lead != 0x7F) || lead == '\t' || lead == '\n' ? 1 : 0;
    }
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length < 2 || length > 4 || length > bytes.size()) {
        return 0;
    }
    char32_t point = lead & (0xFFU >> (length + 1));
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        point = (point << 6) | static_cast<char32_t>(byte & 0x3F);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0xA0, 0x800, 0x10000};  // Rules out C1 controls and overlong forms.
    const bool invalid = point < least[length] || point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF) ||
                         point == 0xFFFE || point == 0xFFFF;
    const bool reorders = (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
    return invalid || reorders ? 0 : length;
}

std::string spell_out(std::string_view bytes, bool newlines_too) {
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = newlines_too && bytes[0] == '\n' ? 0 : harmless_length(bytes);
        text += length > 0 ? std::string(bytes.substr(0, length))
                           : fmt::format("\\x{:02x}", static_cast<unsigned char>(bytes[0]));
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replacing = diagonal + (letter == to[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replacing, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string printable(std::string_view bytes) { return spell_out(bytes, false); }

std::string printable_line(std::string_view bytes) { return spell_out(bytes, true); }

std::string_view trim(std::string_view text) {
    constexpr std::string_view blank = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blank);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blank) - first + 1);
}

std::string lower(std::string_view text) { return io::lower_case(std::string(text)); }

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::string shell_word(const std::string& text) {
    const bool is_plain = !text.empty() && lower(text).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-./@") ==
                                               std::string::npos;
    return is_plain ? text : "'" + replace_all(text, "'", "'\\''") + "'";
}

std::string first_line(std::string_view text) { return std::string(text.substr(0, text.find('\n'))); }

std::string grouped(std::uint64_t number) {
    return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

std::vector<std::string> wrap(std::string_view text, std::size_t width) {
    std::vector<std::string> lines;
    for (std::string_view rest : lines_of(text)) {
        while (rest.size() > width) {
            const std::size_t before = rest.rfind(' ', width);
            const std::size_t space = before != std::string_view::npos ? before : rest.find(' ');
            if (space == std::string_view::npos) {
                break;
            }
            lines.emplace_back(rest.substr(0, space));
            rest.remove_prefix(space + 1);
        }
        lines.emplace_back(rest);
    }
    return lines;
}

std::string unknown_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known) {
    const auto distance = [&](const std::string& candidate) { return edit_distance(name, candidate); };
    const auto nearest = std::ranges::min_element(known, {}, distance);
    if (nearest != known.end() && distance(*nearest) <= std::max<std::size_t>(2, nearest->size() / 2)) {
        return fmt::format("unknown {} '{}'; did you mean '{}'?", kind, name, *nearest);
    }
    return fmt::format("unknown {} '{}'; choose from {}", kind, name, fmt::join(known, ", "));
}

}  // namespace coinflip
