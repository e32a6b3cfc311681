#include "lab/quiz/paper.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "lab/quiz/kit.hpp"
#include "lab/quiz/markup.hpp"

namespace coinflip::lab::quiz {

std::vector<const Kind*> kinds_of(const Topics& topics) {
    std::vector<const Kind*> kinds;
    for (const Quiz* quiz : topics) {
        for (const Kind& kind : quiz->kinds) {
            kinds.push_back(&kind);
        }
    }
    return kinds;
}

std::string names_of(const Topics& topics) {
    Words names;
    for (const Quiz* quiz : topics) {
        names.emplace_back(quiz->name);
    }
    return listed(names, ",");
}

std::string title_of(const Topics& topics) {
    return is_exam(topics) ? fmt::format("Exam on {} topics", topics.size())
                           : fmt::format("Quiz: {}", topics[0]->title);
}

Paper draw_paper(const Topics& topics, std::uint64_t seed, const Student& student) {
    Paper paper{.student = student};
    for (const Quiz* quiz : topics) {
        for (const Kind& kind : quiz->kinds) {
            Rng rng(keyed_hash(std::to_string(seed),
                               {is_exam(topics) ? "exam" : "quiz", quiz->name, kind.name, student.id}));
            paper.questions.push_back(kind.draw(rng));
        }
    }
    return paper;
}

std::string text_of(const Question& question) {
    std::string text = question.given;
    for (const Part& part : question.parts) {
        text += part.ask + part.form;
    }
    return text;
}

int marks_of(const Question& question) {
    int marks = 0;
    for (const Part& part : question.parts) {
        marks += part.marks;
    }
    return marks;
}

std::string part_letter(const Question& question, std::size_t index) {
    return question.parts.size() > 1 ? letters({index}, 'a')[0] : "";
}

std::string opening_of(const Question& question, std::size_t index) {
    const std::string letter = part_letter(question, index);
    return letter.empty() ? "" : fmt::format("<b>({})</b> ", letter);
}

std::string code_of(const Paper& paper) {
    std::string seen;
    for (const Question& question : paper.questions) {
        seen += text_of(question);
    }
    return digest({seen}).substr(0, 6);
}

std::string name_html(const Student& student) {
    return student.name.empty() ? "" : fmt::format(" <b dir=\"auto\" class=\"named\">{}</b>", as_text(student.name));
}

}  // namespace coinflip::lab::quiz
