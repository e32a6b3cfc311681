// The files that the grader needs at run time, found beside the program in a build tree or an installation.
#pragma once

#include <filesystem>

namespace coinflip::grader {

// The folder that holds copies of the repository's sources, under their own paths, and `probe/` (compiled objects),
// `prelude/` (precompiled standard headers) and `doctest/`. Throws GraderError when it is missing.
[[nodiscard]] const std::filesystem::path& resources();

}  // namespace coinflip::grader
