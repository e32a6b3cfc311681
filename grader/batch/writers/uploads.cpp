#include "batch/writers/uploads.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "batch/writers/feedback.hpp"
#include "batch/writers/tables.hpp"
#include "lms/gradebook.hpp"
#include "lms/lms.hpp"
#include "package/packer.hpp"
#include "render/html.hpp"
#include "render/text.hpp"
#include "result/json.hpp"
#include "result/names.hpp"
#include "result/view.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::batch {
namespace {

bool may_get_feedback(const StudentStanding* one) { return one->has_feedback() && !one->is_held(); }

// Those who can open a file that is sent to one address.
struct Readers {
    std::vector<const StudentStanding*> all;
    std::vector<const StudentStanding*> reached;  // Those who surely will.
};

// The LMS of the newest attempt that has an address.
const lms::Lms& lms_to_return_to(const State& state) {
    const auto newest = std::find_if(state.attempts.rbegin(), state.attempts.rend(),
                                     [](const Attempt& one) { return !one.address.empty(); });
    return newest == state.attempts.rend() ? lms::plain : lms::lms_of(newest->system);
}

// Feedback goes to what the LMS now holds, whichever attempt counts. It may reach a group that a roster alone knows.
std::map<std::string, Readers> readers_by_address(const ClassReport& report, lms::System system) {
    const State& state = report.facts.state;
    std::map<std::string, Readers> readers;
    for (const StudentStanding& one : report.standing.students) {
        const Student& student = *one.student;
        const auto number = std::find_if(student.attempts.rbegin(), student.attempts.rend(), [&](std::size_t each) {
            return state.attempt(each).system == system && !state.attempt(each).by_hand;
        });
        if (number == student.attempts.rend() || state.attempt(*number).address.empty()) {
            continue;
        }
        const Attempt& attempt = state.attempt(*number);
        Readers& its = readers[attempt.address];
        its.all.push_back(&one);
        const auto is_theirs = [&](const lms::Person& owner) {
            return std::ranges::count(student.ids, lms::Alias{name_of(system), owner.id}) > 0 ||
                   (!student.group.empty() && squeezed(owner.name) == squeezed(student.group));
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

std::optional<Shared> shared_feedback(const std::vector<const StudentStanding*>& readers, const ClassReport& report) {
    const StudentStanding& first = *readers.front();
    if (!std::ranges::all_of(readers, [&](const StudentStanding* one) {
            return may_get_feedback(one) && one->attempt == first.attempt;
        })) {
        return std::nullopt;
    }
    Result graded = graded_result(report.folder, report.facts, first);
    graded.student = readers.size() > 1 ? printable_line(first.student->group) : graded.student;
    const Result own = feedback_of(graded, report.facts, first);
    if (std::all_of(readers.begin() + 1, readers.end(), [&](const StudentStanding* one) {
            return result_to_json(feedback_of(graded, report.facts, *one)) == result_to_json(own);
        })) {
        return Shared{own};
    }
    Result common = student_view(graded, std::ranges::all_of(readers, &StudentStanding::sees_withheld_checks));
    common.warnings.emplace_back(
        "This page goes to the whole group, so it leaves out late penalties and the instructor's changes.");
    return Shared{common, false};
}

class UploadFolder {
public:
    explicit UploadFolder(const ClassReport& report) : report_(report) {}

    void add_sheet() {
        const Facts& facts = report_.facts;
        std::vector<lms::Filling> fillings;
        for (const StudentReport& student : report_.students) {
            if (const StudentStanding& one = *student.standing; !one.to_send.empty()) {
                fillings.push_back({*one.student->row, one.to_send, student.summary});
            }
        }
        const lms::FilledGradebook filled = lms::fill_gradebook(*facts.sheet, facts.column, fillings);
        update_file(report_.folder.path() / "gradebook.csv", filled.whole);
        write("gradebook.csv", filled.upload);
        const lms::Lms& lms = lms::lms_of(facts.sheet->system);
        if (!lms.sheet_in_zip.empty()) {
            sheet_for_zip_ = filled.upload;
        } else if (!fillings.empty()) {
            const bool needs_ending = facts.sheet->table.separator == '\t' && !lms.ending_for_tabs.empty();
            add(fmt::format("gradebook{}", needs_ending ? lms.ending_for_tabs : ".csv"), filled.upload,
                "Upload to " + name_of(lms.system), std::string(lms.how_to_send_sheet));
        }
    }

    void add_zip() {
        const lms::Lms& lms =
            sheet_for_zip_ ? lms::lms_of(report_.facts.sheet->system) : lms_to_return_to(report_.facts.state);
        // With a fixed date, a run that changes nothing leaves the zip as it is.
        constexpr std::time_t start_of_2020 = 1'577'880'000;
        package::Packer zip(package::Archive::zip, start_of_2020);
        std::string top_folder;
        for (const auto& [address, readers] : readers_by_address(report_, lms.system)) {
            if (const std::optional<Shared> shared = shared_feedback(readers.all, report_)) {
                zip.add(address, lms.takes_feedback_as_text ? render::text(shared->feedback, false)
                                                            : render::html(shared->feedback));
                served_.insert(readers.reached.begin(),
                               shared->is_whole ? readers.reached.end() : readers.reached.begin());
                top_folder = address.substr(0, address.find('/'));
            }
        }
        if (sheet_for_zip_) {
            zip.add(fmt::format("{}/{}", top_folder.empty() ? "assignment" : top_folder, lms.sheet_in_zip),
                    *sheet_for_zip_);
        }
        if (sheet_for_zip_ || !top_folder.empty()) {
            add("feedback.zip", zip.finish(), "Upload to " + name_of(lms.system), std::string(lms.how_to_send_zip));
        }
    }

    void add_mail() {
        std::vector<const StudentReport*> to_mail;
        std::size_t lacking = 0;
        for (const StudentReport& student : report_.students) {
            if (may_get_feedback(student.standing) && !served_.contains(student.standing)) {
                to_mail.push_back(&student);
                lacking += student.standing->student->email().empty() ? 1U : 0U;
            }
        }
        if (!to_mail.empty()) {
            add("mail_merge.csv", mail_table(to_mail, report_.folder.path()), "Send by mail merge",
                fmt::format(
                    "Students whose own feedback no zip can bring them: {}.{}", to_mail.size(),
                    lacking == 0 ? "" : fmt::format(" Without an email: {}. Give those in a --roster.", lacking)));
        }
    }

    // Removes what an earlier run wrote and this one did not, since it may hold a grade that is held now.
    std::vector<Upload> finish() {
        for (const char* const name : {"gradebook.csv", "gradebook.xls", "feedback.zip", "mail_merge.csv"}) {
            if (!written_.contains(name)) {
                fs::remove(report_.folder.path() / "upload" / name);
            }
        }
        return std::move(steps_);
    }

private:
    void write(const std::string& name, const std::string& contents) {
        update_file(report_.folder.path() / "upload" / name, contents);
        written_.insert(name);
    }

    void add(const std::string& name, const std::string& contents, std::string action, std::string how) {
        write(name, contents);
        steps_.push_back({std::move(action), "upload/" + name, std::move(how)});
    }

    const ClassReport& report_;
    std::optional<std::string> sheet_for_zip_;
    std::set<const StudentStanding*> served_;
    std::set<std::string> written_;
    std::vector<Upload> steps_;
};

}  // namespace

std::vector<Upload> write_uploads(const ClassReport& report) {
    UploadFolder folder(report);
    if (report.facts.sheet) {
        folder.add_sheet();
    }
    folder.add_zip();
    folder.add_mail();
    return folder.finish();
}

}  // namespace coinflip::grader::batch
