// Task 1, on tables that the grader builds.
#include "checks/chaining/histories.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {
namespace {

void looks_along_one_chain(Trial& trial) { expect_alone(trial, Step::Kind::lookup); }

Workload many_lookups(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::lookup, n, rng); }

const Cost lookup_cost{.function = "lookup",
                       .size = "keys in the table",
                       .power = 0,
                       .hint =
                           "Look for a copy of the table or of one of its vectors: a parameter without &, or a "
                           "variable declared with plain auto.",
                       .workload = many_lookups};

const Check lookup_check{
    .id = "chaining.lookup",
    .title = "lookup finds exactly the keys in the right chain",
    .hint =
        "Follow one chain to its very end, and compare whole keys. Any key and any value can be stored, 0 "
        "included, and node 0 is a node like the others.",
    .section = "Chains",
    .run = looks_along_one_chain,
    .costs = {lookup_cost}};

}  // namespace

std::vector<Check> lookup_task() { return {lookup_check}; }

}  // namespace coinflip::grader::chaining_checks
