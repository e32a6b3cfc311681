// Brightspace. Its export names a folder "<user>-<assignment> - <name> - <date>", or a file so with " - <file>" after
// it.
#include "base/pattern.hpp"
#include "lms/lms.hpp"
#include "lms/sheet_reader.hpp"

namespace coinflip::grader::lms {
namespace {

// Some sites put an id of their own before the name.
Owners brightspace_owners(const Top& top) {
    static const Pattern pattern(R"((\d+)-\d+ - (?:([^ ]*\d[^ ]*) - )?(.+?) ?- )"
                                 R"(((?:(?! - ).)*\d{4}(?:(?! - ).)*)(?: - (.+))?)");
    Owners owners;
    for (const auto& [name, entry] : top.entries) {
        if (const Pattern::Match parts = pattern.match(name); !parts.empty()) {
            owners[name] = {.people = {{parts[1].text, parts[3].text, {{"id in the export", parts[2].text}}}},
                            .anchor = parts[1].text + " " + parts[4].text,
                            .stamp = time_in(parts[4].text),
                            .file = parts[5].text,
                            .address = path_part(name.substr(0, parts[4].end)) + (parts[5].matched ? " - " : "/") +
                                       "feedback.html"};
        }
    }
    return owners;
}

// Ids have a "#" in front, which the importer takes with or without.
void read_brightspace_sheet(SheetReader& reader) {
    GradeSheet& sheet = reader.sheet();
    const std::optional<std::size_t> end = reader.column("End-of-Line Indicator");
    sheet.sent_before_grade = reader.columns({"OrgDefinedId", "Username"});
    if (sheet.sent_before_grade.empty() || !end) {
        return;
    }
    sheet.sent_after_grade = {*end};
    reader.find_students(*end, reader.columns({"First Name", "Last Name"}),
                         reader.columns({"OrgDefinedId", "Username", "Email"}));
    for (StudentRow& student : sheet.students) {
        std::vector<Alias>& aliases = student.person.aliases;
        for (Alias& alias : aliases) {
            alias.value.erase(0, alias.value.starts_with('#') ? 1 : 0);
        }
        std::erase_if(aliases, [](const Alias& alias) { return alias.value.empty(); });
        student.person.id = aliases.empty() ? student.person.name : aliases.front().value;
    }
    reader.find_grade_columns(R"(.* Points Grade(?: <Numeric MaxPoints:([^ >]*).*>)?)");
    if (!sheet.students.empty() && sheet.columns.empty()) {
        throw UsageError("it has no column of points; export the grades from Brightspace with 'Points grade' ticked");
    }
}

}  // namespace

const Lms brightspace{.system = System::brightspace,
                      .owners = brightspace_owners,
                      .own_files = "index.html",
                      .counts_its_users = true,
                      .hides_ids_in_sheet = true,
                      .read_sheet = read_brightspace_sheet,
                      .above_maximum = "cuts it down to the maximum, unless the item may exceed that",
                      .how_to_send_sheet = "In Grades > Import.",
                      .how_to_send_zip = "In the assignment's submissions > Add Feedback Files."};

}  // namespace coinflip::grader::lms
