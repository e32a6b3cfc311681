// What to do about a sandbox that does not work.
#pragma once

#include <string>

#include "base/files.hpp"
#include "sandbox/kind.hpp"

namespace coinflip::grader::doctor {

// `kernel` is the folder of the kernel's settings, which may name the cause.
[[nodiscard]] std::string remedy_for(sandbox::Kind kind, const fs::path& kernel = "/proc/sys/kernel");

}  // namespace coinflip::grader::doctor
