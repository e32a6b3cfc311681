// An instructor's own decisions, from overrides.csv.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "batch/facts/doubts.hpp"
#include "calendar/stamp.hpp"

namespace coinflip::grader::batch {

// A new due time, or else a length of time to add to the class's.
struct Extension {
    std::string words;  // As the instructor wrote it.
    std::optional<WrittenTime> until{};
    std::int64_t days = 0;  // By the calendar, so that a change of the clocks does not shorten them.
    std::int64_t seconds = 0;
    bool is_unlimited = false;
};

// It decides something, and has at most one of a score, an adjustment and an excusal.
struct Override {
    std::string student;
    std::optional<double> score;
    std::optional<double> adjustment;
    std::optional<std::size_t> attempt;  // The one that counts, in place of the latest.
    std::optional<Extension> extension;
    bool excused = false;  // From the assignment, so that there is no score.
    std::string reason;
    std::string place;  // The file and the line, for a message.

    // Whether it was made with one attempt and its score in mind.
    [[nodiscard]] bool is_about_the_work() const { return score || adjustment || attempt; }

    // Whether the score no longer depends on the work, or on when it came.
    [[nodiscard]] bool is_final() const { return score || excused; }

    [[nodiscard]] std::optional<double> applied_to(std::optional<double> graded) const;

    // Differs for different decisions.
    [[nodiscard]] std::string in_words() const;

    // Throws UsageError if its points do not fit.
    void require_within(double max_score) const;
};

struct Overrides {
    std::vector<Override> rows;
    std::vector<Doubt> doubts;  // On how the file was read.
};

// The first line of a new file.
inline constexpr const char* overrides_header = "student_id,score,adjustment,reason,attempt,extension,excused\n";

// None if the folder has no such file. Throws UsageError, with the line, for a row that cannot be used.
[[nodiscard]] Overrides read_overrides(const std::filesystem::path& folder);

}  // namespace coinflip::grader::batch
