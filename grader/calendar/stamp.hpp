// Dates and times, as systems and people write them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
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

inline constexpr std::int64_t seconds_per_day = 86400;

// What a text gives of a time. It has a day or a second, or both.
struct WrittenTime {
    std::optional<std::int64_t> day;  // Since 1970.
    std::optional<int> second;        // Of the day.
    std::optional<int> offset;        // The seconds by which its zone is ahead of UTC.
};

// Reads "2026-10-01 12:00:00.0 -07:00", "2026-10-01-12-00-00", "20261001120000000", "Oct 1, 2026 905 PM", "1.10.2026",
// "5 PM", and dates in English, German, French or Spanish words. Empty for "10/1/2026", which has two meanings.
[[nodiscard]] std::optional<WrittenTime> read_time(std::string_view text);

// The clock is UTC if the text gives a zone, and none unless it gives both a date and a time.
[[nodiscard]] Stamp time_in(std::string_view text);

}  // namespace coinflip::grader
