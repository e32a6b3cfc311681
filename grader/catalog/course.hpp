// What an instructor calls the course, and which lectures it has.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/json.hpp"

namespace coinflip::grader {

// Each text is one printable line, and is empty if the settings do not give it.
struct Course {
    std::string title;
    std::string staff;
    std::string term;
    std::vector<std::string> topics;  // In teaching order.

    // The title and the term, for the top of a handout, a quiz or a result.
    [[nodiscard]] std::string heading() const;

    // From 1, or 0 if the course leaves the topic out.
    [[nodiscard]] std::size_t lecture_of(std::string_view topic) const;
};

// From the keys "course" and "topics". Throws UsageError, naming the key.
[[nodiscard]] Course course_in(const Json& settings);

}  // namespace coinflip::grader
