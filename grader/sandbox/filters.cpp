#include "sandbox/filters.hpp"

#include <fcntl.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <initializer_list>
#include <memory>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "sandbox/child.hpp"

namespace coinflip::grader::sandbox {
namespace {

// Some kernels, gVisor among them, can kill only the calling thread. That does as well: a guest has only one.
std::uint32_t killing_action() {
    constexpr unsigned level_with_kill_process = 3;
    return ::seccomp_api_get() >= level_with_kill_process ? SCMP_ACT_KILL_PROCESS : SCMP_ACT_KILL;
}

class Rules {
public:
    explicit Rules(std::uint32_t otherwise) : context_(::seccomp_init(otherwise), ::seccomp_release) {
        if (!context_) {
            throw GraderError("cannot build a seccomp filter: this kernel lacks seccomp");
        }
        check(::seccomp_attr_set(context_.get(), SCMP_FLTATR_ACT_BADARCH, killing_action()));
    }

    // Calls that this architecture lacks are left out.
    void add(std::uint32_t action, std::initializer_list<const char*> calls,
             std::initializer_list<scmp_arg_cmp> conditions = {}) {
        for (const char* const call : calls) {
            if (const int number = ::seccomp_syscall_resolve_name(call); number >= 0) {
                check(::seccomp_rule_add_array(context_.get(), action, number, static_cast<unsigned>(conditions.size()),
                                               conditions.begin()));
            }
        }
    }

    [[nodiscard]] Filter compile() const {
        const Descriptor file(::memfd_create("filter", MFD_CLOEXEC));
        if (!file.is_open()) {
            throw_system_error("build a seccomp filter");
        }
        check(::seccomp_export_bpf(context_.get(), file.get()));
        Filter filter(BPF_MAXINSNS);
        const ssize_t size = ::pread(file.get(), filter.data(), filter.size() * sizeof(sock_filter), 0);
        if (size <= 0) {
            throw_system_error("build a seccomp filter");
        }
        filter.resize(static_cast<std::size_t>(size) / sizeof(sock_filter));
        return filter;
    }

private:
    static void check(int result) {
        if (result < 0) {
            errno = -result;
            throw_system_error("build a seccomp filter");
        }
    }

