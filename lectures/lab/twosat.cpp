// The command `twosat`.
#include "coinflip/twosat/twosat.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <variant>

#include "base/text.hpp"
#include "coinflip/graph/graphviz.hpp"
#include "coinflip/graph/implication_graph.hpp"
#include "coinflip/io/formula_file.hpp"
#include "lab/data_command.hpp"
#include "lab/twosat_walk.hpp"

namespace coinflip::lab {
namespace {

struct Finding {
    std::optional<Assignment> assignment;
    Method method;
    Json certificate;  // Without an assignment: why there is none.
    std::string certificate_text;
};

std::string paragraph(std::string_view text) { return fmt::format("  {}\n", fmt::join(wrap(text, 100), "\n  ")); }

std::vector<std::int64_t> written(const io::FormulaFile& file, const std::vector<Literal>& literals) {
    std::vector<std::int64_t> numbers;
    numbers.reserve(literals.size());
    for (const Literal literal : literals) {
        numbers.push_back(file.written(literal));
    }
    return numbers;
}

bool is_satisfiable(const Formula& formula) {
    return std::holds_alternative<Assignment>(graph::exact_two_sat(formula));
}

void refuse_two_answers(const io::FormulaFile& file, std::string_view name) {
    if (!file.counts_as_clause) {
        return;
    }
    Formula longer = file.formula;
    longer.clauses.push_back(*file.counts_as_clause);
    if (!is_satisfiable(longer) && is_satisfiable(file.formula)) {
        throw io::ReadError(name, 0,
                            "the first two numbers could be the counts or a clause, and the answer depends on which; "
                            "pass --input-format plain if they are the counts, or else put the counts above them");
    }
}

Finding by_empty_clause(std::size_t line) {
    return {std::nullopt,
            {"empty-clause", "reading the file"},
            {{"empty_clause_line", line}},
            fmt::format("The clause on line {} has no literal.\n", line)};
}

Finding by_strong_components(const io::FormulaFile& file) {
    Finding found{std::nullopt, {"strong-components", "Boost.Graph's strong components"}};
    const auto outcome = graph::exact_two_sat(file.formula);
    if (const auto* const proof = std::get_if<graph::Contradiction>(&outcome)) {
        const auto if_true = written(file, proof->if_true);
        const auto if_false = written(file, proof->if_false);
        found.certificate = {{"if_true", if_true}, {"if_false", if_false}};
        found.certificate_text = fmt::format("Each value of variable {} implies the other:\n", if_true.front()) +
                                 paragraph(fmt::to_string(fmt::join(if_true, " => "))) +
                                 paragraph(fmt::to_string(fmt::join(if_false, " => ")));
    } else {
        found.assignment = std::get<Assignment>(outcome);
    }
    return found;
}

Finding by_walks(const io::FormulaFile& file, double failure, std::uint64_t seed) {
    Rng rng(seed);
    const Search search = search_by_walks(file.formula, failure, rng);
    std::vector<std::vector<std::int64_t>> clauses;
    std::string listing;
    for (const std::size_t index : search.failed_clauses) {
        clauses.push_back(written(file, {file.formula.clauses[index].first, file.formula.clauses[index].second}));
        listing += fmt::format("({}) ", fmt::join(clauses.back(), "|"));
    }
    return {search.assignment,
            {"random-walk",
             fmt::format("pure literals, then a random walk; variables left: {}, flips: {}", search.walked_variables,
                         search.flips),
             search.error_probability},
            {{"clauses", clauses}},
            fmt::format("The walk could not satisfy these {} clauses (--exact gives a proof):\n{}", clauses.size(),
                        paragraph(trim(listing)))};
}

void report(const DataCommand& command, const io::FormulaFile& file, const Finding& found) {
    Json json{
        {"satisfiable", found.assignment.has_value()}, {"assignment", nullptr}, {"certificate", found.certificate}};
    std::string text = "Unsatisfiable\n" + found.certificate_text;
    if (found.assignment) {
        if (twosat::unsatisfied_clause(file.formula, *found.assignment)) {
            throw GraderError("the assignment that was found does not satisfy the formula");
        }
        std::vector<std::int64_t> literals;
        for (Variable variable = 0; variable < file.formula.variable_count; ++variable) {
            literals.push_back(file.written({variable, !(*found.assignment)[variable]}));
        }
        json["assignment"] = literals;
        json["certificate"] = nullptr;
        text = fmt::format("Satisfiable\nThis assignment was checked against all {} clauses:\n{}",
                           file.formula.clauses.size(), paragraph(fmt::to_string(fmt::join(literals, " "))));
    }
    json["variables"] = file.formula.variable_count;
    json["clauses"] = file.formula.clauses.size();
    const std::string format = file.format == io::FormulaFormat::dimacs ? "dimacs" : "plain";
    json["input_format"] = format;
    command.answer(json, text + "Read as --input-format " + format + "\n", found.method);
}

}  // namespace

int solve_two_sat(const DataOptions& options) {
    const std::map<std::string, io::FormulaFormat> formats{{"auto", io::FormulaFormat::automatic},
                                                           {"dimacs", io::FormulaFormat::dimacs},
                                                           {"plain", io::FormulaFormat::plain}};
    DataCommand command(options);
    const io::FormulaFile file = command.read([&](std::string_view bytes) {
        io::FormulaFile read = io::read_formula(bytes, options.file, formats.at(options.input_format));
        refuse_two_answers(read, options.file);
        return read;
    });
    if (options.dot) {
        command.write_dot(graph::implications_as_dot(file.formula, file.numbers));
    }
    report(command, file,
           file.empty_clause_line ? by_empty_clause(*file.empty_clause_line)
           : options.exact        ? by_strong_components(file)
                                  : by_walks(file, options.failure, command.seed()));
    return 0;
}

}  // namespace coinflip::lab
