// Finds the loop in which a call stays. It is in the outermost function that still runs any of its own blocks: the
// functions that it calls have their frames further down the stack, and those that called it are waiting.
#pragma once

#include <span>

namespace coinflip::grader::probe {

// For each basic block. `frame` is lower for a deeper call, and `block` is an address in the block's code.
void note_block(const void* frame, void* block);

// The blocks that were noted in the outermost frame, or the first several dozen of them.
[[nodiscard]] std::span<void* const> blocks_of_loop();

}  // namespace coinflip::grader::probe
