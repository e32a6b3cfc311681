#include "probe/inside/loops.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

namespace coinflip::grader::probe {
namespace {

std::uintptr_t outermost_frame = 0;
std::array<void*, 96> outermost_blocks;
std::size_t outermost_count = 0;

}  // namespace

// It calls no algorithm of the library, since the linker may have kept the submission's copy, which would come back
// here.
void note_block(const void* frame, void* block) {
    const auto height = reinterpret_cast<std::uintptr_t>(frame);
    if (height < outermost_frame) {
        return;
    }
    if (height > outermost_frame) {
        outermost_frame = height;
        outermost_count = 0;
    }
    for (std::size_t index = 0; index < outermost_count; ++index) {
        if (outermost_blocks[index] == block) {
            return;
        }
    }
    if (outermost_count < outermost_blocks.size()) {
        outermost_blocks[outermost_count++] = block;
    }
}

std::span<void* const> blocks_of_loop() { return {outermost_blocks.data(), outermost_count}; }

}  // namespace coinflip::grader::probe
