#include "batch/folder/gradings.hpp"

#include "base/digest.hpp"
#include "result/json.hpp"

namespace coinflip::grader::batch {
namespace {

fs::path grading_file(const Folder& folder, std::size_t attempt) {
    return folder.state() / "results" / (std::to_string(attempt) + ".json");
}

}  // namespace

void save(const Folder& folder, std::size_t attempt, const Grading& grading) {
    const Json result = result_to_json(grading.result);
    update_file(grading_file(folder, attempt), json_text({{"format", 3},
                                                          {"key", nlohmann::json(grading.key)},
                                                          {"is_forced", grading.is_forced},
                                                          {"failure", grading.failure},
                                                          {"digest", digest({json_line(result)})},
                                                          {"result", result}}));
}

std::optional<Grading> load_grading(const Folder& folder, std::size_t attempt) {
    const fs::path file = grading_file(folder, attempt);
    if (!fs::exists(file)) {
        return std::nullopt;
    }
    const std::string text = read_file(file);
    try {
        const Json json = parse_json(text);
        const std::string result = json_line(json.at("result"));
        if (json.at("format") != 2 && json.at("digest") != digest({result})) {
            return std::nullopt;
        }
        return Grading{nlohmann::json(json.at("key")), parse_result(result), json.at("is_forced"), json.at("failure")};
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

}  // namespace coinflip::grader::batch
