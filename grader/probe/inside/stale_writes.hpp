// Finds writes to freed blocks that AddressSanitizer lets through. GCC does not check an address twice, and forgets
// that a call with a struct among its arguments can free it in between: `if (*p) *p = add(table, node);`.
#pragma once

namespace coinflip::grader::probe {

// A block that was changed soon after it was freed, or null. It may since have left the sanitizer's quarantine, and
// then it proves nothing and has no stack.
[[nodiscard]] void* find_stale_write();

}  // namespace coinflip::grader::probe