    std::unique_ptr<void, void (*)(void*)> context_;
};

scmp_arg_cmp argument_is(unsigned index, std::uint64_t value) { return {index, SCMP_CMP_EQ, value, 0}; }

scmp_arg_cmp argument_lacks(unsigned index, std::uint64_t bits) { return {index, SCMP_CMP_MASKED_EQ, bits, 0}; }

void allow_computing(Rules& rules) {
    const auto allow = [&](std::initializer_list<const char*> calls) { rules.add(SCMP_ACT_ALLOW, calls); };
    allow({"read", "readv", "write", "writev", "recvfrom", "sendto", "lseek", "poll", "ppoll"});
    allow({"brk", "munmap", "mremap", "mprotect"});
    allow({"arch_prctl", "set_tid_address", "set_robust_list", "rseq", "futex", "uname", "exit", "exit_group"});
    allow({"clock_gettime", "clock_getres", "gettimeofday", "time", "times", "getrusage", "getrandom"});
    allow({"nanosleep", "clock_nanosleep", "pause", "select", "pselect6", "sched_yield", "restart_syscall"});
    allow({"rt_sigaction", "rt_sigprocmask", "rt_sigreturn", "sigaltstack", "alarm", "setitimer"});
    allow({"getpid", "getppid", "gettid", "getuid", "geteuid", "getgid", "getegid"});
    rules.add(SCMP_ACT_ALLOW, {"prlimit64"}, {argument_is(0, 0), argument_is(2, 0)});
    allow({"getrlimit", "sysinfo"});
}

// All that a guest may send itself. So any other signal that ends it came from outside, and is not its fault.
constexpr std::array<std::uint64_t, 6> crash_signals{SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP};

// The disk seems to be empty and read-only.
void refuse_files(Rules& rules) {
    rules.add(SCMP_ACT_ERRNO(EROFS), {"open", "openat", "creat", "mkdir", "mkdirat", "unlink", "unlinkat", "rmdir",
                                      "rename", "renameat", "renameat2", "truncate"});
    rules.add(SCMP_ACT_ERRNO(ENOENT), {"stat", "lstat", "access", "faccessat", "faccessat2", "getcwd", "chdir"});
}

Filter make_guest_filter() {
    Rules rules(killing_action());
    allow_computing(rules);
    rules.add(SCMP_ACT_ALLOW, {"mmap", "close"});
    rules.add(SCMP_ACT_ALLOW, {"execve"}, {argument_is(3, exec_cookie())});
    for (const std::uint64_t signal : crash_signals) {
        rules.add(SCMP_ACT_ALLOW, {"kill", "tkill"}, {argument_is(0, own_id_placeholder), argument_is(1, signal)});
        rules.add(SCMP_ACT_ALLOW, {"tgkill"}, {argument_is(0, own_id_placeholder), argument_is(2, signal)});
    }
    refuse_files(rules);
    rules.add(SCMP_ACT_ERRNO(ENOSYS), {"readlink", "readlinkat", "fstat", "newfstatat", "statx", "ioctl", "fcntl",
                                       "madvise", "sched_getaffinity", "getcpu", "close_range"});
    return rules.compile();
}

Filter make_sanitized_filter(bool own_namespace) {
    Rules rules(SCMP_ACT_ERRNO(ENOSYS));
    allow_computing(rules);
    rules.add(SCMP_ACT_ALLOW, {"execve", "fstat", "newfstatat", "pread64", "madvise"});
    constexpr std::uint64_t changing = O_ACCMODE | O_CREAT | O_TRUNC;
    rules.add(SCMP_ACT_ALLOW, {"open"}, {argument_lacks(1, changing)});
    rules.add(SCMP_ACT_ALLOW, {"openat"}, {argument_lacks(2, changing)});
    // Shared memory can be held without being resident, where the grader's watch would miss it.
    rules.add(SCMP_ACT_ALLOW, {"mmap"}, {argument_lacks(3, MAP_SHARED)});
    if (own_namespace) {
        // Bubblewrap's own first process waits under the same filter.
        rules.add(SCMP_ACT_ALLOW, {"wait4", "close"});
        rules.add(SCMP_ACT_ALLOW, {"tgkill"}, {argument_is(2, SIGABRT)});
    } else {
        // The lifeline stays open. gVisor would take its closing for the grader's end, and kill the run.
        rules.add(SCMP_ACT_ALLOW, {"close"}, {{0, SCMP_CMP_NE, inherited_descriptor, 0}});
        rules.add(SCMP_ACT_ALLOW, {"tgkill"}, {argument_is(0, own_id_placeholder), argument_is(2, SIGABRT)});
    }
    return rules.compile();
}

Filter make_socket_ban() {
    Rules rules(SCMP_ACT_ALLOW);
    rules.add(SCMP_ACT_ERRNO(EACCES), {"socket", "socketpair", "io_uring_setup"});
    return rules.compile();
}

}  // namespace

std::uint64_t exec_cookie() {
    static const std::uint64_t cookie = [] {
        std::uint64_t value = 0;
        if (::getentropy(&value, sizeof value) != 0) {
            throw_system_error("draw a random number");
        }
        // Neither half may be mistaken for the placeholder.
        return value | 0x1'0000'0001;
    }();
    return cookie;
}

const Filter& guest_filter() {
    static const Filter filter = make_guest_filter();
    return filter;
}

const Filter& sanitized_filter(bool own_namespace) {
    static const Filter inside = make_sanitized_filter(true);
    static const Filter outside = make_sanitized_filter(false);
    return own_namespace ? inside : outside;
}

const Filter& socket_ban() {
    static const Filter filter = make_socket_ban();
    return filter;
}

}  // namespace coinflip::grader::sandbox
