#include "catalog/course.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "catalog/assignment.hpp"
#include "catalog/settings.hpp"

namespace coinflip::grader {
namespace {

constexpr std::size_t longest_name = 300;

std::string name_in(const Json& value, const std::string& key) {
    if (key == "staff" && value.is_array()) {
        std::string names;
        for (const Json& one : value) {
            names += (names.empty() ? "" : ", ") + name_in(one, key);
        }
        return names;
    }
    std::string name(value.is_string() ? trim(value.get_ref<const std::string&>()) : "");
    if (!value.is_string() || printable_line(name) != name || name.size() > longest_name) {
        throw UsageError(fmt::format("\"{}\" must be one line of text in quotes, of at most {} bytes, not {}", key,
                                     longest_name, json_line(value)));
    }
    return name;
}

std::vector<std::string> topics_in(const Json& list) {
    if (!list.is_array() || list.empty() || !std::ranges::all_of(list, &Json::is_string)) {
        throw UsageError(R"("topics" must be a list of ids, such as ["bins", "mincut"], not )" + json_line(list));
    }
    const std::vector<std::string> known = assignment_ids();
    // A grader that was packaged for one assignment knows no other, and only counts them.
    const bool knows_all = known.size() > 1;
    std::vector<std::string> topics;
    for (const Json& item : list) {
        const std::string& topic = topics.emplace_back(item);
        if (knows_all && std::ranges::count(known, topic) == 0) {
            throw UsageError("in \"topics\", " + unknown_name("topic", topic, known));
        }
        if (std::ranges::count(topics, topic) > 1) {
            throw UsageError(fmt::format("in \"topics\", {} stands twice", json_line(item)));
        }
    }
    return topics;
}

}  // namespace

std::string Course::heading() const { return title + (title.empty() || term.empty() ? "" : ", ") + term; }

std::size_t Course::lecture_of(std::string_view topic) const {
    const auto found = std::ranges::find(topics, topic);
    return found == topics.end() ? 0 : static_cast<std::size_t>(found - topics.begin()) + 1;
}

Course course_in(const Json& settings) {
    const Json names = settings.value("course", Json::object());
    require_keys(names, "\"course\"", "key", {"title", "staff", "term"});
    const auto name = [&](const std::string& key) { return name_in(names.value(key, Json("")), key); };
    return {name("title"), name("staff"), name("term"),
            settings.contains("topics") ? topics_in(settings.at("topics")) : assignment_ids()};
}

}  // namespace coinflip::grader
