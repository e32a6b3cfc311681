// The commands that show the course and its assignments: settings, list, handout and skeleton.
#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/json.hpp"
#include "base/text.hpp"
#include "catalog/handout.hpp"
#include "catalog/regions.hpp"
#include "catalog/settings.hpp"
#include "cli/commands.hpp"
#include "result/names.hpp"

namespace coinflip::grader::cli {
namespace {

Json describe(const Assignment& assignment) {
    Json json{{"id", assignment.id},
              {"title", assignment.title},
              {"max_score", json_points(assignment.max_score())},
              {"lecture", assignment.lecture},
              {"file", assignment.file_name()},
              {"due", assignment.late.due_in_words()}};
    for (const Task& task : assignment.tasks) {
        json["tasks"].push_back(task.functions());
    }
    for (const ScoredCheck& scored : assignment.checks) {
        json["checks"].push_back({{"id", scored.check.id},
                                  {"title", scored.check.title},
                                  {"task", scored.task},
                                  {"max_score", json_points(scored.points)},
                                  {"visibility", name_of(scored.visibility)},
                                  {"section", scored.check.section},
                                  {"read_url", assignment.address_of(scored.check)}});
    }
    json["deductions"] = {{"memory", json_points(assignment.memory.points)},
                          {"cost", json_points(assignment.cost.points)}};
    return json;
}

}  // namespace

int print_settings(const SettingsOptions& options) {
    Assignment of_no_topic;
    apply_settings(of_no_topic, read_settings(options.course));
    const Course& course = of_no_topic.course;
    print(json_text({{"title", course.title},
                     {"staff", course.staff},
                     {"term", course.term},
                     {"notes", of_no_topic.notes},
                     {"topics", course.topics},
                     {"all_topics", assignment_ids()}}));
    return 0;
}

int list(const ListOptions& options) {
    Json all = Json::array();
    std::string table;
    const std::vector<std::string> graded = assignment_ids();
    for (const std::string& id : course_in(read_settings(options.course)).topics) {
        // A grader that was packaged for one assignment has no other.
        if (std::ranges::count(graded, id) == 0) {
            continue;
        }
        const Assignment assignment = configured_assignment(id, options.course);
        all.push_back(describe(assignment));
        table += fmt::format("{:<10}{:<48}{} {:<5} {:>5g} points\n", id, assignment.title, assignment.tasks.size(),
                             assignment.tasks.size() == 1 ? "task" : "tasks", assignment.max_score());
    }
    print(options.format == "json" ? json_text(all) : table);
    return 0;
}

int handout(const HandoutOptions& options) {
    write_handout(configured_assignment(options.id, options.course), options.out, options.with_solution);
    fmt::print(stderr, "Wrote the {} handout{} to {}\n", options.id,
               options.with_solution ? ", with its solution," : "", printable_line(options.out));
    return 0;
}

int print_skeleton(const SkeletonOptions& options) {
    const Assignment assignment = load_assignment(options.id);
    if (options.solved > assignment.tasks.size()) {
        throw UsageError(fmt::format("--solved: {} has only {} tasks", assignment.id, assignment.tasks.size()));
    }
    print(skeleton(assignment, options.solved));
    return 0;
}

}  // namespace coinflip::grader::cli
