// Finds the runs of tokens that texts have in common. Each run has a fingerprint, made with the course's own hashing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "similarity/tokens.hpp"

namespace coinflip::grader::similarity {

// One for each run of `length` tokens, by its first.
[[nodiscard]] std::vector<std::uint64_t> fingerprints(const Tokens& tokens, std::size_t length);

// By their places in the list, with one < other.
struct Pair {
    std::size_t one = 0;
    std::size_t other = 0;
    int percent = 0;  // Of the tokens of both together, those that lie in a shared run.
};

class Comparison {
public:
    explicit Comparison(std::vector<Tokens> texts);

    // Those that have a run in common.
    [[nodiscard]] std::vector<Pair> pairs() const;

    // For each line of the text `one`, whether it has a part in a run that `other` has too.
    [[nodiscard]] std::vector<bool> shared_lines(std::size_t one, std::size_t other) const;

private:
    std::vector<Tokens> texts_;
    std::vector<std::vector<std::uint64_t>> runs_;  // The fingerprints of each text.
};

}  // namespace coinflip::grader::similarity
