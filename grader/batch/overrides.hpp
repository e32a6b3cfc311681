// An instructor's own decisions, from overrides.csv.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "calendar/stamp.hpp"
#include "result/result.hpp"

namespace coinflip::grader::batch {

// A new due time, or else a number of seconds to add to the class's.
struct Extension {
    std::string words;  // As the instructor wrote it.
    Stamp until{};
    double seconds = 0;  // It may be infinite.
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

    // Differs for different decisions.
    [[nodiscard]] std::string in_words() const;

    // Throws UsageError if its points do not fit.
    void require_within(double max_score) const;
};

struct Overrides {
    std::vector<Override> rows;
    std::vector<std::string> notes;  // On how the file was read.
};

// The first line of a new file.
inline constexpr const char* overrides_header = "student_id,score,adjustment,reason\n";

// None if there is no such file. Throws UsageError, with the line, for a row that cannot be used.
[[nodiscard]] Overrides read_overrides(const std::filesystem::path& file);

// Changes the score, and says so in a warning. `result` may be a view that counts less than `max_score`.
[[nodiscard]] Result overridden(Result result, const Override& decision, double max_score);

}  // namespace coinflip::grader::batch
