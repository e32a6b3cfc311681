#include "batch/grading/slurm.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace coinflip::grader::batch {
namespace {

// The script opens its own log, because sbatch would read a % in the path as a pattern.
std::string script_of(const JobArray& array) {
    std::string script = "#!/bin/sh\nexec";
    for (const std::string& word : array.command) {
        script += " " + shell_word(word);
    }
    return script + fmt::format(" --shard \"$SLURM_ARRAY_TASK_ID/{}\" >{}\"$SLURM_ARRAY_TASK_ID.log\" 2>&1\n",
                                array.shards, shell_word((array.folder / "shard-").string()));
}

}  // namespace

bool run_job_array(const JobArray& array) {
    const fs::path script = array.folder / "job.sh";
    replace_file(script, script_of(array));
    std::vector<std::string> words{"sbatch",
                                   "--wait",
                                   "--parsable",
                                   "--job-name=coinflip",
                                   "--export=ALL",
                                   "--output=/dev/null",
                                   fmt::format("--array=1-{}", array.shards),
                                   fmt::format("--cpus-per-task={}", array.cores),
                                   script.string()};
    std::vector<char*> arguments(words.size() + 1);
    for (std::size_t index = 0; index < words.size(); ++index) {
        arguments[index] = words[index].data();
    }
    const Descriptor job_id(::memfd_create("sbatch", MFD_CLOEXEC));
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, job_id.get(), STDOUT_FILENO);
    pid_t child = 0;
    const int error = ::posix_spawnp(&child, arguments.front(), &actions, nullptr, arguments.data(), environ);
    ::posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw UsageError("--slurm: cannot start sbatch: " + std::generic_category().message(error));
    }
    int status = 0;
    if (TEMP_FAILURE_RETRY(::waitpid(child, &status, 0)) < 0) {
        throw_system_error("wait for sbatch");
    }
    // A failed task gives sbatch its status too, but only a job that was accepted has an id.
    return status == 0 || ::lseek(job_id.get(), 0, SEEK_END) > 0;
}

}  // namespace coinflip::grader::batch
