// The command `quiz`.
#include <fmt/format.h>

#include "base/digest.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "lab/commands.hpp"
#include "lab/quiz/folder.hpp"
#include "lab/quiz/pages.hpp"
#include "lab/quiz/students.hpp"

namespace coinflip::lab {
namespace quiz {
namespace {

// Each question has a generator of its own, so a new student or a new kind changes no other question.
Paper draw_paper(const Quiz& quiz, std::uint64_t seed, const std::string& student) {
    Paper paper{.student = student};
    for (const Kind& kind : quiz.kinds) {
        Rng rng(keyed_hash(std::to_string(seed), {"quiz", quiz.name, kind.name, student}));
        paper.questions.push_back(kind.draw(rng));
    }
    return paper;
}

void write(const QuizOptions& options) {
    const Quiz& quiz = Enrol<Quiz>::named(options.topic, "topic");
    std::vector<std::string> notes;
    std::vector<Paper> papers;
    std::vector<Page> pages;
    for (const std::string& student : read_students(options.students, notes)) {
        papers.push_back(draw_paper(quiz, options.seed, student));
        pages.push_back({file_name_of(student), papers_html(quiz, {&papers.back(), 1})});
    }
    pages.push_back({std::string(all_papers_path), papers_html(quiz, papers)});
    pages.push_back({std::string(keys_path), keys_html(quiz, options.seed, papers)});
    store(options.out, pages, notes);

    for (const std::string& note : notes) {
        fmt::print(stderr, "note: {}\n", printable_line(note));
    }
    const auto shown = [&](std::string_view path) { return printable_line((fs::path(options.out) / path).string()); };
    print(fmt::format("Wrote {} {} on {}.\n  To hand out:   {}\n  To print:      {}\n  Keep to staff: {}\n",
                      grouped(papers.size()), papers.size() == 1 ? "paper" : "papers", quiz.name, shown("<id>.html"),
                      shown(all_papers_path), shown(keys_path)));
}

}  // namespace
}  // namespace quiz

int write_quiz(const QuizOptions& options) {
    quiz::write(options);
    return 0;
}

}  // namespace coinflip::lab
