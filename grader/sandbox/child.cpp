#include "sandbox/child.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#include "sandbox/exec.hpp"

namespace coinflip::grader::sandbox {
namespace {

struct Pipe {
    Descriptor reader;
    Descriptor writer;
};

Pipe make_pipe() {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
        throw_system_error("create a pipe");
    }
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::vector<const char*> null_terminated(const std::vector<std::string>& words) {
    std::vector<const char*> pointers(words.size() + 1);
    std::transform(words.begin(), words.end(), pointers.begin(), [](const std::string& word) { return word.c_str(); });
    return pointers;
}

}  // namespace

bool is_from_outside(int signal) {
    return signal == SIGKILL || signal == SIGTERM || signal == SIGINT || signal == SIGHUP || signal == SIGQUIT;
}

Child::Child(const Launch& launch, std::size_t kept_bytes) : kept_bytes_(kept_bytes) {
    Pipe output = make_pipe();
    Pipe report = make_pipe();
    Pipe lifeline = launch.channel < 0 ? make_pipe() : Pipe{};
    ::fcntl(output.reader.get(), F_SETFL, O_NONBLOCK);
    const std::vector<const char*> arguments = null_terminated(launch.arguments);
    const std::vector<const char*> environment = null_terminated(launch.environment);
    const Prepared prepared{.arguments = arguments.data(),
                            .environment = environment.data(),
                            .parent = ::getpid(),
                            .output = output.writer.get(),
                            .inherited = launch.channel < 0 ? lifeline.reader.get() : launch.channel,
                            .report = report.writer.get()};

    id_ = ::fork();
    if (id_ < 0) {
        throw_system_error("start a process");
    }
    if (id_ == 0) {
        confine_and_exec(launch, prepared);
    }
    output_ = std::move(output.reader);
    lifeline_ = std::move(lifeline.writer);
    report.writer.close();

    // A successful exec closes the pipe with nothing written.
    StartFailure failure;
    ssize_t count = 0;
    do {
        count = ::read(report.reader.get(), &failure, sizeof failure);
    } while (count < 0 && errno == EINTR);
    if (count > 0) {
        end();
        errno = failure.error;
        throw_system_error(std::string(failure.action) + " " + launch.program.string());
    }
}

bool Child::has_exited() const {
    // The child stays a zombie, so that its id still names its group and no other when end() kills that.
    siginfo_t info{};
    if (!exit_ && ::waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT) != 0) {
        throw_system_error("wait for a process");
    }
    return exit_ || info.si_pid != 0;
}

Exit Child::end() noexcept {
    if (exit_) {
        return *exit_;
    }
    ::kill(-id_, SIGKILL);
    int status = 0;
    rusage child{};
    while (::wait4(id_, &status, 0, &child) < 0 && errno == EINTR) {
    }
    // A child's peak includes the copy of the grader that it was before exec, so only a higher one is its own.
    rusage grader{};
    ::getrusage(RUSAGE_SELF, &grader);
    const long peak_kibibytes = child.ru_maxrss > grader.ru_maxrss ? child.ru_maxrss : 0;
    return exit_.emplace(Exit{.signalled = WIFSIGNALED(status),
                              .code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status),
                              .peak_memory_bytes = static_cast<std::size_t>(peak_kibibytes) * 1024});
}

bool Child::drain(std::size_t limit) {
    std::array<char, 16384> block;
    while (output_.is_open() && written_bytes_ <= limit) {
        const ssize_t count = ::read(output_.get(), block.data(), block.size());
        if (count < 0) {
            break;
        }
        if (count == 0) {
            output_.close();
        }
        const auto size = static_cast<std::size_t>(count);
        written_bytes_ += size;
        kept_.append(block.data(), std::min(size, kept_bytes_ - kept_.size()));
    }
    return written_bytes_ <= limit;
}

}  // namespace coinflip::grader::sandbox
