// Runs the shards of a batch as a Slurm job array.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

namespace coinflip::grader::batch {

struct JobArray {
    std::vector<std::string> command;  // Each task adds --shard I/N.
    std::size_t shards = 1;
    std::size_t cores = 1;         // For each task.
    std::filesystem::path folder;  // Receives the script, and shard-I.log for each task.
};

// Submits the array and waits until it ends, well or badly: only the records tell what was graded. The tasks inherit
// this process's environment. Returns whether Slurm accepted the job. Throws UsageError if sbatch cannot be started.
[[nodiscard]] bool run_job_array(const JobArray& array);

}  // namespace coinflip::grader::batch
