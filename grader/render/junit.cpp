#include "render/junit.hpp"

#include <fmt/format.h>

#include <map>

#include "base/text.hpp"
#include "render/text.hpp"
#include "render/words.hpp"
#include "result/names.hpp"

namespace coinflip::grader::render {
namespace {

// Fit for an attribute or an element.
std::string escaped(std::string_view bytes) {
    const std::string text = replace_all(printable(bytes), "&", "&amp;");
    return replace_all(replace_all(replace_all(text, "<", "&lt;"), ">", "&gt;"), "\"", "&quot;");
}

struct Case {
    std::string name;
    std::string element;  // "failure", "error", "skipped", or "system-out" for a pass.
    std::string message;
    std::string text;
};

std::vector<Case> cases_of(const Result& result) {
    if (result.status != Status::graded) {
        return {{name_of(result.status), result.status == Status::grader_error ? "error" : "failure",
                 status_sentence(result.status), result.message}};
    }
    std::vector<Case> cases;
    for (const CheckResult& check : result.checks) {
        const char* const element = check.verdict == Verdict::passed    ? "system-out"
                                    : check.verdict == Verdict::skipped ? "skipped"
                                                                        : "failure";
        cases.push_back({check.id, element, check.verdict == Verdict::passed ? "" : name_of(check.verdict),
                         fmt::format("{} ({})\n{}", check.title, points(check), details(check, ""))});
    }
    return cases;
}

std::string properties(const Result& result) {
    std::string out;
    const auto add = [&](std::string_view name, const auto& value) {
        out += fmt::format("      <property name=\"{}\" value=\"{}\"/>\n", name, escaped(fmt::format("{}", value)));
    };
    add("status", name_of(result.status));
    if (result.score) {
        add("score", *result.score);
    }
    add("max_score", result.max_score);
    if (result.seed) {
        add("seed", *result.seed);
    }
    for (const std::string& warning : result.warnings) {
        add("warning", warning);
    }
    return "    <properties>\n" + out + "    </properties>\n";
}

}  // namespace

std::string junit(const Result& result) {
    const std::vector<Case> cases = cases_of(result);
    const std::string suite = escaped(result.assignment);
    std::map<std::string, int> counts;
    std::string body = properties(result);
    for (const Case& each : cases) {
        ++counts[each.element];
        const std::string message = each.message.empty() ? "" : fmt::format(" message=\"{}\"", escaped(each.message));
        body += fmt::format("    <testcase classname=\"{0}\" name=\"{1}\">\n      <{2}{3}>{4}</{2}>\n    </testcase>\n",
                            suite, escaped(each.name), each.element, message, escaped(each.text));
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\">\n{}  </testsuite>\n"
        "</testsuites>\n",
        suite, cases.size(), counts["failure"], counts["error"], counts["skipped"], body);
}

}  // namespace coinflip::grader::render
