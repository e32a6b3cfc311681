// The members of Trial that make one call many times, or watch what it does with its generator.
#include <algorithm>
#include <cmath>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "checks/kit/pasted_tests.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader {
namespace {

constexpr std::uint64_t largest_batch = 1024;
// Slow code is judged on the trials that it finished, if they are at least this share of those planned.
constexpr std::uint64_t least_percent = 1;

// False if `observe` asked to stop.
bool observe_batch(const std::string& results, std::uint64_t count,
                   const std::function<bool(probe::Reader&)>& observe) {
    probe::Reader reader(results);
    for (; count > 0; --count) {
        if (!observe(reader)) {
            return false;
        }
    }
    reader.expect_end();
    return true;
}

constexpr std::uint64_t most_repeats = 6;

std::vector<probe::Request> first_small_requests(const std::vector<probe::Exchange>& history) {
    constexpr std::size_t wanted = 32;
    constexpr std::uint64_t few_steps = 100'000;
    std::vector<probe::Request> requests;
    for (const probe::Exchange& exchange : history) {
        if (requests.size() < wanted && exchange.returned && exchange.steps < few_steps) {
            requests.push_back(probe::Reader(exchange.request).read<probe::Request>());
        }
    }
    return requests;
}

}  // namespace

void Trial::sample(const AnyCall& call, Seed seed, std::uint64_t trials, const Observer& observe) {
    // A batch has the budget of one call, so it is kept to an eighth of that.
    const auto affordable_steps = static_cast<std::uint64_t>(client_.limits().fixed_steps() / 8);
    const std::size_t first = client_.history().size();
    Rng seeds(static_cast<std::uint64_t>(seed));
    std::uint64_t done = 0;
    for (std::uint64_t batch = 1; done < trials && may_go_on(first);) {
        const std::uint64_t count = std::min(batch, trials - done);
        if (!observe_batch(run(call, Seed{seeds()}, count, probe::Size::small), count, observe)) {
            return;
        }
        done += count;
        const std::uint64_t affordable = affordable_steps / (client_.history().back().steps / count + 1);
        batch = std::clamp<std::uint64_t>(std::min(4 * batch, affordable), 1, largest_batch);
    }
    if (100 * done < least_percent * trials) {
        throw Failure(Verdict::timed_out,
                      fmt::format("Only {} of {} calls on a small input finished within the budget for all of them.",
                                  grouped(done), grouped(trials)),
                      "Each call takes millions of steps. Look for a loop or a table whose size ignores the input.");
    }
}

void Trial::sample_reference(const AnyCall& call, Seed seed, std::uint64_t trials, const Observer& observe) {
    Rng seeds(static_cast<std::uint64_t>(seed));
    try {
        for (std::uint64_t batch = 1; trials > 0; batch = std::min(4 * batch, largest_batch)) {
            const std::uint64_t count = std::min(batch, trials);
            observe_batch(client_.ask_reference(call.request(Seed{seeds()}, count)), count, observe);
            trials -= count;
        }
    } catch (const Failure& failure) {
        throw GraderError("a check rejects the reference: " + failure.message);
    } catch (const probe::Malformed&) {
        throw GraderError("a check cannot read the reference's result");
    }
}

void Trial::expect_seeded(const AnyCall& call, std::uint64_t count, double coincidence, const std::string& test) {
    if (skips_decision()) {
        return;
    }
    const std::string paste = pasted_test_of_seeding(test, std::pow(coincidence, 1 / static_cast<double>(count)));
    const auto failure = [&](const char* message, bool pasted_test_fails) {
        Failure found(Verdict::failed, message);
        found.reproduction = pasted_test_fails ? paste : "";
        return witnessed(found);
    };
    std::vector<probe::Request> between = first_small_requests(client_.history());
    const Seed one = seed();
    const Seed another = seed();
    const auto run_afresh = [&](Seed from) {
        client_.restart();
        return run(call, from, count, probe::Size::small);
    };
    // With the other seed in the middle, a generator seeded by the clock fails whenever the clock ticks.
    const std::string first = run_afresh(one);
    const std::string other = run_afresh(another);
    if (run_afresh(one) != first) {
        throw failure("The same input and the same seed gave two different results.", true);
    }
    expect_no_coincidence(other == first, coincidence, "Two different seeds gave exactly the same results.", paste);

    // A hidden buffer can happen to be empty after some calls, so several kinds and numbers of them are tried.
    for (std::uint64_t times = 1; times <= most_repeats; ++times) {
        between.insert(between.begin(), call.request(another, times));
    }
    for (auto request = between.begin(); request != between.end() && !remarks_.kept_state; ++request) {
        (void)client_.ask(*request, probe::Size::small);
        if (run(call, one, count, probe::Size::small) != first) {
            remarks_.kept_state = failure("The same input and the same seed gave another result after other calls.",
                                          request->operation == call.operation && request->arguments == call.arguments);
        }
    }
}

void Trial::expect_advanced(const Call<std::uint64_t>& next_word, const std::string& message, const std::string& test) {
    const Seed from = seed();
    const std::string bytes = run(next_word, from, 1);
    probe::Reader reader(bytes);
    const auto word = reader.read<std::uint64_t>();
    reader.expect_end();
    // A later word equals the first with probability 2^-64.
    expect_no_coincidence(word == Rng(static_cast<std::uint64_t>(from))(), 0x1p-64, message,
                          pasted_test_of_seeding(test, 0.5));
}

}  // namespace coinflip::grader
