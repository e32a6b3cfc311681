// Regular expressions, in ECMAScript's syntax. <regex> is slow to compile, so only pattern.cpp includes it.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace coinflip {

// The matcher recurses once for each byte, and input can be of any length. So nothing matches in a text of more than
// 1,024 bytes.
class Pattern {
public:
    enum class Case { exact, ignored };

    struct Group {
        bool matched = false;
        std::string text;     // Empty if the group took no part.
        std::size_t end = 0;  // In the text that was searched.
    };

    // The whole match, and then its groups.
    using Match = std::vector<Group>;

    explicit Pattern(const char* expression, Case letters = Case::exact);

    // Empty unless all of `text` fits.
    [[nodiscard]] Match match(std::string_view text) const;

    [[nodiscard]] std::vector<Match> find_all(std::string_view text) const;

    // In `replacement`, $1 stands for the first group.
    [[nodiscard]] std::string replace_all(std::string_view text, const char* replacement) const;

private:
    struct Compiled;
    std::shared_ptr<const Compiled> compiled_;
};

}  // namespace coinflip
