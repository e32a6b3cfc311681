#include "base/pattern.hpp"

#include <doctest/doctest.h>

using namespace coinflip;

TEST_CASE("a pattern matches a whole text, and says which groups took part") {
    const Pattern pattern(R"(([a-z]+)(-)?(\d+))", Pattern::Case::ignored);
    const Pattern::Match parts = pattern.match("HW12");
    REQUIRE(parts.size() == 4);
    CHECK(parts[1].text == "HW");
    CHECK(parts[1].end == 2);
    CHECK_FALSE(parts[2].matched);
    CHECK(pattern.match("hw12 ").empty());
}

TEST_CASE("a pattern finds and replaces each occurrence") {
    const Pattern number(R"((\d+))");
    const std::vector<Pattern::Match> found = number.find_all("a1 b22");
    REQUIRE(found.size() == 2);
    CHECK(found[1][1].text == "22");
    CHECK(found[1][1].end == 6);
    CHECK(number.replace_all("a1 b22", "<$1>") == "a<1> b<22>");
}

TEST_CASE("nothing matches in a text that could overflow the stack") {
    const Pattern letters("a+");
    const std::string text(1'000'000, 'a');
    CHECK(letters.match(text).empty());
    CHECK(letters.find_all(text).empty());
    CHECK(letters.replace_all(text, "").size() == text.size());
}
