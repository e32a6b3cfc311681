#include "lms/grade_sheet.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "lms/numbers.hpp"
#include "lms/words.hpp"

namespace coinflip::grader::lms {
namespace {

using Labels = std::initializer_list<std::string_view>;

// Fills in a sheet whose header row is set, as each LMS's reader finds its way through it.
class Survey {
public:
    explicit Survey(GradeSheet& sheet) : sheet_(sheet) {}

    [[nodiscard]] GradeSheet& sheet() const { return sheet_; }
    [[nodiscard]] const Sheet::Row& header() const { return sheet_.table.rows[sheet_.header]; }

    [[nodiscard]] std::string cell(const StudentRow& student, std::optional<std::size_t> column) const {
        return column ? printable_line(cell_at(sheet_.table.rows[student.index], *column)) : "";
    }

    [[nodiscard]] std::vector<std::size_t> columns(Labels labels) const {
        std::vector<std::size_t> found;
        for (const std::string_view label : labels) {
            if (const std::optional<std::size_t> column = column_named(header(), label)) {
                found.push_back(*column);
            }
        }
        return found;
    }

    // The students are the rows with something in the column `id`.
    void find_students(std::size_t id, const std::vector<std::size_t>& names, const std::vector<std::size_t>& aliases) {
        for (std::size_t index = sheet_.header + 1; index < sheet_.table.rows.size(); ++index) {
            StudentRow student{index, {}};
            Person& person = student.person;
            person.id = cell(student, id);
            for (const std::size_t column : names) {
                person.name += (person.name.empty() ? "" : " ") + cell(student, column);
            }
            for (const std::size_t column : aliases) {
                if (const std::string value = cell(student, column); !value.empty()) {
                    person.aliases.push_back({cell_at(header(), column), value});
                }
            }
            if (!person.id.empty()) {
                sheet_.students.push_back(std::move(student));
            }
        }
    }

    // Adds the columns whose titles fit. The pattern's one group, if it has one, holds the points.
    void find_columns(const char* pattern) {
        const Pattern title(pattern, Pattern::Case::ignored);
        for (std::size_t index = 0; index < header().size(); ++index) {
            const std::string text = cell_at(header(), index);
            if (const Pattern::Match parts = title.match(text); !parts.empty()) {
                sheet_.columns.push_back({index, text, parts.size() > 1 ? parts[1].text : ""});
            }
        }
    }

