// Calls and counterexamples. The decisions from random data are in decisions.cpp, their trials in sampling.cpp, and
// what holds of every operation in laws.cpp.
#include "checks/kit/trial.hpp"

#include <algorithm>

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "probe/explain.hpp"

namespace coinflip::grader {
namespace {

// Shrinking is bounded by counts, not by time, so that its outcome is the same on every machine.
constexpr int shrink_budget = 1500;
constexpr int cost_of_a_crash = 25;
// A mistake that needs a huge input makes every attempt huge, and the client keeps its requests for a replay.
constexpr std::size_t shrink_bytes = std::size_t{32} << 20;
constexpr std::uint64_t shrink_steps = 500'000'000;

// Of each list, about this many inputs take turns with their neighbours, if they are this small.
constexpr std::size_t inputs_with_neighbours = 40;
constexpr std::size_t small_bytes = 2048;
constexpr std::uint64_t small_steps = 100'000;

}  // namespace

Trial::Trial(probe::Client& client, std::uint64_t seed, bool keeps_state)
    : client_(client), keeps_state_(keeps_state), key_(std::to_string(seed)), rng_(keyed_hash(key_, {"inputs"})) {}

Seed Trial::seed() { return Seed{keyed_hash(key_, {"call", std::to_string(seeds_given_++)})}; }

std::optional<Failure> Trial::attempt(const Check& check) {
    std::optional<Failure> failure;
    try {
        unless_too_slow([&] { check.run(*this); });
    } catch (const Failure& thrown) {
        failure = witnessed(thrown);
    } catch (const probe::Malformed&) {
        failure = witnessed(probe::garbled_reply());
    } catch (const GraderError&) {
        throw;
    } catch (const std::exception& error) {
        throw GraderError(fmt::format("the check {} threw an exception: {}", check.id, error.what()));
    }
    return failure;
}

std::optional<Failure> Trial::perform(const Check& check) {
    std::optional<Failure> failure = attempt(check);
    // The false-fail bound is computed from the declared count, so a wrong count must never go unnoticed.
    if (failure || remarks_.too_slow ? figures_.size() > check.decisions : figures_.size() != check.decisions) {
        throw GraderError(
            fmt::format("{} declares {} decisions but made {}", check.id, check.decisions, figures_.size()));
    }
    return failure && !figures_.empty() && !figures_.back().passed ? on_shown_inputs(check, *failure) : failure;
}

void Trial::unless_too_slow(const std::function<void()>& part) {
    try {
        part();
    } catch (const probe::TooSlow& stopped) {
        // Code that has never been seen to answer has earned nothing.
        if (std::ranges::none_of(client_.history(), &probe::Exchange::returned)) {
            throw probe::never_ended(stopped.steps, stopped.reference_steps);
        }
        remarks_.too_slow = remarks_.too_slow.value_or(stopped);
    }
}

std::string Trial::run(const AnyCall& call, Seed seed, std::uint64_t count) { return run(call, seed, count, size_); }

std::string Trial::run(const AnyCall& call, Seed seed, std::uint64_t count, probe::Size size) {
    return client_.results(client_.ask(call.request(seed, count), size));
}

bool Trial::may_go_on(std::size_t first) {
    const bool overspent = client_.has_overspent(first);
    remarks_.cut_short = remarks_.cut_short || overspent;
    return !overspent;
}

Failure Trial::witnessed(Failure failure) const {
    if (!failure.witness && !client_.history().empty()) {
        failure.witness = client_.history().size() - 1;
    }
    return failure;
}

bool Trial::refuses(const AnyCall& call, Seed seed) {
    probe::Reply reply = client_.ask(call.request(seed, 1), size_);
    if (reply.outcome == probe::Outcome::invalid_argument) {
        return true;
    }
    (void)client_.results(std::move(reply));
    return false;
}

void Trial::try_case(const AnyCase& one) {
    size_ = one.large() ? probe::Size::large : probe::Size::unknown;
    one.holds();
}

void Trial::expect_case(AnyCase& one, Progress& progress) {
    const std::size_t bytes_before = client_.bytes_sent();
    const std::uint64_t steps_before = client_.steps_taken();
    try {
        unless_too_slow([&] { try_case(one); });
    } catch (const Failure& thrown) {
        if (thrown.verdict == Verdict::not_implemented) {
            throw;
        }
        Failure failure = on_smallest(thrown, one);
        if (failure.verdict == Verdict::failed && progress.passed > 0 && failure.witness &&
            client_.was_large(*failure.witness)) {
            failure.only_when_large = true;
        } else if (progress.ordinary_passed && !one.edge().empty()) {
            failure.message += fmt::format(" The ordinary inputs passed. This one is an edge case: {}.", one.edge());
        }
        throw std::move(failure);
    }
    progress.ordinary_passed = progress.ordinary_passed || one.edge().empty();
    const bool is_chosen = progress.passed++ % (progress.cases / inputs_with_neighbours + 1) == 0;
    if (keeps_state_ && !remarks_.kept_state && is_chosen && client_.bytes_sent() - bytes_before <= small_bytes &&
        client_.steps_taken() - steps_before <= small_steps) {
        alternate_with_neighbours(one);
    }
}

Failure Trial::on_smallest(Failure failure, AnyCase& counterexample) {
    const bool is_ordinary = counterexample.edge().empty();
    failure = witnessed(std::move(failure));
    int budget = failure.verdict == Verdict::failed || failure.verdict == Verdict::crashed ? shrink_budget : 0;
    const auto still_fails = [&] {
        if (!counterexample.legal() || counterexample.edge().empty() != is_ordinary) {
            return false;
        }
        --budget;
        try {
            try_case(counterexample);
        } catch (const probe::TooSlow&) {
            budget = 0;
        } catch (Failure& other) {
            budget -= other.verdict == Verdict::failed ? 0 : cost_of_a_crash;
            if (other.verdict == failure.verdict) {
                failure = witnessed(std::move(other));
                return true;
            }
            if (other.verdict == Verdict::timed_out || other.verdict == Verdict::out_of_memory) {
                budget = 0;
            }
        }
        return false;
    };
    const std::size_t last_byte = client_.bytes_sent() + shrink_bytes;
    const std::uint64_t last_step = client_.steps_taken() + shrink_steps;
    client_.set_patient(false);
    Shrinker shrinker(still_fails, [&] {
        return budget <= 0 || client_.bytes_sent() > last_byte || client_.steps_taken() > last_step;
    });
    counterexample.minimise(shrinker);
    if (std::string code = counterexample.paste(); code.size() <= longest_reproduction) {
        failure.reproduction = std::move(code);
        failure.picture = counterexample.picture();
    } else {
        failure.only_when_large = failure.verdict == Verdict::failed;
    }
    return failure;
}

}  // namespace coinflip::grader
