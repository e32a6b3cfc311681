#include "catalog/regions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

struct Region {
    const Part* part = nullptr;  // None for the helpers.
    std::size_t task = 0;        // Counted from 1.
    std::string body;
};

// The regions that the manifest promises, by name.
std::map<std::string, Region, std::less<>> promised_regions(const Assignment& assignment) {
    std::map<std::string, Region, std::less<>> regions{{"helpers", {}}};
    for (std::size_t number = 1; number <= assignment.tasks.size(); ++number) {
        for (const Part& part : assignment.tasks[number - 1].parts) {
            regions["task " + part.function] = {&part, number};
        }
    }
    return regions;
}

std::string replace_regions(const Assignment& assignment, const std::function<std::string(const Region&)>& replace) {
    constexpr std::string_view begin = "// BEGIN ";
    const std::string source = assignment.reference_source();
    auto awaited = promised_regions(assignment);
    std::string out;
    std::optional<Region> open;
    const std::string path = fmt::format("src/coinflip/{}/{}", assignment.id, assignment.file_name());
    std::size_t number = 0;
    for (const std::string_view line : lines_of(source)) {
        ++number;
        const std::string_view marker = trim(line);
        if (!open && marker.starts_with(begin) && awaited.contains(marker.substr(begin.size()))) {
            open = awaited.extract(std::string(marker.substr(begin.size()))).mapped();
        } else if (open && marker == (open->part != nullptr ? "// END task" : "// END helpers")) {
            out += replace(*open);
            open.reset();
        } else if (marker.starts_with(begin) || marker.starts_with("// END ")) {
            throw GraderError(
                fmt::format("{}:{}: the marker '{}' is repeated, out of place or not in assignment.json. A region ends "
                            "with '// END task' or '// END helpers'",
                            path, number, marker));
        } else if (!(marker.starts_with("// [") && marker.ends_with(']'))) {
            (open ? open->body : out) += fmt::format("{}\n", line);
        }
    }
    if (open) {
        throw GraderError(path + ": its last region has no END marker");
    }
    if (!awaited.empty()) {
        throw GraderError(fmt::format("{} has no '// BEGIN {}'", path, awaited.begin()->first));
    }
    return out;
}

std::string stub(const Region& region) {
    std::string out;
    for (const std::string& line : wrap(fmt::format("Task {}: {}", region.task, region.part->statement), 113)) {
        out += fmt::format("    // {}\n", line);
    }
    return out + fmt::format("    throw NotImplemented({}, \"{}\");\n", region.task, region.part->function);
}

}  // namespace

std::string skeleton(const Assignment& assignment, std::size_t solved) {
    std::string text = replace_regions(assignment, [&](const Region& region) -> std::string {
        if (region.part == nullptr) {
            return solved > 0 ? region.body
                              : "namespace {\n\n// Your own helper functions go here.\n\n}  // namespace\n";
        }
        return region.task <= solved ? region.body : stub(region);
    });
    if (solved < assignment.tasks.size()) {
        text.insert(text.find("\nnamespace "), "\n#include \"coinflip/support/not_implemented.hpp\"\n");
    }
    return text;
}

std::string rewrite_reference(const Assignment& assignment, std::map<std::string, std::string> bodies,
                              const std::string& helpers) {
    std::string text = replace_regions(assignment, [&](const Region& region) {
        if (region.part == nullptr) {
            return region.body + helpers + "\n";
        }
        const auto body = bodies.extract(region.part->function);
        return body ? body.mapped() + "\n" : region.body;
    });
    if (!bodies.empty()) {
        throw GraderError(fmt::format("{} has no task named '{}'", assignment.id, bodies.begin()->first));
    }
    return text;
}

}  // namespace coinflip::grader
