// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::bins_checks {

std::vector<Check> draw_task();
std::vector<Check> shuffle_task();
std::vector<Check> throw_task();
std::vector<Check> measure_task();

std::vector<Check> checks() { return joined({draw_task(), shuffle_task(), throw_task(), measure_task()}); }

}  // namespace coinflip::grader::bins_checks
