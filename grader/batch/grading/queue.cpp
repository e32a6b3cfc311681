#include "batch/grading/queue.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "grade/points.hpp"
#include "result/names.hpp"
#include "result/view.hpp"

namespace coinflip::grader::batch {
namespace {

// Zero for anything else.
std::size_t whole_number(std::string_view text) {
    std::size_t number = 0;
    return std::from_chars(text.data(), text.data() + text.size(), number).ptr == text.data() + text.size() ? number
                                                                                                            : 0;
}

std::vector<std::string> remarks_on(const Result& result) {
    if (result.status != Status::graded) {
        return {replace_all(name_of(result.status), "_", " ") + ": " + first_line(result.message)};
    }
    std::vector<std::string> remarks = result.warnings;
    const auto cut_short = std::ranges::find_if(result.checks, [](const CheckResult& check) {
        return check.verdict == Verdict::crashed || check.verdict == Verdict::timed_out ||
               check.verdict == Verdict::out_of_memory;
    });
    if (cut_short != result.checks.end()) {
        remarks.push_back(cut_short->id + ": " + first_line(cut_short->message));
    }
    return remarks;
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

std::vector<Due> find_due(const Folder& folder, const Facts& facts, const GradingKeys& keys) {
    std::map<std::size_t, std::vector<std::string>> owners;
    std::set<std::size_t> counted;
    for (const Student& student : facts.students) {
        for (const std::size_t number : student.attempts) {
            owners[number].push_back(student.id);
        }
        for (const Attempt* const attempt : contenders(student, facts)) {
            counted.insert(attempt->number);
        }
    }
    std::vector<Due> due;
    for (const auto& [number, students] : owners) {
        const Attempt& attempt = facts.state.attempt(number);
        const std::optional<Grading> last = load_grading(folder, number);
        if (counted.contains(number) ? !last || !last->is_current(keys.key(attempt))
                                     : attempt.is_gradable() && (!last || !last->is_good())) {
            due.push_back({number, students, last ? last->failure : ""});
        }
    }
    return due;
}

void force_regrade(const Folder& folder, std::size_t attempt) {
    if (std::optional<Grading> last = load_grading(folder, attempt)) {
        last->is_forced = true;
        save(folder, attempt, *last);
    }
}

void grade_attempt(const Attempt& attempt, const Folder& folder, const State& state, const GradingKeys& keys,
                   const Grader& grader) {
    Grading fresh{keys.key(attempt), grader.grade(state.submission_of(attempt), keys.seeding(attempt.seeded_by()))};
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

Gradings summarise_gradings(const Folder& folder, const Facts& facts, const GradingKeys& keys) {
    Gradings gradings;
    for (const Attempt& attempt : facts.state.attempts) {
        std::optional<Graded>& summary = gradings.emplace_back();
        if (const std::optional<Grading> grading = load_grading(folder, attempt.number)) {
            const Result result = with_points(grading->result, facts.assignment);
            summary = {.key = grading->key,
                       .is_current = grading->is_current(keys.key(attempt)),
                       .status = result.status,
                       .score = result.score,
                       .max_score = result.max_score,
                       .remarks = remarks_on(result)};
        }
    }
    return gradings;
}

}  // namespace coinflip::grader::batch
