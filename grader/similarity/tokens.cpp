#include "similarity/tokens.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace coinflip::grader::similarity {
namespace {

constexpr std::size_t stretch_length = 10;

// Those that give code its shape. A type is a name like any other, and `const` comes and goes too easily to count.
constexpr auto keywords = std::to_array<std::string_view>(
    {"break",     "case", "catch",  "class",  "continue", "delete",   "do",    "else", "false", "for",   "if",
     "namespace", "new",  "return", "struct", "switch",   "template", "throw", "true", "try",   "using", "while"});
constexpr std::string_view marks = "!%&()*+,-./:;<=>?[]^{|}~";

bool is_in_word(char letter) {
    const auto code = static_cast<unsigned char>(letter);
    return std::isalnum(code) != 0 || letter == '_' || code >= 0x80;
}

// The length of the string or character at the start. One that is never closed ends with its line.
std::size_t quoted_length(std::string_view rest) {
    std::size_t end = 1;
    while (end < rest.size() && rest[end] != rest[0] && rest[end] != '\n') {
        end += rest[end] == '\\' ? 2U : 1U;
    }
    return end + 1;
}

std::size_t word_length(std::string_view rest, bool is_number) {
    const auto belongs = [&](char letter) {
        return is_in_word(letter) || (is_number && (letter == '.' || letter == '\''));
    };
    return static_cast<std::size_t>(std::ranges::find_if_not(rest, belongs) - rest.begin());
}

// The first lexeme's length, and its token if it has one.
std::pair<std::size_t, std::string_view> first_lexeme(std::string_view rest) {
    if (rest.starts_with("//") || rest.starts_with("#include")) {
        return {rest.find('\n'), ""};
    }
    if (rest.starts_with("/*")) {
        return {std::min(rest.find("*/", 2), rest.size()) + 2, ""};
    }
    if (rest[0] == '"' || rest[0] == '\'') {
        return {quoted_length(rest), "s"};
    }
    if (!is_in_word(rest[0])) {
        return {1, marks.substr(std::min(marks.find(rest[0]), marks.size()), 1)};
    }
    const bool is_number = std::isdigit(static_cast<unsigned char>(rest[0])) != 0;
    const std::string_view word = rest.substr(0, word_length(rest, is_number));
    if (word == "const" || rest.starts_with("std::")) {
        return {5, ""};
    }
    const auto* const keyword = std::ranges::find(keywords, word);
    return {word.size(), is_number ? "0" : keyword == keywords.end() ? "x" : *keyword};
}

std::string stretch_at(const Tokens& tokens, std::size_t first) {
    std::string text;
    for (std::size_t index = first; index < first + stretch_length; ++index) {
        text.append(tokens[index].text) += ' ';
    }
    return text;
}

}  // namespace

Tokens tokens_of(std::string_view source) {
    Tokens tokens;
    for (std::size_t line = 0; !source.empty();) {
        const auto [length, token] = first_lexeme(source);
        if (!token.empty()) {
            tokens.push_back({token, line});
        }
        const std::string_view lexeme = source.substr(0, length);
        line += static_cast<std::size_t>(std::ranges::count(lexeme, '\n'));
        source.remove_prefix(lexeme.size());
    }
    return tokens;
}

GivenCode::GivenCode(std::string_view skeleton) {
    const Tokens tokens = tokens_of(skeleton);
    for (std::size_t first = 0; first + stretch_length <= tokens.size(); ++first) {
        stretches_.insert(stretch_at(tokens, first));
    }
}

Tokens GivenCode::own_tokens(std::string_view source) const {
    const Tokens all = tokens_of(source);
    Tokens own;
    std::size_t given_until = 0;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (index + stretch_length <= all.size() && stretches_.contains(stretch_at(all, index))) {
            given_until = index + stretch_length;
        }
        if (index >= given_until) {
            own.push_back(all[index]);
        }
    }
    return own;
}

}  // namespace coinflip::grader::similarity
