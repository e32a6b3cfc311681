// The grader's end of a check's probe. It holds each call to a budget of counted work, and remembers the calls.
#pragma once

#include <cstddef>
#include <exception>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "probe/connection.hpp"
#include "probe/operation.hpp"
#include "probe/protocol.hpp"
#include "result/failure.hpp"

namespace coinflip::grader::probe {

struct Reply {
    Outcome outcome = Outcome::returned;
    std::string body;
};

// One request, and what came of it.
struct Exchange {
    std::string request;
    std::uint64_t steps = 0;
    bool ran_new_code = false;
    bool reused_words = false;              // Some word of the request's generator was drawn twice.
    std::optional<std::size_t> reply_hash;  // Nothing if the probe died or was stopped.
    bool returned = false;                  // Whether the reply holds results, and not an exception.
    std::optional<std::uint64_t> reference_steps;
};

// What it means when a request uses up its budget.
enum class Size {
    small,    // It would never end.
    large,    // It may be slow and right.
    unknown,  // Large, if the reference needs enough steps for a quadratic method to explain it.
};

// A large request was stopped. That is a finding about cost, and says nothing about the answer.
struct TooSlow : std::exception {
    TooSlow(std::uint64_t steps, std::uint64_t reference_steps) : steps(steps), reference_steps(reference_steps) {}

    std::uint64_t steps;
    std::uint64_t reference_steps;
};

class Client {
public:
    // All its requests together get about `allowance` steps. As those run out, calls and lists are cut short sooner.
    Client(const Program& program, const Operations& reference,
           double allowance = std::numeric_limits<double>::infinity());

    // Starts a probe if none is running. Throws TooSlow, or Failure if it dies, stalls or answers out of turn.
    [[nodiscard]] Reply ask(const Request& request, Size size);

    // The encoded results of the reference for the same request.
    [[nodiscard]] std::string ask_reference(const Request& request) const;

    // The encoded results in a reply. Throws Failure if it reports an exception instead.
    [[nodiscard]] std::string results(Reply reply);

    // The next request goes to a new probe, which remembers nothing.
    void restart();

    // A patient client waits many budgets for a large request, so that no constant factor makes it TooSlow. Patience
    // ends with the first one that is.
    void set_patient(bool patient) { patient_ = patient; }

    // Whether the exchanges from number `first` on, each within its own budget, have used up what they get together.
    [[nodiscard]] bool has_overspent(std::size_t first);

    // Whether the reference needs many steps for the exchange with this number.
    [[nodiscard]] bool was_large(std::size_t number);

    // What the submission printed and threw, raw.
    [[nodiscard]] std::string output();

    [[nodiscard]] const std::vector<Exchange>& history() const { return history_; }
    [[nodiscard]] const Limits& limits() const { return program_.limits; }

    // Over all requests so far.
    [[nodiscard]] std::size_t bytes_sent() const { return bytes_sent_; }
    [[nodiscard]] std::uint64_t steps_taken() const { return steps_taken_; }

private:
    [[nodiscard]] std::uint64_t reference_steps(Exchange& exchange);

    const Program& program_;
    const Operations& reference_;
    double allowance_;
    std::unique_ptr<Connection> probe_;
    std::unique_ptr<Connection> reference_probe_;
    bool patient_ = true;
    std::vector<Exchange> history_;
    std::size_t bytes_sent_ = 0;
    std::uint64_t steps_taken_ = 0;
    std::string output_;
    std::string exception_text_;
};

}  // namespace coinflip::grader::probe
