#include <algorithm>

#include "base/errors.hpp"
#include "calibrate/report.hpp"
#include "cli/commands.hpp"

namespace coinflip::grader::cli {

int calibrate_checks(const CalibrateOptions& options) {
    if (options.id.empty() && !options.specimens.empty()) {
        throw UsageError("--specimen needs an assignment");
    }
    const calibrate::Options plan{options.runs, options.seed.value_or(1), options.jobs, options.specimens,
                                  options.quick};
    std::vector<calibrate::Calibration> calibrations;
    for (const std::string& id : options.id.empty() ? assignment_ids() : std::vector{options.id}) {
        calibrations.push_back(calibrate::run(make_grader(id, options.grading), plan));
    }
    print(options.format == "json" ? json_report(calibrations, plan) : text_report(calibrations, plan));
    const bool sound = std::ranges::all_of(calibrations, [](const auto& each) { return each.problems.empty(); });
    return sound ? 0 : exit_checks_fall_short;
}

}  // namespace coinflip::grader::cli
