// A sample submission, written by a model. Its answers are right, but it copies and rescans wherever it can.
// NOLINTBEGIN(performance-*,modernize-*): the clumsiness is what it tests.
#include <cassert>
#include <iostream>
#include <set>
#include "coinflip/twosat/twosat.hpp"
using namespace std;
namespace coinflip::twosat {
namespace {
bool ok(Clause c, const Assignment& a) { return is_true(c.first, a) || is_true(c.second, a); }
set<int> bad(Formula f, Assignment a) {
    set<int> s;
    for (int i = 0; i < f.clauses.size(); i++) {
        if (!ok(f.clauses[i], a)) {
            s.insert(i);
        }
    }
    return s;
}
}  // namespace
std::optional<std::size_t> unsatisfied_clause(const Formula& formula, const Assignment& assignment) {
    require_well_formed(formula, assignment);
    set<int> s = bad(formula, assignment);
    if (s.size() == 0) {
        return nullopt;
    }
    return *s.rbegin();
}
WalkResult walk(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng, const FlipObserver& on_flip) {
    require_well_formed(formula, start);
    uint64_t count = 0;
    while (unsatisfied_clause(formula, start).has_value() && count < budget) {
        Clause c = formula.clauses[unsatisfied_clause(formula, start).value()];
        assert(!ok(c, start));
        int v;
        if (rng() % 2 == 0) {
            v = c.first.variable;
        } else {
            v = c.second.variable;
        }
        start[v] = !start[v];
        count++;
        if (on_flip) {
            on_flip(v);
        }
    }
    WalkResult r;
    r.assignment = start;
    r.flips = count;
    r.satisfied = !unsatisfied_clause(formula, start).has_value();
    return r;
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
    Assignment a;
    for (int i = 0; i < k; i++) {
        a.push_back(rng.below(2) == 1);
    }
    WalkResult r = run(formula, a, k * k * 2 * certainty, rng);
    if (r.satisfied) {
        return r.assignment;
    }
    cout << "no solution after " << r.flips << " flips" << endl;
    return nullopt;
}
}  // namespace coinflip::twosat
// NOLINTEND(performance-*,modernize-*)
