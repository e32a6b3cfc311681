// Compares lists of tokens with Dick Grune's SIM, which finds their common runs.
#pragma once

#include <cstddef>
#include <vector>

#include "base/files.hpp"
#include "similarity/tokens.hpp"

namespace coinflip::grader::similarity {

// Throws UsageError, naming the package, if the engine is not on the PATH.
[[nodiscard]] fs::path find_engine();

// By their places in the list, with one < other.
struct Pair {
    std::size_t one = 0;
    std::size_t other = 0;
    int percent = 0;  // Of the tokens of both together.
};

// Its members throw GraderError if the engine fails.
class Comparison {
public:
    // `texts` must outlive it.
    explicit Comparison(const std::vector<Tokens>& texts);

    // Those that have a run in common.
    [[nodiscard]] std::vector<Pair> pairs() const;

    // For each line of the text `one`, whether it has a part in a run that `other` has too.
    [[nodiscard]] std::vector<bool> shared_lines(std::size_t one, std::size_t other) const;

private:
    [[nodiscard]] std::string run(std::vector<std::string> arguments) const;

    const std::vector<Tokens>& texts_;
    TemporaryFolder folder_;
};

}  // namespace coinflip::grader::similarity
