// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::fks_checks {

std::vector<Check> place_task();
std::vector<Check> top_task();
std::vector<Check> build_task();
std::vector<Check> lookup_task();

std::vector<Check> checks() { return joined({place_task(), top_task(), build_task(), lookup_task()}); }

}  // namespace coinflip::grader::fks_checks
