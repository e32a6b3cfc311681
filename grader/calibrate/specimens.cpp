#include "calibrate/specimens.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "catalog/regions.hpp"
#include "resources/resources.hpp"

namespace coinflip::grader::calibrate {
namespace {

void edit(std::string& source, const std::string& old_text, const std::string& new_text) {
    const std::size_t place = source.find(old_text);
    if (place == std::string::npos || source.find(old_text, place + 1) != std::string::npos) {
        throw GraderError(fmt::format("the text '{}' must stand exactly once in the reference", old_text));
    }
    source.replace(place, old_text.size(), new_text);
}

std::string source_of(const Assignment& assignment, const YAML::Node& node) {
    if (node["sample"]) {
        return read_file(resources() / "tests/samples" / assignment.id / node["sample"].as<std::string>());
    }
    using Bodies = std::map<std::string, std::string>;
    std::string source = rewrite_reference(assignment, node["tasks"] ? node["tasks"].as<Bodies>() : Bodies{},
                                           node["helpers"].as<std::string>(""));
    for (const auto& change : node["edits"]) {
        edit(source, change["replace"].as<std::string>(), change["with"].as<std::string>());
    }
    for (const auto& header : node["includes"]) {
        source.insert(0, fmt::format("#include <{}>\n", header.as<std::string>()));
    }
    return source;
}

Specimen read_specimen(const Assignment& assignment, const YAML::Node& node) {
    const std::vector<std::string> keys{"name",     "right",   "wrong", "caught_by", "says",   "loses_at_most",
                                        "includes", "helpers", "tasks", "edits",     "sample", "of_chance"};
    for (const auto& item : node) {
        if (const auto key = item.first.as<std::string>(); std::ranges::count(keys, key) == 0) {
            throw GraderError(unknown_name("key", key, keys));
        }
    }
    Specimen specimen{.name = node["name"].as<std::string>(), .right = node["right"].IsDefined()};
    specimen.about = node[specimen.right ? "right" : "wrong"].as<std::string>();
    if (!specimen.right) {
        specimen.caught_by = assignment.full_id(node["caught_by"].as<std::string>());
        specimen.of_chance = node["of_chance"].as<bool>(false);
        specimen.says = node["says"].as<std::vector<std::string>>(std::vector<std::string>{});
        if (node["loses_at_most"]) {
            specimen.loses_at_most = node["loses_at_most"].as<double>();
        }
    }
    specimen.source = source_of(assignment, node);
    return specimen;
}

}  // namespace

std::vector<Specimen> load_specimens(const Assignment& assignment) {
    const fs::path file = resources() / "grader/checks" / assignment.id / "specimens.yaml";
    std::vector<Specimen> specimens{
        {.name = "reference", .right = true, .about = "the reference", .source = assignment.reference_source()}};
    try {
        for (const auto& node : YAML::Load(read_file(file))) {
            specimens.push_back(read_specimen(assignment, node));
        }
    } catch (const std::runtime_error& error) {
        throw GraderError(
            fmt::format("{}, the entry after '{}': {}", file.string(), specimens.back().name, error.what()));
    }
    return specimens;
}

}  // namespace coinflip::grader::calibrate
