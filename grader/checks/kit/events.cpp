#include "checks/kit/events.hpp"

#include <cctype>
#include <numeric>

#include "base/text.hpp"

namespace coinflip::grader {
namespace {

bool is_letter(char each) { return std::isalnum(static_cast<unsigned char>(each)) != 0 || each == '_'; }

// A list in braces takes its type from a variable.
std::string comparison(const std::string& code, const std::string& outcome) {
    if (!outcome.starts_with('{')) {
        return fmt::format("\nreturn {} == {};", code, outcome);
    }
    if (std::ranges::all_of(code, is_letter)) {
        return fmt::format("\nreturn {0} == decltype({0}){1};", code, outcome);
    }
    return fmt::format("\nconst auto outcome = {};\nreturn outcome == decltype(outcome){};", code, outcome);
}

}  // namespace

std::string with_literals(std::string_view code, std::string_view names, const std::vector<std::string>& values) {
    std::string text(code);
    for (const std::string& value : values) {
        const std::string_view name = trim(names.substr(0, names.find(',')));
        names.remove_prefix(std::min(names.find(','), names.size() - 1) + 1);
        for (std::size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
            const bool starts = at == 0 || !(is_letter(text[at - 1]) || text[at - 1] == '.');
            if (starts && !is_letter(text[at + name.size()])) {
                text.replace(at, name.size(), value);
            }
        }
    }
    return text;
}

Chances<std::uint64_t> equally_likely_below(std::uint64_t count) {
    std::vector<std::uint64_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return equally_likely(numbers);
}

Rate rate_of_outcome(Rate common, const std::string& code, const std::string& outcome) {
    common.among = common.event;
    common.outcome = outcome;
    common.event += " was " + outcome;
    common.test += comparison(code, outcome);
    return common;
}

}  // namespace coinflip::grader
