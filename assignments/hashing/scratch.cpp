// Yours to change: nothing here is graded. It is built as build/scratch.
#include <cstdint>
#include <functional>
#include <iostream>
#include <string>
#include <vector>

#include "coinflip/hashing/hashing.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::hashing;

int main() try {
    // Multiples of 32: the worst keys for "key % 32".
    std::vector<Key> keys;
    for (Key key = 0; key < 32; ++key) {
        keys.push_back(32 * key);
    }
    const auto show = [&](const char* name, const std::function<std::uint64_t(Key)>& hash) {
        std::vector<std::size_t> loads(32);
        for (const Key key : keys) {
            ++loads.at(hash(key));
        }
        for (const std::size_t load : loads) {
            std::cout << (load > 9 ? '*' : ".123456789"[load]);
        }
        std::cout << "  " << name << '\n';
    };
    std::cout << "The loads of 32 slots under 32 keys. A * is more than 9.\n";
    show("key % 32", [](Key key) { return key % 32; });
    Rng rng(1);
    for (int draw = 0; draw < 6; ++draw) {
        show("Carter-Wegman", draw_carter_wegman(mersenne_61, 32, rng));
    }
    for (int draw = 0; draw < 6; ++draw) {
        show("multiply-shift", draw_multiply_shift(64, 5, rng));
    }
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
