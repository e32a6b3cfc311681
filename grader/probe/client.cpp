#include "probe/client.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include "base/errors.hpp"
#include "probe/explain.hpp"

namespace coinflip::grader::probe {
namespace {

// Below this many steps of the reference, even their square is within the default budget.
constexpr std::uint64_t large_steps = 10'000;
constexpr double budgets_of_patience = 20;
// For many calls together, the fixed part of the budget is this many times that of one call.
constexpr double budgets_for_many_calls = 25;

Reply split(std::string bytes) {
    const auto outcome = Reader(bytes).read<Outcome>();
    bytes.erase(0, sizeof outcome);
    return {outcome, std::move(bytes)};
}

}  // namespace

Client::Client(const Program& program, const Operations& reference) : program_(program), reference_(reference) {}

Reply Client::ask(const Request& request, Size size) {
    if (std::ranges::find(reference_, request.operation, &Operation::name) == reference_.end()) {
        throw GraderError("a check calls " + request.operation + ", which its operations() does not offer");
    }
    if (!probe_) {
        probe_ = std::make_unique<Connection>(program_);
    }
    Exchange& exchange = history_.emplace_back(Exchange{.request = encode(request)});
    bytes_sent_ += exchange.request.size();
    const auto is_large = [&] {
        return size == Size::large || (size == Size::unknown && reference_steps(exchange) >= large_steps);
    };
    // The reference is asked only once the fixed part is used up, so quick code never pays for that.
    const auto may_go_on = [&](std::uint64_t steps) {
        exchange.steps = steps;
        const double fixed = limits().fixed_steps();
        return static_cast<double>(steps) <= fixed ||
               static_cast<double>(steps) <=
                   (fixed + limits().cpu_factor * static_cast<double>(reference_steps(exchange))) *
                       (patient_ && is_large() ? budgets_of_patience : 1);
    };
    std::optional<Answered> answered;
    try {
        answered = probe_->ask(exchange.request, may_go_on);
    } catch (const Failure&) {
        restart();
        throw;
    }
    if (!answered) {
        restart();
        if (!is_large()) {
            throw never_ended(exchange.steps, reference_steps(exchange));
        }
        patient_ = false;
        throw TooSlow(exchange.steps, reference_steps(exchange));
    }
    exchange.steps = answered->steps;
    exchange.ran_new_code = answered->ran_new_code;
    exchange.reply_hash = std::hash<std::string>{}(answered->reply);
    Reply reply = split(std::move(answered->reply));
    exchange.returned = reply.outcome == Outcome::returned;
    return reply;
}

std::string Client::ask_reference(const Request& request) const {
    Reply reply = split(answer(reference_, encode(request)));
    if (reply.outcome != Outcome::returned) {
        throw GraderError("the reference throws on a request of its own checks: " + request.operation);
    }
    return std::move(reply.body);
}

std::string Client::results(Reply reply) {
    if (reply.outcome == Outcome::returned) {
        return std::move(reply.body);
    }
    if (reply.outcome > Outcome::other_exception) {
        throw garbled_reply();
    }
    Reader body(reply.body);
    if (reply.outcome == Outcome::not_implemented) {
        throw unwritten_task(body.read<int>());
    }
    exception_text_ = body.read<std::string>().substr(0, 500);
    throw explain(reply.outcome, limits().memory_bytes);
}

void Client::restart() {
    if (probe_) {
        output_ = probe_->output();
        probe_.reset();
    }
}

bool Client::has_overspent(std::size_t first) {
    const std::span<Exchange> exchanges = std::span(history_).subspan(first);
    double balance = budgets_for_many_calls * limits().fixed_steps();
    for (const Exchange& exchange : exchanges) {
        balance -= static_cast<double>(exchange.steps);
    }
    for (auto exchange = exchanges.begin(); balance < 0 && exchange != exchanges.end(); ++exchange) {
        balance += limits().cpu_factor * static_cast<double>(reference_steps(*exchange));
    }
    return balance < 0;
}

std::uint64_t Client::steps_taken() const {
    return std::transform_reduce(history_.begin(), history_.end(), std::uint64_t{0}, std::plus(),
                                 std::mem_fn(&Exchange::steps));
}

std::string Client::output() {
    std::string text = probe_ ? probe_->output() : output_;
    if (!exception_text_.empty()) {
        text += (text.empty() || text.ends_with('\n') ? "" : "\n") + ("exception: " + exception_text_);
    }
    return text;
}

std::uint64_t Client::reference_steps(Exchange& exchange) {
    if (!exchange.reference_steps) {
        if (!reference_probe_) {
            reference_probe_ = std::make_unique<Connection>(Program{program_.reference, program_.sandbox});
        }
        constexpr std::uint64_t endless = 1000 * pulse_steps;
        try {
            const auto answered =
                reference_probe_->ask(exchange.request, [](std::uint64_t steps) { return steps < endless; });
            if (!answered) {
                throw GraderError("the reference does not finish a request of its own checks");
            }
            exchange.reference_steps = answered->steps;
        } catch (const Failure& failure) {
            throw GraderError("the reference fails on a request of its own checks: " + failure.message);
        }
    }
    return *exchange.reference_steps;
}

}  // namespace coinflip::grader::probe
