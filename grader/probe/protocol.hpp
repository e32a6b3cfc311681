// What the grader and the probe say to each other. A request travels after its length, as eight bytes, and a reply
// after a Header.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace coinflip::grader::probe {

inline constexpr std::size_t reply_limit = std::size_t{16} << 20;

// Work is counted in steps. A step is a basic block of the submission, or about as much work in the C library.
// A probe that is still working sends a Header of length 0 after this many.
inline constexpr std::uint64_t pulse_steps = 10'000'000;

struct Header {
    std::uint64_t length = 0;
    std::uint64_t steps = 0;         // Since the last header.
    std::uint64_t new_blocks = 0;    // How many of those basic blocks this probe had never run before.
    std::uint64_t reused_words = 0;  // 1 if the request drew some word of its generator twice.
};

// What a probe built with sanitizers finds in `replay_file`. It answers nothing, and ends after `pulses`.
struct Replay {
    std::vector<std::string> requests;
    std::uint64_t pulses = 0;
    // Whether it then reports the loop that it is in. With no requests, that is one in a static initializer.
    bool names_loop = false;
    // What the requests call the operations, in the order of their offer. Checked containers give them other names.
    std::vector<std::string> names;
};

inline constexpr const char* replay_file = "requests";

// Asks for `count` calls of one operation, all with the same arguments and one generator started from `seed`.
struct Request {
    std::string operation;
    std::uint64_t seed = 0;
    std::uint64_t count = 1;
    std::string arguments;
};

// The first byte of a reply. After `returned` come the results, after `not_implemented` the task's number as an int,
// and after an exception its text.
enum class Outcome : std::uint8_t {
    returned,
    not_implemented,
    invalid_argument,
    out_of_range,
    length_error,
    bad_alloc,
    bad_optional_access,
    other_exception,
};

}  // namespace coinflip::grader::probe
