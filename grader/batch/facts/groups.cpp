#include "batch/facts/groups.hpp"

#include <algorithm>

#include "lms/lms.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::batch {
namespace {

bool may_be_a_teams(const Attempt& attempt) {
    return !attempt.by_hand && lms::lms_of(attempt.system).names_folders_by_team;
}

// An export may list a group's members itself, and a file that was added by hand is one student's.
bool may_be_shared(const Attempt& attempt) {
    return !attempt.by_hand && !lms::lms_of(attempt.system).lists_team_members && attempt.owners.size() == 1;
}

}  // namespace

void Groups::add(const std::string& group, std::size_t student) { members_[squeezed(group)][group].insert(student); }

std::vector<const Attempt*> Groups::hand_out_team_work(std::vector<Student>& students, const State& state) const {
    std::map<std::string, std::set<std::string>> numbers_of_team;
    for (const Attempt& attempt : state.attempts) {
        if (lms::lms_of(attempt.system).numbers_teams_too && may_be_a_teams(attempt)) {
            numbers_of_team[attempt.owners.front().name].insert(attempt.owners.front().id);
        }
    }
    std::vector<const Attempt*> others;
    for (const Attempt& attempt : state.attempts) {
        const std::string& name = attempt.owners.front().name;
        const auto spellings = members_.find(squeezed(name));
        if (attempt.is_mended) {
            continue;
        }
        if (!may_be_a_teams(attempt) || spellings == members_.end() || spellings->first.empty()) {
            others.push_back(&attempt);
            continue;
        }
        const auto& teams = spellings->second;
        const auto team = teams.size() == 1 ? teams.begin() : teams.find(name);
        if (team == teams.end() || numbers_of_team[name].size() > 1) {
            for (const auto& [title, members] : teams) {
                for (const std::size_t member : members) {
                    students[member].doubts = {Doubt(doubt::twin_groups, name)};
                }
            }
            others.push_back(&attempt);
            continue;
        }
        for (const std::size_t member : team->second) {
            students[member].attempts.push_back(attempt.number);
            students[member].group = team->first;
        }
    }
    return others;
}

void share_within_groups(std::vector<Student>& students, const State& state) {
    std::map<std::string, std::vector<Student*>> groups;
    for (Student& student : students) {
        if (!student.group.empty()) {
            groups[student.group].push_back(&student);
        }
    }
    for (const auto& [group, members] : groups) {
        std::vector<std::size_t> shared;
        std::map<Student*, std::vector<std::size_t>> personal;
        for (Student* const member : members) {
            for (const std::size_t number : member->attempts) {
                const Attempt& attempt = state.attempt(number);
                const std::string& name = attempt.owners.front().name;
                if (may_be_shared(attempt) && !squeezed(name).empty() && squeezed(name) == squeezed(group)) {
                    shared.push_back(number);
                    std::erase(member->doubts, Doubt(doubt::may_be_group, name, member->name));
                } else if (may_be_shared(attempt)) {
                    personal[member].push_back(number);
                }
            }
        }
        const bool is_sole = shared.empty() && personal.size() == 1;
        for (Student* const member : members) {
            if (is_sole && !personal.contains(member)) {
                member->doubts.emplace_back(doubt::partners_work, personal.begin()->first->id, group);
            } else if (shared.empty() && personal.size() > 1) {
                member->doubts.emplace_back(doubt::apart, group);
            }
            const std::vector<std::size_t>& work = is_sole ? personal.begin()->second : shared;
            member->attempts.insert(member->attempts.end(), work.begin(), work.end());
        }
    }
}

}  // namespace coinflip::grader::batch
