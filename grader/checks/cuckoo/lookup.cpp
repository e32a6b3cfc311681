// Task 1.
#include "checks/cuckoo/queries.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

void looks_in_two_slots(Trial& trial) { expect_two_probes(trial, Step::Kind::lookup); }

Workload many_lookups(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::lookup, n, rng); }

const Cost lookup_cost{.function = "lookup",
                       .size = "keys in the table",
                       .power = 0,
                       .hint = copy_hint,
                       .workload = many_lookups,
                       .most = 16384};

const Check lookup_check{
    .id = "cuckoo.lookup",
    .title = "lookup reads a key's two positions and no other slot",
    .hint =
        "A key can be at its second position while its first is empty, and a slot can hold another key. No "
        "key or value stands for \"empty\". Do not scan the table.",
    .section = "Two places for every key",
    .run = looks_in_two_slots,
    .costs = {lookup_cost}};

}  // namespace

std::vector<Check> lookup_task() { return {lookup_check}; }

}  // namespace coinflip::grader::cuckoo_checks
