#include "grade/unset_values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

// The submission's lines at which the compiler said something that contains `words`.
std::vector<std::size_t> lines_said(const build::SourceFile& submission, std::string_view warnings,
                                    std::string_view words) {
    const std::size_t last = lines_of(submission.text).size();
    const std::string start = submission.name + ":";
    std::vector<std::size_t> lines;
    for (const std::string_view said : lines_of(warnings)) {
        std::size_t line = 0;
        if (said.starts_with(start) && has(said, words)) {
            std::from_chars(said.data() + start.size(), said.data() + said.size(), line);
        }
        if (line >= 1 && line <= last) {
            lines.push_back(line);
        }
    }
    return lines;
}

std::optional<std::size_t> first_raw_allocation(const build::SourceFile& submission) {
    std::size_t number = 0;
    for (const std::string_view line : lines_of(submission.text)) {
        ++number;
        const std::string_view code = line.substr(0, line.find("//"));
        const std::size_t quote = code.find('"');
        const std::size_t word = std::min({code.find(" new "), code.find("(new "), code.find("=new ")});
        if (word < quote || has(code, "alloc(") || has(code, "_for_overwrite")) {
            return number;
        }
    }
    return std::nullopt;
}

}  // namespace

std::vector<BareDeclaration> bare_declarations(std::string_view source) {
    static const Pattern statement(
        R"((?:^|[;{(])\s*(?:(?:unsigned|signed|long|short) +)*)"
        R"(((?:std::)?(?:bool|char|short|int|long|unsigned|float|double|size_t|u?int\d+_t|[ui]\d+|u?ll|)"
        R"(Key|Value|Link|Weight|Vertex|Variable) +|(?!return|delete|throw|else)(?:const +)?[\w:]+ *\* *))"
        R"(((?:\w+(?:\[[^\],;]+\])* *, *)*\w+(?:\[[^\],;]+\])*) *(?=;))");
    constexpr std::size_t longest_line = 300;
    std::vector<BareDeclaration> found;
    std::size_t number = 0;
    for (const std::string_view line : lines_of(source)) {
        ++number;
        const std::string_view code = line.substr(0, std::min({line.find("//"), line.find('"'), longest_line}));
        const auto offset = static_cast<std::size_t>(line.data() - source.data());
        for (const Pattern::Match& parts : statement.find_all(code)) {
            const Pattern::Group& names = parts[2];
            for (std::size_t at = names.end - names.text.size(); at <= names.end; ++at) {
                if (at == names.end || code[at] == ',') {
                    found.push_back({number, offset + at, parts[1].text.starts_with("bool ") && code[at - 1] != ']'});
                }
            }
        }
    }
    return found;
}

std::string with_values(std::string source, std::span<const BareDeclaration> declarations, bool flag) {
    for (; !declarations.empty(); declarations = declarations.first(declarations.size() - 1)) {
        source.insert(declarations.back().end, declarations.back().is_flag && flag ? "{true}" : "{}");
    }
    return source;
}

std::optional<std::size_t> suspect_line(const build::SourceFile& submission, std::string_view warnings) {
    // The declaration in GCC's words and in Clang's, and then the use.
    for (const std::string_view words : {"declared here", "initialize the variable", "uninitialized"}) {
        if (const std::vector<std::size_t> lines = lines_said(submission, warnings, words);
            !lines.empty() && has(warnings, "uninitialized")) {
            return lines.front();
        }
    }
    return first_raw_allocation(submission);
}

Finding unset_value_finding(const build::SourceFile& submission, std::optional<std::size_t> line) {
    return {
        .message = "The answer depends on an uninitialised value: it changes with what was in that memory before." +
                   (line ? fmt::format(" See {}:{}.{}", submission.name, *line, quoted_line(submission, *line)) : ""),
        .hint =
            "Give each variable, array and member a value where it is declared. Local variables and memory from "
            "new or malloc do not start at 0."};
}

}  // namespace coinflip::grader
