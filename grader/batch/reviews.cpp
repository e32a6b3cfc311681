#include "batch/reviews.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "batch/changes.hpp"
#include "render/code.hpp"
#include "resources/template.hpp"

namespace coinflip::grader::batch {

void write_reviews(const Folder& folder, const State& state, const ClassStanding& standing,
                   const std::vector<std::optional<double>>& scores) {
    std::set<std::string> names;
    for (const Standing& one : standing.students) {
        const Student& student = *one.student;
        if (!one.has_review()) {
            continue;
        }
        Json values{{"id", printable_line(student.id)},
                    {"name", student.name == student.id ? "" : printable_line(student.name)},
                    {"folder", folder_name(student.id)},
                    {"summary", one.score ? score_text(one.score) + " of " + score_text(one.max_score) : "no score"}};
        for (const std::string& doubt : one.doubts) {
            values["doubts"].push_back({{"text", printable_line(doubt)}});
        }
        std::vector<std::size_t> numbers(student.attempts.rbegin(), student.attempts.rend());
        std::stable_partition(numbers.begin(), numbers.end(),
                              [&](std::size_t number) { return number == one.attempt->number; });
        for (const std::size_t number : numbers) {
            const Attempt& attempt = state.attempt(number);
            values["attempts"].push_back(
                {{"number", number},
                 {"counts", &attempt == one.attempt},
                 {"score", score_text(scores[number - 1])},
                 {"time", attempt.by_hand ? "added by hand" : time_of(attempt).text()},
                 {"penalty", standing.cohort->deadline.of(attempt, student).in_words()},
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
