#include "sandbox/guest.hpp"

#include <poll.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <ctime>
#include <optional>
#include <utility>

#include "sandbox/activity.hpp"
#include "sandbox/child.hpp"

namespace coinflip::grader::sandbox {
namespace {

using namespace std::chrono_literals;
using Cause = Ending::Cause;
using Clock = std::chrono::steady_clock;

static_assert(guest_channel == inherited_descriptor);

constexpr std::size_t kept_output_bytes = 4096;
constexpr std::chrono::nanoseconds tick = 10ms;
// Only root may raise a hard limit, so the kernel's stands beyond any extension. It matters if the grader is stopped.
constexpr double backstop_seconds = 3600;

// Opens the channel, and hands the guest its end.
Child start(Kind kind, const fs::path& program, const GuestLimits& limits, Descriptor& channel) {
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw_system_error("create a channel");
    }
    channel = Descriptor(ends[0]);
    const Descriptor far_end(ends[1]);
    return {{.program = fs::absolute(program),
             .arguments = {"probe"},
             .cpu_seconds = limits.cpu_seconds + backstop_seconds,
             .memory_bytes = limits.memory_bytes,
             .channel = far_end.get(),
             .filter = kind == Kind::none ? nullptr : &guest_filter(),
             .exec_cookie = exec_cookie()},
            kept_output_bytes};
}

double cpu_seconds_of(pid_t process) {
    clockid_t clock{};
    timespec used{};
    if (::clock_getcpuclockid(process, &clock) != 0 || ::clock_gettime(clock, &used) != 0) {
        return process_activity(process).cpu_seconds;
    }
    return static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) * 1e-9;
}

}  // namespace

class Guest::Process {
public:
    Process(Kind kind, const fs::path& program, GuestLimits limits)
        : limits_(std::move(limits)), child_(start(kind, program, limits_, channel_)) {}

