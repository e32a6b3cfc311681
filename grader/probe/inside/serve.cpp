#include "probe/inside/serve.hpp"

#include <unistd.h>

#include <array>
#include <utility>

#include "probe/inside/draws.hpp"
#include "probe/inside/meter.hpp"
#include "probe/inside/prints.hpp"
#include "sandbox/guest.hpp"

namespace coinflip::grader::probe {
namespace {

// By the low bits of a block's address. A call takes at least four bytes, so two blocks seldom share an entry.
std::array<bool, std::size_t{1} << 16> has_run{};
std::uint64_t new_blocks_unread = 0;

Header read_counts() { return {.steps = read_meter(), .new_blocks = std::exchange(new_blocks_unread, 0)}; }

template <class Byte, class Transfer>
bool transfer_all(Transfer transfer, Byte* bytes, std::size_t count) {
    while (count > 0) {
        const ssize_t done = transfer(sandbox::guest_channel, bytes, count);
        if (done <= 0) {
            return false;
        }
        bytes += done;
        count -= static_cast<std::size_t>(done);
    }
    return true;
}

bool send(const void* bytes, std::size_t count) {
    return transfer_all(::write, static_cast<const char*>(bytes), count);
}

std::uint64_t seed_of(std::string_view request) {
    Reader reader(request);
    (void)reader.read<std::string>();
    return reader.read<std::uint64_t>();
}

// Lets the first few kilobytes through.
bool forward_ration(std::string_view text) {
    static std::size_t ration_left = 4096;
    text = text.substr(0, ration_left);
    ration_left -= text.size();
    if (!text.empty() && ::write(STDOUT_FILENO, text.data(), text.size()) < 0) {
        ration_left = 0;
    }
    return ration_left > 0;
}

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier): the compiler chose this name.
extern "C" void __sanitizer_cov_trace_pc() {
    bool& seen = has_run[reinterpret_cast<std::uintptr_t>(__builtin_return_address(0)) / 4 % has_run.size()];
    if (!seen) [[unlikely]] {
        seen = true;
        ++new_blocks_unread;
    }
    charge(1);
}

void pulse() {
    const Header header = read_counts();
    send(&header, sizeof header);
}

void serve(const Operations& operations) {
    divert_prints(forward_ration);
    (void)read_counts();  // Starting up is no part of the first call.
    std::uint64_t length = 0;
    while (transfer_all(::read, reinterpret_cast<char*>(&length), sizeof length)) {
        std::string request(length, '\0');
        if (!transfer_all(::read, request.data(), request.size())) {
            return;
        }
        watch_draws();
        const std::string reply = answer(operations, request);
        // A call that takes no generator has the seed 0, which the submission may choose for one of its own.
        const std::uint64_t seed = seed_of(request);
        const bool reused_words = seed != 0 && reused_a_word(seed);
        Header header = read_counts();
        header.reused_words = reused_words ? 1 : 0;
        header.length = reply.size();
        if (!send(&header, sizeof header) || !send(reply.data(), reply.size())) {
            return;
        }
    }
}

}  // namespace coinflip::grader::probe
