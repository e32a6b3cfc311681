// What the commands share.
#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "catalog/settings.hpp"
#include "cli/commands.hpp"

namespace coinflip::grader::cli {

void tell(const std::string& sentence) { fmt::print(stderr, "{}\n", printable_line(sentence)); }

Assignment configured_assignment(const std::string& id, const std::string& course) {
    Assignment assignment = load_assignment(id);
    if (!course.empty()) {
        apply_settings(assignment, read_settings(course));
        std::ranges::for_each(settings_warnings(assignment), tell);
    }
    return assignment;
}

std::optional<sandbox::Kind> sandbox_named(const std::string& name) {
    using sandbox::Kind;
    for (const Kind kind : {Kind::bubblewrap, Kind::landlock, Kind::user, Kind::none}) {
        if (sandbox::name(kind) == name) {
            return kind;
        }
    }
    return std::nullopt;
}

Grader make_grader(const std::string& id, const GradingOptions& options) {
    return {configured_assignment(id, options.course), sandbox_named(options.sandbox)};
}

}  // namespace coinflip::grader::cli
