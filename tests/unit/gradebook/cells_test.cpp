#include <doctest/doctest.h>
#include <rapidcheck.h>

#include "calendar/stamp.hpp"
#include "tables/numbers.hpp"
#include "tables/sheet.hpp"

using namespace coinflip::grader;

TEST_CASE("any cells come back from a sheet as they were written") {
    CHECK(rc::check([&] {
        const auto cell = rc::gen::container<std::string>(rc::gen::elementOf(std::string("a ,;\t\"\r\n=")));
        const Sheet sheet{.rows = {{"x", "y"}, {*cell, *cell}, {*cell, *cell}},
                          .separator = *rc::gen::element(',', ';', '\t'),
                          .line_end = *rc::gen::element<std::string>("\n", "\r\n")};
        RC_ASSERT(parse_sheet(sheet_bytes(sheet), "sheet.csv").rows == sheet.rows);
    }));
}

TEST_CASE("text never becomes a formula") {
    CHECK(text_cell("=1+1") == "'=1+1");
    CHECK(text_cell(" @sum") == "' @sum");
    CHECK(text_cell("Sample-A") == "Sample-A");
    CHECK(text_in(text_cell("=1+1")) == "=1+1");
}

TEST_CASE("a number is read in any locale, and nothing else is one") {
    CHECK(number_in(" +2,5 ") == 2.5);
    CHECK(number_in("-3") == -3);
    CHECK(number_in("\u22123") == -3);
    for (const char* const cell : {"1,000.5", "1.000,5", "1 000,5", "1\u202F000,5", "1'000.5"}) {
        CHECK(number_in(cell) == 1000.5);
    }
    CHECK(number_in("1,000", '.') == 1000);
    CHECK(number_in("1,000", ',') == 1);
    for (const char* const cell : {"", "1,000", "1,0,0", "nan", "inf", "5%", "+-1", "1e3"}) {
        CHECK_FALSE(number_in(cell));
    }
}

TEST_CASE("a time is read as each system writes it, and is UTC only if it has a zone") {
    CHECK(time_in("2026-10-01 20:00:00.0 -07:00").text() == "2026-10-02 03:00:00 UTC");
    for (const char* const text :
         {"2026-10-01-21-05-00", "20261001210500123", "Oct 1, 2026 905 PM", "Thursday, 1 October 2026, 9:05 PM",
          "Donnerstag, 1. Oktober 2026, 21:05", "jeudi 1 octobre 2026, 21:05", "jueves, 1 de octubre de 2026, 21:05",
          "1.10.2026 21:05", "October 1st, 2026 at 9:05pm"}) {
        CHECK(time_in(text).text() == "2026-10-01 21:05:00");
    }
    CHECK(time_in("2026-10-01T23:59-07").text() == "2026-10-02 06:59:00 UTC");
    CHECK(time_in("10/13/2026 9:05").text() == time_in("13/10/2026 9:05").text());
    CHECK(time_in("Oct 1, 2026 1205 AM").text() == "2026-10-01 00:05:00");
    for (const char* const text : {"", "-", "2026-02-30 12:00", "Foo 1, 2026 905 PM", "10/1/2026 9:05", "2026-10-01",
                                   "2026-10-01 24:00", "1 marraskuuta 2026, 9:05"}) {
        CHECK(time_in(text).clock == Clock::none);
    }
}
