#include "checks/cuckoo/operations.hpp"

#include <utility>

#include "checks/kit/scripted_source.hpp"

namespace coinflip::grader::cuckoo_checks {

Placed place_entry(Table table, Entry entry) {
    const cuckoo::Placement placement = cuckoo::place(table, entry);
    return {std::move(table), placement};
}

std::size_t place_all(std::size_t slot_count, const std::vector<Entry>& entries, Rng& rng) {
    RandomHashSource source(rng);
    Table table = cuckoo::make_table(slot_count, source);
    std::size_t evictions = 0;
    for (const Entry& entry : entries) {
        evictions += cuckoo::place(table, entry).evictions;
    }
    return evictions;
}

Observed rehash_table(Table table, std::size_t slot_count, Slot extra, const std::vector<HashFunction>& script,
                      Rng& rng) {
    ScriptedSource source(script, rng);
    cuckoo::rehash(table, slot_count, extra, source);
    return {std::move(table), {}, source.drawn()};
}

Observed take_steps(Table table, const std::vector<Step>& steps, const std::vector<HashFunction>& script, Rng& rng) {
    ScriptedSource source(script, rng);
    const auto insert = [&](Key key, Value value) { return cuckoo::insert(table, key, value, source); };
    const auto remove = [&](Key key) { return cuckoo::remove(table, key); };
    const auto lookup = [&](Key key) { return cuckoo::lookup(table, key); };
    std::vector<Answer> answers;
    answers.reserve(steps.size());
    for (const Step& step : steps) {
        answers.push_back(perform(step, insert, remove, lookup));
    }
    return {std::move(table), std::move(answers), source.drawn()};
}

probe::Operations operations() { return probe::offer<place_entry, place_all, rehash_table, take_steps>(); }

}  // namespace coinflip::grader::cuckoo_checks
