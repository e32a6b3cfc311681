// Solutions that are known to be right or wrong. Each assignment lists its own in checks/<id>/specimens.yaml:
//
//     - name: last-cut
//       wrong: returns the last cut, not the best     # or `right:`, and how it differs from the reference
//       caught_by: mincut.repetition                  # wrong only: the first failure that the student must read
//       of_chance: true                               # optional: the mistake is a bias or reused randomness. That
//                                                     #   is understood if a decision from random data finds it first
//       says: [lightest]                              # optional: words that its message or hint must hold
//       loses_at_most: 15                             # optional: points
//       includes: [random]                            # the rest are optional changes to the reference:
//       helpers: |                                    #   code added after its helpers
//       tasks: {min_cut: ...}                         #   new bodies for tasks
//       edits: [{replace: ..., with: ...}]            #   text that stands exactly once
//       sample: solved.cpp                            # or a whole file from tests/samples/<id>/
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "catalog/assignment.hpp"

namespace coinflip::grader::calibrate {

struct Specimen {
    std::string name;
    bool right = false;
    std::string about;
    std::string caught_by;
    bool of_chance = false;
    std::vector<std::string> says;
    std::optional<double> loses_at_most;
    std::string source;
};

// The reference comes first.
[[nodiscard]] std::vector<Specimen> load_specimens(const Assignment& assignment);

}  // namespace coinflip::grader::calibrate
