// The commands `list` and `run`.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "lab/commands.hpp"
#include "lab/report.hpp"

namespace coinflip::lab {

int list_experiments(const ListOptions& /*options*/) {
    for (const Experiment& experiment : Enrol<Experiment>::all()) {
        print(fmt::format("{:<24}{:<10}{}\n", experiment.name, experiment.topic, experiment.title));
    }
    return 0;
}

int run_experiment(const RunOptions& options) {
    const Experiment& experiment = Enrol<Experiment>::named(options.experiment, "experiment");
    std::error_code error;
    fs::create_directories(options.out, error);
    if (error) {
        throw UsageError(fmt::format("--out: cannot create {}: {}", options.out, error.message()));
    }
    Rng rng(options.seed);
    const Report report = experiment.run(rng);
    print(fmt::format("{} (seed {})\n{}\n\n{}:\n{}", experiment.title, options.seed,
                      fmt::join(wrap(report.method, 100), "\n"), report.y.label, as_table(report)));

    const std::string stem = (fs::path(options.out) / experiment.name).string();
    replace_file(stem + ".csv", as_csv(report));
    replace_file(stem + ".svg", as_svg(report, experiment.title));
    fmt::print(stderr, "Wrote {0}.csv and {0}.svg\n", printable_line(stem));
    return 0;
}

}  // namespace coinflip::lab
