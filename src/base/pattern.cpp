#include "base/pattern.hpp"

#include <iterator>
#include <regex>

namespace coinflip {
namespace {

constexpr std::size_t longest_text = 1024;

Pattern::Match groups_of(const std::cmatch& found, std::string_view text) {
    Pattern::Match groups;
    for (const std::csub_match& group : found) {
        groups.push_back({group.matched, group.str(), static_cast<std::size_t>(group.second - text.data())});
    }
    return groups;
}

}  // namespace

struct Pattern::Compiled : std::regex {
    using std::regex::regex;
};

Pattern::Pattern(const char* expression, Case letters)
    : compiled_(std::make_shared<Compiled>(
          expression, letters == Case::ignored ? std::regex::ECMAScript | std::regex::icase : std::regex::ECMAScript)) {
}

Pattern::Match Pattern::match(std::string_view text) const {
    std::cmatch found;
    if (text.size() > longest_text || !std::regex_match(text.data(), text.data() + text.size(), found, *compiled_)) {
        return {};
    }
    return groups_of(found, text);
}

std::vector<Pattern::Match> Pattern::find_all(std::string_view text) const {
    std::vector<Match> matches;
    if (text.size() <= longest_text) {
        for (std::cregex_iterator found(text.data(), text.data() + text.size(), *compiled_), last; found != last;
             ++found) {
            matches.push_back(groups_of(*found, text));
        }
    }
    return matches;
}

std::string Pattern::replace_all(std::string_view text, const char* replacement) const {
    if (text.size() > longest_text) {
        return std::string(text);
    }
    std::string replaced;
    std::regex_replace(std::back_inserter(replaced), text.data(), text.data() + text.size(), *compiled_, replacement);
    return replaced;
}

}  // namespace coinflip
