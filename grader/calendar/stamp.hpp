// What an export says about when work was handed in.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace coinflip::grader {

// Only readings of one clock can be compared. A `file_date` changes when somebody copies the file.
enum class Clock { none, upload_number, utc, local_time, file_date };

constexpr auto names_of(Clock /*any*/) {
    return std::to_array<std::string_view>({"none", "upload number", "UTC", "local time", "file date"});
}

struct Stamp {
    Clock clock = Clock::none;
    std::int64_t value = 0;  // For a time, the seconds since 1970 as that clock shows them.

    [[nodiscard]] bool is_before(const Stamp& other) const { return clock == other.clock && value < other.value; }

    // Whether it is a time that a deadline can be held against.
    [[nodiscard]] bool is_time() const { return clock == Clock::utc || clock == Clock::local_time; }

    // "2026-10-01 21:05:00 UTC" or "upload 9001". Empty without a clock.
    [[nodiscard]] std::string text() const;
};

// Reads the forms that exports and sheets use: "2026-10-01 12:00:00.0 -07:00", "2026-10-01-12-00-00",
// "20261001120000000", "Oct 1, 2026 905 PM" and "Thursday, 1 October 2026, 9:05 PM". The clock is UTC if the text gives
// a zone, and none if it is no time.
[[nodiscard]] Stamp time_in(std::string_view text);

// The seconds by which the zone that such a text gives is ahead of UTC. It is 0 if there is none.
[[nodiscard]] int offset_in(std::string_view text);

}  // namespace coinflip::grader
