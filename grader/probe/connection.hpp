// One running probe. Whatever it does or sends becomes an answer or a Failure.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "probe/program.hpp"
#include "result/failure.hpp"
#include "sandbox/guest.hpp"

namespace coinflip::grader::probe {

struct Answered {
    std::string reply;
    std::uint64_t steps = 0;
    bool ran_new_code = false;
    bool reused_words = false;
};

class Connection {
public:
    explicit Connection(const Program& program);

    // `may_go_on` is told the steps so far at each pulse, and there is no answer if it says no. Throws Failure if the
    // probe dies, stalls or answers out of turn, and GraderError if something outside ends it. After any of those, the
    // connection is of no more use.
    [[nodiscard]] std::optional<Answered> ask(const std::string& request,
                                              const std::function<bool(std::uint64_t)>& may_go_on);

    // What the submission printed, raw.
    [[nodiscard]] std::string output() { return guest_.output(); }

private:
    [[nodiscard]] double backstop_seconds() const;
    [[noreturn]] void throw_ending() const;

    Limits limits_;
    double most_seconds_;
    std::uint64_t steps_ = 0;  // Over all requests.
    sandbox::Guest guest_;
};

// What goes wrong in the submission's static initializers, if something does. They have the budget of one small call.
[[nodiscard]] std::optional<Failure> failure_to_start(const Program& program);

}  // namespace coinflip::grader::probe
