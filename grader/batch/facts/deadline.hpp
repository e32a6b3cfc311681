// When work is due, and how late an attempt is. Every time here is an instant, as in calendar/zone.hpp.
#pragma once

#include <cstdint>
#include <optional>

#include "batch/facts/overrides.hpp"
#include "calendar/zone.hpp"
#include "catalog/assignment.hpp"

namespace coinflip::grader::batch {

// The due time of an unlimited extension: the start of the year 9000.
inline constexpr std::int64_t never = 221'845'392'000;

struct Lateness {
    std::optional<int> days;  // Those begun. Empty if there is no deadline, or the attempt has no time.
    double percent = 0;       // Of the earned score.
    std::int64_t handed_in = 0;
    std::int64_t due = 0;

    // The points that it takes from a score.
    [[nodiscard]] double penalty(double score) const;
};

class Deadline {
public:
    // Throws UsageError for a time zone that this machine does not have.
    explicit Deadline(const LatePolicy& policy);

    [[nodiscard]] const Zone& zone() const { return zone_; }

    // That of the settings, for the whole class.
    [[nodiscard]] std::optional<std::int64_t> due() const { return due_; }

    [[nodiscard]] bool costs_points() const { return due_ && policy_.percent_per_day > 0; }

    // A date alone ends at the due time of day, and a time alone at its next coming. Empty if it needs a due time.
    [[nodiscard]] std::optional<std::int64_t> end_of(const Extension& extension) const;

    // A due minute includes its seconds, and each late day ends when the clocks show the due time again.
    [[nodiscard]] Lateness lateness(Stamp handed_in, std::optional<std::int64_t> due) const;

private:
    LatePolicy policy_;
    Zone zone_;
    std::optional<std::int64_t> due_;
};

}  // namespace coinflip::grader::batch
