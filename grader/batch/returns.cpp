#include "batch/returns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "batch/feedback.hpp"
#include "batch/tables.hpp"
#include "lms/words.hpp"
#include "package/packer.hpp"
#include "render/html.hpp"
#include "render/text.hpp"
#include "result/json.hpp"
#include "result/names.hpp"
#include "result/view.hpp"

namespace coinflip::grader::batch {
namespace {

using lms::System;
using Assess = std::function<Assessment(const Student&)>;

// Those who can open a file that is sent to one address.
struct Readers {
    std::vector<const Standing*> all;
    std::vector<const Standing*> reached;  // Those who surely will.
};

// The LMS of the newest attempt that has an address.
System system_to_return_to(const State& state) {
    const auto newest = std::find_if(state.attempts.rbegin(), state.attempts.rend(),
                                     [](const Attempt& one) { return !one.address.empty(); });
    return newest == state.attempts.rend() ? System::plain : newest->system;
}

// Feedback goes to what the LMS now holds, whichever attempt counts. It may reach a group that a roster alone knows.
std::map<std::string, Readers> readers_by_address(const ClassStanding& standing, const State& state, System system) {
    std::map<std::string, Readers> readers;
    for (const Standing& one : standing.students) {
        const Student& student = *one.student;
        const auto number = std::find_if(student.attempts.rbegin(), student.attempts.rend(), [&](std::size_t each) {
            return state.attempt(each).system == system && !state.attempt(each).address.empty();
        });
        if (number == student.attempts.rend()) {
            continue;
        }
        const Attempt& attempt = state.attempt(*number);
        Readers& its = readers[attempt.address];
        its.all.push_back(&one);
        const auto is_theirs = [&](const lms::Person& owner) {
            return std::ranges::count(student.ids, lms::Alias{name_of(system), owner.id}) > 0 ||
                   (!student.group.empty() && lms::squeezed(owner.name) == lms::squeezed(student.group));
        };
        if (std::ranges::any_of(attempt.owners, is_theirs)) {
            its.reached.push_back(&one);
        }
    }
    return readers;
}

// What all the readers may see, if anything. `is_whole` says whether that is each one's own feedback.
struct Shared {
    Result feedback;
    bool is_whole = true;
};

std::optional<Shared> shared_feedback(const Readers& readers, const Assess& assess, bool released) {
    const Standing& first = *readers.all.front();
    if (std::ranges::any_of(
            readers.all, [&](const Standing* one) { return !one->has_feedback() || one->attempt != first.attempt; })) {
        return std::nullopt;
    }
    const auto of = [&](const Standing& one) {
        Result feedback = feedback_of(*one.student, assess(*one.student), released);
        feedback.student = readers.all.size() > 1 ? printable_line(first.student->group) : feedback.student;
        return feedback;
    };
    const Result own = of(first);
    if (std::all_of(readers.all.begin() + 1, readers.all.end(),
                    [&](const Standing* one) { return result_to_json(of(*one)) == result_to_json(own); })) {
        return Shared{own};
    }
    Result common = student_view(*assess(*first.student).graded, released);
    common.student = own.student;
    common.warnings.emplace_back(
        "This page goes to the whole group, so it leaves out late penalties and the instructor's changes.");
    return Shared{common, false};
}

// Where each LMS takes the sheet and the zip.
std::pair<std::string_view, std::string_view> menus_of(System system) {
    switch (system) {
        case System::canvas:
            return {"Grades > Import", "the assignment > Re-Upload Submissions"};
        case System::moodle:
            return {"the assignment > Upload grading worksheet",
                    "the assignment > Upload multiple feedback files in a zip"};
        case System::brightspace:
            return {"Grades > Import", "the assignment's submissions > Add Feedback Files"};
        case System::sakai:
            return {"the assignment > Upload All, with 'Grade file'",
                    "the assignment > Upload All, with 'Feedback attachment(s)'"};
        default:
            return {"Grade Center > Work Offline > Upload", ""};
    }
}

void update_or_remove(const fs::path& file, bool is_needed, const std::string& contents) {
    if (is_needed) {
        update_file(file, contents);
    } else {
        fs::remove(file);
    }
}

}  // namespace

std::vector<Upload> write_returns(const Folder& folder, const State& state, const ClassStanding& standing,
                                  const Assess& assess, const std::string& sheet) {
    const fs::path upload = folder.path() / "upload";
    const System system = system_to_return_to(state);
    // With a fixed date, a run that changes nothing leaves the zip as it is.
    constexpr std::time_t start_of_2020 = 1'577'880'000;
    package::Packer zip(package::Archive::zip, start_of_2020);
    std::set<const Standing*> served;
    std::string some_address;
    for (const auto& [address, readers] : readers_by_address(standing, state, system)) {
        if (const std::optional<Shared> shared = shared_feedback(readers, assess, state.options.release)) {
            zip.add(address,
                    system == System::canvas ? render::text(shared->feedback, false) : render::html(shared->feedback));
            served.insert(readers.reached.begin(), shared->is_whole ? readers.reached.end() : readers.reached.begin());
            some_address = address;
        }
    }
    const std::optional<lms::GradeSheet>& grades = standing.cohort->sheet;
    const bool holds_sheet = !some_address.empty() && system == System::sakai && grades && grades->system == system;
    if (holds_sheet) {
        zip.add(some_address.substr(0, some_address.find('/')) + "/grades.csv", sheet);
    }
    update_or_remove(upload / "feedback.zip", !some_address.empty(), zip.finish());

    std::vector<const Standing*> to_mail;
    for (const Standing& one : standing.students) {
        if (one.has_feedback() && !served.contains(&one)) {
            to_mail.push_back(&one);
        }
    }
    update_or_remove(upload / "mail_merge.csv", !to_mail.empty(), mail_table(to_mail, folder.path()));

    std::vector<Upload> steps;
    if (grades && !holds_sheet) {
        steps.push_back(
            {"Upload to " + name_of(grades->system), "upload/gradebook.csv",
             fmt::format("In {}.{}", menus_of(grades->system).first,
                         grades->system != System::moodle ? ""
                                                          : " Moodle skips a row that was graded after the sheet was "
                                                            "downloaded, unless you tick 'Allow updating records'.")});
    }
    if (!some_address.empty()) {
        steps.push_back({"Upload to " + name_of(system), "upload/feedback.zip",
                         fmt::format("In {}{}.", menus_of(system).second, holds_sheet ? " and 'Grade file'" : "")});
    }
    if (!to_mail.empty()) {
        const auto lacking =
            std::ranges::count_if(to_mail, [](const Standing* one) { return one->student->email().empty(); });
        steps.push_back(
            {"Send by mail merge", "upload/mail_merge.csv",
             fmt::format(
                 "Students whose own feedback no zip can bring them: {}.{}", to_mail.size(),
                 lacking == 0 ? "" : fmt::format(" Without an email: {}. Give those in a --roster.", lacking))});
    }
    return steps;
}

}  // namespace coinflip::grader::batch
