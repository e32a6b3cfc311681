// Sakai. Its export has a folder "<name>(<id>)" for each student or group, and takes the same zip back.
#include <algorithm>

#include "base/pattern.hpp"
#include "base/text.hpp"
#include "lms/lms.hpp"
#include "lms/sheet_reader.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::lms {
namespace {

constexpr const char* sakai_files = "Submission attachment(s)";
constexpr const char* sakai_feedback = "Feedback Attachment(s)";

// In "One, Ann(a1); Two, Bo(b2)".
std::vector<Person> people_in(const std::string& text) {
    static const Pattern person(R"((?:^|; )([^;]*?) ?\(([^()]+)\)(?=$|; ))");
    std::vector<Person> people;
    for (const Pattern::Match& parts : person.find_all(text)) {
        people.push_back({parts[2].text, parts[1].text});
    }
    return people;
}

// Sakai skips the first folder, and finds the id in the first parentheses of the second.
std::string sakai_address(const std::string& wrapper, const std::string& name, const std::vector<Person>& named) {
    std::string folder;
    for (const Person& one : named) {
        folder += (folder.empty() ? "" : "; ") + path_part(one.name, "()") + "(" + path_part(one.id) + ")";
    }
    return (wrapper.empty() ? "assignment" : path_part(wrapper.substr(0, wrapper.size() - 1))) + "/" +
           (named.empty() ? path_part(name) : folder) + "/" + sakai_feedback + "/feedback.html";
}

Owners sakai_owners(const Top& top) {
    static const Pattern hidden(R"((\S+) anonymous)", Pattern::Case::ignored);
    Owners owners;
    bool is_english = false;
    bool has_other_folders = false;
    for (const auto& [name, entry] : top.entries) {
        const std::map<std::string, std::string>& inside = entry.children;
        const auto time = inside.find("timestamp.txt");
        const bool has_folders = inside.contains(sakai_files) || inside.contains(sakai_feedback);
        Owner owner{.people = people_in(name), .only_under = std::string(sakai_files) + "/"};
        owner.address = sakai_address(top.wrapper, name, owner.people);
        if (const Pattern::Match parts = hidden.match(name); !parts.empty()) {
            owner.people = {{parts[1].text, std::string(anonymous)}};
        }
        if (owner.people.empty() || (time == inside.end() && !has_folders)) {
            continue;
        }
        // A group has the one row in the sheet, so it stays among the owners.
        if (const auto members = inside.find("members.txt"); members != inside.end()) {
            std::ranges::copy(people_in(std::string(trim(members->second))), std::back_inserter(owner.people));
        }
        if (time != inside.end()) {
            owner.stamp = time_in(time->second);
            owner.stamp.clock = owner.stamp.is_time() ? Clock::utc : Clock::none;  // Though it names no zone.
        }
        is_english = is_english || has_folders;
        has_other_folders =
            has_other_folders || (owner.stamp.is_time() && std::ranges::any_of(inside, [](const auto& one) {
                                      return one.first.find('.') == std::string::npos;
                                  }));
        owner.anchor = owner.people.front().id + " " + owner.stamp.text();
        owners[name] = owner;
    }
    if (has_other_folders && !is_english) {
        throw UsageError(
            "this is a Sakai export in another language, so a student's files cannot be told from your feedback. Set "
            "your language in Sakai to English, and download it again");
    }
    return owners;
}

// The first row holds the assignment's title and the kind of its grade. The importer reads the columns by their places.
void read_sakai_sheet(SheetReader& reader) {
    GradeSheet& sheet = reader.sheet();
    const std::vector<Sheet::Row>& rows = sheet.table.rows;
    const auto titles = std::ranges::find_if(
        rows, [](const Sheet::Row& row) { return column_named(row, "ID") && column_named(row, "grade"); });
    if (titles == rows.end() || (titles == rows.begin() && !reader.column("Display ID"))) {
        return;
    }
    sheet.header = static_cast<std::size_t>(titles - rows.begin());
    if (const std::string kind = cell_at(rows.front(), 1);
        sheet.header > 0 && mentions_any(kind, "letter|pass|check|checkmark|ungraded")) {
        throw UsageError("the assignment's grade is of the kind '" + kind +
                         "', so Sakai would skip every number. Set its scale to points, and download it again");
    }
    reader.find_students(*reader.column("ID"), reader.columns({"First Name", "Last Name", "Group"}),
                         reader.columns({"Display ID"}));
    for (StudentRow& student : sheet.students) {
        if (const std::string late = reader.cell(student, reader.column("Late submission"));
            is_one_of(late, "late|on time")) {
            student.is_late = is_one_of(late, "late");
        }
        student.handed_in = time_in(reader.cell(student, reader.column("Submission date")));
    }
    const std::size_t grade = *reader.column("grade");
    sheet.columns.push_back({grade, sheet.header > 0 ? cell_at(rows.front(), 0) : "grade", ""});
    reader.send_every_column(grade);
}

}  // namespace

const Lms sakai{.system = System::sakai,
                .owners = sakai_owners,
                .own_files = "grades.csv|grades.xls",
                .read_sheet = read_sakai_sheet,
                .sheet_in_zip = "grades.csv",
                .how_to_send_zip =
                    "In the assignment > Upload All, with 'Feedback attachment(s)' and, if you gave a sheet, 'Grade "
                    "file'. Choose to release the upload: 'Do not release' also withdraws grades that were released."};

}  // namespace coinflip::grader::lms
