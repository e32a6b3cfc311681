#include "base/json.hpp"

#include <algorithm>
#include <vector>

#include "base/errors.hpp"

namespace coinflip {

namespace {

void require_depth(int depth) {
    constexpr int deepest = 50;
    if (depth > deepest) {
        throw Json::other_error::create(0, "brackets are nested more than 50 deep", nullptr);
    }
}

}  // namespace

void require_shallow(std::string_view text) {
    int depth = 0;
    bool is_quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        at += is_quoted && letter == '\\' ? 1 : 0;
        is_quoted = is_quoted != (letter == '"');
        if (!is_quoted && (letter == '[' || letter == '{')) {
            require_depth(++depth);
        } else if (!is_quoted && (letter == ']' || letter == '}')) {
            --depth;
        }
    }
}

Json parse_json(std::string_view text) {
    require_shallow(text);
    return Json::parse(text);
}

// JSON libraries keep the last of two equal keys, which would hide a slip in a long file.
Json parse_edited_json(std::string_view text) {
    std::vector<std::vector<std::string>> open_objects;
    const auto watch = [&](int depth, Json::parse_event_t event, const Json& parsed) {
        require_depth(depth);
        if (event == Json::parse_event_t::object_start) {
            open_objects.emplace_back();
        } else if (event == Json::parse_event_t::object_end) {
            open_objects.pop_back();
        } else if (event == Json::parse_event_t::key) {
            if (std::ranges::count(open_objects.back(), parsed.get<std::string>()) > 0) {
                throw UsageError("the key " + json_line(parsed) + " stands twice");
            }
            open_objects.back().push_back(parsed);
        }
        return true;
    };
    return Json::parse(text, watch, true, true);
}

std::string json_text(const Json& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

std::string json_line(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace coinflip
