#include "lab/data_command.hpp"

#include <fmt/format.h>

#include <random>

#include "base/terminal.hpp"
#include "base/text.hpp"

namespace coinflip::lab {

DataCommand::DataCommand(const DataOptions& options)
    : options_(options), seed_(options.seed ? *options.seed : std::random_device{}()) {
    if (!(options.failure >= 1e-100 && options.failure < 1)) {
        throw UsageError("--failure: the probability must be at least 1e-100 and below 1");
    }
    std::error_code unknown;
    if (options.dot && (options.dot->empty() || fs::is_directory(*options.dot, unknown))) {
        throw UsageError(fmt::format("--dot: '{}' is not a name for a file", *options.dot));
    }
    if (options.dot && fs::equivalent(*options.dot, options.file, unknown)) {
        throw UsageError(fmt::format("--dot: {} is the input file", *options.dot));
    }
}

void DataCommand::warn(const std::vector<std::string>& notes) {
    warnings_ = notes;
    for (const std::string& note : notes) {
        fmt::print(stderr, "{}: {}\n", printable_line(options_.file), printable_line(note));
    }
}

void DataCommand::answer(const Json& json, std::string_view text, const Method& method) const {
    if (options_.format == "json") {
        Json whole{{"format", 1}};
        whole.update(json);
        whole["error_probability"] = method.error_probability;
        whole["method"] = method.name;
        whole["seed"] = options_.exact ? Json() : Json(std::to_string(seed_));
        whole["warnings"] = warnings_;
        print(json_text(whole));
        return;
    }
    // Rounding to three digits must not take the figure below the bound.
    const std::string chance =
        method.error_probability > 0
            ? fmt::format("at most {:.3g}", std::min(method.error_probability * 1.005, options_.failure))
            : "0";
    print(fmt::format("{}Method: {}{}\nChance that this is wrong: {}\n", text, method.description,
                      options_.exact ? "" : fmt::format(" (seed {})", seed_), chance));
}

void DataCommand::write_dot(std::string_view dot) const {
    try {
        write_file(options_.dot.value_or(""), dot);
    } catch (const std::runtime_error& error) {
        throw UsageError(fmt::format("--dot: {}", error.what()));
    }
}

bool announce_if_long(std::string_view work, double seconds, std::string_view remedy) {
    if (seconds < 4) {
        return false;
    }
    const std::string time = seconds < 120    ? fmt::format("{:.0f} seconds", seconds)
                             : seconds < 7200 ? fmt::format("{:.0f} minutes", seconds / 60)
                                              : fmt::format("{:.0f} hours", seconds / 3600);
    fmt::print(stderr, "{} may take about {}. {}\n", work, time, remedy);
    return true;
}

}  // namespace coinflip::lab
