// Task 2.
#include "checks/cuckoo/queries.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

void removes_from_two_slots(Trial& trial) { expect_two_probes(trial, Step::Kind::remove); }

Workload many_removes(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::remove, n, rng); }

const Cost remove_cost{.function = "remove",
                       .size = "keys in the table",
                       .power = 0,
                       .hint = copy_hint,
                       .workload = many_removes,
                       .most = 16384};

const Check remove_check{
    .id = "cuckoo.remove",
    .title = "remove empties the key's slot and touches no other",
    .hint =
        "Compare the whole key before you empty a slot, and count the removal once, even if both positions "
        "are the same slot. Do not scan the table.",
    .section = "Two places for every key",
    .run = removes_from_two_slots,
    .costs = {remove_cost}};

}  // namespace

std::vector<Check> remove_task() { return {remove_check}; }

}  // namespace coinflip::grader::cuckoo_checks
