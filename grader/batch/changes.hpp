// Says whose score a run changed, from what to what, and why.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "batch/students.hpp"

namespace coinflip::grader::batch {

// Builds the ledger that follows on a state's own.
class Bookkeeper {
public:
    // `shard` is "I/N" if the run is one of several that together grade the class, and else empty.
    Bookkeeper(const State& state, const std::vector<Student>& students, const std::string& shard);

    // What the last reports said of the student, perhaps under another of the student's ids. Null if nothing.
    [[nodiscard]] const Posted* before(const Student& student) const;

    void post(const Student& student, const Posted& now);

    // Also lists each score whose student is gone.
    [[nodiscard]] Ledger finish();

private:
    void record(const std::string& id, const Posted& old, std::optional<double> score, const std::string& cause);

    const State& state_;
    std::map<std::string, std::string> former_id_;
    Ledger next_;
    std::string time_;
};

// "12: 80 to 95: the seed changed"
[[nodiscard]] std::string in_words(const Change& change);

// Empty for none.
[[nodiscard]] std::string score_text(std::optional<double> score);

}  // namespace coinflip::grader::batch
