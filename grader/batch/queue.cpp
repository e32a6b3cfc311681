#include "batch/queue.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "base/errors.hpp"
#include "result/view.hpp"

namespace coinflip::grader::batch {
namespace {

// Zero for anything else.
std::size_t whole_number(std::string_view text) {
    std::size_t number = 0;
    return std::from_chars(text.data(), text.data() + text.size(), number).ptr == text.data() + text.size() ? number
                                                                                                            : 0;
}

}  // namespace

Shard parse_shard(const std::string& text) {
    const std::size_t slash = text.find('/');
    const Shard shard{whole_number(text.substr(0, slash)), whole_number(text.substr(slash + 1))};
    if (slash == std::string::npos || shard.number == 0 || shard.number > shard.count) {
        throw UsageError("--shard: '" + text + "' is not I/N with I from 1 to N, such as 2/8");
    }
    return shard;
}

std::vector<Due> find_due(const Folder& folder, const State& state, const Cohort& cohort, const Terms& terms) {
    std::map<std::size_t, std::vector<std::string>> owners;
    std::set<std::size_t> counted;
    for (const Student& student : cohort.students) {
        for (const std::size_t number : student.attempts) {
            owners[number].push_back(student.id);
        }
        for (const Attempt* const attempt : contenders(student, state, cohort.deadline)) {
            counted.insert(attempt->number);
        }
    }
    std::vector<Due> due;
    for (const auto& [number, students] : owners) {
        const Attempt& attempt = state.attempt(number);
        const std::optional<Grading> last = load_grading(folder, number);
        if (counted.contains(number) ? !last || !last->is_current(terms.key(attempt))
                                     : attempt.is_gradable() && (!last || !last->is_good())) {
            due.push_back({number, students, last ? last->failure : ""});
        }
    }
    return due;
}

std::set<std::size_t> attempts_to_regrade(const std::vector<std::string>& ids, const State& state,
                                          const Cohort& cohort) {
    std::set<std::size_t> numbers;
    const auto add = [&](const Student& student) {
        for (const Attempt* const attempt : contenders(student, state, cohort.deadline)) {
            numbers.insert(attempt->number);
        }
    };
    const Directory directory(cohort.students);
    for (const std::string& id : ids) {
        if (id == "all") {
            std::ranges::for_each(cohort.students, add);
        } else if (const std::set<std::size_t> places = directory.find(id); places.size() == 1) {
            add(cohort.students[*places.begin()]);
        } else {
            throw UsageError("--regrade: '" + id +
                             "' is not the id of one student; take it from grades.csv, or give 'all'");
        }
    }
    return numbers;
}

void force_regrade(const Folder& folder, std::size_t attempt) {
    if (std::optional<Grading> last = load_grading(folder, attempt)) {
        last->is_forced = true;
        save(folder, attempt, *last);
    }
}

void grade_attempt(const Attempt& attempt, const Folder& folder, const State& state, const Terms& terms,
                   const Grader& grader) {
    Grading fresh{terms.key(attempt), grader.grade(state.submission_of(attempt), terms.seeding(attempt.seeded_by()))};
    if (!attempt.fault.empty()) {
        fresh.result.status = Status::grader_error;
        fresh.result.message = attempt.fault;
        add_up(fresh.result);
    }
    if (fresh.is_good()) {
        save(folder, attempt.number, fresh);
        return;
    }
    const std::optional<Grading> last = load_grading(folder, attempt.number);
    Grading kept = last && last->is_good() ? *last : fresh;
    kept.failure = fresh.result.message;
    save(folder, attempt.number, kept);
}

}  // namespace coinflip::grader::batch
