#include "coinflip/io/formula_file.hpp"

#include <doctest/doctest.h>

using namespace coinflip;
using namespace coinflip::io;
using doctest::Contains;

TEST_CASE("one formula in both formats") {
    const Formula expected{3, {{{0}, {1, true}}, {{2}, {2}}, {{0, true}, {1}}}};
    for (const std::string text :
         {"c hi\np cnf 3 3\n1 -2 0 3 0\n-1\nc hi\n2 0\n%\n0\n", "3\n1 -2\n3 3\n-1 2",
          "\xEF\xBB\xBF# hi\r\n3\r\nx\ty\r\n1\t-2\r\n\r\n+3 3\r\n-1 2\r\n", "3,\n1,-2\n3,3\n-1,2"}) {
        CAPTURE(text);
        CHECK(read_formula(text, "f").formula == expected);
    }
}

TEST_CASE("both counts, in either order and in any layout") {
    const Formula expected{4, {{{0}, {1, true}}, {{2}, {2}}, {{0, true}, {3}}}};
    for (const std::string counts : {"4 3\n", "3 4\n", "4\n3\n", "c hi\r\n\r\n3\t4 \r\n\r\n", "n m\n4 3 # hi\n"}) {
        for (const std::string clauses : {"1 -2\n3 3\n-1 4", "1 -2 0\n3 0\n-1 4 0\n%\n0\n", "1 -2 0\n3 3 0\n-1 4\n",
                                          "1 -2\r\n\r\n# hi\r\n3 3\r\n-1 4\r\n"}) {
            CAPTURE(counts);
            CAPTURE(clauses);
            const FormulaFile file = read_formula(counts + clauses, "f");
            CHECK(file.formula == expected);
            CHECK(file.notes.back().ends_with("is taken to count 4 variables and 3 clauses"));
        }
    }
    CHECK(read_formula("4 3\n1,-2\n3,3\n-1,4\n", "f").formula == expected);
    CHECK(read_formula("3\n1 -2 0\n3 0\n-1 4 0\n", "f").formula == expected);
}

TEST_CASE("counts that also fit a file that is cut short get a warning") {
    CHECK(read_formula("2 5\n1 2\n-1 2\n", "f").notes.at(0).ends_with("the file is cut short"));
}

TEST_CASE("counts that could be a clause are given as one") {
    CHECK(read_formula("3 2\n-3 1\n-2 1\n", "f").counts_as_clause == Clause{{2}, {1}});
    CHECK_FALSE(read_formula("3 2\n-3 1\n-2 1\n", "f", FormulaFormat::plain).counts_as_clause);
    for (const std::string text : {"3 2\n-3 1 0\n-2 1 0\n", "3\n2\n-3 1\n-2 1\n", "1 2\n1 1\n-1 1\n", "1\n1 1\n"}) {
        CAPTURE(text);
        CHECK_FALSE(read_formula(text, "f").counts_as_clause);
    }
}

TEST_CASE("sparse variables take no room, and keep their numbers") {
    const FormulaFile file = read_formula("1\n-9000000000000000000 5\n", "f");
    CHECK(file.formula.variable_count == 2);
    CHECK(file.written(file.formula.clauses[0].first) == -9'000'000'000'000'000'000);
}

TEST_CASE("an empty clause is kept apart") { CHECK(read_formula("p cnf 1 2\n1 0\n0\n", "f").empty_clause_line == 3); }

TEST_CASE("a plain file that may be cut short needs the flag") {
    CHECK_THROWS_WITH((void)read_formula("3\n1 2\n", "f"), Contains("--input-format plain"));
    CHECK(read_formula("3\n1 2\n", "f", FormulaFormat::plain).formula.variable_count == 3);
}

TEST_CASE("a malformed formula gets its name, line and cause") {
    const std::vector<std::pair<std::string, const char*>> cases{
        {"p cnf 3 1\n1 2 3 0\n", "f:2: a clause has three literals"},
        {"p cnf 2 2\n1 2 0\n", "f:1: the header claims 2 clauses"},
        {"p cnf 2 1\n1 3 0\n", "f:2: the literal '3' is beyond"},
        {"p cnf 2 1\n1 2\n", "f:2: the last clause does not end"},
        {"p cnf 999999999999 1\n1 2 0\n", "f:1: the variable count 999999999999 is over"},
        {"p wcnf 2 1\n1 2 0\n", "f:1: a DIMACS file starts"},
        {"1\n1 -9223372036854775808\n", "f:2: '-9223372036854775808' is not a literal"},
        {"1\n1 2 3\n", "f:2: a clause of a plain"},
        {"3 1\n1 2 3 0\n", "f:2: a clause of a plain"},
        {"2 2\n1 0\n1 2\n", "f:2: a clause of a plain"},
        {"2 2\n1 2 0\n0\n", "f:3: a clause of a plain"},
        {"3 4\n1 2\n2 3\n", "f:1: the counts are 3 and 4, but the file has 2 clauses"},
        {"1 2\n2 3\n", "f:1: the counts are 1 and 2, but the file has 1 clauses and variables up to 3"},
        {"2 1 0\n1 2 0\n", "f:1: a formula starts with"},
        {"1\n1 2\n2 3\n", "f:1: the count is 1"},
        {"1 -2\n2 3\n", "f:1: a formula starts with"}};
    for (const auto& entry : cases) {
        CHECK_THROWS_WITH_AS((void)read_formula(entry.first, "f"), Contains(entry.second), ReadError);
    }
}
