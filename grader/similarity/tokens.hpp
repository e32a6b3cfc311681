// Splits a source file as the compiler does, and reduces its words to tokens that a disguise does not change.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace coinflip::grader::similarity {

struct Lexeme {
    std::string text;      // A string or a character is one quote, and a number is "0".
    std::size_t line = 0;  // Counted from 0.
};

struct Lexed {
    std::vector<Lexeme> code;      // Without comments and directives.
    bool has_directives = false;   // Other than #include and #pragma.
    std::string for_preprocessor;  // The same lines, with no comment and no #include.
};

// It follows the preprocessor's line markers, so that lines are those of the student's file.
[[nodiscard]] Lexed lex(std::string_view source);

[[nodiscard]] bool is_name(std::string_view word);

// Every name has one kind, so none of a student's text is left.
struct Token {
    std::uint64_t kind = 0;
    std::size_t line = 0;
};

using Tokens = std::vector<Token>;

// Qualifiers, attributes and scopes go, and names that stand in a row count as one.
[[nodiscard]] Tokens tokens_of(const std::vector<Lexeme>& code);

}  // namespace coinflip::grader::similarity
