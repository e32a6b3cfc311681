// Moodle. Its export names a folder <name>_<number>_assignsubmission_file. Its grading worksheet follows the teacher's
// language, in titles, statuses and dates.
#include <algorithm>

#include "base/pattern.hpp"
#include "lms/lms.hpp"
#include "lms/sheet_reader.hpp"
#include "tables/counts.hpp"
#include "tables/numbers.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::lms {
namespace {

// The number is a participant's or a team's, and only the worksheet tells which. The default team has none.
Owners moodle_owners(const Top& top) {
    static const Pattern pattern(R"((.*?)_(?:(\d+)_|_)?assignsubmission_([a-z]+)_?(.*))");
    Owners owners;
    for (const auto& [name, entry] : top.entries) {
        if (const Pattern::Match parts = pattern.match(name); !parts.empty()) {
            const std::string id = parts[2].matched ? parts[2].text : parts[1].text;
            // The importer takes the second field for the number. Before release 4.1 it needs the last underscore.
            const std::string address =
                path_part(parts[1].text, "_") + "_" + id + "_assignsubmission_file_/feedback.html";
            owners[name] = {.people = {{id, parts[1].text}},
                            .anchor = id,
                            .file = parts[4].text,
                            .not_work = parts[3].text == "file" ? "" : "online text or a comment, not a file",
                            .address = parts[2].matched ? address : ""};
        }
    }
    return owners;
}

// Each is in English, German, French and Spanish.
namespace titled {
constexpr const char* identifier = "Identifier|ID|Identifiant|Identificador";
constexpr const char* name = "Full name|Vollständiger Name|Nom complet|Nombre completo";
constexpr const char* id_number = "ID number|ID-Nummer|Numéro d’identification|Número de ID";
constexpr const char* username = "Username|Anmeldename|Nom d’utilisateur|Nombre de usuario";
constexpr const char* group = "Group|Gruppe|Groupe|Grupo";
constexpr const char* status = "Status|Statut|Estado";
constexpr const char* due = "Due date|Fälligkeitsdatum|Date limite|Fecha de entrega";
constexpr const char* grade = "Grade|Bewertung|Note|Calificación";
constexpr const char* scale = "Scale|Skala|Barème|Escala";
constexpr const char* can_change =
    "Grade can be changed|Bewertung kann geändert werden|La note peut être modifiée|La calificación puede ser cambiada";
constexpr const char* handed_in =
    "Last modified (submission)|Zuletzt geändert (Abgabe)|Dernière modification (travail remis)|"
    "Última modificación (entrega)";
constexpr const char* graded =
    "Last modified (grade)|Zuletzt geändert (Bewertung)|Dernière modification (note)|Última modificación "
    "(calificación)";
constexpr const char* comments =
    "Feedback comments|Feedback als Kommentar|Feedback par commentaires|Comentarios de retroalimentación";
}  // namespace titled

// A status is a state, and then remarks, with " - " between them.
std::string state_in(const std::string& status) { return status.substr(0, status.find(" - ")); }

// False if the state is in words that are not known.
bool read_status(const std::string& status, StudentRow& student) {
    static const Pattern late(R"(.* - (En retard de .*|\d[^-]* (late|zu spät|después)( - .*)?))");
    static const Pattern extension(
        R"(.* - (?:Extension granted until|Verlängertes Abgabeende bis|Prolongation accordée|Plazo ampliado)[^:]*:(.*))");
    const std::string state = state_in(status);
    student.is_draft = mentions_any(state, "draft|Entwurf|brouillon|borrador");
    student.is_submitted = is_one_of(
        state, "Submitted for grading|Zur Bewertung abgegeben|Remis pour évaluation|Enviado para calificar|Submitted");
    student.has_no_work =
        is_one_of(state, "No submission|Keine Abgabe|Pas de travail remis|Non remis|Sin entrega|No entregado");
    if (!student.is_draft && !student.is_submitted && !student.has_no_work &&
        !is_one_of(state, "Reopened|Erneut geöffnet|Rouvert|Reabierto")) {
        return false;
    }
    student.is_late = !late.match(status).empty();
    if (const Pattern::Match parts = extension.match(status); !parts.empty()) {
        student.extension = time_in(parts[1].text);
        return student.extension.is_time();
    }
    return true;
}

// In a language that is not known, the maximum grade is the last column with one positive number in every row.
std::optional<std::size_t> grade_by_place(const SheetReader& reader) {
    const std::vector<StudentRow>& students = reader.sheet().students;
    std::optional<std::size_t> grade;
    for (std::size_t index = 2; index < reader.titles().size(); ++index) {
        const std::string first = reader.cell(students.front(), index);
        const auto is_same = [&](const StudentRow& student) { return reader.cell(student, index) == first; };
        if (number_in(first, '.') > 0 && std::ranges::all_of(students, is_same)) {
            grade = index - 1;
        }
    }
    return grade;
}

// The participant's number follows one word, which is the same in every row.
bool take_numbers(std::vector<StudentRow>& students) {
    std::string word;
    for (StudentRow& student : students) {
        std::string& id = student.person.id;
        const std::size_t number = id.find_last_not_of("0123456789") + 1;
        word = word.empty() ? id.substr(0, number) : word;
        if (squeezed(word).size() < 2 || number == id.size() || id.substr(0, number) != word) {
            return false;
        }
        id.erase(0, number);
    }
    return !students.empty();
}

// Ids and the team stand before the grade. Where the titles are not known, any such cell may be the team.
void read_identities(SheetReader& reader, std::size_t grade, bool knows_titles) {
    for (std::size_t index = 2; index < grade; ++index) {
        const std::string title = cell_at(reader.titles(), index);
        const bool is_id = is_one_of(title, titled::id_number) || is_one_of(title, titled::username);
        const bool is_team = !knows_titles || is_one_of(title, titled::group);
        for (StudentRow& student : reader.sheet().students) {
            const std::string cell = reader.cell(student, index);
            if (!cell.empty() && (is_id || cell.find('@') != std::string::npos)) {
                student.person.aliases.push_back({squeezed(title), cell});
            } else if (!cell.empty() && is_team) {
                student.person.groups.push_back(cell);
            }
        }
    }
}

bool says_no(const std::string& cell) {
    return is_one_of(cell, "no|nein|non|não|nee|nej|nei|nie|ne|hayır|Нет|Ні|Όχι|否");
}

void read_by_titles(SheetReader& reader) {
    GradeSheet& sheet = reader.sheet();
    const auto [status, due, handed_in, can_change] =
        std::array{reader.column(titled::status), reader.column(titled::due), reader.column(titled::handed_in),
                   reader.column(titled::can_change)};
    sheet.graded_at = reader.column(titled::graded);
    for (StudentRow& student : sheet.students) {
        if (const std::string text = reader.cell(student, status); !text.empty() && !read_status(text, student)) {
            student.unread_status = text;
        }
        student.due = time_in(reader.cell(student, due));
        student.handed_in = time_in(reader.cell(student, handed_in));
        student.is_locked = says_no(reader.cell(student, can_change));
    }
    sheet.sent_before_grade = reader.columns({titled::identifier, titled::name});
    sheet.sent_after_grade = reader.columns({titled::graded, titled::comments});
    sheet.comments = reader.column(titled::comments);
}

// The order is the same in every language. After the maximum come the workflow state, if any, whether the grade can be
// changed, and the submission's time, which is a dash for those who handed in nothing.
void read_by_places(SheetReader& reader, std::size_t grade) {
    std::vector<StudentRow>& students = reader.sheet().students;
    const auto is_time = [&](std::size_t column) {
        return std::ranges::any_of(students, [&](const StudentRow& student) {
            return reader.cell(student, column).find_first_of("0123456789") != std::string::npos;
        });
    };
    const std::size_t time = is_time(grade + 3) ? grade + 3 : grade + 4;
    // The status follows the name and the ids. Most work is submitted, so any other state may be a draft. Translations
    // keep the brackets of "Draft (not submitted)".
    std::size_t status = 2;
    for (std::size_t column = 2; column < grade; ++column) {
        status = reader.cell(students.front(), column).find('@') == std::string::npos ? status : column + 1;
    }
    std::map<std::string, std::size_t> states;
    for (const StudentRow& student : students) {
        const std::string state = state_in(reader.cell(student, status));
        states[state] += reader.cell(student, time).size() > 1 && !state.ends_with(')') ? 1U : 0U;
    }
    const auto usual = most_frequent(states);
    for (StudentRow& student : students) {
        const std::string text = reader.cell(student, status);
        student.is_locked = says_no(reader.cell(student, time - 1));
        // Of the remarks on missing work, only an extension has a date.
        static const Pattern dated(R"(.* - .*\d{4}.*)");
        const bool is_unclear = reader.cell(student, time).size() > 1
                                    ? state_in(text) != usual.first || usual.second == 0
                                    : !dated.match(text).empty();
        student.unread_status = status < grade && is_unclear ? text : "";
    }
    reader.send_every_column(grade);
}

// Moodle repeats it in every row, so the other rows outvote a cell that was cleared or typed over.
std::string maximum_in(const SheetReader& reader, std::size_t column) {
    std::map<std::string, std::size_t> rows{{"", 0}};
    for (const StudentRow& student : reader.sheet().students) {
        const std::string cell = reader.cell(student, column);
        rows[cell] += cell.empty() ? 0U : 1U;
    }
    return most_frequent(rows).first;
}

void read_moodle_sheet(SheetReader& reader) {
    GradeSheet& sheet = reader.sheet();
    std::optional<std::size_t> grade = reader.column(titled::grade);
    const bool knows_titles = grade && reader.column(titled::identifier);
    reader.find_students(0, knows_titles ? reader.columns({titled::name}) : std::vector<std::size_t>{1}, {});
    if (!take_numbers(sheet.students)) {
        return;
    }
    grade = knows_titles ? grade : grade_by_place(reader);
    if (!grade) {
        return;
    }
    if (reader.column(titled::scale)) {
        throw UsageError(
            "the assignment is graded on a scale, so Moodle would skip every number. Set its grade type to Point, and "
            "download the worksheet again");
    }
    sheet.columns.push_back({*grade, cell_at(reader.titles(), *grade), maximum_in(reader, *grade + 1)});
    read_identities(reader, *grade, knows_titles);
    knows_titles ? read_by_titles(reader) : read_by_places(reader, *grade);
}

}  // namespace

const Lms moodle{
    .system = System::moodle,
    .owners = moodle_owners,
    .without_times =
        "a Moodle export holds no times, so --gradebook must give its grading worksheet, in English, German, French or "
        "Spanish. For English, add &lang=en to the address of the page that you download it from.",
    .counts_its_users = true,
    .numbers_teams_too = true,
    .names_folders_by_team = true,
    .read_sheet = read_moodle_sheet,
    .sheet_has_times = true,
    .sheet_has_one_assignment = true,
    .above_maximum = "skips it",
    .how_to_send_sheet =
        "In the assignment > Upload grading worksheet, before the zip, and in the language of the download. Leave "
        "'Allow updating records' off: Moodle then keeps any grade that was changed after the download. If Moodle 5 "
        "takes its own late penalty, set none here.",
    .how_to_send_zip = "In the assignment > Upload multiple feedback files in a zip."};

}  // namespace coinflip::grader::lms
