// The lab's commands, each with its options. A command returns the exit status, or throws UsageError.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace coinflip::lab {

struct PasswordOptions {
    std::string list;
    std::vector<std::string> words;
    std::string structure = "fks";
    double rate = 0.01;
    std::uint64_t seed = 1;
    std::string format = "text";
};
int check_passwords(const PasswordOptions& options);

struct ListOptions {};
int list_experiments(const ListOptions& options);

struct FigureOptions {
    std::string name;
    std::vector<std::string> settings;
    std::uint64_t seed = 1;
};
int print_figure(const FigureOptions& options);

struct RunOptions {
    std::string experiment;
    std::uint64_t seed = 1;
    std::string out = ".";
};
int run_experiment(const RunOptions& options);

struct QuizOptions {
    std::string topics;
    std::optional<std::string> students;
    std::uint64_t seed = 0;
    std::string out;
    std::string format = "paper";
    std::string course;
    std::optional<std::uint64_t> variants;
};
int write_quiz(const QuizOptions& options);

struct PracticeOptions {
    std::string topic;
};
int print_practice(const PracticeOptions& options);

// For the commands that answer a question about a data file.
struct DataOptions {
    std::string file;
    std::optional<std::uint64_t> seed;
    std::string format = "text";
    std::string input_format = "auto";
    std::string header = "auto";
    std::string both_ways = "auto";
    bool unweighted = false;
    std::string weight{};
    double failure = 1e-6;
    bool exact = false;
    std::optional<std::string> dot;
};
int find_min_cut(const DataOptions& options);
int solve_two_sat(const DataOptions& options);

struct SketchOptions {
    DataOptions data{.failure = 0.1};
    std::vector<std::string> asked;
    std::string items = "words";
    double error = 0.001;
    std::uint64_t values = 1024;
    std::uint64_t top = 10;
};
int sketch_text(const SketchOptions& options);

}  // namespace coinflip::lab
