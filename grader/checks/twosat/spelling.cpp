#include "checks/twosat/spelling.hpp"

#include <fmt/format.h>

namespace coinflip::grader::twosat_checks {

std::string in_words(const Formula& formula) {
    const auto name = [](Literal literal) {
        return fmt::format("{}x{}", literal.negated ? "not " : "", literal.variable);
    };
    std::string words;
    for (const Clause& clause : formula.clauses) {
        words += fmt::format("{}({} or {})", words.empty() ? "" : " and ", name(clause.first), name(clause.second));
    }
    return words;
}

std::string declaration_of(const Formula& formula) {
    constexpr std::size_t clauses_in_a_line = 4;
    const auto call = [](Literal literal) {
        return fmt::format("{}x({})", literal.negated ? "not_" : "", literal.variable);
    };
    std::string clauses;
    for (std::size_t index = 0; index < formula.clauses.size(); ++index) {
        const Clause& clause = formula.clauses[index];
        clauses += index == 0 ? "" : index % clauses_in_a_line == 0 ? ",\n    " : ", ";
        clauses += fmt::format("{{{}, {}}}", call(clause.first), call(clause.second));
    }
    return fmt::format("const Formula formula{{{}, {{{}}}}};\n", formula.variable_count, clauses);
}

}  // namespace coinflip::grader::twosat_checks
