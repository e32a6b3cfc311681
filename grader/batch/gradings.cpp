#include "batch/gradings.hpp"

#include "result/json.hpp"

namespace coinflip::grader::batch {
namespace {

fs::path grading_file(const Folder& folder, std::size_t attempt) {
    return folder.state() / "results" / (std::to_string(attempt) + ".json");
}

}  // namespace

void save(const Folder& folder, std::size_t attempt, const Grading& grading) {
    update_file(grading_file(folder, attempt), json_text({{"format", 2},
                                                          {"key", nlohmann::json(grading.key)},
                                                          {"is_forced", grading.is_forced},
                                                          {"failure", grading.failure},
                                                          {"result", result_to_json(grading.result)}}));
}

std::optional<Grading> load_grading(const Folder& folder, std::size_t attempt) {
    const fs::path file = grading_file(folder, attempt);
    if (!fs::exists(file)) {
        return std::nullopt;
    }
    try {
        const Json json = parse_json(read_file(file));
        return Grading{nlohmann::json(json.at("key")), parse_result(json_line(json.at("result"))), json.at("is_forced"),
                       json.at("failure")};
    } catch (const Json::exception&) {
        return std::nullopt;
    }
}

}  // namespace coinflip::grader::batch
