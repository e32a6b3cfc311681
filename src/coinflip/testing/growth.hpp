/// \file
/// Advice on how a function's running time grows.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include "coinflip/testing/verdict.hpp"

namespace coinflip::testing {

/// The claim that some work takes \f$O(n^\mathit{power})\f$ time.
struct Growth {
    std::string of;            ///< The work, in words that say what n counts.
    int power = 1;             ///< A logarithm more is tolerated.
    std::size_t least = 64;    ///< The first n. Each is four times the one before.
    std::size_t most = 16384;  ///< No n is larger. It is at least 16 times `least`.
};

/// The seconds that one call of `work` takes: the best of three timings, each of a millisecond or more.
template <class Clock = std::chrono::steady_clock, class Work>
[[nodiscard]] double seconds_for(Work& work) {
    double best = std::numeric_limits<double>::infinity();
    int calls = 1;
    for (int timings = 0; timings < 3;) {
        const auto start = Clock::now();
        for (int call = 0; call < calls; ++call) {
            work();
        }
        const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
        if (seconds < 1e-3 && calls < 1 << 24) {
            calls *= 2;
        } else {
            best = std::min(best, seconds / calls);
            ++timings;
        }
    }
    return best;
}

/// Times the work at growing sizes, and compares the last with a sixteenth of it. Four times the claim is tolerated.
///
/// `prepare(n)` returns a function that does the work once, and can be called again and again. The sizes stop growing
/// once a call is slow. A clock proves nothing on a busy machine, so give the verdict to doctest's `WARN`, not `CHECK`.
template <class Clock = std::chrono::steady_clock, class Prepare>
[[nodiscard]] Verdict grows_within(const Growth& claim, Prepare prepare) {
    constexpr double slow_seconds = 0.05;
    std::vector<Row> rows;
    for (std::size_t n = claim.least; n <= claim.most; n *= 4) {
        auto work = prepare(n);
        rows.push_back({"n = " + std::to_string(n), {}, seconds_for<Clock>(work)});
        if (rows.size() >= 3 && rows.back().seen > slow_seconds) {
            break;
        }
    }
    if (rows.size() < 3) {
        throw std::invalid_argument("a claim of growth needs `most` to be at least 16 times `least`");
    }
    rows.erase(rows.begin(), rows.end() - 3);
    for (std::size_t step = 0; step < 3; ++step) {
        rows[step].expected = at_most(rows[0].seen * std::pow(2 * std::pow(4, claim.power), step));
    }
    rows.back().off = rows.back().seen > rows.back().expected.most;
    const std::string order = claim.power == 0 ? "1" : claim.power == 1 ? "n" : "n^" + std::to_string(claim.power);
    return {!rows.back().off,
            claim.of + " should take O(" + order + ") time:\n" + table(rows, {1e6, " us"}) +
                (rows.back().off ? "It seems to grow faster. A busy machine can do that too, so run it again.\n" : "")};
}

}  // namespace coinflip::testing
