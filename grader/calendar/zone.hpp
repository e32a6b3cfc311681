// The time zone of a course. An instant is a number of seconds since 1970 in UTC.
#pragma once

#include <cstdint>
#include <string>

#include "calendar/stamp.hpp"

namespace coinflip::grader {

class Zone {
public:
    explicit Zone(int seconds_ahead = 0);

    // A name such as "America/New_York". Throws UsageError if this machine has no such zone.
    explicit Zone(std::string name);

    // An hour that a change of the clocks repeats is taken at its first coming.
    [[nodiscard]] std::int64_t instant(Stamp time) const;

    // What the zone's clocks show at an instant.
    [[nodiscard]] Stamp shown(std::int64_t instant) const;

    // The instant at which the clocks show the same time, so many days later.
    [[nodiscard]] std::int64_t days_after(std::int64_t instant, std::int64_t days) const;

    // "2026-10-01 23:59:00 -04:00"
    [[nodiscard]] std::string text(std::int64_t instant) const;

private:
    std::string name_;  // By which cctz finds it again. It keeps the zones that it has loaded.
};

}  // namespace coinflip::grader
