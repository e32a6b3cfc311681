// Reduces a source file to the tokens that its author wrote.
#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace coinflip::grader::similarity {

// Every name is "x", every number "0" and every string or character "s", so none of a student's text is left.
struct Token {
    std::string_view text;
    std::size_t line = 0;  // Counted from 0.
};

using Tokens = std::vector<Token>;

// Without comments and #include lines.
[[nodiscard]] Tokens tokens_of(std::string_view source);

class GivenCode {
public:
    explicit GivenCode(std::string_view skeleton);

    // Leaves out each stretch that the skeleton has too, however it is laid out.
    [[nodiscard]] Tokens own_tokens(std::string_view source) const;

private:
    std::set<std::string> stretches_;
};

}  // namespace coinflip::grader::similarity
