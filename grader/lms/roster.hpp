// Reads the list of a class that `--roster` names.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lms/person.hpp"

namespace coinflip::grader::lms {

// Every id of a row is an alias, and the first is its id too. Throws UsageError, with `name` and the cause.
[[nodiscard]] std::vector<Person> parse_roster(std::string_view bytes, const std::string& name);

}  // namespace coinflip::grader::lms
