// Yours to change: nothing here is graded. It is built as build/scratch.
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

#include "coinflip/bins/bins.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::bins;

int main() try {
    BitSource bits(2);
    std::cout << "Twenty rolls of a die:";
    for (int roll = 0; roll < 20; ++roll) {
        std::cout << ' ' << 1 + uniform_below(6, bits);
    }

    std::vector<std::uint64_t> cards(13);
    std::iota(cards.begin(), cards.end(), 0);
    shuffle(cards, bits);
    std::cout << "\nA shuffled suit:";
    for (const std::uint64_t card : cards) {
        std::cout << ' ' << "A23456789TJQK"[card % 13];
    }

    std::cout << "\n\nFair is not even. Here are 200 balls in 20 bins:\n";
    const std::vector<std::uint64_t> loads = throw_balls(200, 20, bits);
    for (const std::uint64_t load : loads) {
        std::cout << std::setw(4) << load << ' ' << std::string(load, 'o') << '\n';
    }
    std::cout << "The fullest bin has " << max_load(loads) << ", and " << colliding_pairs(loads)
              << " pairs collide. On average 995 do.\n";
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
