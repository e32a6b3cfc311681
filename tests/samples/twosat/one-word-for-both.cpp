// A sample submission, written by a model, with one mistake.
// WalkSAT bookkeeping: a sparse set of broken clauses, a random one repaired each step, coins 64 to a word.
#include "coinflip/twosat/twosat.hpp"

#include <limits>
#include <numeric>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

namespace coinflip::twosat {

namespace {

class Coins {
public:
    explicit Coins(Rng& rng) : rng_(rng) {}
    bool operator()() {
        if (left_ == 0) {
            word_ = rng_();
            left_ = 64;
        }
        const bool bit = (word_ & 1) != 0;
        word_ >>= 1;
        --left_;
        return bit;
    }

private:
    Rng& rng_;
    std::uint64_t word_ = 0;
    int left_ = 0;
};

bool holds(const Clause& c, const Assignment& a) { return is_true(c.first, a) || is_true(c.second, a); }

constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();

}  // namespace

std::optional<std::size_t> unsatisfied_clause(const Formula& formula, const Assignment& assignment) {
    require_well_formed(formula, assignment);
    for (std::size_t i = formula.clauses.size(); i-- > 0;) {
        if (!holds(formula.clauses[i], assignment)) {
            return i;
        }
    }
    return std::nullopt;
}

WalkResult walk(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng, const FlipObserver& on_flip) {
    require_well_formed(formula, start);
    const auto& clauses = formula.clauses;
    std::vector<std::vector<std::size_t>> uses(formula.variable_count);
    std::vector<std::size_t> broken, place(clauses.size(), absent);
    const auto refresh = [&](std::size_t i) {
        const bool ok = holds(clauses[i], start);
        if (!ok && place[i] == absent) {
            place[i] = broken.size();
            broken.push_back(i);
        } else if (ok && place[i] != absent) {
            broken[place[i]] = broken.back();
            place[broken.back()] = place[i];
            broken.pop_back();
            place[i] = absent;
        }
    };
    for (std::size_t i = 0; i < clauses.size(); ++i) {
        uses[clauses[i].first.variable].push_back(i);
        uses[clauses[i].second.variable].push_back(i);
        refresh(i);
    }
    Coins toss(rng);
    std::uint64_t flips = 0;
    for (; !broken.empty() && flips != budget; ++flips) {
        const std::uint64_t word = rng();
        const Clause& clause = clauses[broken[word % broken.size()]];  // Any rule will do, so the modulo is harmless.
        const bool forced = clause.first.variable == clause.second.variable;  // Either literal gives the same flip.
        const Variable v = (forced || word % 2 == 0 ? clause.first : clause.second).variable;
        start[v].flip();
        for (const std::size_t i : uses[v]) {
            refresh(i);
        }
        if (on_flip) {
            on_flip(v);
        }
    }
    return {std::move(start), flips, broken.empty()};
}

std::optional<Assignment> solve(const Formula& formula, unsigned certainty, Rng& rng, const Walker& run) {
    require_well_formed(formula);
    const std::size_t k = formula.variable_count;
    if (certainty == 0) {
        throw std::invalid_argument("the certainty must be at least 1");
    }
    if (k > 0 && certainty > std::numeric_limits<std::uint64_t>::max() / 2 / k / k) {
        throw std::invalid_argument("the budget of flips for this certainty does not fit in 64 bits");
    }
    Assignment start(k);
    Coins fair(rng);
    bool parity = false;  // Prefix parities are a bijection, so the start stays uniform.
    for (std::size_t v = k; v-- > 0;) {
        start[v] = parity = parity != fair();
    }
    auto [assignment, flips, satisfied] = run(formula, std::move(start), k * k * 2 * certainty, rng);
    if (!satisfied) {
        return std::nullopt;
    }
    return std::move(assignment);
}

}  // namespace coinflip::twosat
