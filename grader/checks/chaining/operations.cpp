#include "checks/chaining/operations.hpp"

#include <algorithm>
#include <stdexcept>

#include "checks/kit/scripted_source.hpp"

namespace coinflip::grader::chaining_checks {

Observed play(const Table& start, const std::vector<Step>& steps, Rng& rng) {
    ScriptedSource source({}, rng);
    Observed seen;
    Table& table = seen.table = start;
    const auto insert = [&](Key key, Value value) { return chaining::insert(table, key, value, source); };
    const auto remove = [&](Key key) { return chaining::remove(table, key); };
    const auto lookup = [&](Key key) { return chaining::lookup(table, key); };
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const HashFunction hash = table.hash;
        const std::size_t buckets = table.heads.size();
        try {
            seen.answers.push_back(perform(steps[i], insert, remove, lookup));
        } catch (const std::out_of_range&) {
            if (steps[i].kind != Step::Kind::remove) {
                throw;
            }
            seen.interrupted = true;
            break;
        }
        if (table.hash != hash || table.heads.size() != buckets) {
            seen.changes.push_back({i, table.heads.size()});
        }
    }
    seen.drawn = source.drawn();
    return seen;
}

Observed rehash_to(const Table& start, const std::vector<std::size_t>& bucket_counts, Rng& rng) {
    ScriptedSource source({}, rng);
    Observed seen;
    seen.table = start;
    for (const std::size_t buckets : bucket_counts) {
        chaining::rehash(seen.table, buckets, source);
    }
    seen.drawn = source.drawn();
    return seen;
}

std::size_t Target::operator()(Key key) const {
    const std::size_t m = buckets;
    switch (shape) {
        case Shape::remainder:
            return key % m;
        case Shape::mixed:
            return scramble(key) % m;
        case Shape::reversed:
            return m - 1 - key / 3 % m;
        case Shape::lonely_zero:
            return key == 0 || m == 1 ? 0 : 1 + scramble(key) % (m - 1);
        case Shape::capped:
            return std::min<Key>(key, m - 1);
        case Shape::constant:
            break;
    }
    return m / 2;
}

Attack attack(const Target& target, std::size_t count, std::uint64_t most_calls) {
    struct OutOfCalls {};
    Attack seen;
    const auto counted = [&](Key key) {
        if (++seen.calls > most_calls) {
            throw OutOfCalls{};
        }
        return target(key);
    };
    try {
        seen.keys = chaining::colliding_keys(counted, target.buckets, count);
    } catch (const OutOfCalls&) {
        return {{}, most_calls + 1};
    }
    return seen;
}

probe::Operations operations() { return probe::offer<play, rehash_to, attack>(); }

}  // namespace coinflip::grader::chaining_checks
