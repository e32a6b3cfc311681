#include "lms/roster.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "lms/sheet.hpp"
#include "lms/words.hpp"

namespace coinflip::grader::lms {
namespace {

enum class Field { other, id, name, group };

Field field_of(const std::string& label) {
    const auto has = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return mentions(label, word); });
    };
    if (has({"section", "course"})) {
        return Field::other;
    }
    if (has({"group", "team"})) {
        return has({"id"}) ? Field::other : Field::group;
    }
    if (has({"id", "sid", "identifier", "number", "login", "username", "email", "participant", "studentid",
             "userid"})) {
        return Field::id;
    }
    return has({"name", "student", "surname", "firstname", "lastname", "fullname"}) ? Field::name : Field::other;
}

Person person_in(const Sheet::Row& row, const Sheet::Row& header, const std::vector<Field>& fields) {
    Person person;
    for (std::size_t index = 0; index < fields.size(); ++index) {
        const std::string cell = printable_line(text_in(cell_at(row, index)));
        if (cell.empty()) {
            continue;
        }
        if (fields[index] == Field::id) {
            person.aliases.push_back({"roster " + cell_at(header, index), cell.substr(cell.starts_with('#') ? 1 : 0)});
            person.id = person.aliases.front().value;
        } else if (fields[index] == Field::name) {
            person.name += (person.name.empty() ? "" : " ") + cell;
        } else if (fields[index] == Field::group && person.groups.empty()) {
            person.groups.push_back(cell);
        }
    }
    return person;
}

}  // namespace

std::vector<Person> parse_roster(std::string_view bytes, const std::string& name) {
    const Sheet sheet = parse_sheet(bytes, name);
    std::vector<Field> fields;
    for (const std::string& label : sheet.rows.empty() ? Sheet::Row{} : sheet.rows.front()) {
        fields.push_back(field_of(label));
    }
    if (std::ranges::count(fields, Field::id) == 0) {
        throw UsageError(name + " has no column of ids; start it with a row such as student_id,name,email,group");
    }
    std::vector<Person> people;
    std::map<std::pair<std::string, std::string>, std::size_t> row_of;
    for (std::size_t index = 1; index < sheet.rows.size(); ++index) {
        const Sheet::Row& row = sheet.rows[index];
        const auto refuse = [&](const std::string& cause) {
            throw UsageError(fmt::format("{}, row {}: {}", name, index + 1, cause));
        };
        if (!cell_at(row, fields.size()).empty()) {
            refuse("there are more cells than columns; put quotes around a cell that holds a comma");
        }
        Person person = person_in(row, sheet.rows.front(), fields);
        for (const Alias& alias : person.aliases) {
            if (const auto [first, is_new] = row_of.emplace(std::pair(alias.label, lower(alias.value)), index + 1);
                !is_new) {
                refuse(fmt::format("'{}' is in row {} already; give each student one row", alias.value, first->second));
            }
        }
        if (!person.id.empty()) {
            people.push_back(std::move(person));
        } else if (!person.name.empty()) {
            refuse(person.name + " has no id");
        }
    }
    if (people.empty()) {
        throw UsageError(name + " lists nobody; give each student a row below the first");
    }
    return people;
}

}  // namespace coinflip::grader::lms
