#include "batch/writers/class_page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "base/text.hpp"
#include "batch/writers/words.hpp"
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

Json pass_rates(const ClassReport& report) {
    std::vector<PassCount> counts = report.checks;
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

std::string status_of(const StudentStanding& one) {
    if (one.is_excused()) {
        return "excused";
    }
    return one.is_waiting() ? "waiting" : one.attempt == nullptr ? "handed in nothing" : in_words(one.graded->status);
}

Json lines(const std::vector<std::string>& sentences) {
    Json list = Json::array();
    for (const std::string& sentence : sentences) {
        list.push_back({{"text", printable_line(sentence)}});
    }
    return list;
}

Json lines(const std::vector<Doubt>& doubts) {
    Json list = Json::array();
    for (const Doubt& doubt : doubts) {
        list.push_back({{"text", in_words(doubt)}});
    }
    return list;
}

Json describe(const StudentStanding& one) {
    const Student& student = *one.student;
    const double penalty = one.late_penalty();
    return {{"id", printable_line(student.id)},
            {"name", printable_line(student.name_beside_id())},
            {"group", printable_line(student.group)},
            {"link", one.has_feedback() ? (student_folder(student.id) / "feedback.html").string() : ""},
            {"score", score_text(one.score)},
            {"status", status_of(one)},
            {"review", one.graded != nullptr ? "review/" + folder_name(student.id) + ".html" : ""},
            {"late", penalty > 0   ? fmt::format("late, {:g}", -penalty)
                     : one.is_late ? "late"
                                   : ""},
            {"override", override_reason(one)},
            {"is_held", one.is_held()},
            {"doubts", lines(one.doubts)}};
}

// The largest group first.
Json by_first_failure(const ClassReport& report) {
    std::map<std::string, Json> members;
    for (const StudentReport& one : report.students) {
        if (!one.first_failure.empty()) {
            members[one.first_failure].push_back(describe(*one.standing));
        }
    }
    std::vector<Json> groups;
    for (const auto& [failure, students] : members) {
        const auto check = std::ranges::find(report.checks, failure, &PassCount::id);
        groups.push_back({{"failure", failure},
                          {"claim", check == report.checks.end() ? "" : check->title},
                          {"size", students.size()},
                          {"members", students}});
    }
    std::ranges::stable_sort(groups, std::greater{}, [](const Json& group) { return group.at("members").size(); });
    return groups;
}

Json describe(const SimilarPairs& similar) {
    Json pairs = Json::array();
    for (const SimilarPair& pair : similar.pairs) {
        if (!pair.page.empty()) {
            pairs.push_back({{"one", pair.one.title()},
                             {"other", pair.other.title()},
                             {"percent", pair.percent},
                             {"page", pair.page}});
        }
    }
    Json left_out = Json::array();
    for (const auto& [author, reason] : similar.left_out) {
        left_out.push_back({{"who", author.title()}, {"reason", reason}});
    }
    return {{"compared", similar.compared},
            {"left_out", left_out},
            {"left_out_count", left_out.empty() ? Json() : Json(left_out.size())},
            {"median", similar.median},
            {"limit", similar.limit},
            {"standing_out", similar.standing_out},
            {"has_pairs", !pairs.empty()},
            {"has_more", similar.standing_out > pairs.size()},
            {"pairs", pairs}};
}

Json describe(const Change& change) {
    return {{"id", printable_line(change.student)},
            {"old", change.old_score ? score_text(change.old_score) : "none"},
            {"new", change.new_score ? score_text(change.new_score) : "none"},
            {"cause", printable_line(change.cause)}};
}

}  // namespace

std::string class_page(const ClassReport& report) {
    const Assignment& assignment = report.facts.assignment;
    const Standing& standing = report.standing;
    const std::vector<ExportedFile> set_aside = report.set_aside();
    Json values{{"assignment", assignment.id},
                {"title", assignment.title},
                {"count", standing.students.size()},
                {"max_score", score_text(assignment.max_score())},
                {"checks", pass_rates(report)},
                {"first_failures", by_first_failure(report)},
                {"similar", report.similar ? describe(*report.similar) : Json()},
                {"notes", lines(notes_on(report.facts))},
                {"general_doubts", lines(standing.doubts)},
                {"sheet_notes", lines(notes_on_sheet(report.facts, standing))},
                {"has_sheet", report.facts.sheet.has_value()},
                {"has_changes", !report.changes().empty()},
                {"set_aside_count", set_aside.size()}};
    for (const char* const list : {"students", "held", "doubtful", "missing", "changes", "set_aside", "uploads"}) {
        values[list] = Json::array();
    }
    for (const Upload& upload : report.uploads) {
        values["uploads"].push_back({{"action", upload.action}, {"file", upload.file}, {"how", upload.how}});
    }
    std::vector<double> scores;
    for (const StudentStanding& one : standing.students) {
        const Json row = describe(one);
        values["students"].push_back(row);
        if (!one.doubts.empty()) {
            values[one.is_held() ? "held" : "doubtful"].push_back(row);
        }
        if (one.attempt == nullptr && row.at("status") != "excused") {
            values["missing"].push_back(row);
        }
        if (one.score) {
            scores.push_back(*one.score);
        }
    }
    values["held_count"] = values["held"].empty() ? Json() : Json(values["held"].size());
    values["has_missing"] = !values["missing"].empty();
    for (const Change& change : report.changes()) {
        values["changes"].push_back(describe(change));
    }
    for (const ExportedFile& file : set_aside) {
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
