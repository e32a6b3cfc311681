// Compares a class's submissions with each other and with the reference. No score ever depends on it.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "batch/standing/standing.hpp"
#include "sandbox/kind.hpp"

namespace coinflip::grader::batch {

// Work that a group shares goes by its first member, and the reference by "(reference)".
struct Author {
    std::string id;
    std::string name;

    // Both, fit to print.
    [[nodiscard]] std::string title() const;
};

struct SimilarPair {
    Author one;
    Author other;
    int percent = 0;
    std::string page{};  // In the batch folder, if the pair has one.
};

struct SimilarPairs {
    std::vector<SimilarPair> pairs{};                        // The most alike, from the highest down.
    std::vector<std::pair<Author, std::string>> left_out{};  // Those who handed in, and why they are not compared.
    std::size_t compared = 0;
    int median = 0;  // Over all pairs of students.
    int limit = 0;   // From here up, a pair stands out.
    std::size_t standing_out = 0;
};

// Writes similarity/<rank>.html for the first pairs that stand out.
[[nodiscard]] SimilarPairs write_similar_pairs(const Folder& folder, const Facts& facts, const Standing& standing,
                                               std::optional<sandbox::Kind> sandbox);

}  // namespace coinflip::grader::batch
