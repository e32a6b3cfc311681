// Makes debug prints cheap.
#pragma once

#include <string_view>

namespace coinflip::grader::probe {

// Takes some printed text, and says whether it wants more.
using Sink = bool (*)(std::string_view text);

// Hands the standard streams to `sink`, inside the process. A print left in a function that is called a million times
// then costs no system calls.
void divert_prints(Sink sink);

}  // namespace coinflip::grader::probe
