// The seccomp filters, compiled ahead of fork.
#pragma once

#include <linux/filter.h>

#include <cstdint>
#include <vector>

namespace coinflip::grader::sandbox {

using Filter = std::vector<sock_filter>;

// Stands in a filter for the id of the process that installs it, which is not known before fork.
inline constexpr std::uint32_t own_id_placeholder = 0x7e1f1d00;

// A random number that a guest cannot learn. Its filter allows only the execve that carries it: the one that starts it.
[[nodiscard]] std::uint64_t exec_cookie();

// Allows memory, clocks, randomness, sleep and the descriptors that are already open. Anything else kills the process
// with SIGSYS, but for calls that name a file and a few questions that the C library asks unbidden, which fail.
[[nodiscard]] const Filter& guest_filter();

// For a dynamically linked guest with sanitizers. It may also open files to read them and execute one in its own place,
// so something else must limit what it sees. Any other call fails. It may abort itself, or with `own_namespace` all
// that it can name.
[[nodiscard]] const Filter& sanitized_filter(bool own_namespace);

// Allows everything but making a socket.
[[nodiscard]] const Filter& socket_ban();

}  // namespace coinflip::grader::sandbox
