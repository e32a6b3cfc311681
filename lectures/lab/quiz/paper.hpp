// One student's questions, for a quiz on one topic or an exam on several.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lab/quiz/quiz.hpp"
#include "lab/quiz/students.hpp"

namespace coinflip::lab::quiz {

using Topics = std::vector<const Quiz*>;

[[nodiscard]] inline bool is_exam(const Topics& topics) { return topics.size() > 1; }
[[nodiscard]] std::vector<const Kind*> kinds_of(const Topics& topics);
[[nodiscard]] std::string names_of(const Topics& topics);  // As the command takes them.
[[nodiscard]] std::string title_of(const Topics& topics);

struct Paper {
    Student student;
    std::vector<Question> questions;  // One for each kind.
};

// Each question has a generator of its own, so a new student or a new kind changes no other question. An exam does not
// repeat a quiz of the same seed.
[[nodiscard]] Paper draw_paper(const Topics& topics, std::uint64_t seed, const Student& student);

// All that a student can read of it.
[[nodiscard]] std::string text_of(const Question& question);
[[nodiscard]] int marks_of(const Question& question);

// A question's only part has none.
[[nodiscard]] std::string part_letter(const Question& question, std::size_t index);

// That letter as HTML, to stand before the part's text.
[[nodiscard]] std::string opening_of(const Question& question, std::size_t index);

// Shows a marker that a key belongs to a paper. It comes from what the student can read, and so gives nothing away.
[[nodiscard]] std::string code_of(const Paper& paper);

// With a space before it. Empty if the list gave no name.
[[nodiscard]] std::string name_html(const Student& student);

}  // namespace coinflip::lab::quiz
