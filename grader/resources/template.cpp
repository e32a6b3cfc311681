#include "resources/template.hpp"

#include <kainjow/mustache.hpp>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "resources/resources.hpp"

namespace coinflip::grader {
namespace {

namespace mustache = kainjow::mustache;

mustache::data convert(const Json& json) {
    if (json.is_structured()) {
        mustache::data whole(json.is_array() ? mustache::data::type::list : mustache::data::type::object);
        for (const auto& item : json.items()) {
            json.is_array() ? whole.push_back(convert(item.value())) : whole.set(item.key(), convert(item.value()));
        }
        return whole;
    }
    if (json.is_null() || json.is_boolean() || json == "") {
        return {json.is_boolean() && json.get<bool>()};
    }
    return {json.is_string() ? json.get<std::string>() : json_line(json)};
}

}  // namespace

std::string fill_template(const fs::path& path, const Json& values) {
    const fs::path file = resources() / path;
    mustache::data data = convert(values);
    for (const fs::directory_entry& sibling : fs::directory_iterator(file.parent_path())) {
        data.set(sibling.path().filename().string(),
                 mustache::partial([sibling] { return read_file(sibling.path()); }));
    }
    mustache::mustache page(read_file(file));
    std::string text = page.render(data);
    if (!page.is_valid()) {
        throw GraderError("the template " + path.string() + " is broken: " + page.error_message());
    }
    return text;
}

}  // namespace coinflip::grader
