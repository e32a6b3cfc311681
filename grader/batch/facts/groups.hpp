// Gives a group's work to each of its members, where the export does not list them.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "batch/facts/students.hpp"

namespace coinflip::grader::batch {

class Groups {
public:
    void add(const std::string& group, std::size_t student);

    // For folders that bear a group's name and no member's id. Returns the other attempts.
    [[nodiscard]] std::vector<const Attempt*> hand_out_team_work(std::vector<Student>& students,
                                                                 const State& state) const;

private:
    using Members = std::set<std::size_t>;

    // By the squeezed name, which is all that an export keeps, and then by the name itself.
    std::map<std::string, std::map<std::string, Members>> members_;
};

// For work under one member's id. It is the group's if it bears the group's name, or if no other member handed in.
void share_within_groups(std::vector<Student>& students, const State& state);

}  // namespace coinflip::grader::batch
