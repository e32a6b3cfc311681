#include "probe/client.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "base/errors.hpp"
#include "probe/explain.hpp"

namespace coinflip::grader::probe {
namespace {

// Below this many steps of the reference, even their square is within the default budget.
constexpr std::uint64_t large_steps = 10'000;
constexpr double budgets_of_patience = 20;
// For many calls together, the fixed part of the budget is this many times that of one call.
constexpr double budgets_for_many_calls = 25;
// A small call always has its whole budget, so the allowance may be passed by a few of them.
constexpr double budgets_beyond_allowance = 2;

Reply split(std::string bytes) {
    const auto outcome = Reader(bytes).read<Outcome>();
    bytes.erase(0, sizeof outcome);
    return {outcome, std::move(bytes)};
}

}  // namespace

Client::Client(const Program& program, const Operations& reference, double allowance)
    : program_(program), reference_(reference), allowance_(allowance) {}

Reply Client::ask(const Request& request, Size size) {
    if (std::ranges::find(reference_, request.operation, &Operation::name) == reference_.end()) {
        throw GraderError("a check calls " + request.operation + ", which its operations() does not offer");
    }
    const double fixed = limits().fixed_steps();
    const double left = allowance_ - static_cast<double>(steps_taken_);
    if (left < -budgets_beyond_allowance * fixed) {
        throw over_total_budget();
    }
    if (!probe_) {
        probe_ = std::make_unique<Connection>(program_);
    }
    Exchange& exchange = history_.emplace_back(Exchange{.request = encode(request)});
    bytes_sent_ += exchange.request.size();
    const auto is_large = [&] {
        return size == Size::large || (size == Size::unknown && reference_steps(exchange) >= large_steps);
    };
    const auto count = [&](std::uint64_t steps) { steps_taken_ += steps - std::exchange(exchange.steps, steps); };
    const auto budget = [&] {
        const double plain = fixed + limits().cpu_factor * static_cast<double>(reference_steps(exchange));
        return is_large() ? std::min(plain * (patient_ ? budgets_of_patience : 1), left / 2) : plain;
    };
    // The reference is asked only once the fixed part is used up, so quick code never pays for that.
    const auto may_go_on = [&](std::uint64_t steps) {
        count(steps);
        return static_cast<double>(steps) <= fixed || static_cast<double>(steps) <= budget();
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
    count(answered->steps);
    exchange.reused_words = answered->reused_words;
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
    double spent = 0;
    for (const Exchange& exchange : exchanges) {
        spent += static_cast<double>(exchange.steps);
    }
    // They get a third of what was left at their start, so that something remains for the rest of the check.
    if (2 * spent > std::max(0.0, allowance_ - static_cast<double>(steps_taken_))) {
        return true;
    }
    double balance = budgets_for_many_calls * limits().fixed_steps() - spent;
    for (auto exchange = exchanges.begin(); balance < 0 && exchange != exchanges.end(); ++exchange) {
        balance += limits().cpu_factor * static_cast<double>(reference_steps(*exchange));
    }
    return balance < 0;
}

bool Client::was_large(std::size_t number) {
    return history_[number].steps >= large_steps && reference_steps(history_[number]) >= large_steps;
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
