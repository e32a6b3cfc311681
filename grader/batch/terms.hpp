// All that decides a result besides the submission: the grader, the settings and the seeds.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "batch/state.hpp"
#include "grade/grader.hpp"

namespace coinflip::grader::batch {

class Terms {
public:
    // Takes either a secret or the one seed for everybody.
    Terms(Assignment assignment, std::optional<Secret> secret, std::uint64_t seed);

    [[nodiscard]] const Assignment& assignment() const { return assignment_; }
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
