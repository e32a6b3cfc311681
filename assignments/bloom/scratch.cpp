// Yours to change: nothing here is graded. It is built as build/scratch.
#include <cstdint>
#include <iomanip>
#include <iostream>

#include "coinflip/bloom/bloom.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::bloom;

int main() try {
    std::cout
        << "A filter for 6 keys at 1%, filled to twice that. Watch the bits, and the errors among 10,000 other keys.\n";
    Rng rng(1);
    RandomHashSource source(rng);
    Filter filter = make_filter(shape_for(6, 0.01), source);
    for (Key key = 1; key <= 12; ++key) {
        insert(filter, key);
        int errors = 0;
        for (Key other = 100; other < 10'100; ++other) {
            errors += may_contain(filter, other) ? 1 : 0;
        }
        std::cout << std::setw(3) << key << ' ';
        for (std::size_t bit = 0; bit < filter.bit_count; ++bit) {
            std::cout << ((filter.words.at(bit / 64) >> bit % 64) % 2 == 1 ? '#' : '.');
        }
        std::cout << std::setw(6) << errors << '\n';
    }
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
