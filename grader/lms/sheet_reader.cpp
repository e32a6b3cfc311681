#include "lms/sheet_reader.hpp"

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace coinflip::grader::lms {

std::string SheetReader::cell(const StudentRow& student, std::optional<std::size_t> column) const {
    return printable_line(sheet_.cell(student, column));
}

std::vector<std::size_t> SheetReader::columns(std::initializer_list<std::string_view> wanted) const {
    std::vector<std::size_t> found;
    for (const std::string_view title : wanted) {
        if (const std::optional<std::size_t> index = column(title)) {
            found.push_back(*index);
        }
    }
    return found;
}

void SheetReader::find_students(std::size_t id, const std::vector<std::size_t>& names,
                                const std::vector<std::size_t>& aliases) {
    for (std::size_t index = sheet_.header + 1; index < sheet_.table.rows.size(); ++index) {
        StudentRow student{index, {}};
        Person& person = student.person;
        person.id = cell(student, id);
        for (const std::size_t column : names) {
            person.name += (person.name.empty() ? "" : " ") + cell(student, column);
        }
        for (const std::size_t column : aliases) {
            if (const std::string value = cell(student, column); !value.empty()) {
                person.aliases.push_back({cell_at(titles(), column), value});
            }
        }
        if (!person.id.empty()) {
            sheet_.students.push_back(std::move(student));
        }
    }
}

void SheetReader::find_grade_columns(const char* pattern) {
    const Pattern title(pattern, Pattern::Case::ignored);
    for (std::size_t index = 0; index < titles().size(); ++index) {
        const std::string text = cell_at(titles(), index);
        if (const Pattern::Match parts = title.match(text); !parts.empty()) {
            sheet_.columns.push_back({index, text, parts.size() > 1 ? parts[1].text : ""});
        }
    }
}

void SheetReader::send_every_column(std::size_t grade) {
    for (std::size_t index = 0; index < titles().size(); ++index) {
        if (index != grade) {
            (index < grade ? sheet_.sent_before_grade : sheet_.sent_after_grade).push_back(index);
        }
    }
}

}  // namespace coinflip::grader::lms
