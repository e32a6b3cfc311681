#include "similarity/tokens.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <utility>

namespace coinflip::grader::similarity {
namespace {

// The words that give code its shape, and the marks. A type is a name like any other.
constexpr auto shapes = std::to_array<std::string_view>(
    {"break", "case",   "catch",  "class",  "continue", "delete", "do",   "else", "false", "for",   "if", "namespace",
     "new",   "return", "struct", "switch", "template", "throw",  "true", "try",  "using", "while", "0",  "\"",
     "!",     "%",      "&",      "(",      ")",        "*",      "+",    ",",    "-",     ".",     "/",  ":",
     ";",     "<",      "=",      ">",      "?",        "[",      "]",    "^",    "{",     "|",     "}",  "~"});
constexpr std::uint64_t a_name = shapes.size();

// They come and go too easily to count.
constexpr auto qualifiers =
    std::to_array<std::string_view>({"const", "constexpr", "consteval", "volatile", "static", "inline", "noexcept",
                                     "mutable", "register", "typename", "::"});

constexpr auto other_spellings = std::to_array<std::pair<std::string_view, std::string_view>>({{"and", "&&"},
                                                                                               {"or", "||"},
                                                                                               {"not", "!"},
                                                                                               {"not_eq", "!="},
                                                                                               {"bitand", "&"},
                                                                                               {"bitor", "|"},
                                                                                               {"xor", "^"},
                                                                                               {"compl", "~"},
                                                                                               {"and_eq", "&="},
                                                                                               {"or_eq", "|="},
                                                                                               {"xor_eq", "^="},
                                                                                               {"<%", "{"},
                                                                                               {"%>", "}"},
                                                                                               {"<:", "["},
                                                                                               {":>", "]"},
                                                                                               {"%:", "#"}});

bool is_in_word(char letter) {
    const auto code = static_cast<unsigned char>(letter);
    return std::isalnum(code) != 0 || letter == '_' || letter == '$' || code >= 0x80;
}

// A text without its backslashes at line ends, and the line that each byte came from.
struct Spliced {
    std::string text;
    std::vector<std::size_t> lines;
};

Spliced spliced(std::string_view source) {
    Spliced joined;
    for (std::size_t at = 0, line = 0; at < source.size(); ++at) {
        const std::size_t next = source[at] == '\\' ? source.find_first_not_of(" \t", at + 1) : std::string_view::npos;
        if (next != std::string_view::npos && source[next] == '\n') {
            at = next;
        } else {
            joined.text += source[at];
            joined.lines.push_back(line);
        }
        line += source[at] == '\n' ? 1U : 0U;
    }
    return joined;
}

// The length of the string or character at the start. One that is never closed ends with its line.
std::size_t quoted_length(std::string_view rest) {
    std::size_t end = 1;
    while (end < rest.size() && rest[end] != rest[0] && rest[end] != '\n') {
        end += rest[end] == '\\' ? 2U : 1U;
    }
    return end < rest.size() && rest[end] == '\n' ? end : end + 1;
}

// `rest` starts at the quote of R"tag(...)tag".
std::size_t raw_length(std::string_view rest) {
    const std::string end = ")" + std::string(rest.substr(1, std::min<std::size_t>(rest.find('('), 17) - 1)) + "\"";
    return std::min(rest.find(end), rest.size()) + end.size();
}

// The first lexeme's length and its text, which is empty for a comment or a space.
std::pair<std::size_t, std::string_view> first_lexeme(std::string_view rest) {
    if (rest.starts_with("//")) {
        return {rest.find('\n'), ""};
    }
    if (rest.starts_with("/*")) {
        return {std::min(rest.find("*/", 2), rest.size()) + 2, ""};
    }
    if (rest[0] == '"' || rest[0] == '\'') {
        return {quoted_length(rest), "\""};
    }
    if (!is_in_word(rest[0])) {
        const std::string_view two = rest.substr(0, 2);
        const bool is_one_mark =
            two == "::" || (std::ranges::any_of(other_spellings, [&](const auto& one) { return one.first == two; }) &&
                            !rest.starts_with("<::"));
        return {is_one_mark ? 2 : 1, is_one_mark ? two : rest[0] <= ' ' ? "" : rest.substr(0, 1)};
    }
    const bool is_number = std::isdigit(static_cast<unsigned char>(rest[0])) != 0;
    const auto belongs = [&](char letter) {
        return is_in_word(letter) || (is_number && (letter == '.' || letter == '\''));
    };
    const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, belongs));
    const std::string_view after = rest.substr(word.size());
    if (after.starts_with('"') && (word == "R" || word == "u8R" || word == "uR" || word == "UR" || word == "LR")) {
        return {word.size() + raw_length(after), "\""};
    }
    return {word.size(), is_number ? "0" : word};
}

