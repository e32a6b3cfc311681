#include "batch/class_page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "base/text.hpp"
#include "batch/changes.hpp"
#include "resources/template.hpp"

namespace coinflip::grader::batch {
namespace {

std::string percent(std::size_t part, std::size_t whole) {
    return fmt::format("{:.0f}", whole == 0 ? 0 : 100 * static_cast<double>(part) / static_cast<double>(whole));
}

// Ten bands of a tenth each, and one for full marks.
Json distribution(const std::vector<double>& scores, double max_score) {
    std::array<std::size_t, 11> counts{};
    for (const double score : scores) {
        ++counts[static_cast<std::size_t>(std::clamp(max_score > 0 ? 10 * score / max_score : 10, 0.0, 10.0))];
    }
    Json bands = Json::array();
    for (std::size_t band = 0; band < counts.size(); ++band) {
        bands.push_back(
            {{"label", fmt::format("{:g}{}", max_score * static_cast<double>(band) / 10, band < 10 ? "+" : "")},
             {"count", counts[band]},
             {"height", percent(counts[band], std::ranges::max(counts))}});
    }
    return bands;
}

Json pass_rates(const ClassStanding& standing) {
    std::vector<PassCount> counts = standing.checks;
    std::ranges::stable_sort(counts, std::greater{}, &PassCount::lost);
    Json rows = Json::array();
    for (const PassCount& count : counts) {
        rows.push_back({{"id", count.id},
                        {"title", count.title},
                        {"passed", count.passed},
                        {"tried", count.tried},
                        {"percent", percent(count.passed, count.tried)},
                        {"lost", score_text(count.lost)},
                        {"read", count.read},
                        {"read_url", count.read_url}});
    }
    return rows;
}

std::string status_of(const Standing& one) {
    if (one.student->decision && one.student->decision->excused) {
        return "excused";
    }
    return !one.status ? "waiting" : one.attempt == nullptr ? "handed in nothing" : status_in_words(*one.status);
}

Json lines(const std::vector<std::string>& sentences) {
    Json list = Json::array();
    for (const std::string& sentence : sentences) {
        list.push_back({{"text", printable_line(sentence)}});
    }
    return list;
}

Json describe(const Standing& one) {
    const Student& student = *one.student;
    return {{"id", printable_line(student.id)},
            {"name", student.name == student.id ? "" : printable_line(student.name)},
            {"group", printable_line(student.group)},
            {"link", one.has_feedback() ? "students/" + folder_name(student.id) + "/feedback.html" : ""},
            {"score", score_text(one.score)},
            {"status", status_of(one)},
            {"review", one.has_review() ? "review/" + folder_name(student.id) + ".html" : ""},
            {"late", one.late_penalty > 0 ? fmt::format("late, {:g}", -one.late_penalty)
                     : one.late           ? "late"
                                          : ""},
            {"override", one.override_reason()},
            {"doubts", lines(one.doubts)}};
}

// The largest group first.
Json by_first_failure(const ClassStanding& standing) {
    std::map<std::string, Json> members;
    for (const Standing& one : standing.students) {
        if (!one.first_failure.empty()) {
            members[one.first_failure].push_back(describe(one));
        }
    }
    std::vector<Json> groups;
    for (const auto& [failure, students] : members) {
        const auto check = std::ranges::find(standing.checks, failure, &PassCount::id);
        groups.push_back({{"failure", failure},
                          {"claim", check == standing.checks.end() ? "" : check->title},
                          {"size", students.size()},
                          {"members", students}});
    }
    std::ranges::stable_sort(groups, std::greater{}, [](const Json& group) { return group.at("members").size(); });
    return groups;
}

Json describe(const Likenesses& likenesses) {
    Json pairs = Json::array();
    for (const Likeness& pair : likenesses.pairs) {
        if (!pair.page.empty()) {
            pairs.push_back({{"one", printable_line(pair.one)},
                             {"other", printable_line(pair.other)},
                             {"percent", pair.percent},
                             {"page", pair.page}});
        }
    }
    return {{"compared", likenesses.compared},
            {"median", likenesses.median},
            {"limit", likenesses.limit},
            {"standing_out", likenesses.standing_out},
            {"has_pairs", !pairs.empty()},
            {"has_more", likenesses.standing_out > pairs.size()},
            {"pairs", pairs}};
}

Json describe(const Change& change) {
    return {{"id", printable_line(change.student)},
            {"old", score_text(change.old_score)},
            {"new", change.new_score ? score_text(change.new_score) : "none"},
            {"cause", printable_line(change.cause)}};
}

}  // namespace

std::string class_page(const ClassStanding& standing) {
    const Assignment& assignment = standing.cohort->assignment;
    Json values{{"assignment", assignment.id},
                {"title", assignment.title},
                {"count", standing.students.size()},
                {"max_score", score_text(assignment.max_score())},
                {"checks", pass_rates(standing)},
                {"first_failures", by_first_failure(standing)},
                {"likenesses", standing.likenesses ? describe(*standing.likenesses) : Json()},
                {"deadline_notes", lines(standing.deadline_notes)},
                {"general_doubts", lines(standing.cohort->doubts)},
                {"sheet_notes", lines(standing.sheet_notes)},
                {"has_sheet_notes", !standing.sheet_notes.empty()},
                {"has_changes", !standing.changes.empty()},
                {"set_aside_count", standing.set_aside.size()}};
    for (const char* const list : {"students", "doubtful", "missing", "changes", "set_aside"}) {
        values[list] = Json::array();
    }
    for (const Upload& upload : standing.uploads) {
        values["uploads"].push_back({{"action", upload.action}, {"file", upload.file}, {"how", upload.how}});
    }
    std::vector<double> scores;
    for (const Standing& one : standing.students) {
        const Json row = describe(one);
        values["students"].push_back(row);
        if (!one.doubts.empty()) {
            values["doubtful"].push_back(row);
        }
        if (one.attempt == nullptr && row.at("status") != "excused") {
            values["missing"].push_back(row);
        }
        if (one.score) {
            scores.push_back(*one.score);
        }
    }
    values["has_missing"] = !values["missing"].empty();
    for (const Change& change : standing.changes) {
        values["changes"].push_back(describe(change));
    }
    for (const ExportedFile& file : standing.set_aside) {
        values["set_aside"].push_back({{"file", file.name}, {"reason", file.reason}});
    }
    if (const std::size_t count = scores.size(); count > 0) {
        std::ranges::sort(scores);
        values["averages"] = fmt::format(
            "mean {:.1f}, median {:g}", std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(count),
            (scores[(count - 1) / 2] + scores[count / 2]) / 2);
    }
    values["bands"] = distribution(scores, assignment.max_score());
    return fill_template("grader/render/templates/class.html.mustache", values);
}

}  // namespace coinflip::grader::batch
