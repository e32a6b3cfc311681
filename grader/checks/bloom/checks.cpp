// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::bloom_checks {

std::vector<Check> shape_task();
std::vector<Check> make_task();
std::vector<Check> insert_task();
std::vector<Check> query_task();

std::vector<Check> checks() { return joined({shape_task(), make_task(), insert_task(), query_task()}); }

}  // namespace coinflip::grader::bloom_checks
