// Formulas as a student reads them, and as public_tests.cpp lets one write them.
#pragma once

#include <string>

#include "coinflip/support/formula.hpp"

namespace coinflip::grader::twosat_checks {

// "(x0 or x1) and (not x0 or x2)"
[[nodiscard]] std::string in_words(const Formula& formula);

// A statement that declares it as `formula`, with its newline.
[[nodiscard]] std::string declaration_of(const Formula& formula);

}  // namespace coinflip::grader::twosat_checks
