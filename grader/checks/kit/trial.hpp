// Everything a check can do: call the submission, and state what must be true of the answers.
//
// A check that returns has passed. Each `expect` and `fail` ends it by throwing Failure. Whatever a call returns is
// untrusted: check sizes and ranges before using it.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checks/kit/call.hpp"
#include "checks/kit/check.hpp"
#include "checks/kit/claims.hpp"
#include "checks/kit/events.hpp"
#include "checks/kit/property.hpp"
#include "probe/client.hpp"
#include "result/failure.hpp"

namespace coinflip::grader {

// Ends the check with the verdict `failed`. The message says what was tried, what was seen and what was expected.
template <class... Arguments>
[[noreturn]] void fail(fmt::format_string<Arguments...> message, Arguments&&... arguments) {
    throw Failure(Verdict::failed, fmt::format(message, std::forward<Arguments>(arguments)...));
}

// Takes the place of the check's own hint, where what was seen narrows the mistake down.
struct Hint {
    std::string_view text;
};

template <class... Arguments>
[[noreturn]] void fail(Hint hint, fmt::format_string<Arguments...> message, Arguments&&... arguments) {
    throw Failure(Verdict::failed, fmt::format(message, std::forward<Arguments>(arguments)...), std::string(hint.text));
}

// What a trial saw besides the check's verdict.
struct Remarks {
    std::optional<probe::TooSlow> too_slow;  // The first large call that was stopped.
    std::optional<Failure> kept_state;       // Earlier calls changed a result. It may be an earlier task's doing.
    bool cut_short = false;                  // The code was so slow that some inputs or trials were left out.
};

class Trial {
public:
    // `keeps_state` says that the submission has a variable that outlives a call. See laws.cpp.
    Trial(probe::Client& client, std::uint64_t seed, bool keeps_state = false);

    // Returns how the check failed, if it did. Throws GraderError if the fault is the check's own.
    [[nodiscard]] std::optional<Failure> perform(const Check& check);

    // For making inputs. Feedback shows inputs and seeds, so each comes from the check's own seed by a keyed hash.
    // Draw the inputs of decisions from it too: a failure is then shown on others, which nobody gains by hard-coding.
    [[nodiscard]] Rng& rng() { return rng_; }
    [[nodiscard]] Seed seed();

    // Calls an operation that takes no generator.
    template <auto F, class... Arguments>
    [[nodiscard]] probe::ResultOf<F> call(const Arguments&... arguments) {
        static_assert(!probe::Signature<decltype(F)>::random, "use call_seeded");
        return call_seeded<F>(Seed{}, arguments...);
    }

    template <auto F, class... Arguments>
    [[nodiscard]] probe::ResultOf<F> call_seeded(Seed seed, const Arguments&... arguments) {
        const std::string bytes = run(call_of<F>(arguments...), seed, 1);
        probe::Reader reader(bytes);
        auto result = reader.read<probe::ResultOf<F>>();
        reader.expect_end();
        return result;
    }

    // Whether the call throws std::invalid_argument.
    [[nodiscard]] bool refuses(const AnyCall& call, Seed seed = {});

    // A large call that is too slow ends the check, which is judged on what came before. Here it ends only `part`.
    void unless_too_slow(const std::function<void()>& part);

    // Tries the ordinary cases and then those at an edge, each in order, so put small ones first. The first that fails
    // or crashes is shrunk and reported.
    template <class Case>
    void expect_all(const std::vector<Case>& cases, const Property<Case>& property) {
        Progress progress{.cases = cases.size()};
        for (const bool at_edge : {false, true}) {
            const std::size_t first = client_.history().size();
            for (const Case& input : cases) {
                if (property.edge_of(input).empty() != at_edge && !only_decision_ && may_go_on(first)) {
                    CaseOf<Case> one(property, input);
                    expect_case(one, progress);
                }
            }
        }
        size_ = probe::Size::unknown;
    }

    // Each of the following is one decision from random data. A trial is one call, with fresh random numbers. The
    // callback also sees the reference's results, so it must keep no state; it may `fail` on an impossible result.

    // `see(result)` verifies a result, and returns what the events speak of.
    template <class R, class Seen, class See = std::identity>
    void expect_events(const Call<R>& call, const Events<Seen>& events, See see = {}) {
        expect_rates(call, events.rates(), [&](const R& result, Tally& tally) { events.mark(see(result), tally); });
    }

    // The same by hand: `mark(result, tally)` counts the events that happened, by their index in `rates`.
    template <class R, class Mark>
    void expect_rates(const Call<R>& call, std::span<const Rate> rates, Mark mark) {
        decide_rates(call, rates, [&](probe::Reader& reader, Tally& tally) { mark(reader.read<R>(), tally); });
    }