    void upload_columns_before(std::size_t end) {
        for (std::size_t index = 0; index < end; ++index) {
            sheet_.upload_columns.push_back(index);
        }
    }

private:
    GradeSheet& sheet_;
};

// An assignment's column is "<title> (<id>)", and its points are its first number in a row with no student.
void canvas(Survey survey) {
    GradeSheet& sheet = survey.sheet();
    const std::optional<std::size_t> id = column_named(survey.header(), "ID");
    survey.find_columns(R"(.*\(\d+\))");
    if (!id || sheet.columns.empty()) {
        return;
    }
    std::vector<std::size_t> names = survey.columns({"Student", "FirstName", "LastName"});
    survey.find_students(*id, names, survey.columns({"SIS User ID", "SIS Login ID", "Integration ID"}));
    for (const Sheet::Row& row : sheet.table.rows) {
        for (GradeColumn& column : sheet.columns) {
            const std::string cell = cell_at(row, column.index);
            if (cell_at(row, *id).empty() && column.points.empty() &&
                cell.find_first_of("0123456789") != std::string::npos) {
                column.points = cell;
            }
        }
    }
    const std::optional<std::size_t> section = column_named(survey.header(), "Section");
    survey.upload_columns_before(section ? *section + 1 : sheet.columns.front().index);
}

// Ids have a "#" in front, which the importer takes with or without.
void brightspace(Survey survey) {
    GradeSheet& sheet = survey.sheet();
    const std::vector<std::size_t> ids = survey.columns({"OrgDefinedId", "Username"});
    const std::optional<std::size_t> end = column_named(survey.header(), "End-of-Line Indicator");
    if (ids.empty() || !end) {
        return;
    }
    survey.find_students(*end, survey.columns({"First Name", "Last Name"}),
                         survey.columns({"OrgDefinedId", "Username", "Email"}));
    for (StudentRow& student : sheet.students) {
        std::vector<Alias>& aliases = student.person.aliases;
        for (Alias& alias : aliases) {
            alias.value.erase(0, alias.value.starts_with('#') ? 1 : 0);
        }
        std::erase_if(aliases, [](const Alias& alias) { return alias.value.empty(); });
        student.person.id = aliases.empty() ? student.person.name : aliases.front().value;
    }
    survey.find_columns(R"(.* Points Grade(?: <Numeric MaxPoints:([^ >]*).*>)?)");
    sheet.upload_columns = ids;
    sheet.upload_columns.push_back(*end);
}

// The first row holds the assignment's title and the kind of its grade. The importer reads the columns by their places.
void sakai(Survey survey) {
    GradeSheet& sheet = survey.sheet();
    const Sheet::Row first = survey.header();
    const auto is_header = [](const Sheet::Row& row) { return column_named(row, "ID") && column_named(row, "grade"); };
    const auto header = std::ranges::find_if(sheet.table.rows, is_header);
    if (header == sheet.table.rows.end() ||
        (header == sheet.table.rows.begin() && !column_named(first, "Display ID"))) {
        return;
    }
    sheet.header = static_cast<std::size_t>(header - sheet.table.rows.begin());
    survey.find_students(*column_named(*header, "ID"), survey.columns({"First Name", "Last Name", "Group"}),
                         survey.columns({"Display ID"}));
    for (StudentRow& student : sheet.students) {
        student.is_late = lower(survey.cell(student, column_named(*header, "Late submission"))) == "late";
        student.handed_in = time_in(survey.cell(student, column_named(*header, "Submission date")));
    }
    const Sheet::Row& top = sheet.table.rows.front();
    for (const char* const kind : {"letter", "pass", "check", "ungraded"}) {
        if (sheet.header > 0 && lower(cell_at(top, 1)).find(kind) != std::string::npos) {
            throw UsageError("the assignment's grade is of the kind '" + cell_at(top, 1) +
                             "', so Sakai would skip every number. Set its scale to points, and download it again");
        }
    }
    sheet.columns.push_back({*column_named(*header, "grade"), sheet.header > 0 ? cell_at(top, 0) : "grade", ""});
    survey.upload_columns_before(header->size());
}

// An assignment's column is "<title> [Total Pts: 100 Score] |<id>". A computed column has "up to" before its points.
void blackboard(Survey survey) {
    GradeSheet& sheet = survey.sheet();
    if (const std::optional<std::size_t> id = column_named(survey.header(), "Username")) {
        survey.find_students(*id, survey.columns({"First Name", "Last Name"}), survey.columns({"Student ID"}));
        survey.find_columns(R"(.*\[Total Pts: (?!up to)([^ \]]*).*|(?!.*\[Total Pts: ).*\|.*)");
        sheet.upload_columns = survey.columns({"Last Name", "First Name", "Username", "Feedback Format"});
        sheet.comments = column_named(survey.header(), "Feedback to Learner");
        sheet.mark = sheet.table.separator == ';' ? std::nullopt : std::optional('.');
    }
}

// Moodle translates its headers. The maximum grade is the last column with one positive number in every row.
std::optional<std::size_t> moodle_grade_column(const Survey& survey) {
    const std::vector<StudentRow>& students = survey.sheet().students;
    std::optional<std::size_t> grade;
    for (std::size_t index = 2; index < survey.header().size(); ++index) {
        const std::string first = survey.cell(students.front(), index);
        const auto is_same = [&](const StudentRow& student) { return survey.cell(student, index) == first; };
        if (number_in(first, '.') > 0 && std::ranges::all_of(students, is_same)) {
            grade = index - 1;
        }
    }
    return column_named(survey.header(), "Grade") ? column_named(survey.header(), "Grade") : grade;
}

void read_moodle_row(const Survey& survey, StudentRow& student, std::size_t grade, bool is_english) {
    for (std::size_t index = 2; index < grade; ++index) {
        const std::string label = squeezed(cell_at(survey.header(), index));
        const std::string cell = survey.cell(student, index);
        if (!cell.empty() && (cell.find('@') != std::string::npos || label == "idnumber" || label == "username")) {
            student.person.aliases.push_back({label, cell});
        } else if (!cell.empty() && (label == "group" || !is_english)) {
            student.person.groups.push_back(cell);
        }
    }
    const std::string status = survey.cell(student, column_named(survey.header(), "Status"));
    student.is_draft = mentions(status, "draft");
    student.is_late = mentions(status, "late");
    student.handed_in = time_in(survey.cell(student, column_named(survey.header(), "Last modified (submission)")));
    const std::optional<std::size_t> open =
        is_english ? column_named(survey.header(), "Grade can be changed") : grade + 2;
    constexpr auto noes =
        std::to_array<std::string_view>({"no", "nein", "non", "não", "nee", "nej", "nei", "nie", "ne"});
    student.is_locked = std::ranges::count(noes, lower(survey.cell(student, open))) > 0;
}

// The first column is one word and the participant's number.
void moodle(Survey survey) {
    GradeSheet& sheet = survey.sheet();
    const bool is_english = column_named(survey.header(), "Identifier") && column_named(survey.header(), "Grade");
    survey.find_students(0, is_english ? survey.columns({"Full name"}) : std::vector<std::size_t>{1}, {});
    std::string word;
    for (StudentRow& student : sheet.students) {
        std::string& id = student.person.id;
        const std::size_t number = id.find_last_not_of("0123456789") + 1;
        word = word.empty() ? id.substr(0, number) : word;
        if (squeezed(word).size() < 2 || number == id.size() || id.substr(0, number) != word) {
            return;
        }
        id.erase(0, number);
    }
    const std::optional<std::size_t> grade = sheet.students.empty() ? std::nullopt : moodle_grade_column(survey);
    if (!grade) {
        return;
    }
    if (column_named(survey.header(), "Scale")) {
        throw UsageError(
            "the assignment is graded on a scale, so Moodle would skip every number. Set its grade type to Point, and "
            "download the worksheet again");
    }
    for (StudentRow& student : sheet.students) {
        read_moodle_row(survey, student, *grade, is_english);
    }
    sheet.columns.push_back(
        {*grade, cell_at(survey.header(), *grade), survey.cell(sheet.students.front(), *grade + 1)});
    if (is_english) {
        sheet.upload_columns = survey.columns({"Identifier", "Full name", "Last modified (grade)"});
        sheet.comments = column_named(survey.header(), "Feedback comments");
    } else {
        survey.upload_columns_before(survey.header().size());
    }
}

std::optional<char> decimal_mark(const GradeSheet& sheet) {
    for (const GradeColumn& column : sheet.columns) {
        if (const std::optional<char> mark = mark_in(column.points)) {
            return mark;
        }
        for (const StudentRow& student : sheet.students) {
            if (const std::optional<char> mark = mark_in(cell_at(sheet.table.rows[student.index], column.index))) {
                return mark;
            }
        }
    }
    return sheet.mark;
}

}  // namespace

GradeSheet parse_grade_sheet(std::string_view bytes, const std::string& name) {
    const Sheet table = parse_sheet(bytes, name);
    const auto header =
        std::ranges::find_if(table.rows, [](const Sheet::Row& row) { return !cell_at(row, 1).empty(); });
    for (const auto& [system, read] : {std::pair(System::brightspace, &brightspace), std::pair(System::canvas, &canvas),
                                       std::pair(System::sakai, &sakai), std::pair(System::blackboard, &blackboard),
                                       std::pair(System::moodle, &moodle)}) {
        if (header == table.rows.end()) {
            break;
        }
        GradeSheet sheet{system, table, static_cast<std::size_t>(header - table.rows.begin())};
        try {
            read(Survey(sheet));
        } catch (const UsageError& error) {
            throw UsageError(name + ": " + error.what());
        }
        if (!sheet.students.empty() && !sheet.columns.empty()) {
            sheet.mark = decimal_mark(sheet);
            return sheet;
        }
        if (!sheet.students.empty() && system == System::brightspace) {
            throw UsageError(name +
                             " has no column of points; export the grades from Brightspace with 'Points grade' ticked");
        }
    }
    throw UsageError(
        name +
        " is no grade sheet of Canvas, Moodle, Blackboard, Brightspace or Sakai with students and a column "
        "of points; download it again, as CSV");
}

}  // namespace coinflip::grader::lms
