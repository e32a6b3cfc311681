#include "grade/lasting_state.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace coinflip::grader {
namespace {

constexpr std::size_t most_named = 6;
constexpr std::size_t longest_name = 60;

struct Source {
    std::string_view symbol;  // The whole name, or its start if it ends in a colon.
    std::string_view name;
};

constexpr std::array outside_sources{
    Source{"rand", "rand"},           Source{"random", "random"}, Source{"drand48", "drand48"},
    Source{"time", "time"},           Source{"clock", "clock"},   Source{"std::random_device:", "std::random_device"},
    Source{"std::chrono:", "a clock"}};

// What the compiler or the standard library defines by itself.
constexpr std::array<std::string_view, 9> not_the_students{
    "std::", "__", "vtable ", "typeinfo", "guard variable", "DW.ref.", "VTT ", "construction ", "."};

}  // namespace

LastingState::LastingState(std::string_view symbols, std::string_view assignment) {
    constexpr std::size_t kind_column = 17;  // After the address.
    for (const std::string_view line : lines_of(symbols)) {
        if (line.size() < kind_column + 3) {
            continue;
        }
        const char kind = line[kind_column];
        const std::string_view symbol = line.substr(kind_column + 2);
        for (const Source& source : outside_sources) {
            const bool matches =
                source.symbol.ends_with(':') ? symbol.starts_with(source.symbol) : symbol == source.symbol;
            if (kind == 'U' && matches && std::ranges::count(outside_sources_, source.name) == 0) {
                outside_sources_.push_back(source.name);
            }
        }
        if (std::string_view("bBdDuV").find(kind) == std::string_view::npos ||
            std::ranges::any_of(not_the_students, [&](std::string_view start) { return symbol.starts_with(start); })) {
            continue;
        }
        std::string name = replace_all(std::string(symbol), "(anonymous namespace)::", "");
        name = replace_all(replace_all(name, fmt::format("coinflip::{}::", assignment), ""), "[abi:cxx11]", "");
        const std::size_t parameters = name.find('(');
        if (parameters == std::string::npos) {
            variables_.push_back({name, ""});
        } else {
            const std::string function = name.substr(0, parameters);
            variables_.push_back(
                {name.substr(name.rfind(':') + 1), function + (function.ends_with("operator") ? "()" : "")});
        }
    }
}

bool LastingState::is_kept_in(std::string_view function) const {
    return std::ranges::count(variables_, function, &Variable::function) > 0;
}

Finding LastingState::finding() const {
    const auto shown = [](const std::string& name) { return printable_line(name.substr(0, longest_name)); };
    std::vector<std::string> places;
    for (std::size_t index = 0; index < std::min(variables_.size(), most_named); ++index) {
        const Variable& variable = variables_[index];
        places.push_back(variable.function.empty()
                             ? fmt::format("the global `{}`", shown(variable.name))
                             : fmt::format("the static `{}` in {}", shown(variable.name), shown(variable.function)));
    }
    std::vector<std::string> sentences;
    if (!places.empty()) {
        sentences.push_back(fmt::format("State outlives a call in {}.", fmt::join(places, ", ")));
    }
    if (!outside_sources_.empty()) {
        sentences.push_back(fmt::format("The file uses {}.", fmt::join(outside_sources_, " and ")));
    }
    return {.message = fmt::format("{}", fmt::join(sentences, " ")),
            .hint = outside_sources_.empty()
                        ? "A result may depend only on the arguments. A static or global variable carries something "
                          "over from the call before, which may have been on other data."
                        : "A result may depend only on the arguments. Take all randomness from the generator or the "
                          "source that is passed in.",
            .deducts = false};
}

}  // namespace coinflip::grader
