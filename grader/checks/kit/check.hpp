// What an assignment's folder of checks provides.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "checks/kit/cost.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader {

class Trial;

struct Check {
    std::string_view id;       // "<assignment>.<name>". Its points stand in the assignment's assignment.json.
    std::string_view title;    // The claim, as a sentence.
    std::string_view hint;     // Points at the kind of mistake, never at the solution.
    std::string_view section;  // The heading in the assignment's lecture that explains it.
    std::vector<std::string_view> needs;  // Earlier checks of its task, without which passing would mean nothing.
    std::size_t decisions = 0;            // How many decisions from random data it makes. The Trial holds it to that.
    void (*run)(Trial&) = nullptr;
    std::vector<Cost> costs;   // Breaking one brings the deduction for cost, whatever the check's verdict.
    bool judges_cost = false;  // Breaking one fails the check instead, and its task never brings the deduction.
};

// The checks of all tasks in one list.
[[nodiscard]] inline std::vector<Check> joined(std::initializer_list<std::vector<Check>> tasks) {
    std::vector<Check> all;
    for (const std::vector<Check>& task : tasks) {
        all.insert(all.end(), task.begin(), task.end());
    }
    return all;
}

struct Suite {
    std::string_view assignment;
    std::size_t lecture = 0;
    std::vector<Check> checks;
    probe::Operations reference;
};

// One for each assignment, in teaching order. CMake generates the definition from the list of topics.
[[nodiscard]] const std::vector<Suite>& suites();

}  // namespace coinflip::grader
