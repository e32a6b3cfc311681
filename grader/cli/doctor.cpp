#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/json.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "doctor/examination.hpp"

namespace coinflip::grader::cli {
namespace {

std::string as_json(const doctor::Examination& examination) {
    Json json{{"format", 1},
              {"can_grade", examination.can_grade},
              {"sandbox", examination.sandbox ? Json(sandbox::name(*examination.sandbox)) : Json()},
              {"secret_exists", examination.secret_exists}};
    for (const doctor::Finding& finding : examination.findings) {
        json["findings"][finding.id] = {
            {"works", finding.works}, {"detail", finding.detail}, {"path", finding.path}, {"remedy", finding.remedy}};
    }
    return json_text(json);
}

std::string as_text(const doctor::Examination& examination) {
    std::string text;
    for (const doctor::Finding& finding : examination.findings) {
        text += fmt::format("{:<4}{:<18}{}\n", finding.works ? "ok" : "no", finding.id,
                            printable_line((finding.path.empty() ? "" : finding.path + ": ") + finding.detail));
        if (!finding.works) {
            text += fmt::format("{:<22}{}{}\n", "", examination.can_grade ? "Not needed here. To have it: " : "",
                                finding.remedy);
        }
    }
    return text + fmt::format("\nSandbox in force: {}. Grading {}.\n",
                              examination.sandbox ? sandbox::name(*examination.sandbox) : "there is none",
                              examination.can_grade ? "works" : "does not work");
}

}  // namespace

int examine_machine(const DoctorOptions& options) {
    const doctor::Examination examination = doctor::examine();
    print(options.format == "json" ? as_json(examination) : as_text(examination));
    if (!examination.can_grade) {
        throw GraderError("this machine cannot grade yet; the report says what to mend");
    }
    return 0;
}

}  // namespace coinflip::grader::cli
