#include "intake/bounded.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <mutex>
#include <sstream>

#include "intake/bytes.hpp"
#include "intake/limits.hpp"

namespace coinflip::grader::intake {
namespace {

// The child's reply is a list of texts, each ended by a zero byte, which no name or source holds. The first is a tag.
using Reply = std::vector<std::string>;

void lower_limit(int resource, rlim_t most) {
    rlimit limit{};
    ::getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    if (::setrlimit(resource, &limit) != 0) {
        throw_system_error("limit the reading of a submission");
    }
}

Reply reply_of(const std::function<Submission()>& search) {
    try {
        const rlim_t in_use = std::stoull(read_file("/proc/self/statm")) * static_cast<rlim_t>(::getpagesize());
        lower_limit(RLIMIT_AS, in_use + max_memory_bytes);
        lower_limit(RLIMIT_CPU, max_cpu_seconds);
        lower_limit(RLIMIT_CORE, 0);
        const Submission found = search();
        Reply reply{found.source ? "source" : "problem", found.source.value_or(found.problem), found.file,
                    found.other_assignment, found.passed_over};
        reply.insert(reply.end(), found.warnings.begin(), found.warnings.end());
        return reply;
    } catch (const Refusal& refusal) {
        return {"problem", refusal.what()};
    } catch (const std::bad_alloc&) {
        return {"problem",
                fmt::format("Unpacking the submission passes the limit of {} MiB of memory. Pack it again as "
                            "a plain zip file.",
                            max_memory_bytes >> 20)};
    } catch (const UsageError& error) {
        return {"usage", error.what()};
    } catch (const std::exception& error) {
        return {"fault", error.what()};
    }
}

[[noreturn]] void serve(const std::function<Submission()>& search, const Descriptor& out) noexcept {
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    std::signal(SIGXFSZ, SIG_IGN);
    // Other threads wait for their pipes to close.
    const auto kept = static_cast<unsigned>(out.get());
    ::close_range(3, kept - 1, 0);
    ::close_range(kept + 1, ~0U, 0);
    try {
        for (const std::string& text : reply_of(search)) {
            write_all(out, text + '\0', "the search's reply");
        }
    } catch (...) {
        ::_exit(1);
    }
    ::_exit(0);
}

Submission submission_in(const Descriptor& file) {
    ::lseek(file.get(), 0, SEEK_SET);
    std::istringstream bytes(read_up_to(reader_of(file), max_memory_bytes));
    Reply reply;
    for (std::string text; std::getline(bytes, text, '\0');) {
        reply.push_back(text);
    }
    if (reply.at(0) == "usage") {
        throw UsageError(reply.at(1));
    }
    if (reply.at(0) == "fault") {
        throw GraderError(reply.at(1));
    }
    reply.resize(std::max<std::size_t>(reply.size(), 5));
    Submission submission{.file = reply[2], .other_assignment = reply[3], .passed_over = reply[4]};
    (reply[0] == "source" ? submission.source.emplace() : submission.problem) = reply[1];
    submission.warnings.assign(reply.begin() + 5, reply.end());
    return submission;
}

}  // namespace

Submission run_bounded(const std::function<Submission()>& search) {
    // One at a time, so that the limit on memory holds for a whole class too.
    static std::mutex turn;
    const std::lock_guard lock(turn);

    const Descriptor reply(::memfd_create("intake", MFD_CLOEXEC));
    const pid_t child = reply.is_open() ? ::fork() : -1;
    if (child == 0) {
        serve(search, reply);
    }
    int status = 0;
    if (child < 0 || TEMP_FAILURE_RETRY(::waitpid(child, &status, 0)) < 0) {
        throw_system_error("run the process that reads a submission");
    }
    if (status == 0) {
        return submission_in(reply);
    }
    const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (signal == SIGXCPU) {
        return {.problem = fmt::format("Unpacking the submission passes the limit of {} seconds of CPU time. Hand in "
                                       "the source file alone.",
                                       max_cpu_seconds)};
    }
    if (signal == SIGSEGV || signal == SIGABRT) {
        return {.problem =
                    "The submission is damaged in a way that crashed its reader. Hand in the source file alone."};
    }
    throw GraderError(fmt::format("the process that reads a submission ended early, with wait status {}", status));
}

}  // namespace coinflip::grader::intake
