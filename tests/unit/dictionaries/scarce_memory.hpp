// Makes `new` fail on demand, in the whole test program.
#pragma once

#include <cstddef>
#include <functional>

// Runs the operation with memory for only so many allocations, and says whether it ran out.
bool fails_after(std::size_t allocations, const std::function<void()>& operation);
