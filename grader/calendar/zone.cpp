#include "calendar/zone.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <ctime>
#include <optional>

#include "base/errors.hpp"
#include "base/files.hpp"

namespace coinflip::grader {
namespace {

fs::path zone_file(const std::string& name) { return "/usr/share/zoneinfo/" + name; }

}  // namespace

Zone::Zone(std::string name) : name_(std::move(name)) {
    if (std::error_code absent;
        !fs::is_regular_file(zone_file(name_), absent) || !read_file(zone_file(name_)).starts_with("TZif")) {
        throw UsageError(
            fmt::format("\"time_zone\": this machine has no zone '{}'. Give a name such as "
                        "\"America/New_York\"; on Debian the zones are in the package tzdata",
                        name_));
    }
}

// The standard library of GCC 12 has no time zones, and the C library knows only that of TZ.
std::int64_t Zone::ahead_at(std::int64_t instant) const {
    if (name_.empty()) {
        return ahead_;
    }
    const char* const own = std::getenv("TZ");
    const std::optional<std::string> before = own == nullptr ? std::nullopt : std::optional<std::string>(own);
    ::setenv("TZ", (":" + zone_file(name_).string()).c_str(), 1);
    ::tzset();
    const std::time_t time = instant;
    std::tm shown{};
    ::localtime_r(&time, &shown);
    before ? ::setenv("TZ", before->c_str(), 1) : ::unsetenv("TZ");
    ::tzset();
    return shown.tm_gmtoff;
}

std::int64_t Zone::instant(Stamp time) const {
    if (time.clock == Clock::utc) {
        return time.value;
    }
    constexpr std::int64_t day = 86400;
    const std::int64_t before = ahead_at(time.value - day);
    return time.value - (ahead_at(time.value - before) == before ? before : ahead_at(time.value + day));
}

std::string Zone::text(std::int64_t instant) const {
    const std::int64_t ahead = ahead_at(instant);
    return fmt::format("{} {}{:02}:{:02}", Stamp{Clock::local_time, instant + ahead}.text(), ahead < 0 ? '-' : '+',
                       std::abs(ahead) / 3600, std::abs(ahead) / 60 % 60);
}

}  // namespace coinflip::grader
