// JSON whose keys keep their order. Its parser and its writer are slow to compile, so only json.cpp calls them.
#pragma once

#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace coinflip {

using Json = nlohmann::ordered_json;

// Points are usually whole, and are then written without a decimal point.
[[nodiscard]] inline Json json_points(double points) {
    return points == std::floor(points) ? Json(static_cast<std::int64_t>(points)) : Json(points);
}

// Copying or printing a value recurses, so one that is nested without end would overflow the stack. Throws
// Json::exception for such a text, which has no comments.
void require_shallow(std::string_view text);

// These throw Json::exception on text that is not JSON, or is nested too deeply.
[[nodiscard]] Json parse_json(std::string_view text);

// For a file that people edit: it may hold comments, and a repeated key is a UsageError.
[[nodiscard]] Json parse_edited_json(std::string_view text);

// Indented, and ending in a newline.
[[nodiscard]] std::string json_text(const Json& json);

// On one line, without the newline.
[[nodiscard]] std::string json_line(const Json& json);

}  // namespace coinflip
