// Finds leaks in a probe built with AddressSanitizer. LeakSanitizer itself needs ptrace and /proc, and a sandbox has
// neither. Between two requests the submission has no frame on the stack, which makes the search simple.
#pragma once

namespace coinflip::grader::probe {

// Starts to note each block that is allocated.
void watch_allocations();

// Stops noting. Returns a noted block that is still allocated, and that no static variable leads to, or null.
[[nodiscard]] void* find_leak();

// Stops noting, and never reports the blocks that were noted since watch_allocations(), or before its first call.
void excuse_allocations();

}  // namespace coinflip::grader::probe
