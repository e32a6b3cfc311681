// Compares a class's submissions with each other and with the reference. No score ever depends on it.
#pragma once

#include <string>
#include <vector>

#include "batch/students.hpp"
#include "catalog/assignment.hpp"

namespace coinflip::grader::batch {

struct Author {
    const Student* student = nullptr;
    const Attempt* attempt = nullptr;
};

struct Likeness {
    std::string one;    // A student's id. Work that a group shares goes by its first member.
    std::string other;  // The same, or "(reference)".
    int percent = 0;
    std::string page{};  // In the batch folder, if the pair has one.
};

struct Likenesses {
    std::vector<Likeness> pairs;  // The most alike, from the highest down.
    std::size_t compared = 0;     // Submissions with enough code of their own.
    int median = 0;               // Over all pairs.
    int limit = 0;                // From here up, a pair stands out.
    std::size_t standing_out = 0;
};

// Writes similarity/<rank>.html for the first pairs that stand out.
[[nodiscard]] Likenesses compare_class(const Folder& folder, const State& state, const Assignment& assignment,
                                       const std::vector<Author>& authors);

}  // namespace coinflip::grader::batch
