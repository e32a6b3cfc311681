// What an empty root needs so that some paths lead to the same files as they do outside it.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "base/files.hpp"

namespace coinflip::grader::sandbox {

// Every key is free of links and of "..", and none lies inside a target.
struct Routes {
    std::set<fs::path> targets;
    std::map<fs::path, fs::path> links;  // With what each says.
    std::set<fs::path> detours;          // Folders that a path enters and leaves again by "..". They can stay empty.
};

// A path that leads nowhere is left out.
[[nodiscard]] Routes routes_to(const std::vector<fs::path>& paths);

}  // namespace coinflip::grader::sandbox
