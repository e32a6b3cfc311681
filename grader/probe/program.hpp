// A built probe, and the limits that it runs under.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <limits>

#include "sandbox/kind.hpp"

namespace coinflip::grader::probe {

// What a setting in seconds stands for. It is about what a slow machine does.
inline constexpr double steps_per_second = 1e8;

struct Limits {
    double cpu_seconds = 2;      // A call may take this much, counted in steps,
    double cpu_factor = 100;     // plus this many times the reference's steps for the same call.
    double total_seconds = 300;  // For one grading: counted in steps for its checks, and as CPU time for all of it.
    double sleep_seconds = 2;
    std::size_t memory_bytes = std::size_t{384} << 20;
    std::size_t output_bytes = std::size_t{64} << 20;

    [[nodiscard]] double fixed_steps() const { return cpu_seconds * steps_per_second; }
};

struct Program {
    std::filesystem::path path;
    sandbox::Kind sandbox = sandbox::Kind::none;
    Limits limits;
    std::filesystem::path reference;  // The same probe, built from the reference.
    // It is stopped when sandbox::cpu_seconds_spent() gets here.
    double cpu_until = std::numeric_limits<double>::infinity();
};

}  // namespace coinflip::grader::probe
