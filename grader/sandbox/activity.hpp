// What the kernel says that a process is doing.
#pragma once

#include <sys/types.h>

#include <cstddef>

namespace coinflip::grader::sandbox {

struct Activity {
    bool blocked = false;  // Asleep or stopped. Waiting for a core or a disk is the machine's doing, and is neither.
    bool stopped = false;
    double cpu_seconds = 0;  // With that of the children that it has collected.
    std::size_t memory_bytes = 0;
};

[[nodiscard]] Activity process_activity(pid_t process);

// Summed over a session's processes, and blocked only when all are. Memory includes their page tables.
[[nodiscard]] Activity session_activity(pid_t session);

// The CPU time that all the tools and guests of this thread were seen to use. Those who watch them add to it.
[[nodiscard]] double& cpu_seconds_spent();

}  // namespace coinflip::grader::sandbox
