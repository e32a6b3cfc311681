#include "calendar/zone.hpp"

#include <cctz/time_zone.h>
#include <fmt/format.h>

#include "base/errors.hpp"

namespace coinflip::grader {
namespace {

constexpr cctz::civil_second start_of_1970;

cctz::time_zone zone_named(const std::string& name) {
    cctz::time_zone zone;
    // These two would make a grade depend on the machine.
    if (name == "localtime" || name.starts_with("libc:") || !cctz::load_time_zone(name, &zone)) {
        throw UsageError(
            fmt::format("\"time_zone\": this machine has no zone '{}'. Give a name such as "
                        "\"America/New_York\"; on Debian the zones are in the package tzdata",
                        name));
    }
    return zone;
}

cctz::time_point<cctz::seconds> point_at(std::int64_t instant) {
    return cctz::time_point<cctz::seconds>(cctz::seconds(instant));
}

}  // namespace

Zone::Zone(int seconds_ahead) : name_(cctz::fixed_time_zone(cctz::seconds(seconds_ahead)).name()) {}

Zone::Zone(std::string name) : name_(std::move(name)) { zone_named(name_); }

std::int64_t Zone::instant(Stamp time) const {
    return time.clock == Clock::utc
               ? time.value
               : zone_named(name_).lookup(start_of_1970 + time.value).pre.time_since_epoch().count();
}

Stamp Zone::shown(std::int64_t instant) const {
    return {Clock::local_time, zone_named(name_).lookup(point_at(instant)).cs - start_of_1970};
}

std::int64_t Zone::days_after(std::int64_t instant, std::int64_t days) const {
    return days == 0 ? instant : this->instant({Clock::local_time, shown(instant).value + (days * seconds_per_day)});
}

std::string Zone::text(std::int64_t instant) const {
    return cctz::format("%Y-%m-%d %H:%M:%S %Ez", point_at(instant), zone_named(name_));
}

}  // namespace coinflip::grader
