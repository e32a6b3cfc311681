#include "probe/connection.hpp"

#include <algorithm>
#include <array>

#include "probe/explain.hpp"
#include "probe/protocol.hpp"
#include "probe/wire.hpp"
#include "sandbox/activity.hpp"

namespace coinflip::grader::probe {

Connection::Connection(const Program& program)
    : limits_(program.limits),
      most_seconds_(program.cpu_until - sandbox::cpu_seconds_spent()),
      guest_(program.sandbox, program.path,
             {.cpu_seconds = backstop_seconds(),
              .extend_cpu = [this] { return backstop_seconds(); },
              .sleep_seconds = limits_.sleep_seconds,
              .memory_bytes = limits_.memory_bytes,
              .output_bytes = limits_.output_bytes}) {}

std::optional<Answered> Connection::ask(const std::string& request,
                                        const std::function<bool(std::uint64_t)>& may_go_on) {
    if (!guest_.send(encode(request))) {
        throw_ending();
    }
    Answered answered;
    for (std::array<char, sizeof(Header)> bytes{}; guest_.receive(bytes);) {
        const auto header = Reader({bytes.data(), bytes.size()}).read<Header>();
        // One call of the C library can carry the count past a pulse, but never by more than all memory.
        if (header.length > reply_limit || header.steps > pulse_steps + limits_.memory_bytes ||
            (header.length == 0 && header.steps < pulse_steps)) {
            throw garbled_reply();
        }
        steps_ += header.steps;
        answered.steps += header.steps;
        answered.ran_new_code = answered.ran_new_code || header.new_blocks > 0;
        answered.reused_words = header.reused_words != 0;
        if (header.length > 0) {
            answered.reply.resize(header.length);
            if (!guest_.receive(answered.reply)) {
                break;
            }
            return answered;
        }
        if (!may_go_on(answered.steps)) {
            return std::nullopt;
        }
    }
    throw_ending();
}

// Code can get round its counting, so CPU time is a backstop. A step takes 1 to 5 ns.
double Connection::backstop_seconds() const {
    constexpr double seconds_per_step = 50e-9;
    return std::min(most_seconds_, 2 + 2 * limits_.cpu_seconds + seconds_per_step * static_cast<double>(steps_));
}

void Connection::throw_ending() const { throw explain(guest_.ending(), limits_.memory_bytes); }

std::optional<Failure> failure_to_start(const Program& program) {
    const auto may_go_on = [&](std::uint64_t steps) {
        return static_cast<double>(steps) <= program.limits.fixed_steps();
    };
    try {
        // A request for no operation runs none of the submission's functions.
        if (Connection(program).ask(encode(Request{}), may_go_on)) {
            return std::nullopt;
        }
        return did_not_start({Verdict::timed_out, "Your code did not finish."});
    } catch (const Failure& failure) {
        return did_not_start(failure);
    }
}

}  // namespace coinflip::grader::probe
