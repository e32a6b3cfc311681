// The course's assignments: their tasks, their checks, and what each check is worth.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "catalog/course.hpp"
#include "checks/kit/check.hpp"
#include "probe/program.hpp"
#include "result/result.hpp"

namespace coinflip::grader {

// A region of the reference, which a student writes.
struct Part {
    std::string function;  // Also the region's name.
    std::string statement;
};

struct Task {
    std::vector<Part> parts;
    std::vector<std::size_t> builds_on;  // The earlier tasks that its checks may reach, directly or not. From 1.

    // The names of its functions, for a sentence.
    [[nodiscard]] std::string functions() const;
};

struct ScoredCheck {
    Check check;
    std::size_t task = 0;  // Counted from 1.
    double points = 0;
    Visibility visibility = Visibility::visible;
};

// Taken once from the score, however often its fault is found.
struct Deduction {
    std::string id;
    std::string title;
    double points = 5;
    std::optional<Visibility> visibility;  // If not set, that of the most visible check.
};

struct CompileLimits {
    double cpu_seconds = 30;
    std::size_t memory_bytes = std::size_t{1024} << 20;
};

// Only `batch` applies it.
struct LatePolicy {
    std::string due;        // As the settings write it. Empty if there is no deadline.
    std::string time_zone;  // Of times that name none. It may be empty.
    double percent_per_day = 0;
    double grace_minutes = 0;

    // For students. Both are empty if there is no deadline.
    [[nodiscard]] std::string due_in_words() const;
    [[nodiscard]] std::string penalty_in_words() const;
};

struct Assignment {
    std::string id;
    std::string title;
    std::vector<std::string> also_called;  // By which a column of a gradebook may name it, besides its id and title.
    bool id_is_common = false;             // The id is a word that the titles of other work may have too.
    std::string header;                    // Declares its functions. It lies beside the reference.
    std::size_t lecture = 0;               // 0 if the course leaves it out.
    Course course;
    std::vector<Task> tasks;
    std::vector<ScoredCheck> checks;  // In the order in which they run.
    Deduction memory;
    Deduction cost;
    probe::Operations reference;
    probe::Limits limits;
    CompileLimits compile_limits;
    LatePolicy late;
    std::string notes;  // The address of the folder that holds the student notes, with its last slash. It may be empty.

    [[nodiscard]] std::string file_name() const { return id + ".cpp"; }
    [[nodiscard]] std::filesystem::path folder() const;
    [[nodiscard]] std::string reference_source() const;
    [[nodiscard]] double max_score() const;

    // The union bound over every decision from random data that the checks can make.
    [[nodiscard]] double false_fail_bound() const;

    // The section of the lecture that explains a check: in words, and as an address if `notes` is known.
    [[nodiscard]] std::string reading(const Check& check) const;
    [[nodiscard]] std::string address_of(const Check& check) const;

    [[nodiscard]] Visibility visibility_of(const Deduction& deduction) const;

    // The whole id of a check or a deduction, given with or without the assignment's prefix. Throws UsageError if there
    // is none.
    [[nodiscard]] std::string full_id(std::string_view check) const;

    // Takes the id with or without the assignment's prefix. Throws UsageError if there is no such check.
    [[nodiscard]] std::size_t index_of(std::string_view check) const;
};

// In teaching order.
[[nodiscard]] std::vector<std::string> assignment_ids();

// With the course's default points and limits. Throws UsageError if there is no such assignment.
[[nodiscard]] Assignment load_assignment(std::string_view id);

}  // namespace coinflip::grader
