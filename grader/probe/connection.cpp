#include "probe/connection.hpp"

#include <array>

#include "probe/explain.hpp"
#include "probe/protocol.hpp"
#include "probe/wire.hpp"

namespace coinflip::grader::probe {
namespace {

// Code can switch its own counting off, so CPU time is a backstop. A step takes 1 to 5 ns.
double backstop_seconds(const Limits& limits, std::uint64_t steps) {
    constexpr double seconds_per_step = 50e-9;
    return 2 + 2 * limits.cpu_seconds + seconds_per_step * static_cast<double>(steps);
}

}  // namespace

Connection::Connection(const Program& program)
    : limits_(program.limits),
      guest_(program.sandbox, program.path,
             {.cpu_seconds = backstop_seconds(limits_, 0),
              .extend_cpu = [this] { return backstop_seconds(limits_, steps_); },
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

void Connection::throw_ending() const { throw explain(guest_.ending(), limits_.memory_bytes); }

}  // namespace coinflip::grader::probe
