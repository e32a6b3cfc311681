#include "tables/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

std::optional<double> number_with_mark(std::string_view cell, char mark) {
    static const Pattern minus("^(\u2212|\u2013|\u2014|\u2011) ?");
    static const Pattern gap("'| |\u00A0|\u202F|\u2019");
    // Marks between the thousands are made underscores first. India groups by twos above the first three digits.
    static const Pattern shape(R"([-+]?(([1-9]\d{0,2}(_\d{2,3})*_\d{3}|\d+)(\.\d*)?|\.\d+))");
    if (cell.size() > 64 || cell.find('_') != std::string_view::npos) {
        return std::nullopt;
    }
    std::string text = gap.replace_all(minus.replace_all(trim(cell), "-"), "_");
    std::ranges::replace(text, mark == '.' ? ',' : '.', '_');
    std::ranges::replace(text, mark, '.');
    if (shape.match(text).empty()) {
        return std::nullopt;
    }
    std::erase_if(text, [](char letter) { return letter == '_' || letter == '+'; });
    double number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

}  // namespace

std::optional<double> number_in(std::string_view cell, std::optional<char> mark) {
    const std::optional<double> with_point = number_with_mark(cell, '.');
    const std::optional<double> with_comma = number_with_mark(cell, ',');
    if (!with_point || !with_comma || with_point == with_comma) {
        return with_point ? with_point : with_comma;
    }
    return !mark ? std::nullopt : mark == '.' ? with_point : with_comma;
}

std::optional<char> mark_in(std::string_view cell) {
    const bool fits_point = number_with_mark(cell, '.').has_value();
    if (fits_point == number_with_mark(cell, ',').has_value()) {
        return std::nullopt;
    }
    return fits_point ? '.' : ',';
}

std::string grade_text(double points) {
    std::string text = fmt::format("{:.2f}", std::round(points * 100) / 100);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) {
        text.pop_back();
    }
    return text;
}

}  // namespace coinflip::grader
