#include "checks/bloom/operations.hpp"

#include <utility>

#include "checks/bloom/truly_random.hpp"
#include "checks/kit/scripted_source.hpp"

namespace coinflip::grader::bloom_checks {

bloom::Filter make_random(bloom::Shape shape, Rng& rng) {
    RandomHashSource source(rng);
    return bloom::make_filter(shape, source);
}

Made make_recorded(bloom::Shape shape, bool repeats, Rng& rng) {
    ScriptedSource source(equal_draws(repeats ? shape.function_count : 0, rng), rng);
    bloom::Filter filter = bloom::make_filter(shape, source);
    return {std::move(filter), source.drawn()};
}

bloom::Filter insert_all(bloom::Filter filter, const std::vector<Key>& keys) {
    for (const Key key : keys) {
        bloom::insert(filter, key);
    }
    return filter;
}

std::vector<bool> ask_all(const bloom::Filter& filter, const std::vector<Key>& keys) {
    std::vector<bool> answers;
    answers.reserve(keys.size());
    for (const Key key : keys) {
        answers.push_back(bloom::may_contain(filter, key));
    }
    return answers;
}

Recall fill_and_ask(bloom::Shape shape, const std::vector<Key>& keys, Rng& rng) {
    bloom::Filter filter = make_random(shape, rng);
    std::vector<bool> before = ask_all(filter, keys);
    return {std::move(before), ask_all(insert_all(std::move(filter), keys), keys)};
}

bool claims_absent_key(bloom::Shape shape, std::size_t key_count, Rng& rng) {
    Staging staging = stage_truly_random(shape, key_count + 1, rng);
    const Key absent = staging.keys.back();
    staging.keys.pop_back();
    ScriptedSource source(std::move(staging.functions), rng);
    return bloom::may_contain(insert_all(bloom::make_filter(shape, source), staging.keys), absent);
}

probe::Operations operations() {
    return probe::offer<bloom::shape_for, bloom::may_contain, make_random, make_recorded, insert_all, ask_all,
                        fill_and_ask, claims_absent_key>();
}

}  // namespace coinflip::grader::bloom_checks
