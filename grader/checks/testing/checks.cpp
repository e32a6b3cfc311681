// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::testing_checks {

std::vector<Check> coin_task();
std::vector<Check> shuffle_task();
std::vector<Check> family_task();
std::vector<Check> early_task();
std::vector<Check> graph_task();

std::vector<Check> checks() { return joined({coin_task(), shuffle_task(), family_task(), early_task(), graph_task()}); }

}  // namespace coinflip::grader::testing_checks
