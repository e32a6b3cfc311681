#include "batch/facts/students.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "batch/facts/groups.hpp"
#include "batch/facts/matching.hpp"
#include "lms/lms.hpp"
#include "result/names.hpp"

namespace coinflip::grader::batch {
namespace {

// Anonymous exports and plain folders have no names.
std::string real_name(const lms::Person& person) {
    return person.name == person.id || person.name == lms::anonymous || person.name == "Participant" ? "" : person.name;
}

Identity identity_of(const lms::Person& person, std::optional<lms::System> system) {
    Identity identity{real_name(person), person.aliases};
    if (system) {
        identity.ids.insert(identity.ids.begin(), {name_of(*system), person.id});
    }
    return identity;
}

class Register {
public:
    std::vector<Student> students;

    // Returns each person's place among the students. `system` is empty if their ids are no system's own.
    std::vector<std::size_t> enter(const std::vector<lms::Person>& people, std::optional<lms::System> system) {
        std::vector<Identity> newcomers;
        for (const lms::Person& person : people) {
            newcomers.push_back(identity_of(person, system));
        }
        const std::vector<Match> matches =
            match(identities_, newcomers, system && lms::lms_of(*system).hides_ids_in_sheet);
        std::vector<std::size_t> places;
        for (std::size_t index = 0; index < people.size(); ++index) {
            const std::size_t place = places.emplace_back(matches[index].known.value_or(students.size()));
            if (place == students.size()) {
                students.push_back({people[index].id, system.value_or(lms::System::plain), people[index].name});
                identities_.emplace_back();
            }
            Student& student = students[place];
            Identity& identity = identities_[place];
            if (identity.name.empty() && !newcomers[index].name.empty()) {
                student.name = identity.name = newcomers[index].name;
            }
            identity.ids.insert(identity.ids.end(), newcomers[index].ids.begin(), newcomers[index].ids.end());
            student.ids = identity.ids;
            for (const std::size_t suspect : matches[index].suspects) {
                students[suspect].doubts.emplace_back(doubt::same_student, people[index].id);
            }
            if (matches[index].doubt) {
                student.doubts.push_back(*matches[index].doubt);
            }
        }
        return places;
    }

private:
    std::vector<Identity> identities_;
};

void enter_sheet(Register& all, Groups& groups, const lms::GradeSheet& sheet) {
    std::vector<lms::Person> people;
    for (const lms::StudentRow& row : sheet.students) {
        people.push_back(row.person);
    }
    all.enter(people, lms::lms_of(sheet.system).hides_ids_in_sheet ? std::nullopt : std::optional(sheet.system));
    for (std::size_t row = 0; row < people.size(); ++row) {
        all.students[row].row = row;
        for (const std::string& group : people[row].groups) {
            groups.add(group, row);
        }
    }
}

void enter_roster(Register& all, Groups& groups, const std::vector<lms::Person>& roster) {
    const std::vector<std::size_t> places = all.enter(roster, std::nullopt);
    for (std::size_t index = 0; index < roster.size(); ++index) {
        all.students[places[index]].is_in_roster = true;
        for (const std::string& group : roster[index].groups) {
            groups.add(group, places[index]);
            all.students[places[index]].group = group;
        }
    }
}

// Each system's owners are entered together, under the names that they have in their newest attempts.
void enter_owners(Register& all, const std::vector<const Attempt*>& attempts) {
    std::vector<lms::System> systems;
    std::map<lms::System, std::map<std::string, lms::Person>> owners;
    for (const Attempt* const attempt : attempts) {
        if (!owners.contains(attempt->system)) {
            systems.push_back(attempt->system);
        }
        for (const lms::Person& owner : attempt->owners) {
            lms::Person& known = owners[attempt->system][owner.id];
            known = attempt->by_hand && !known.id.empty() ? known : owner;
        }
    }
    std::map<std::pair<lms::System, std::string>, std::size_t> place_of;
    for (const lms::System system : systems) {
        std::vector<lms::Person> people;
        for (const auto& [id, person] : owners[system]) {
            people.push_back(person);
        }
        const std::vector<std::size_t> places = all.enter(people, system);
        for (std::size_t index = 0; index < people.size(); ++index) {
            place_of[{system, people[index].id}] = places[index];
        }
    }
    std::set<std::size_t> named;
    for (const Attempt* const attempt : attempts) {
        for (const lms::Person& owner : attempt->owners) {
            const std::size_t place = place_of.at({attempt->system, owner.id});
            Student& student = all.students[place];
            student.attempts.push_back(attempt->number);
            if (named.insert(place).second) {
                student.id = owner.id;
                student.system = attempt->system;
            }
        }
    }
}

// In the order seen, except that an attempt goes before those that its own clock shows to be later.
void put_in_order(std::vector<std::size_t>& numbers, const State& state) {
    const std::set<std::size_t> as_seen(numbers.begin(), numbers.end());
    numbers.clear();
    for (const std::size_t number : as_seen) {
        const auto is_later = [&](std::size_t other) {
            return state.attempt(number).stamp.is_before(state.attempt(other).stamp);
        };
        numbers.insert(std::ranges::find_if(numbers, is_later), number);
    }
}

}  // namespace

std::string Student::email() const {
    const auto found =
        std::ranges::find_if(ids, [](const lms::Alias& one) { return one.value.find('@') != std::string::npos; });
    return found == ids.end() ? "" : found->value;
}

std::vector<Student> join_students(const std::optional<lms::GradeSheet>& sheet, const std::vector<lms::Person>& roster,
                                   const State& state) {
    Register all;
    Groups groups;
    if (sheet) {
        enter_sheet(all, groups, *sheet);
    }
    enter_roster(all, groups, roster);
    enter_owners(all, groups.hand_out_team_work(all.students, state));
    share_within_groups(all.students, state);

    std::set<std::string> taken;
    for (Student& student : all.students) {
        put_in_order(student.attempts, state);
        while (!taken.insert(student.id).second) {
            student.id += " (" + student.name + ")";
        }
    }
    std::ranges::sort(all.students, {}, &Student::id);
    return std::move(all.students);
}

Directory::Directory(const std::vector<Student>& students) {
    for (std::size_t place = 0; place < students.size(); ++place) {
        own_[students[place].id] = place;
        for (const lms::Alias& id : students[place].ids) {
            any_[lower(id.value)].insert(place);
        }
    }
}

std::set<std::size_t> Directory::find(const std::string& id) const {
    if (const auto own = own_.find(id); own != own_.end()) {
        return {own->second};
    }
    const auto any = any_.find(lower(id));
    return any == any_.end() ? std::set<std::size_t>{} : any->second;
}

}  // namespace coinflip::grader::batch
