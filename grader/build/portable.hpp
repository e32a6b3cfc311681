// Lets a file that compiles on macOS or Windows compile here too, where that cannot change what it computes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "build/compile.hpp"

namespace coinflip::grader::build {

// A replacement for each header that `source` names, of those that only Windows or a project of Visual Studio has.
[[nodiscard]] std::vector<SourceFile> headers_of_other_systems(std::string_view source);

// The source with this system's spellings, and with its lines numbered as before. `errors` is what the compiler said of
// it. If that is of an unknown name, the result includes the standard headers that other libraries bring in unasked.
[[nodiscard]] std::string made_portable(std::string_view source, std::string_view errors);

}  // namespace coinflip::grader::build