    bool send(std::string_view bytes) {
        while (!ending_ && !bytes.empty()) {
            const ssize_t count = ::send(channel_.get(), bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
            if (count >= 0) {
                bytes.remove_prefix(static_cast<std::size_t>(count));
            } else if (errno == EAGAIN) {
                await(POLLOUT);
            } else if (errno == EPIPE || errno == ECONNRESET) {
                await_exit();
            } else {
                throw_system_error("write to the probe");
            }
        }
        return !ending_;
    }

    bool receive(std::span<char> bytes) {
        while (!bytes.empty()) {
            if (unread_.empty() && !refill()) {
                return false;
            }
            const std::size_t count = unread_.copy(bytes.data(), bytes.size());
            unread_.remove_prefix(count);
            bytes = bytes.subspan(count);
        }
        return true;
    }

    [[nodiscard]] Ending ending() const { return ending_.value_or(Ending{}); }

    std::string output() {
        child_.drain(limits_.output_bytes);
        return child_.output();
    }

private:
    // What the guest sent before it ended is still delivered, whether or not a send has noticed the end.
    bool refill() {
        await(POLLIN);
        if (ending_ && ending_->cause == Cause::output_limit) {
            return false;
        }
        const ssize_t count = ::recv(channel_.get(), buffer_.data(), buffer_.size(), MSG_DONTWAIT);
        if (count <= 0) {
            await_exit();
            return false;
        }
        unread_ = {buffer_.data(), static_cast<std::size_t>(count)};
        return true;
    }

    // Returns when the channel is ready or the guest has ended.
    void await(short events) {
        while (!ending_) {
            const bool ready = watch(events, tick);
            if (const std::optional<Cause> limit = exceeded_limit()) {
                end(limit);
            } else if (ready) {
                return;
            }
        }
    }

    // The channel has closed. Letting the guest run on gives it the same ending however the two are scheduled.
    void await_exit() {
        for (std::chrono::nanoseconds pause = 50us; !ending_; pause = std::min(2 * pause, tick)) {
            if (child_.has_exited()) {
                end(std::nullopt);
                return;
            }
            watch(0, pause);
            if (exceeded_limit()) {
                end(Cause::closed_channel);
            }
        }
    }

    // Waits a little, and says whether the channel is ready. The guest is sampled once in each tick of waiting.
    bool watch(short events, std::chrono::nanoseconds longest) {
        // The channel comes first, so that output written before a reply is seen no later than the reply.
        std::array<pollfd, 2> watched{
            {{events != 0 ? channel_.get() : -1, events, 0}, {child_.output_descriptor(), POLLIN, 0}}};
        const timespec timeout{0, std::min(longest, until_sample_).count()};
        const Clock::time_point before = Clock::now();
        ::ppoll(watched.data(), watched.size(), &timeout, nullptr);
        until_sample_ -= Clock::now() - before;
        if (until_sample_ <= 0ns) {
            until_sample_ = tick;
            const Activity activity = process_activity(child_.id());
            // A guest that has answered, or whose output is waiting, is blocked by the grader and not by choice.
            if (::poll(watched.data(), watched.size(), 0) == 0 && activity.blocked) {
                asleep_ += tick;
                stopped_ = activity.stopped;
            }
            peak_memory_bytes_ = std::max(peak_memory_bytes_, activity.memory_bytes);
            const double used = std::max(cpu_seconds_, cpu_seconds_of(child_.id()));
            cpu_seconds_spent() += used - std::exchange(cpu_seconds_, used);
        }
        flooded_ = flooded_ || (watched[1].revents != 0 && !child_.drain(limits_.output_bytes));
        return watched[0].revents != 0;
    }

    std::optional<Cause> exceeded_limit() {
        if (flooded_) {
            return Cause::output_limit;
        }
        while (cpu_seconds_ > limits_.cpu_seconds) {
            const double extended = limits_.extend_cpu ? limits_.extend_cpu() : 0;
            if (extended <= limits_.cpu_seconds) {
                return Cause::cpu_limit;
            }
            limits_.cpu_seconds = extended;
        }
        if (asleep_.count() > limits_.sleep_seconds) {
            return stopped_ ? Cause::killed : Cause::asleep;
        }
        return std::nullopt;
    }

    void end(std::optional<Cause> limit) {
        const Exit exit = child_.end();
        Ending ending{.peak_memory_bytes = std::max(peak_memory_bytes_, exit.peak_memory_bytes)};
        if (!child_.drain(limits_.output_bytes)) {
            ending.cause = Cause::output_limit;
        } else if (limit) {
            ending.cause = *limit;
        } else {
            const Cause by_signal = exit.code == SIGSYS          ? Cause::forbidden_call
                                    : is_from_outside(exit.code) ? Cause::killed
                                                                 : Cause::signalled;
            ending.cause = exit.signalled ? by_signal : Cause::exited;
            ending.code = exit.code;
        }
        ending_ = ending;
    }

    GuestLimits limits_;
    Descriptor channel_;
    Child child_;
    std::optional<Ending> ending_;

    std::array<char, 65536> buffer_{};
    std::string_view unread_;

    std::chrono::nanoseconds until_sample_ = tick;
    std::chrono::duration<double> asleep_{};
    double cpu_seconds_ = 0;
    std::size_t peak_memory_bytes_ = 0;
    bool flooded_ = false;
    bool stopped_ = false;
};

Guest::Guest(Kind kind, const fs::path& program, GuestLimits limits)
    : process_(std::make_unique<Process>(kind, program, std::move(limits))) {}

Guest::~Guest() = default;

bool Guest::send(std::string_view bytes) { return process_->send(bytes); }

bool Guest::receive(std::span<char> bytes) { return process_->receive(bytes); }

Ending Guest::ending() const { return process_->ending(); }

std::string Guest::output() { return process_->output(); }

}  // namespace coinflip::grader::sandbox
