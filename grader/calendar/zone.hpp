// The time zone in which an LMS shows times that name none.
#pragma once

#include <cstdint>
#include <string>

#include "calendar/stamp.hpp"

namespace coinflip::grader {

// A named zone borrows the process's TZ for a moment, so only one thread may be running.
class Zone {
public:
    explicit Zone(int seconds_ahead = 0) : ahead_(seconds_ahead) {}

    // A name such as "America/New_York". Throws UsageError if this machine has no such zone.
    explicit Zone(std::string name);

    // The seconds since 1970 in UTC. An hour that a change of the clocks repeats is taken at its first coming.
    [[nodiscard]] std::int64_t instant(Stamp time) const;

    // "2026-10-01 23:59:00 -04:00"
    [[nodiscard]] std::string text(std::int64_t instant) const;

private:
    [[nodiscard]] std::int64_t ahead_at(std::int64_t instant) const;

    std::string name_;
    int ahead_ = 0;
};

}  // namespace coinflip::grader