class Lexer {
public:
    explicit Lexer(std::string_view source) : source_(spliced(source)) {}

    Lexed run() && {
        for (std::size_t at = 0; at < source_.text.size();) {
            const std::string_view rest = std::string_view(source_.text).substr(at);
            const auto [length, text] = first_lexeme(rest);
            const std::string_view spelling = rest.substr(0, length);
            if (spelling == "\n") {
                end_line();
            } else if (!text.empty()) {
                add(text, spelling, source_.lines[at]);
            } else {
                line_text_ += ' ';
            }
            at += spelling.size();
        }
        end_line();
        return std::move(lexed_);
    }

private:
    void add(std::string_view text, std::string_view spelling, std::size_t line) {
        first_line_ = line_.empty() ? line : first_line_;
        line_text_ += spelling.find('\n') == std::string_view::npos ? spelling : "\"\"";
        const auto* const other =
            std::ranges::find_if(other_spellings, [&](const auto& one) { return one.first == text; });
        if (other == other_spellings.end()) {
            line_.push_back({std::string(text), line - shift_});
            return;
        }
        for (const char mark : other->second) {
            line_.push_back({{mark}, line - shift_});
        }
    }

    void end_line() {
        const bool is_directive = !line_.empty() && line_.front().text == "#";
        const std::string name = is_directive && line_.size() > 1 ? line_[1].text : "";
        const bool is_marker = name == "0" || name == "line";
        if (!is_directive) {
            std::ranges::move(line_, std::back_inserter(lexed_.code));
        } else if (is_marker) {
            constexpr std::size_t most_lines = 1'000'000;
            std::size_t number = 0;
            std::from_chars(line_text_.data() + std::min(line_text_.find_first_of("0123456789"), line_text_.size()),
                            line_text_.data() + line_text_.size(), number);
            shift_ = first_line_ + 2 - std::clamp<std::size_t>(number, 1, most_lines);
        }
        const bool is_kept =
            !is_marker && !name.starts_with("include") && name != "import" && name != "pragma" && name != "error";
        lexed_.has_directives = lexed_.has_directives || (is_directive && (is_kept || is_marker));
        if (is_kept && !line_.empty()) {
            lexed_.for_preprocessor.append(first_line_ - std::exchange(written_line_, first_line_), '\n') += line_text_;
        }
        line_.clear();
        line_text_.clear();
    }

    Spliced source_;
    Lexed lexed_;
    std::vector<Lexeme> line_;
    std::string line_text_;
    std::size_t first_line_ = 0;
    std::size_t written_line_ = 0;
    std::size_t shift_ = 0;  // By how many lines the text is ahead of the file that its markers name. It may wrap.
};

}  // namespace

Lexed lex(std::string_view source) { return Lexer(source).run(); }

bool is_name(std::string_view word) {
    return is_in_word(word.front()) && std::ranges::count(shapes, word) == 0 &&
           std::ranges::count(qualifiers, word) == 0;
}

Tokens tokens_of(const std::vector<Lexeme>& code) {
    Tokens tokens;
    const auto is_twice = [&](std::size_t at, std::string_view mark) {
        return at + 1 < code.size() && code[at].text == mark && code[at + 1].text == mark;
    };
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (is_twice(at, "[")) {
            while (at < code.size() && !is_twice(at, "]")) {
                ++at;
            }
            ++at;
            continue;
        }
        const auto kind = static_cast<std::uint64_t>(std::ranges::find(shapes, code[at].text) - shapes.begin());
        if (kind != a_name || (is_name(code[at].text) && (tokens.empty() || tokens.back().kind != a_name))) {
            tokens.push_back({kind, code[at].line});
        }
    }
    return tokens;
}

}  // namespace coinflip::grader::similarity
