// Yours to change: nothing here is graded. It is built as build/scratch.
#include <iostream>

#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::cuckoo;

int main() try {
    std::cout
        << "Letters move into 40 slots. Cuckoo hashing is easy up to half full, and soon impossible after that.\n";
    Rng rng(4);
    RandomHashSource source(rng);
    Table table = make_table(40, source);
    for (char letter = 'A'; letter <= 'z'; ++letter) {
        const Placement placement = place(table, {static_cast<Key>(letter), 0});
        for (const Slot& slot : table.slots) {
            std::cout << (slot ? static_cast<char>(slot->key) : '.');
        }
        std::cout << "  " << letter << ", evictions: " << placement.evictions << '\n';
        if (placement.homeless) {
            std::cout << static_cast<char>(placement.homeless->key) << " is homeless, with " << table.size
                      << " slots in use.\n";
            break;
        }
    }
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
