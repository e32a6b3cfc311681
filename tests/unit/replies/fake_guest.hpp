// This program is linked with a sandbox::Guest of its own, which starts no process: a function answers in its place.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

namespace coinflip::grader {

// From an encoded request to an encoded reply.
inline std::function<std::string(const std::string&)> fake_probe;

// What each reply says that it took.
inline std::uint64_t fake_steps = 0;

}  // namespace coinflip::grader
