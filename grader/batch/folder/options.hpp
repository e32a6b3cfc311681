// Lays the options of one run over those that the folder remembers.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace coinflip::grader::batch {

// The command line includes this file, and should not compile the JSON library for them.
class Folder;
struct State;

// What is empty or false was not given, and stays as it was.
struct GivenOptions {
    std::string course;
    std::optional<std::uint64_t> seed;
    bool own_seeds = false;
    bool release = false;
    bool withhold = false;
    bool similarity = false;
    bool no_similarity = false;
    std::string missing;  // "zero" or "blank".
    std::string gradebook;
    std::string column;
    std::string roster;
};

// Returns sentences on what was taken from earlier runs. Throws UsageError for a file or a column that cannot be used.
std::vector<std::string> take_options(const GivenOptions& given, const Folder& folder, State& state);

}  // namespace coinflip::grader::batch
