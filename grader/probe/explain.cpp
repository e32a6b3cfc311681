#include "probe/explain.hpp"

#include <fmt/format.h>

#include <csignal>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace coinflip::grader::probe {
namespace {

constexpr const char* memory_error_hint =
    "Look for an index out of range, a reference into a vector that has grown, or recursion without end. Build the "
    "handout with -DSANITIZE=ON to reproduce it.";

constexpr const char* endless_loop_hint =
    "The input is small, so slowness cannot explain this. Look for a loop whose condition can never be met on it.";

Failure out_of_memory(std::size_t limit) {
    return {Verdict::out_of_memory, fmt::format("Your code asked for more than {} MiB of memory.", limit >> 20),
            "Look for a loop that never ends, or a size that wrapped around below 0."};
}

Failure threw(std::string_view type, std::string hint) {
    return {Verdict::crashed, fmt::format("Your code threw {} on a legal input.", type), std::move(hint)};
}

Failure killed_by(int signal) {
    switch (signal) {
        case SIGFPE:
            return {Verdict::crashed, "Your code crashed: it divided by zero.",
                    "A remainder by 0 does that too. Try the smallest and the empty input."};
        case SIGABRT:
            return {Verdict::crashed, "Your code aborted: an assertion failed, or the heap was damaged.",
                    memory_error_hint};
        case SIGSEGV:
        case SIGBUS:
            return {Verdict::crashed, "Your code crashed with a segmentation fault.", memory_error_hint};
        default:
            return {Verdict::crashed, fmt::format("Your code crashed with signal {}.", signal), memory_error_hint};
    }
}

}  // namespace

Failure explain(const sandbox::Ending& ending, std::size_t memory_limit) {
    using Cause = sandbox::Ending::Cause;
    switch (ending.cause) {
        case Cause::exited:
            return {Verdict::crashed, "Your code ended the program instead of returning.",
                    "Do not call exit, and leave file descriptors alone."};
        case Cause::signalled:
            // Code that does not check malloc's result dies of a null pointer when memory runs out.
            return ending.peak_memory_bytes > memory_limit / 4 * 3 ? out_of_memory(memory_limit)
                                                                   : killed_by(ending.code);
        case Cause::forbidden_call:
            return {Verdict::crashed, "Your code was stopped at a system call that submissions may not make.",
                    "A submission may not open sockets, start threads or programs, or send signals."};
        case Cause::cpu_limit:
            return {Verdict::timed_out, "Your code did not finish within the limit on CPU time.", endless_loop_hint};
        case Cause::killed:
            throw GraderError(
                "the submission's process was killed or stopped from outside; check that the machine has memory to "
                "spare, and grade it again");
        case Cause::asleep:
            return {Verdict::timed_out, "Your code went to sleep, or waited for input that never comes.",
                    "Remove calls that sleep or wait."};
        case Cause::output_limit:
            return {Verdict::timed_out, "Your code printed without end.", "Look for a loop that never finishes."};
        case Cause::closed_channel:
            break;
    }
    return garbled_reply();
}

Failure explain(Outcome exception, std::size_t memory_limit) {
    switch (exception) {
        case Outcome::bad_alloc:
            return out_of_memory(memory_limit);
        case Outcome::invalid_argument:
            return threw("std::invalid_argument",
                         "Given functions throw it too, for instance when asked for a range of 0. Try the smallest "
                         "and the empty input.");
        case Outcome::out_of_range:
            return threw("std::out_of_range", "Some call of at() has an index or a key that is not there.");
        case Outcome::length_error:
            return threw("std::length_error", "A container was given a huge size. Did a size wrap around below 0?");
        case Outcome::bad_optional_access:
            return threw("std::bad_optional_access", "Test an optional before you take its value.");
        case Outcome::other_exception:
            return threw("an exception", {});
        default:
            return garbled_reply();
    }
}

Failure never_ended(std::uint64_t steps, std::uint64_t reference_steps) {
    return {Verdict::timed_out,
            fmt::format("A call did not finish. It was stopped after {} steps, where the reference needs {}.",
                        grouped(steps), grouped(reference_steps)),
            endless_loop_hint};
}

Failure over_total_budget() {
    return {
        Verdict::timed_out, "Your code is so slow that this check used up its share of the budget for one grading.",
        "Each call may finish, but takes many million steps. Look for a loop or a table whose size ignores the input."};
}

Failure did_not_start(const Failure& failure) {
    return {failure.verdict,
            "The program does not start, so no task was tried. The fault is in the code that gives a global or static "
            "variable its first value. " +
                failure.message,
            "That code runs before any of your functions is called. Look at each variable outside a function, at its "
            "constructor, and at the functions that it calls."};
}

Failure unwritten_task(int task) {
    // The number comes from the submission, so only a plausible one is repeated.
    return {Verdict::not_implemented,
            task >= 1 && task <= 9 ? fmt::format("Task {} is not written yet.", task) : "A task is not written yet."};
}

Failure garbled_reply() {
    return {Verdict::crashed, "Your code returned a result of impossible size, or disturbed the grader's channel.",
            "Check the sizes of what you return, and leave file descriptors alone. A write outside an array can also "
            "do this."};
}

}  // namespace coinflip::grader::probe
