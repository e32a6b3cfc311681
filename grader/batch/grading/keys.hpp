// All that decides a verdict besides the submission: the grader, the limits and the seeds.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "batch/folder/state.hpp"
#include "grade/grader.hpp"

namespace coinflip::grader::batch {

class GradingKeys {
public:
    // Takes either a secret or the one seed for everybody.
    GradingKeys(Assignment assignment, std::optional<Secret> secret, std::uint64_t seed);

    [[nodiscard]] Seeding seeding(const std::string& student) const;

    // Two gradings with one key have one result.
    [[nodiscard]] Key key(const Attempt& attempt) const;

private:
    Assignment assignment_;
    std::optional<Secret> secret_;
    std::uint64_t seed_;
    std::string grader_;
    std::string settings_;
};

}  // namespace coinflip::grader::batch
