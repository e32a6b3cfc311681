#include "batch/facts/deadline.hpp"

#include <algorithm>
#include <cmath>

namespace coinflip::grader::batch {
namespace {

Zone zone_of(const LatePolicy& policy) {
    const std::optional<WrittenTime> due = read_time(policy.due);
    return policy.time_zone.empty() ? Zone(due ? due->offset.value_or(0) : 0) : Zone(policy.time_zone);
}

}  // namespace

double Lateness::penalty(double score) const { return std::round(score * percent * 1e4) / 1e6; }

Deadline::Deadline(const LatePolicy& policy) : policy_(policy), zone_(zone_of(policy)) {
    if (!policy.due.empty()) {
        due_ = zone_.instant(time_in(policy.due));
    }
}

std::optional<std::int64_t> Deadline::end_of(const Extension& extension) const {
    if (extension.is_unlimited) {
        return never;
    }
    const std::optional<WrittenTime>& until = extension.until;
    if (!due_ && !(until && until->day)) {
        return std::nullopt;
    }
    if (!until) {
        return zone_.days_after(*due_, extension.days) + extension.seconds;
    }
    const std::int64_t shown_due = due_ ? zone_.shown(*due_).value : seconds_per_day - 60;
    const auto on_day = [&](std::int64_t day) {
        const std::int64_t shown =
            (day * seconds_per_day) + until->second.value_or(static_cast<int>(shown_due % seconds_per_day));
        return until->offset ? shown - *until->offset : zone_.instant({Clock::local_time, shown});
    };
    const std::int64_t day = until->day.value_or(shown_due / seconds_per_day);
    return on_day(until->day || on_day(day) > *due_ ? day : day + 1);
}

Lateness Deadline::lateness(Stamp handed_in, std::optional<std::int64_t> due) const {
    if (!due_ || !due || !handed_in.is_time()) {
        return {};
    }
    const std::int64_t instant = zone_.instant(handed_in);
    const std::int64_t minute = instant - (instant % 60);
    std::int64_t days = 0;
    if (static_cast<double>(minute - *due) > 60 * policy_.grace_minutes) {
        days = std::max<std::int64_t>(1, (minute - *due) / seconds_per_day - 1);
        while (minute > zone_.days_after(*due, days)) {
            ++days;
        }
    }
    return {static_cast<int>(days), std::min(100.0, static_cast<double>(days) * policy_.percent_per_day), instant,
            *due};
}

}  // namespace coinflip::grader::batch
