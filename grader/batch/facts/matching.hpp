// Decides which of the people that one source names are people that others have named.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batch/facts/doubts.hpp"
#include "lms/person.hpp"

namespace coinflip::grader::batch {

// A system's own id is labelled with the system's name.
struct Identity {
    std::string name;  // Empty if it is not known.
    std::vector<lms::Alias> ids;
};

struct Match {
    std::optional<std::size_t> known;
    std::optional<Doubt> doubt{};      // About the match, or why there is none.
    std::set<std::size_t> suspects{};  // Without a match: the known ones who may be the newcomer.
};

// The newcomers come from one source, so they are different people, and no two of them get one match. An id of the same
// system decides. Else any equal id does, whatever its case, and the names guard against chance. Names alone decide
// only if `by_name`.
[[nodiscard]] std::vector<Match> match(const std::vector<Identity>& known, const std::vector<Identity>& newcomers,
                                       bool by_name);

}  // namespace coinflip::grader::batch
