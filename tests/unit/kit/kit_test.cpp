#include <doctest/doctest.h>

#include "checks/kit/call.hpp"
#include "checks/kit/claims.hpp"
#include "checks/kit/events.hpp"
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

TEST_CASE("one expression both counts an event and becomes its test") {
    using Loads = std::vector<std::uint64_t>;
    const std::size_t at = 1;
    const std::uint64_t load = 7;
    Events<Loads> events;
    events.add({.test = "make();"}, EXPRESSION(loads, loads.at(at) == load, at, load));
    events.add_outcomes(Distribution<std::uint64_t>{.of = "The first load", .chances = equally_likely_below(2)},
                        EXPRESSION(loads, loads[0]));
    CHECK(events.rates().at(0).test == "make();\nreturn loads.at(1) == 7;");
    CHECK(events.rates().at(2).event == "The first load was 1");
    CHECK(events.rates().at(2).test == "\nreturn loads[0] == 1;");

    Tally tally(3);
    tally.begin_trial();
    events.mark({1, 7}, tally);
    CHECK(tally.counts() == Loads{1, 0, 1});
    CHECK_THROWS_WITH(events.mark({2, 7}, tally), "The first load was 2, which is impossible.");
}
