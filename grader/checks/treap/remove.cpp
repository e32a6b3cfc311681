// Task 5: alone, and then together with tasks 3 and 4.
#include "checks/kit/inputs.hpp"
#include "checks/kit/trial.hpp"
#include "checks/treap/histories.hpp"

namespace coinflip::grader::treap_checks {
namespace {

void takes_out_one_key(Trial& trial) { expect_alone(trial, Step::Kind::remove, Aim::either); }

Workload many_removes(std::size_t n, Rng& rng) { return on_each_key(Step::Kind::remove, Priorities::given, n, rng); }

const Cost remove_cost{.function = "remove",
                       .size = "keys in the treap",
                       .power = 0,
                       .hint =
                           "A removal touches one path. Look for a copy of the treap, a search of all nodes for a "
                           "parent, or an erase from `nodes`.",
                       .workload = many_removes,
                       .most = 16384,
                       .logarithm = true};

const Check remove_check{
    .id = "treap.remove",
    .title = "remove takes out one key and leaves a valid treap",
    .hint =
        "Of two children, the one with the higher priority must come out on top, at every level. The node may be "
        "the root, and a missing child has no priority.",
    .section = "Removing",
    .run = takes_out_one_key,
    .costs = {remove_cost}};

void agrees_with_the_model(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<History> histories;
    for (const std::size_t length : {2U, 4U, 8U, 16U, 60U, 200U, 1000U}) {
        for (const Priorities priorities : {Priorities::given, Priorities::drawn}) {
            // Fills the treap, all but empties it, and fills it again.
            const std::vector<Key> keys = awkward_keys(length / 3 + 1, rng);
            History tide{{.seed = trial.seed()}, {}, priorities};
            for (const Mix mix : {Mix{3, 0, 1}, Mix{1, 1, 1}, Mix{0, 3, 1}, Mix{3, 1, 1}}) {
                for (const Step& step : random_history(length, keys, mix, rng)) {
                    tide.moves.push_back({step, rng()});
                }
            }
            histories.push_back(std::move(tide));
        }
    }
    expect_histories(trial, histories, Aim::either);
}

const Check model_check{.id = "treap.model",
                        .title = "The operations together agree with a plain dictionary",
                        .hint =
                            "Each call must leave the treap valid for the next. Look at a key that is removed and "
                            "inserted again, and at a spare node that is used again.",
                        .section = "Removing",
                        .run = agrees_with_the_model};

}  // namespace

std::vector<Check> remove_task() { return {remove_check, model_check}; }

}  // namespace coinflip::grader::treap_checks
