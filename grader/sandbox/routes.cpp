#include "sandbox/routes.hpp"

namespace coinflip::grader::sandbox {
namespace {

// Returns where `path` leads from `place`. The path exists, so its links do not loop.
fs::path follow(fs::path place, const fs::path& path, Routes& routes) {
    for (const fs::path& part : path) {
        if (part == "..") {
            routes.detours.insert(place);
            place = place.parent_path();
        } else if (const fs::path next = place / part; fs::is_symlink(next)) {
            place = follow(place, routes.links[next] = fs::read_symlink(next), routes);
        } else if (part != "." && !part.empty()) {
            place = next;
        }
    }
    return place;
}

}  // namespace

Routes routes_to(const std::vector<fs::path>& paths) {
    Routes routes;
    std::set<fs::path> ends;
    for (const fs::path& path : paths) {
        if (std::error_code absent; fs::exists(path, absent)) {
            ends.insert(follow("/", fs::absolute(path), routes));
        }
    }
    const auto is_inside_an_end = [&](fs::path path) {
        while (path.has_relative_path()) {
            if (path = path.parent_path(); ends.contains(path)) {
                return true;
            }
        }
        return false;
    };
    routes.targets = ends;
    std::erase_if(routes.targets, is_inside_an_end);
    std::erase_if(routes.detours, is_inside_an_end);
    std::erase_if(routes.links, [&](const auto& link) { return is_inside_an_end(link.first); });
    return routes;
}

}  // namespace coinflip::grader::sandbox
