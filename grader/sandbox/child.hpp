// A child process in a session of its own, which ends when its owner does.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "sandbox/filters.hpp"

namespace coinflip::grader::sandbox {

// The one descriptor that a child may inherit beside the standard three.
inline constexpr int inherited_descriptor = 3;

struct Launch {
    fs::path program;
    std::vector<std::string> arguments;  // With the program's name first.
    std::vector<std::string> environment;
    fs::path folder = "/";

    double cpu_seconds = 0;  // For each process. Only a backstop: the owner watches the clock.
    std::size_t memory_bytes = 0;
    std::size_t file_bytes = 0;

    // Becomes inherited_descriptor. Without it, that descriptor is a lifeline: a pipe whose closing makes the kernel
    // kill the child's whole process group, even when the grader has had no chance to clean up.
    int channel = -1;

    int input = -1;  // Becomes stdin, in place of /dev/null.
    int landlock_rules = -1;
    std::optional<uid_t> user;
    const Filter* filter = nullptr;
    std::uint64_t exec_cookie = 0;  // Passed to execve as a fourth argument, which only a filter reads.
};

struct Exit {
    bool signalled = false;
    int code = 0;                       // The exit status or the signal.
    std::size_t peak_memory_bytes = 0;  // Zero when unknown.
};

// Whether this is a signal that people and the system use to end a process, and that no crash raises.
[[nodiscard]] bool is_from_outside(int signal);

// Must be destroyed before the thread that made it ends, because the kernel kills the child then.
class Child {
public:
    // Keeps the first `kept_bytes` of stdout and stderr. Throws GraderError when the program cannot be started.
    Child(const Launch& launch, std::size_t kept_bytes);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() { end(); }

    [[nodiscard]] pid_t id() const noexcept { return id_; }
    [[nodiscard]] bool has_exited() const;

    // Kills what is left of the process group and collects the child.
    Exit end() noexcept;

    // For poll(). Negative once every writer has gone.
    [[nodiscard]] int output_descriptor() const noexcept { return output_.get(); }

    // Reads what is waiting. Returns false, and stops, once the child has written more than `limit` bytes in all.
    bool drain(std::size_t limit);
    [[nodiscard]] const std::string& output() const noexcept { return kept_; }

private:
    pid_t id_ = -1;
    std::optional<Exit> exit_;
    Descriptor lifeline_;
    Descriptor output_;
    std::size_t kept_bytes_;
    std::size_t written_bytes_ = 0;
    std::string kept_;
};

}  // namespace coinflip::grader::sandbox
