// What a submission's symbols show of variables that outlive a call, and of randomness from outside.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grade/finding.hpp"

namespace coinflip::grader {

class LastingState {
public:
    // `symbols` is what `nm --demangle` prints for the submission's object.
    LastingState(std::string_view symbols, std::string_view assignment);

    // Whether there is anything that could make equal calls answer differently.
    [[nodiscard]] bool exists() const { return has_variables() || draws_from_outside(); }

    [[nodiscard]] bool has_variables() const { return !variables_.empty(); }
    [[nodiscard]] bool draws_from_outside() const { return !outside_sources_.empty(); }
    [[nodiscard]] bool is_kept_in(std::string_view function) const;

    // Names all that exists.
    [[nodiscard]] Finding finding() const;

private:
    struct Variable {
        std::string name;
        std::string function;  // Empty for one outside all functions.
    };

    std::vector<Variable> variables_;
    std::vector<std::string_view> outside_sources_;
};

}  // namespace coinflip::grader
