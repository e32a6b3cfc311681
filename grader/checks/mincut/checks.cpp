// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::mincut_checks {

std::vector<Check> cut_weight_task();
std::vector<Check> contract_task();
std::vector<Check> runs_needed_task();
std::vector<Check> min_cut_task();
std::vector<Check> karger_stein_task();

std::vector<Check> checks() {
    return joined({cut_weight_task(), contract_task(), runs_needed_task(), min_cut_task(), karger_stein_task()});
}

}  // namespace coinflip::grader::mincut_checks
