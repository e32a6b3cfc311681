#include "catalog/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <set>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/json.hpp"
#include "base/text.hpp"
#include "calendar/stamp.hpp"
#include "checks/kit/claims.hpp"
#include "resources/resources.hpp"

namespace coinflip::grader {
namespace {

// A task of one function names it directly. A task of several lists them under "parts".
std::vector<Part> read_parts(const Json& json) {
    std::vector<Part> parts;
    for (const Json& part : json.value("parts", Json::array({json}))) {
        parts.push_back({part.at("function"), part.at("statement")});
    }
    return parts;
}

std::vector<std::size_t> read_foundations(const Assignment& assignment, const Json& json) {
    std::set<std::size_t> all;
    for (const std::size_t number : json.value("builds_on", std::vector<std::size_t>{})) {
        if (number < 1 || number > assignment.tasks.size()) {
            throw GraderError(fmt::format("task {} of {} builds on task {}, which does not come before it",
                                          assignment.tasks.size() + 1, assignment.id, number));
        }
        const std::vector<std::size_t>& further = assignment.tasks[number - 1].builds_on;
        all.insert(further.begin(), further.end());
        all.insert(number);
    }
    return {all.begin(), all.end()};
}

// The manifest's order is the order of grading, so that the first failure belongs to the earliest task.
void read_tasks(Assignment& assignment, const Suite& suite, const Json& tasks) {
    for (const Json& task : tasks) {
        assignment.tasks.push_back({read_parts(task), read_foundations(assignment, task)});
        for (const auto& item : task.at("points").items()) {
            const auto check = std::ranges::find(suite.checks, item.key(), &Check::id);
            if (check == suite.checks.end()) {
                throw GraderError("assignment.json gives points to " + item.key() + ", which is not a check");
            }
            for (const std::string_view needed : check->needs) {
                if (std::ranges::none_of(assignment.checks,
                                         [&](const ScoredCheck& c) { return c.check.id == needed; })) {
                    throw GraderError(item.key() + " needs " + std::string(needed) + ", which does not come before it");
                }
            }
            assignment.checks.push_back({*check, assignment.tasks.size(), item.value()});
        }
    }
    for (const Check& check : suite.checks) {
        const auto count =
            std::ranges::count(assignment.checks, check.id, [](const ScoredCheck& c) { return c.check.id; });
        if (count != 1) {
            throw GraderError(fmt::format("assignments/{}/assignment.json must give points to {} once, not {} times",
                                          assignment.id, check.id, count));
        }
    }
}

}  // namespace

std::string Task::functions() const {
    std::string names;
    for (const Part& part : parts) {
        names += (names.empty() ? "" : ", ") + part.function;
    }
    return names;
}

fs::path Assignment::folder() const { return resources() / "assignments" / id; }

std::string Assignment::reference_source() const { return read_file(resources() / "src/coinflip" / id / file_name()); }

double Assignment::max_score() const {
    double total = 0;
    for (const ScoredCheck& scored : checks) {
        total += scored.points;
    }
    return total;
}

// [false-fail-bound]
double Assignment::false_fail_bound() const {
    std::size_t decisions = 0;
    for (const ScoredCheck& scored : checks) {
        decisions += scored.check.decisions;
    }
    // Dividing by a whole number gives the double nearest to the decimal, which prints without noise.
    return static_cast<double>(decisions) / std::round(1 / error_budget.false_fail);
}
// [false-fail-bound]

std::string LatePolicy::due_in_words() const {
    const bool is_local = !due.empty() && time_in(due).clock == Clock::local_time;
    return is_local ? fmt::format("{} ({})", due, time_zone) : due;
}

std::string LatePolicy::penalty_in_words() const {
    return due.empty() || percent_per_day == 0
               ? ""
               : fmt::format("Each day late, or part of one, costs {:g}% of the score.", percent_per_day);
}

std::string Assignment::reading(const Check& check) const {
    return fmt::format("{}, \"{}\".", lecture == 0 ? "its lecture" : fmt::format("lecture {}", lecture), check.section);
}

// docs/site/document.py names the anchors by the same rule.
std::string Assignment::address_of(const Check& check) const {
    std::string anchor;
    for (const char letter : check.section) {
        if (const auto code = static_cast<unsigned char>(letter); std::isalnum(code) != 0 || code == '_') {
            anchor += static_cast<char>(std::tolower(code));
        } else if (letter == ' ' || letter == '-') {
            anchor += '-';
        }
    }
    return notes.empty() || lecture == 0 ? "" : fmt::format("{0}lecture_{1}.html#lecture_{1}-{2}", notes, id, anchor);
}

Visibility Assignment::visibility_of(const Deduction& deduction) const {
    return deduction.visibility.value_or(std::ranges::min_element(checks, {}, &ScoredCheck::visibility)->visibility);
}

std::string Assignment::full_id(std::string_view check) const {
    std::vector<std::string> known;
    for (const ScoredCheck& scored : checks) {
        known.emplace_back(scored.check.id);
    }
    known.insert(known.end(), {memory.id, cost.id});
    for (const std::string& whole : known) {
        if (whole == check || whole.substr(id.size() + 1) == check) {
            return whole;
        }
    }
    throw UsageError(unknown_name("check", check, known));
}

std::size_t Assignment::index_of(std::string_view check) const {
    const auto found = std::ranges::find(checks, full_id(check), [](const ScoredCheck& c) { return c.check.id; });
    if (found == checks.end()) {
        throw UsageError(fmt::format("{} is a deduction, not a check", check));
    }
    return static_cast<std::size_t>(found - checks.begin());
}

std::vector<std::string> assignment_ids() {
    std::vector<std::string> ids;
    for (const Suite& suite : suites()) {
        ids.emplace_back(suite.assignment);
    }
    return ids;
}

Assignment load_assignment(std::string_view id) {
    const auto suite = std::ranges::find(suites(), id, &Suite::assignment);
    if (suite == suites().end()) {
        throw UsageError(unknown_name("assignment", id, assignment_ids()));
    }
    Assignment assignment{.id = std::string(id), .lecture = suite->lecture, .reference = suite->reference};
    assignment.memory = {assignment.id + ".memory", "The code has no undefined behaviour and no leak"};
    assignment.cost = {assignment.id + ".cost", "The work grows no faster than each task allows"};
    const fs::path manifest = assignment.folder() / "assignment.json";
    try {
        const Json json = parse_json(read_file(manifest));
        assignment.title = json.at("title");
        assignment.also_called = json.value("also_called", std::vector<std::string>{});
        assignment.id_is_common = json.value("id_is_common", false);
        assignment.header = json.value("header", assignment.id + ".hpp");
        read_tasks(assignment, *suite, json.at("tasks"));
    } catch (const Json::exception& error) {
        throw GraderError(manifest.string() + ": " + error.what());
    }
    return assignment;
}

}  // namespace coinflip::grader
