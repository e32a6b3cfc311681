// Each task has a file of its own, in which every check's claim follows its body.
#include "checks/kit/check.hpp"

namespace coinflip::grader::chaining_checks {

std::vector<Check> lookup_task();
std::vector<Check> rehash_task();
std::vector<Check> insert_task();
std::vector<Check> remove_task();
std::vector<Check> adversary_task();

std::vector<Check> checks() {
    return joined({lookup_task(), rehash_task(), insert_task(), remove_task(), adversary_task()});
}

}  // namespace coinflip::grader::chaining_checks
