// How each attempt was last graded. Each record is one file that is replaced whole, so shards need no lock to write it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "batch/folder/folder.hpp"
#include "result/result.hpp"

namespace coinflip::grader::batch {

// Digests of all that decides a result. They are kept apart so that a changed score can be explained.
struct Key {
    std::string grader;
    std::string settings;  // The limits alone. Points are applied afterwards.
    std::string seed;
    std::string work;

    bool operator==(const Key&) const = default;
};

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Key, grader, settings, seed, work)

struct Grading {
    Key key;
    Result result;           // It needs with_points().
    bool is_forced = false;  // Whether --regrade has asked for another.
    std::string failure{};   // Of a later grading that ended in a fault, and so did not replace this one.

    [[nodiscard]] bool is_good() const { return result.status != Status::grader_error; }
    [[nodiscard]] bool is_current(const Key& wanted) const { return is_good() && key == wanted && !is_forced; }
};

void save(const Folder& folder, std::size_t attempt, const Grading& grading);

// Empty if there is none, or it is damaged: either way the attempt is graded again.
[[nodiscard]] std::optional<Grading> load_grading(const Folder& folder, std::size_t attempt);

}  // namespace coinflip::grader::batch
