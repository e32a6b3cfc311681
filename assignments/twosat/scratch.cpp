// Yours to change: nothing here is graded. It is built as build/scratch.
#include <cstdint>
#include <iomanip>
#include <iostream>

#include "coinflip/support/not_implemented.hpp"
#include "coinflip/twosat/twosat.hpp"

using namespace coinflip;
using namespace coinflip::twosat;

int main() try {
    constexpr std::size_t k = 7;
    Formula formula{k, {{{0, false}, {0, false}}}};
    for (Variable from = 0; from + 1 < k; ++from) {
        formula.clauses.push_back({{from, true}, {from + 1, false}});
    }
    std::cout << "x0, and each variable implies the next. A # is a true variable, and all " << k << " must be.\n";

    Assignment values(k);
    std::uint64_t step = 0;
    Rng rng(3);
    const WalkResult end = walk(formula, values, 1000, rng, [&](Variable variable) {
        values.at(variable).flip();
        std::cout << std::setw(4) << ++step << ' ';
        for (const bool value : values) {
            std::cout << (value ? '#' : '.');
        }
        std::cout << '\n';
    });
    std::uint64_t total = 0;
    for (int done = 0; done < 2000; ++done) {
        total += walk(formula, Assignment(k), 10000, rng, [](Variable) {}).flips;
    }
    std::cout << "That took " << end.flips << " flips. Walks vary widely: 2000 more took " << total / 2000
              << " on average, and the theory says " << k * k << ".\n";
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
