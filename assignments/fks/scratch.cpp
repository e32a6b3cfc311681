// Yours to change: nothing here is graded. It is built as build/scratch.
#include <iomanip>
#include <iostream>
#include <vector>

#include "coinflip/fks/fks.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::fks;

int main() try {
    std::cout << "The alphabet in two levels. A bucket of k letters gets k^2 slots, so none collide.\n";
    std::vector<Entry> letters;
    for (Key letter = 'a'; letter <= 'z'; ++letter) {
        letters.push_back({letter, 0});
    }
    Rng rng(1);
    RandomHashSource source(rng);
    const Table table = build(letters, source);
    for (std::size_t index = 0; index < table.buckets.size(); ++index) {
        std::cout << std::setw(3) << index << ' ';
        for (std::size_t offset = 0; offset < table.buckets[index].function.range; ++offset) {
            const Slot& slot = table.slots.at(table.buckets[index].first + offset);
            std::cout << (slot ? static_cast<char>(slot->key) : '.');
        }
        std::cout << '\n';
    }
    std::cout << table.slots.size() << " slots in all. The mean is at most 51, and one level would need 676.\n";
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
