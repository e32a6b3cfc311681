#include "package/package.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "cli/commands.hpp"

namespace coinflip::grader::cli {

int write_package(const PackageOptions& options) {
    const std::string next_step = package::write(configured_assignment(options.id, options.course),
                                                 {options.platform, options.course, options.time_limit, options.out});
    fmt::print(stderr, "Wrote {}. It holds the solutions and the course secret: keep it from students.\n{}\n",
               printable_line(options.out), next_step);
    return 0;
}

}  // namespace coinflip::grader::cli
