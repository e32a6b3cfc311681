#include "render/platform.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/json.hpp"
#include "render/text.hpp"
#include "render/words.hpp"
#include "result/names.hpp"
#include "result/view.hpp"

namespace coinflip::grader::render {
namespace {

// JSON spends at most six bytes on one, so that both together stay under PrairieLearn's 1 MiB.
constexpr std::size_t summary_bytes = 32 << 10;
constexpr std::size_t all_details_bytes = 128 << 10;

std::string clipped(std::string text, std::size_t size) {
    if (text.size() <= size) {
        return text;
    }
    while (size > 0 && (static_cast<unsigned char>(text[size]) & 0xC0) == 0x80) {
        --size;  // To the start of a UTF-8 character.
    }
    text.resize(size);
    return text + "\n[cut short]\n";
}

bool is_withheld(const CheckResult& check) { return check.visibility != Visibility::visible; }

std::string details_within_share(const CheckResult& check, const Result& result) {
    return clipped(details(check, ""), all_details_bytes / result.checks.size());
}

// What concerns the whole submission. The cause of a grader error could name a withheld check, so it is left to stderr.
std::string summary(const Result& result) {
    std::string out = (result.status == Status::graded ? fairness(result) : status_sentence(result.status)) + "\n";
    if (result.status == Status::grader_error) {
        return out + "Tell the course staff, so that they grade it again.\n";
    }
    for (const std::string& warning : result.warnings) {
        out += "Warning: " + warning + "\n";
    }
    return clipped(result.message.empty() ? out : out + "\n" + result.message + "\n", summary_bytes);
}

std::string note_on_withheld(const Result& result) {
    return result.status == Status::graded && std::ranges::any_of(result.checks, is_withheld)
               ? "The score includes checks that are not shown.\n"
               : "";
}

}  // namespace

std::string gradescope(const Result& result) {
    // Gradescope has no result without a score. It renders output as HTML unless told otherwise.
    Json json{{"score", json_points(result.score.value_or(0))},
              {"output", summary(result)},
              {"output_format", "text"},
              {"stdout_visibility", "hidden"},
              {"extra_data", {{"status", name_of(result.status)}}},
              {"tests", Json::array()}};
    if (result.timing) {
        json["execution_time"] = std::lround(result.timing->compile_seconds + result.timing->check_seconds);
    }
    if (result.status == Status::grader_error) {
        return json_text(json);
    }
    for (const CheckResult& check : without_secrets(result).checks) {
        json["tests"].push_back({{"name", fmt::format("{}: {}", check.id, check.title)},
                                 {"name_format", "text"},
                                 {"number", std::to_string(json["tests"].size() + 1)},
                                 {"score", json_points(check.score)},
                                 {"max_score", json_points(check.max_score)},
                                 {"status", check.verdict == Verdict::passed ? "passed" : "failed"},
                                 {"output", details_within_share(check, result)},
                                 {"output_format", "text"},
                                 {"visibility", name_of(check.visibility)}});
    }
    return json_text(json);
}

std::string prairielearn(const Result& result) {
    if (result.status != Status::graded) {
        // A format error is shown as running text, so the compiler's lines go to the output.
        return json_text({{"gradable", false},
                          {"format_errors", Json::array({status_sentence(result.status)})},
                          {"output", summary(result)}});
    }
    Json json{{"gradable", true},
              {"score", result.max_score > 0 ? result.score.value_or(0) / result.max_score : 0},
              {"message", summary(result) + note_on_withheld(result)},
              {"tests", Json::array()}};
    for (const CheckResult& check : student_view(result).checks) {
        json["tests"].push_back({{"name", check.id},
                                 {"description", check.title},
                                 {"points", json_points(check.score)},
                                 {"max_points", json_points(check.max_score)},
                                 {"output", details_within_share(check, result)}});
    }
    return json_text(json);
}

std::string autolab(const Result& result) {
    std::string out;
    if (result.status == Status::graded) {
        for (const CheckResult& check : student_view(result).checks) {
            out += fmt::format("{}: {}, {}\n{}\n", check.id, name_of(check.verdict), points(check),
                               details_within_share(check, result));
        }
    }
    Json scores = Json::object();
    if (result.score) {
        scores[result.assignment] = json_points(*result.score);
    }
    return fmt::format("{}{}{}\n{}\n", out, summary(result), note_on_withheld(result),
                       json_line(Json{{"scores", scores}}));
}

}  // namespace coinflip::grader::render
