// Task 4: alone, and then together with tasks 1 to 3.
#include "checks/chaining/histories.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {
namespace {

void removes_from_one_chain(Trial& trial) { expect_alone(trial, Step::Kind::remove); }

Workload many_removes(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::remove, n, rng); }

const Cost remove_cost{.function = "remove",
                       .size = "keys in the table",
                       .power = 0,
                       .hint =
                           "Erasing from the middle of `nodes` renumbers every later node, and a copy of the table or "
                           "a shrink_to_fit is as slow. discard_node moves only one.",
                       .workload = many_removes};

const Check remove_check{
    .id = "chaining.remove",
    .title = "remove takes out one key and leaves the rest",
    .hint = "The node may be first, last or in the middle of its chain. Unlink it, and only then discard it.",
    .section = "Chains",
    .run = removes_from_one_chain,
    .costs = {remove_cost}};

void agrees_with_the_model(Trial& trial) {
    std::vector<History> histories;
    for (const std::size_t length : {4U, 8U, 16U, 30U, 60U, 200U, 1000U, 5000U}) {
        for (const Mix mix : {Mix{2, 1, 1}, Mix{1, 1, 1}, Mix{1, 3, 1}}) {
            histories.push_back({{.seed = trial.seed()}, random_history(length, mix, trial.rng())});
        }
        // Fills the table, all but empties it, and fills it again.
        const std::vector<Key> keys = awkward_keys(length / 4, trial.rng());
        History tide{{.seed = trial.seed()}, {}};
        for (const Mix mix : {Mix{3, 0, 1}, Mix{0, 1, 0}, Mix{0, 3, 1}, Mix{3, 1, 1}}) {
            const std::vector<Step> steps = random_history(length, keys, mix, trial.rng());
            tide.steps.insert(tide.steps.end(), steps.begin(), steps.end());
        }
        histories.push_back(std::move(tide));
    }
    expect_histories(trial, histories, Growth::allowed);
}

const Check model_check{.id = "chaining.model",
                        .title = "The operations together agree with a plain dictionary",
                        .hint =
                            "Each call must leave the table valid for the next. Look at what happens when a table is "
                            "emptied and filled again.",
                        .section = "Chains",
                        .run = agrees_with_the_model};

}  // namespace

std::vector<Check> remove_task() { return {remove_check, model_check}; }

}  // namespace coinflip::grader::chaining_checks
