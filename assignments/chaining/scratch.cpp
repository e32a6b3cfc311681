// Yours to change: nothing here is graded. It is built as build/scratch.
#include <iomanip>
#include <iostream>
#include <vector>

#include "coinflip/chaining/chaining.hpp"
#include "coinflip/support/not_implemented.hpp"

using namespace coinflip;
using namespace coinflip::chaining;

int main() try {
    const auto show = [](const char* title, const Table& table) {
        std::cout << '\n' << title << '\n';
        for (std::size_t row = 0; row < table.heads.size(); ++row) {
            std::cout << std::setw(3) << row;
            for (Link at = table.heads[row]; at != no_node; at = table.nodes.at(at).next) {
                std::cout << " -> " << table.nodes.at(at).key;
            }
            std::cout << '\n';
        }
    };
    std::cout << "An attacker who knows a table's function can flood it, but only until the next rehash.\n";
    Rng rng(1);
    RandomHashSource source(rng);
    Table table;
    rehash(table, 8, source);
    for (const Key key : colliding_keys(table.hash, 8, 8)) {
        insert(table, key, 0, source);
    }
    show("The attack:", table);
    rehash(table, 8, source);
    show("The same keys under a new function:", table);
} catch (const NotImplemented& stub) {
    std::cout << "\nThere is more to see, but " << stub.what() << ".\n";
}
