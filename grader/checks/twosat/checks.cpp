// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::twosat_checks {

std::vector<Check> clause_task();
std::vector<Check> walk_task();
std::vector<Check> solve_task();

std::vector<Check> checks() { return joined({clause_task(), walk_task(), solve_task()}); }

}  // namespace coinflip::grader::twosat_checks
