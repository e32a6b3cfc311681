// Finds a word of the caller's generator that is drawn twice, as happens when a copy of the generator draws and is not
// written back. Every BitSource in the probe reports each of its draws.
#pragma once

#include <cstdint>

namespace coinflip::grader::probe {

// Forgets all earlier draws.
void watch_draws();

// Whether some place in the stream of `seed` was drawn from twice since then. It never errs on the side of yes. A
// generator with a seed of its own may repeat itself as it likes.
[[nodiscard]] bool reused_a_word(std::uint64_t seed);

}  // namespace coinflip::grader::probe
