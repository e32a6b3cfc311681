#include "sandbox/activity.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>

#include "base/files.hpp"

namespace coinflip::grader::sandbox {
namespace {

std::size_t page_table_bytes(const fs::path& process) {
    std::ifstream status(process / "status");
    constexpr std::string_view key = "VmPTE:";
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with(key)) {
            return std::strtoul(line.c_str() + key.size(), nullptr, 10) * 1024;
        }
    }
    return 0;
}

}  // namespace

Activity process_activity(pid_t process) {
    const Descriptor file(::open(("/proc/" + std::to_string(process) + "/stat").c_str(), O_RDONLY | O_CLOEXEC));
    std::array<char, 1024> buffer{};
    if (!file.is_open() || ::read(file.get(), buffer.data(), buffer.size() - 1) <= 0) {
        return {.blocked = true};  // It has just gone.
    }
    // Fields are numbered as in proc(5). The second is the name, in parentheses, and may hold any character.
    const std::string line = buffer.data();
    std::istringstream rest(line.substr(line.rfind(')') + 1));
    char state = 'R';
    rest >> state;
    std::array<double, 25> field{};
    for (std::size_t number = 4; number < field.size(); ++number) {
        rest >> field[number];
    }
    const double ticks = field[14] + field[15] + field[16] + field[17];
    return {.blocked = state != 'R' && state != 'D',
            .stopped = state == 'T' || state == 't',
            .cpu_seconds = ticks / static_cast<double>(::sysconf(_SC_CLK_TCK)),
            .memory_bytes = static_cast<std::size_t>(field[24] * ::getpagesize())};
}

Activity session_activity(pid_t session) {
    Activity total{.blocked = true};
    for (const fs::directory_entry& entry : fs::directory_iterator("/proc")) {
        const auto process = static_cast<pid_t>(std::strtol(entry.path().filename().c_str(), nullptr, 10));
        if (process > 0 && ::getsid(process) == session) {
            const Activity activity = process_activity(process);
            total.blocked = total.blocked && activity.blocked;
            total.cpu_seconds += activity.cpu_seconds;
            total.memory_bytes += activity.memory_bytes + page_table_bytes(entry.path());
        }
    }
    return total;
}

double& cpu_seconds_spent() {
    thread_local double seconds = 0;
    return seconds;
}

}  // namespace coinflip::grader::sandbox
