#include "lms/addresses.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"

namespace coinflip::grader::lms {
namespace {

// Fit for one part of a path, and with a space for each of `marks`.
std::string without(std::string_view marks, std::string_view name) {
    std::string text = printable_line(name);
    std::ranges::replace_if(
        text,
        [&](char letter) { return letter == '/' || letter == '\\' || marks.find(letter) != std::string_view::npos; },
        ' ');
    return text;
}

}  // namespace

std::string canvas_address(const Person& owner, std::int64_t attachment) {
    std::string name = owner.name;
    std::erase_if(name, [](char letter) { return letter < 'a' || letter > 'z'; });
    name = owner.name == "anon" ? name : name == "anon" || name.empty() ? "student" : name;
    return attachment == 0 ? "" : fmt::format("{}_{}_{}_feedback.txt", name, owner.id, attachment);
}

std::string moodle_address(const Person& owner) {
    const bool is_numbered = !owner.id.empty() && owner.id.find_first_not_of("0123456789") == std::string::npos;
    return is_numbered ? fmt::format("{}_{}_assignsubmission_file/feedback.html", without("_", owner.name), owner.id)
                       : "";
}

std::string brightspace_address(const std::string& attempt, bool is_folder) {
    return without("", attempt) + (is_folder ? "/" : " - ") + "feedback.html";
}

std::string sakai_address(const std::string& wrapper, const std::vector<Person>& owners) {
    std::string folder;
    for (const Person& owner : owners) {
        folder += fmt::format("{}{}({})", folder.empty() ? "" : "; ", without("()", owner.name), without("", owner.id));
    }
    const std::string title = wrapper.empty() ? "assignment" : without("", wrapper.substr(0, wrapper.size() - 1));
    return fmt::format("{}/{}/Feedback Attachment(s)/feedback.html", title, folder);
}

}  // namespace coinflip::grader::lms
