// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::hashing_checks {

std::vector<Check> carter_wegman_task();
std::vector<Check> multiply_shift_task();
std::vector<Check> affine_task();
std::vector<Check> dot_product_task();
std::vector<Check> counting_task();

std::vector<Check> checks() {
    return joined({carter_wegman_task(), multiply_shift_task(), affine_task(), dot_product_task(), counting_task()});
}

}  // namespace coinflip::grader::hashing_checks