    template <class R, class Happened>
    void expect_rate(const Call<R>& call, const Rate& rate, Happened happened) {
        expect_rates(call, {&rate, 1}, [&](const R& result, Tally& tally) {
            if (happened(result)) {
                tally.count(0);
            }
        });
    }

    // `measure(result)` is not negative.
    template <class R, class Measure>
    void expect_mean(const Call<R>& call, const Mean& mean, Measure measure) {
        decide_mean(call, mean, [&](probe::Reader& reader) { return static_cast<double>(measure(reader.read<R>())); });
    }

    // For one call on an input so large that many would cost too much. `count(result)` returns a list of Count, and
    // none may be further from its mean than Chernoff's bound allows.
    template <class R, class Counter>
    void expect_counts(const Call<R>& call, Counter count) {
        decide_counts(call, [&](probe::Reader& reader) { return count(reader.read<R>()); });
    }

    // `count` calls give the same results from one seed, whatever came before, and other results from another. For
    // correct code, two seeds agree on all of them with probability at most `coincidence`. `test` is as in claims.hpp,
    // and returns something that has ==.
    void expect_seeded(const AnyCall& call, std::uint64_t count, double coincidence, const std::string& test = {});

    // `next_word` hands the generator to the submission, and returns the word that it gives afterwards. Fails with
    // `message` if that is still its first word. `test` is as for expect_seeded.
    void expect_advanced(const Call<std::uint64_t>& next_word, const std::string& message, const std::string& test);

    // Fails with `message` if something happened that correct code does with probability at most `chance`. `paste` is
    // the body of a doctest case that shows it.
    void expect_no_coincidence(bool happened, double chance, const std::string& message, const std::string& paste = {});

    [[nodiscard]] const std::vector<Figure>& figures() const { return figures_; }
    [[nodiscard]] const Remarks& remarks() const { return remarks_; }
    [[nodiscard]] bool reused_words() const;

private:
    using Observer = std::function<bool(probe::Reader&)>;

    // Through one list of cases.
    struct Progress {
        std::size_t cases = 0;
        std::size_t passed = 0;
        bool ordinary_passed = false;
    };

    static constexpr std::size_t longest_reproduction = 2500;

    [[nodiscard]] std::optional<Failure> attempt(const Check& check);
    // What the student is told of the decision that has just failed.
    [[nodiscard]] Failure on_shown_inputs(const Check& check, const Failure& graded);
    // Whether the next decision is left out, in which case it has been counted.
    [[nodiscard]] bool skips_decision();
    // Records a decision, and throws `failure` unless it passed.
    void conclude(Figure figure, Failure failure);

    [[nodiscard]] std::string run(const AnyCall& call, Seed seed, std::uint64_t count);
    [[nodiscard]] std::string run(const AnyCall& call, Seed seed, std::uint64_t count, probe::Size size);
    // False once the exchanges from number `first` on have used up their common budget.
    [[nodiscard]] bool may_go_on(std::size_t first);
    // Names the latest exchange as the one that showed the failure, unless it names one.
    [[nodiscard]] Failure witnessed(Failure failure) const;
    void try_case(const AnyCase& one);
    void expect_case(AnyCase& one, Progress& progress);
    [[nodiscard]] Failure on_smallest(Failure failure, AnyCase& counterexample);

    [[nodiscard]] std::optional<Failure> failure_on(const AnyCase& one);
    // Tries `one`, where `earlier` was the latest input. Makes a remark if it fails only because of that.
    [[nodiscard]] bool passes_after(const AnyCase& earlier, const AnyCase& one);
    void alternate_with_neighbours(const AnyCase& one);

    // Hands each trial's result to `observe` until it returns false, `trials` are done, or the budget is used up.
    void sample(const AnyCall& call, Seed seed, std::uint64_t trials, const Observer& observe);
    void sample_reference(const AnyCall& call, Seed seed, std::uint64_t trials, const Observer& observe);
    void decide_rates(const AnyCall& call, std::span<const Rate> rates,
                      const std::function<void(probe::Reader&, Tally&)>& mark);
    void decide_mean(const AnyCall& call, const Mean& mean, const std::function<double(probe::Reader&)>& measure);
    void decide_counts(const AnyCall& call, const std::function<std::vector<Count>(probe::Reader&)>& count);

    probe::Client& client_;
    bool keeps_state_;
    std::string key_;
    std::uint64_t seeds_given_ = 0;
    Rng rng_;
    probe::Size size_ = probe::Size::unknown;
    std::vector<Figure> figures_;
    Remarks remarks_;
    std::optional<std::size_t> only_decision_;  // Set in a run that looks for an input to show.
    std::string latest_test_;                   // What would be pasted for the latest decision.
};

}  // namespace coinflip::grader
