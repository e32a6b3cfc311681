#include "grade/inspector.hpp"

#include <algorithm>
#include <memory>

namespace coinflip::grader {
namespace {

using probe::Exchange;

// Sanitized code takes ten to thirty times the steps.
constexpr std::uint64_t pulses_for_a_replay = 40;
constexpr std::uint64_t pulses_for_an_endless_call = 2;
// A crash can come from damage that an earlier call did.
constexpr std::size_t calls_before_a_crash = 100;
// In steps. The search for an unset value makes the call a dozen times.
constexpr std::uint64_t longest_repeated_call = 500'000'000;
constexpr std::size_t most_doubts = 8;
constexpr std::size_t most_declarations_tried = 8;

void add_requests(probe::Replay& replay, std::span<const Exchange> exchanges) {
    for (const Exchange& exchange : exchanges) {
        replay.requests.push_back(exchange.request);
    }
}

// Nothing if the probe dies or is stopped. It is of no more use then.
std::optional<std::size_t> reply_hash(probe::Connection& connection, const Exchange& exchange) {
    try {
        const auto answered = connection.ask(
            exchange.request, [&](std::uint64_t steps) { return steps < 2 * exchange.steps + probe::pulse_steps; });
        return answered ? std::optional(std::hash<std::string>{}(answered->reply)) : std::nullopt;
    } catch (const Failure&) {
        return std::nullopt;
    }
}

}  // namespace

Inspector::Inspector(Builds& builds)
    : builds_(builds), bare_(bare_declarations(builds.submission().text)), sample_(builds.assignment().checks.size()) {}

std::optional<Finding> Inspector::cause_of(const Failure& failure, std::span<const Exchange> history) {
    if (!failure.witness || failure.verdict == Verdict::not_implemented || builds_.is_out_of_time()) {
        return std::nullopt;
    }
    const Exchange& witness = history[*failure.witness];
    const bool ended = failure.verdict != Verdict::timed_out;
    const std::optional<Finding> found = sanitizer_cause(failure.verdict, history.first(*failure.witness + 1));
    // A finding with no hint only says where it happened, so the search for the reason goes on.
    if ((found && !found->hint.empty()) || witness.steps > longest_repeated_call) {
        return found;
    }
    for (const bool flag : flag_values()) {
        if (const auto cause = ended || suspects_unset_values() ? unset_value_in(witness, flag) : std::nullopt) {
            memory_fault_ = memory_fault_ ? memory_fault_ : cause;
            return cause;
        }
    }
    if (lasting_state().exists() && fresh_reply(builds_.counted(), witness) != witness.reply_hash) {
        return lasting_state().finding();
    }
    return found;
}

std::optional<Finding> Inspector::cause_at_start() {
    const std::optional<Finding> finding =
        run_sanitized(builds_, {.pulses = pulses_for_an_endless_call, .names_loop = true}).finding;
    return finding && finding->explains ? finding : std::nullopt;
}

const LastingState& Inspector::lasting_state() {
    if (!lasting_state_) {
        lasting_state_.emplace(builds_.inspect(builds_.counted(), "nm", {"--demangle", build::object_name}),
                               builds_.assignment().id);
    }
    return *lasting_state_;
}

SanitizedRun Inspector::judge_memory() {
    if (memory_fault_) {
        return {.finding = memory_fault_};
    }
    SanitizedRun run = run_sample();
    for (const bool flag : flag_values()) {
        if (!run.finding && suspects_unset_values()) {
            run.finding = unset_value_in_sample(flag);
        }
    }
    return run;
}

std::optional<std::size_t> Inspector::fresh_reply(const build::Built& built, const Exchange& exchange) {
    probe::Connection connection(builds_.program(built));
    return reply_hash(connection, exchange);
}

std::optional<Finding> Inspector::sanitizer_cause(Verdict verdict, std::span<const Exchange> up_to_witness) {
    const bool endless = verdict == Verdict::timed_out || verdict == Verdict::out_of_memory;
    const auto replay_last = [&](std::size_t count) -> std::optional<Finding> {
        probe::Replay replay{.pulses = endless ? pulses_for_an_endless_call : pulses_for_a_replay,
                             .names_loop = endless};
        add_requests(replay, up_to_witness.last(std::min(count, up_to_witness.size())));
        const std::optional<Finding> finding = run_sanitized(builds_, replay).finding;
        if (finding && finding->deducts && !memory_fault_) {
            memory_fault_ = finding;
        }
        return finding && finding->explains ? finding : std::nullopt;
    };
    const std::optional<Finding> finding = replay_last(1);
    const bool died = verdict == Verdict::crashed && !up_to_witness.back().reply_hash;
    return !finding && died && up_to_witness.size() > 1 ? replay_last(calls_before_a_crash) : finding;
}

bool Inspector::suspects_unset_values() {
    return !bare_.empty() || suspect_line(builds_.submission(), builds_.counted().warnings);
}

std::vector<bool> Inspector::flag_values() const {
    return std::ranges::any_of(bare_, &BareDeclaration::is_flag) ? std::vector{false, true} : std::vector{false};
}

const build::Built& Inspector::zeroed(bool flag) {
    // A declaration that was misread may not take a value.
    const std::string& source = builds_.submission().text;
    const build::Built& built = builds_.of(build::Mode::zeroed, with_values(source, bare_, flag));
    return built.program ? built : builds_.of(build::Mode::zeroed, source);
}

std::optional<Finding> Inspector::unset_value_in(const Exchange& exchange, bool flag) {
    const auto answers_otherwise = [&](const build::Built& built) {
        return built.program && fresh_reply(built, exchange) != exchange.reply_hash && !builds_.is_out_of_time();
    };
    // Each build must repeat itself. Kept state would not, and with outside randomness it could be luck.
    if (!answers_otherwise(zeroed(flag)) || lasting_state().draws_from_outside() ||
        answers_otherwise(builds_.counted()) ||
        fresh_reply(zeroed(flag), exchange) != fresh_reply(zeroed(flag), exchange)) {
        return std::nullopt;
    }
    const build::SourceFile& submission = builds_.submission();
    for (const BareDeclaration& one : std::span(bare_).first(std::min(bare_.size(), most_declarations_tried))) {
        if (answers_otherwise(builds_.of(build::Mode::counted, with_values(submission.text, {&one, 1}, flag)))) {
            return unset_value_finding(submission, one.line);
        }
    }
    return unset_value_finding(submission, suspect_line(submission, builds_.counted().warnings));
}

std::optional<Finding> Inspector::unset_value_in_sample(bool flag) {
    if (!zeroed(flag).program) {
        return std::nullopt;
    }
    std::unique_ptr<probe::Connection> probe;
    std::size_t doubts = 0;
    for (auto exchange = sample_.small().begin(); exchange != sample_.small().end() && doubts < most_doubts;
         ++exchange) {
        if (!probe) {
            probe = std::make_unique<probe::Connection>(builds_.program(zeroed(flag)));
        }
        if (reply_hash(*probe, *exchange) != exchange->reply_hash) {
            probe.reset();
            ++doubts;
            if (std::optional<Finding> finding = unset_value_in(*exchange, flag)) {
                return finding;
            }
        }
    }
    return std::nullopt;
}

SanitizedRun Inspector::run_sample() {
    const auto judged = [&](const probe::Replay& replay) -> SanitizedRun {
        SanitizedRun run = run_sanitized(builds_, replay);
        if (run.finding && !run.finding->deducts) {
            return {.obstacle = "the sanitized run ran out of stack, or was aborted"};
        }
        return run;
    };
    probe::Replay small{.pulses = pulses_for_a_replay};
    add_requests(small, sample_.small());
    probe::Replay all = small;
    add_requests(all, sample_.large());
    // Sanitized frames and blocks are larger, so right code can meet a limit on a large call.
    const SanitizedRun run = judged(all);
    return run.obstacle.empty() || sample_.large().empty() ? run : judged(small);
}

}  // namespace coinflip::grader
