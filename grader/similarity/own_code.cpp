#include "similarity/own_code.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "similarity/fingerprints.hpp"

namespace coinflip::grader::similarity {
namespace {

constexpr std::size_t stretch_length = 10;

// A function, a type or a variable, outside all others.
struct Definition {
    std::span<const Lexeme> code;
    std::string name;  // Empty if it may be used without being named, as an operator is.
};

// A type's name follows its keyword. Any other is the last before a bracket or a value.
std::string name_in(std::span<const Lexeme> code) {
    std::string name;
    int angles = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const std::string& text = code[at].text;
        angles += text == "<" ? 1 : text == ">" ? -1 : 0;
        if (text == "operator") {
            return "";
        }
        if (text == "[" && at + 1 < code.size() && code[at + 1].text == "[") {
            at = static_cast<std::size_t>(std::ranges::find(code.subspan(at), "]", &Lexeme::text) - code.begin());
        } else if (angles == 0 && text.size() == 1 && text.find_first_of("({[=;:") == 0) {
            break;
        } else if (angles == 0 && is_name(text)) {
            name = text;
        }
    }
    return name;
}

// The braces of namespaces enclose nothing here.
std::vector<Definition> definitions_in(std::span<const Lexeme> code) {
    std::vector<Definition> found;
    std::size_t start = 0;
    std::size_t depth = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const std::string& text = code[at].text;
        if (depth == 0 && ((text == "{" && code[start].text == "namespace") || text == "}")) {
            start = at + 1;
            continue;
        }
        depth = text == "{" ? depth + 1 : text == "}" ? depth - 1 : depth;
        const bool is_last = at + 1 == code.size();
        if (is_last || (depth == 0 && (text == ";" || (text == "}" && code[at + 1].text.find_first_of(";,)") != 0)))) {
            const std::span<const Lexeme> one = code.subspan(start, at + 1 - start);
            found.push_back({one, name_in(one)});
            start = at + 1;
        }
    }
    return found;
}

std::vector<Lexeme> used_code(const std::vector<Lexeme>& code, const std::set<std::string>& roots) {
    const std::vector<Definition> definitions = definitions_in(code);
    std::multimap<std::string, const Definition*> unused;
    for (const Definition& definition : definitions) {
        unused.emplace(definition.name, &definition);
    }
    std::set<const Definition*> used;
    std::vector<std::string> names(roots.begin(), roots.end());
    for (names.emplace_back(); !names.empty();) {
        const auto [first, end] = unused.equal_range(names.back());
        names.pop_back();
        for (auto named = first; named != end; ++named) {
            used.insert(named->second);
            std::ranges::transform(named->second->code, std::back_inserter(names), &Lexeme::text);
        }
        unused.erase(first, end);
    }
    std::vector<Lexeme> kept;
    for (const Definition* const definition : used) {
        kept.insert(kept.end(), definition->code.begin(), definition->code.end());
    }
    return kept;
}

}  // namespace

GivenCode::GivenCode(std::string_view skeleton) {
    const std::vector<Lexeme> code = lex(skeleton).code;
    for (const Definition& definition : definitions_in(code)) {
        defined_.insert(definition.name);
    }
    const std::vector<std::uint64_t> stretches = fingerprints(tokens_of(used_code(code, defined_)), stretch_length);
    stretches_.insert(stretches.begin(), stretches.end());
}

Tokens GivenCode::own_tokens(const std::vector<Lexeme>& code) const {
    const Tokens all = tokens_of(used_code(code, defined_));
    const std::vector<std::uint64_t> stretches = fingerprints(all, stretch_length);
    Tokens own;
    std::size_t given_until = 0;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (index < stretches.size() && stretches_.contains(stretches[index])) {
            given_until = index + stretch_length;
        }
        if (index >= given_until) {
            own.push_back(all[index]);
        }
    }
    return own;
}

}  // namespace coinflip::grader::similarity
