#include "catalog/handout.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "catalog/regions.hpp"
#include "resources/resources.hpp"
#include "resources/template.hpp"

namespace coinflip::grader {
namespace {

void collect_headers(std::string_view source, std::vector<build::SourceFile>& headers) {
    constexpr std::string_view include = "#include \"";
    for (std::string_view line : lines_of(source)) {
        if (!line.starts_with(include)) {
            continue;
        }
        line.remove_prefix(include.size());
        const std::string name(line.substr(0, line.find('"')));
        if (std::ranges::find(headers, name, &build::SourceFile::name) == headers.end()) {
            const std::string text = read_file(resources() / "src" / name);
            headers.push_back({name, text});
            collect_headers(text, headers);
        }
    }
}

std::string as_markdown(std::string_view plain) {
    std::string text;
    for (const char letter : plain) {
        text += std::string_view("\\`*_[]<>$#&|~@").find(letter) == std::string_view::npos ? "" : "\\";
        text += letter;
    }
    return text;
}

Json template_values(const Assignment& assignment) {
    Json values{{"id", assignment.id},
                {"title", assignment.title},
                {"header", assignment.header},
                {"lecture", assignment.lecture},
                {"course", as_markdown(assignment.course.heading())},
                {"staff", as_markdown(assignment.course.staff)},
                {"due", as_markdown(assignment.late.due_in_words())},
                {"late", assignment.late.penalty_in_words()},
                {"task_text", std::string(trim(read_file(assignment.folder() / "task.md")))},
                {"has_cost_tests", fs::exists(assignment.folder() / "cost_tests.cpp")},
                {"has_scratch", fs::exists(assignment.folder() / "scratch.cpp")},
                {"compiler", build::compiler_description()},
                {"total_seconds", json_points(assignment.limits.total_seconds)},
                {"memory_mib", assignment.limits.memory_bytes >> 20},
                {"memory_deduction", json_points(assignment.memory.points)},
                {"cost_deduction", json_points(assignment.cost.points)},
                {"max_score", json_points(assignment.max_score())}};
    for (std::size_t number = 1; number <= assignment.tasks.size(); ++number) {
        double points = 0;
        for (const ScoredCheck& scored : assignment.checks) {
            points += scored.task == number ? scored.points : 0;
        }
        values["tasks"].push_back({{"number", number},
                                   {"functions", assignment.tasks[number - 1].functions()},
                                   {"points", json_points(points)}});
    }
    return values;
}

}  // namespace

std::vector<build::SourceFile> given_headers(const Assignment& assignment) {
    std::vector<build::SourceFile> headers;
    collect_headers(skeleton(assignment), headers);
    return headers;
}

void write_handout(const Assignment& assignment, const fs::path& folder, bool with_solution) {
    if (assignment.lecture == 0) {
        throw UsageError(assignment.id +
                         " is not among the \"topics\" of the settings, so it has no lecture; add it there");
    }
    std::error_code error;
    if (fs::exists(folder, error) && !(fs::is_directory(folder, error) && fs::is_empty(folder, error))) {
        throw UsageError(folder.string() + " already exists and is not an empty folder; choose another --out");
    }
    fs::create_directories(folder, error);
    if (error) {
        throw UsageError("cannot create " + folder.string() + ": " + error.message());
    }
    const Json values = template_values(assignment);
    for (const std::string name : {"README.md", "CMakeLists.txt", "checks.cmake", "CMakePresets.json", ".gitignore"}) {
        write_file(folder / name, fill_template("assignments/handout/" + name + ".mustache", values));
    }
    write_file(folder / assignment.file_name(), skeleton(assignment, with_solution ? assignment.tasks.size() : 0));
    std::vector<build::SourceFile> headers = given_headers(assignment);
    collect_headers("#include \"coinflip/testing/testing.hpp\"", headers);
    for (const char* const name : {"public_tests.cpp", "cost_tests.cpp", "scratch.cpp"}) {
        if (const fs::path file = assignment.folder() / name; fs::exists(file)) {
            write_file(folder / name, read_file(file));
        }
    }
    for (const build::SourceFile& header : headers) {
        write_file(folder / "include" / header.name, header.text);
    }
    for (const char* const name : {"doctest/doctest.h", "doctest/LICENSE"}) {
        write_file(folder / "include" / name, read_file(resources() / name));
    }
}

}  // namespace coinflip::grader
