#include "lms/gradescope.hpp"

#include <yaml-cpp/yaml.h>

#include "base/text.hpp"
#include "intake/bytes.hpp"
#include "intake/limits.hpp"

namespace coinflip::grader::lms {
namespace {

std::string text_at(const YAML::Node& map, const char* key) {
    const YAML::Node value = map[key];
    if (!value || !value.IsScalar()) {
        return {};
    }
    // Ruby writes some strings that are not ASCII in base 64.
    if (value.Tag().ends_with("binary")) {
        const std::vector<unsigned char> bytes = YAML::DecodeBase64(value.Scalar());
        return {bytes.begin(), bytes.end()};
    }
    return std::string(trim(value.Scalar()));
}

Submitters parse_entry(const std::string& body) {
    try {
        const YAML::Node entry = YAML::Load(body);
        Submitters submitters{{}, text_at(entry, ":created_at")};
        for (const YAML::Node& person : entry[":submitters"]) {
            const std::string email = text_at(person, ":email");
            const std::string sid = text_at(person, ":sid");
            if (!email.empty() || !sid.empty()) {
                submitters.people.push_back({email.empty() ? sid : email, text_at(person, ":name"), {{"sid", sid}}});
            }
        }
        return submitters;
    } catch (const YAML::Exception&) {
        return {};
    }
}

void for_each_line(const intake::Reader& read, const std::function<void(std::string_view)>& visit) {
    std::string line;
    for (std::string block; !(block = intake::read_up_to(read, intake::block_size)).empty();) {
        for (const char letter : block) {
            if (letter == '\n') {
                visit(line);
                line.clear();
            } else if (line.size() < intake::block_size) {
                line += letter;
            }
        }
    }
    visit(line);
}

}  // namespace

std::map<std::string, Submitters> read_submitters(const intake::Reader& read) {
    std::map<std::string, Submitters> entries;
    std::string folder;
    std::string body;
    bool has_submitters = false;
    const auto finish = [&] {
        if (!folder.empty()) {
            entries.emplace(folder, parse_entry(body));
        }
        folder.clear();
        body.clear();
        has_submitters = false;
    };
    for_each_line(read, [&](std::string_view line) {
        const std::string_view words = trim(line);
        if (line.starts_with("submission_") && words.ends_with(':')) {
            finish();
            folder = words.substr(0, words.size() - 1);
        } else if (has_submitters && (words.starts_with(":results:") || words.starts_with(":history:"))) {
            finish();  // The rest holds what submissions printed, and is not always valid YAML.
        } else if (!folder.empty() && words != "..." && body.size() < intake::max_source_bytes) {
            has_submitters = has_submitters || words.starts_with(":submitters:");
            body.append(line).append("\n");
        }
    });
    finish();
    return entries;
}

}  // namespace coinflip::grader::lms
