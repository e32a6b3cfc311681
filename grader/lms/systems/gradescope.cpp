// Gradescope. Its export has a folder for each submission, and submission_metadata.yml says whose each is.
#include <yaml-cpp/yaml.h>

#include "base/files.hpp"
#include "base/text.hpp"
#include "intake/bytes.hpp"
#include "intake/limits.hpp"
#include "lms/lms.hpp"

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

Owner parse_entry(const std::string& folder, const std::string& body) {
    try {
        const YAML::Node entry = YAML::Load(body);
        Owner owner{.people = {}, .anchor = folder, .stamp = time_in(text_at(entry, ":created_at"))};
        for (const YAML::Node& person : entry[":submitters"]) {
            const std::string email = text_at(person, ":email");
            const std::string sid = text_at(person, ":sid");
            if (!email.empty() || !sid.empty()) {
                owner.people.push_back({email.empty() ? sid : email, text_at(person, ":name"), {{"sid", sid}}});
            }
        }
        return owner;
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

// Only the platform can write at the top or in the one folder around everything. Deeper down, a student could.
bool is_metadata(const fs::path& name) {
    return name.filename() == "submission_metadata.yml" && !name.parent_path().has_parent_path() &&
           !name.parent_path().string().starts_with("submission_");
}

Owners gradescope_owners(const Top& top) {
    Owners owners;
    for (const auto& [name, entry] : top.entries) {
        if (const auto stated = top.stated.find(name); stated != top.stated.end()) {
            owners[name] = stated->second;
        } else if (!top.stated.empty() && entry.is_folder && name.starts_with("submission_")) {
            owners[name] = {};
        }
    }
    return owners;
}

}  // namespace

// The file holds every earlier result too, so it is parsed one entry at a time.
void read_stated_owners(const intake::Member& member, Owners& stated) {
    if (!is_metadata(member.name)) {
        return;
    }
    std::string folder;
    std::string body;
    bool has_submitters = false;
    const auto finish = [&] {
        if (!folder.empty()) {
            stated.emplace(folder, parse_entry(folder, body));
        }
        folder.clear();
        body.clear();
        has_submitters = false;
    };
    for_each_line(member.read, [&](std::string_view line) {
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
}

const Lms gradescope{.system = System::gradescope,
                     .owners = gradescope_owners,
                     .own_files = "submission_metadata.yml",
                     .lists_team_members = true,
                     .lets_students_go_back = true};

}  // namespace coinflip::grader::lms
