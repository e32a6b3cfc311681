#include "batch/writers/reviews.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "batch/writers/words.hpp"
#include "render/code.hpp"
#include "resources/template.hpp"

namespace coinflip::grader::batch {

void write_reviews(const ClassReport& report) {
    const Folder& folder = report.folder;
    const State& state = report.facts.state;
    std::set<std::string> names;
    for (const StudentStanding& one : report.standing.students) {
        const Student& student = *one.student;
        if (one.graded == nullptr) {
            continue;
        }
        Json values{{"id", printable_line(student.id)},
                    {"name", printable_line(student.name_beside_id())},
                    {"folder", folder_name(student.id)},
                    {"summary", one.score ? score_text(one.score) + " of " + score_text(one.max_score) : "no score"},
                    {"is_held", one.is_held()}};
        for (const Doubt& doubt : one.doubts) {
            values["doubts"].push_back({{"text", in_words(doubt)}});
        }
        std::vector<std::size_t> numbers(student.attempts.rbegin(), student.attempts.rend());
        std::stable_partition(numbers.begin(), numbers.end(),
                              [&](std::size_t number) { return number == one.attempt->number; });
        for (const std::size_t number : numbers) {
            const Attempt& attempt = state.attempt(number);
            values["attempts"].push_back(
                {{"number", number},
                 {"counts", &attempt == one.attempt},
                 {"try", std::ranges::find(student.attempts, number) - student.attempts.begin() + 1},
                 {"tries", student.attempts.size()},
                 {"score", report.gradings[number - 1] ? score_text(report.gradings[number - 1]->score) : ""},
                 {"time", attempt.by_hand ? "added by hand" : attempt.time().text()},
                 {"penalty", in_words(report.facts.lateness(attempt, student))},
                 {"problem", printable_line(attempt.problem + attempt.fault)},
                 {"code", attempt.source.empty() ? "" : render::code(state.store.get(attempt.source))}});
        }
        const std::string name = *names.insert(folder_name(student.id) + ".html").first;
        update_file(folder.path() / "review" / name,
                    fill_template("grader/render/templates/review.html.mustache", values));
    }
    keep_only_pages(folder.path() / "review", names);
}

}  // namespace coinflip::grader::batch
