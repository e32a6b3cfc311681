#include "similarity/engine.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "sandbox/tool.hpp"

namespace coinflip::grader::similarity {

fs::path find_engine() {
    if (const std::optional<fs::path> program = find_program("sim_c++")) {
        return *program;
    }
    throw UsageError(
        "--similarity needs the program sim_c++, which is in Debian 12's package similarity-tester. Install "
        "that, or give --no-similarity");
}

// With a token on each line, the engine's line numbers are places in the list.
Comparison::Comparison(const std::vector<Tokens>& texts) : texts_(texts) {
    for (std::size_t index = 0; index < texts.size(); ++index) {
        std::string lines;
        for (const Token& token : texts[index]) {
            lines.append(token.text == "s" ? "\"s\"" : token.text) += '\n';
        }
        write_file(folder_.path() / std::to_string(index), lines);
    }
}

// It reads none of a student's text, so it needs no sandbox.
std::string Comparison::run(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {find_engine(), "-e", "-T", "-r24", "-o", "found"});
    const sandbox::ToolRun run =
        sandbox::run_tool(sandbox::Kind::none, {.command = arguments,
                                                .folder = folder_.path(),
                                                .limits = {.cpu_seconds = 7200,
                                                           .sleep_seconds = 600,
                                                           .memory_bytes = std::size_t{8} << 30,
                                                           .file_bytes = std::size_t{8} << 30}});
    if (run.outcome != sandbox::ToolRun::Outcome::succeeded) {
        throw GraderError("sim_c++ failed: " + printable_line(first_line(run.output)));
    }
    return read_file(folder_.path() / "found");
}

std::vector<Pair> Comparison::pairs() const {
    const std::size_t count = texts_.size();
    std::vector<std::string> arguments{"-p", "-u", "-a", "-t1"};
    for (std::size_t index = 0; index < count; ++index) {
        arguments.push_back(std::to_string(index));
    }
    std::vector<float> shared(count * count);
    const std::string found = run(arguments);
    for (const std::string_view line : lines_of(found)) {
        Pair part;
        if (std::sscanf(std::string(line).c_str(), "%zu consists for %d %% of %zu material", &part.one, &part.percent,
                        &part.other) == 3) {
            const auto [low, high] = std::minmax(part.one, part.other);
            shared.at(low * count + high) +=
                static_cast<float>(part.percent) * static_cast<float>(texts_.at(part.one).size());
        }
    }
    std::vector<Pair> pairs;
    for (std::size_t one = 0; one < count; ++one) {
        for (std::size_t other = one + 1; other < count; ++other) {
            if (const float sum = shared[one * count + other]; sum > 0) {
                pairs.push_back({one, other,
                                 static_cast<int>(std::lround(
                                     sum / static_cast<float>(texts_[one].size() + texts_[other].size())))});
            }
        }
    }
    return pairs;
}

std::vector<bool> Comparison::shared_lines(std::size_t one, std::size_t other) const {
    const Tokens& tokens = texts_.at(one);
    std::vector<bool> lines(tokens.empty() ? 0 : tokens.back().line + 1);
    const std::string found = run({"-n", "-S", "-w200", std::to_string(one), "/", std::to_string(other)});
    for (const std::string_view line : lines_of(found)) {
        std::size_t first = 0;
        std::size_t last = 0;
        if (std::sscanf(std::string(line).c_str(), "%*u: line %zu-%zu", &first, &last) == 2) {
            for (std::size_t place = first; place <= std::min(last, tokens.size()); ++place) {
                lines[tokens.at(place - 1).line] = true;
            }
        }
    }
    return lines;
}

}  // namespace coinflip::grader::similarity
