#include <doctest/doctest.h>

#include "checks/kit/call.hpp"
#include "checks/kit/claims.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/shrink.hpp"

using namespace coinflip;
using namespace coinflip::grader;

namespace {

struct Input {
    std::vector<Key> keys;
    Slot slot;
    Seed seed{};
};

}  // namespace

TEST_CASE("shrinking keeps what the failure needs, and the seed") {
    Rng rng(1);
    Input input{awkward_keys(200, rng), Entry{5, 6}, Seed{77}};
    const auto two_large_keys = [&] {
        return std::ranges::count_if(input.keys, [](Key key) { return key >= 10; }) >= 2;
    };
    Shrinker(two_large_keys, [] { return false; }).minimise(input);
    CHECK(literal(input) == "{{10, 10}, std::nullopt, 77}");
}

TEST_CASE("shrinking stops when its budget is used") {
    std::vector<Key> keys{1, 2, 3, 4};
    int attempts = 0;
    Shrinker([&] { return ++attempts < 0; }, [&] { return attempts == 3; }).minimise(keys);
    CHECK(attempts == 3);
    CHECK(keys == std::vector<Key>{1, 2, 3, 4});
}

TEST_CASE("a literal is valid C++ at the edges of its types") {
    CHECK(literal(Input{{~Key{0}}, Entry{1, 2}, {}}) == "{{18446744073709551615U}, Entry{1, 2}, 0}");
    CHECK(literal(std::vector<bool>{true, false}) == "{true, false}");
}

TEST_CASE("a message spells out only a short list") {
    CHECK(in_brief(std::vector<Key>{4, 2}) == "{4, 2}");
    CHECK(in_brief(std::vector<Key>(longest_in_brief + 1), "loads") == "13 loads");
}

TEST_CASE("an event counts once in a trial") {
    Tally tally(1);
    tally.begin_trial();
    tally.count(0);
    tally.count(0);
    tally.begin_trial();
    CHECK(tally.rate(0) == 0.5);
}
