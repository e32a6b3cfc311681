// Canvas. Its export names a file <name>_[LATE_]<user>_<attachment>_<file>. The student chooses <file>, and a group may
// choose <name>, so either can hold what looks like another user's numbers.
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/pattern.hpp"
#include "lms/lms.hpp"
#include "lms/sheet_reader.hpp"

namespace coinflip::grader::lms {
namespace {

struct Reading {
    std::string name;
    std::string user;
    std::int64_t attachment = 0;  // 0 for a text entry or a link.
    std::string file;
    bool late = false;
    std::string anchor;
};

// One for each place where a user's and an attachment's numbers could stand, from left to right.
std::vector<Reading> readings_of(const std::string& whole) {
    static const Pattern hidden(R"((LATE_)?anon_([A-Za-z0-9]+)_(?:(\d{1,18})_(.+)|(?:text|link)\.html))");
    static const Pattern from_user(R"((LATE_|late_)?(\d{1,18})_(?:(\d{1,18})_(.+)|(?:text|link)\.html))");
    const auto reading = [](std::string name, const Pattern::Match& parts) {
        const std::int64_t attachment = parts[3].matched ? std::stoll(parts[3].text) : 0;
        return Reading{std::move(name), parts[2].text,    attachment,
                       parts[4].text,   parts[1].matched, parts[2].text + "_" + parts[3].text};
    };
    if (const Pattern::Match parts = hidden.match(whole); !parts.empty()) {
        return {reading(std::string(anonymous), parts)};
    }
    std::vector<Reading> readings;
    // No name holds an email, and Autolab's files start with one.
    for (std::size_t start = 0; start < std::min(whole.find('@'), whole.size()); ++start) {
        const Pattern::Match parts =
            start == 0 || whole[start - 1] == '_' ? from_user.match(whole.substr(start)) : Pattern::Match{};
        if (!parts.empty()) {
            readings.push_back(reading(whole.substr(0, start == 0 ? 0 : start - 1), parts));
            readings.back().anchor += parts[3].matched ? "_" : "";
            start += parts[1].text.size();
        }
    }
    return readings;
}

template <class Predicate>
void prefer(std::vector<Reading>& readings, Predicate is_better) {
    if (std::ranges::any_of(readings, is_better)) {
        std::erase_if(readings, std::not_fn(is_better));
    }
}

// What the names with one reading show. No student's text has a part in it.
struct Certain {
    std::set<std::string> users;
    std::int64_t attachment = 0;
};

// Sets aside what cannot be Canvas's own numbers, and puts the likeliest of the rest first.
void narrow(std::vector<Reading>& readings, const Certain& certain, const std::set<std::string>& known_ids) {
    // Attachment ids grow with time, so those of one assignment are of one size.
    const std::int64_t least = certain.attachment == 0 ? 100 : certain.attachment / 10;
    prefer(readings, [&](const Reading& one) { return one.attachment == 0 || one.attachment >= least; });
    prefer(readings,
           [&](const Reading& one) { return certain.attachment == 0 || one.attachment / 10 <= certain.attachment; });
    // The first stays even if nobody knows its user, who may have left the class.
    const auto is_known = [&](const Reading& one) { return known_ids.contains(one.user); };
    if (std::ranges::any_of(readings, is_known)) {
        readings.erase(std::remove_if(readings.begin() + 1, readings.end(), std::not_fn(is_known)), readings.end());
    }
    std::stable_partition(readings.begin(), readings.end(), is_known);
    // A doubtful file should not take the place of a classmate's certain one.
    std::stable_partition(readings.begin(), readings.end(),
                          [&](const Reading& one) { return !certain.users.contains(one.user); });
}

// Canvas takes the first two fields that are all digits for the user and the attachment, so the name keeps only
// letters. It shows the returned text under the attachment's own name, where that of an archive or a PDF cannot be
// opened.
std::string canvas_address(const Reading& reading) {
    static const Pattern opens_as_text(R"(.*\.(cpp|cc|cxx|c\+\+|c|hpp|h|txt|md)|[^.]+)", Pattern::Case::ignored);
    std::string name = reading.name;
    std::erase_if(name, [](char letter) { return letter < 'a' || letter > 'z'; });
    name = name.empty() || (name == anonymous && reading.name != name) ? "student" : name;
    return opens_as_text.match(reading.file).empty()
               ? ""
               : fmt::format("{}_{}_{}_feedback.txt", name, reading.user, reading.attachment);
}

struct Upload {
    Reading reading;
    Owner* owner = nullptr;
};

// Two exports may have been unpacked into one folder. Canvas calls a second upload of name.cpp name-1.cpp, so the
// newest file of each name belongs to the last attempt, the one before it to the attempt before, and so on.
void sort_into_attempts(std::vector<Upload>& uploads) {
    static const Pattern resubmission(R"(-\d+(\.[^.]*)?$)");
    std::ranges::stable_sort(uploads, std::greater{}, [](const Upload& one) { return one.reading.attachment; });
    std::map<std::string, std::size_t> newer;
    std::vector<const Reading*> newest_of_attempt;
    for (const Upload& upload : uploads) {
        const std::size_t age = newer[resubmission.replace_all(upload.reading.file, "$1")]++;
        if (age == newest_of_attempt.size()) {
            newest_of_attempt.push_back(&upload.reading);
        }
        const Reading& newest = *newest_of_attempt[age];
        upload.owner->anchor = newest.anchor;
        upload.owner->stamp = {newest.attachment > 0 ? Clock::upload_number : Clock::none, newest.attachment};
    }
}

Owners canvas_owners(const Top& top) {
    std::map<std::string, std::vector<Reading>> files;
    Certain certain;
    for (const auto& [whole, entry] : top.entries) {
        std::vector<Reading> readings = entry.is_folder ? std::vector<Reading>{} : readings_of(whole);
        if (readings.size() == 1) {
            certain.users.insert(readings.front().user);
            certain.attachment = std::max(certain.attachment, readings.front().attachment);
        }
        if (!readings.empty()) {
            files.emplace(whole, std::move(readings));
        }
    }
    Owners owners;
    std::map<std::string, std::vector<Upload>> by_user;
    for (auto& [whole, readings] : files) {
        const bool is_certain = readings.size() == 1;
        narrow(readings, certain, top.known_ids);
        const Reading& likeliest = readings.front();
        Owner& owner = owners[whole] = {.people = {{likeliest.user, likeliest.name}},
                                        .file = likeliest.file,
                                        .not_work = likeliest.file.empty() ? "a text entry or a link, not a file" : "",
                                        .late = likeliest.late,
                                        .address = canvas_address(likeliest)};
        for (const Reading& other : readings) {
            if (other.user != likeliest.user) {
                owner.could_be.push_back(other.user);
            }
        }
        std::vector<Upload>& uploads = by_user[likeliest.user];
        // In alice_2026_01_hw.zip and bob_2026_01_hw.zip the number is no id.
        if (!uploads.empty() && uploads.front().reading.name != likeliest.name &&
            !top.known_ids.contains(likeliest.user) && (is_certain || certain.users.empty())) {
            return {};
        }
        uploads.push_back({likeliest, &owner});
    }
    for (auto& [user, uploads] : by_user) {
        sort_into_attempts(uploads);
    }
    return owners;
}

// An assignment's column is "<title> (<id>)", and its points are its first number in a row with no student.
void read_canvas_sheet(SheetReader& reader) {
    GradeSheet& sheet = reader.sheet();
    const std::optional<std::size_t> id = reader.column("ID");
    reader.find_grade_columns(R"(.*\(\d+\))");
    if (!id || sheet.columns.empty()) {
        return;
    }
    reader.find_students(*id, reader.columns({"Student", "FirstName", "LastName"}),
                         reader.columns({"SIS User ID", "SIS Login ID", "Integration ID"}));
    for (const Sheet::Row& row : sheet.table.rows) {
        for (GradeColumn& column : sheet.columns) {
            const std::string cell = cell_at(row, column.index);
            if (cell_at(row, *id).empty() && column.points.empty() &&
                cell.find_first_of("0123456789") != std::string::npos) {
                column.points = cell;
            }
        }
    }
    // The importer wants these first and in this order, and makes an assignment of any column that it does not know.
    sheet.sent_before_grade = reader.columns({"Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID",
                                              "Integration ID", "Root Account", "Section"});
}

}  // namespace

const Lms canvas{
    .system = System::canvas,
    .owners = canvas_owners,
    .without_times = "a Canvas export holds no times. Canvas applies its own late policy to uploaded grades.",
    .counts_its_users = true,
    .read_sheet = read_canvas_sheet,
    .excusal = "EX",
    .gives_grade_to_group = true,
    .takes_its_own_penalty = true,
    .takes_feedback_as_text = true,
    .how_to_send_sheet = "In Grades > Import.",
    .how_to_send_zip = "In the assignment > Re-Upload Submissions."};

}  // namespace coinflip::grader::lms
