#include "sandbox/kind.hpp"

#include "base/errors.hpp"
#include "base/text.hpp"
#include "resources/resources.hpp"
#include "sandbox/tool.hpp"
#include "toolchain.hpp"

namespace coinflip::grader::sandbox {
namespace {

// A folder that can be entered but not listed still gives up any file whose name is known.
bool hidden_from_user(const fs::path& path, const fs::path& folder) {
    const std::string script = R"([ ! -r "$1" ] && { [ ! -d "$1" ] || [ ! -x "$1" ]; })";
    const Tool test{.command = {"/bin/sh", "-c", script, "sh", fs::weakly_canonical(fs::absolute(path))},
                    .folder = folder};
    return run_tool(Kind::user, test).outcome == ToolRun::Outcome::succeeded;
}

void try_out(Kind kind, std::vector<fs::path> private_paths) {
    const TemporaryFolder folder;
    // Without the standard library this is quick, and still starts every program of the toolchain.
    write_file(folder.path() / "trial.cpp", "#include <climits>\nextern \"C\" void _start() {}\n");
    Tool trial{.command = {toolchain::compiler, "-nostdlib", "trial.cpp"}, .folder = folder.path()};
    trial.command.insert(trial.command.end(), toolchain::link_flags.begin(), toolchain::link_flags.end());
    const ToolRun run = run_tool(kind, trial);
    if (run.outcome != ToolRun::Outcome::succeeded) {
        throw GraderError("the compiler does not run: " + first_line(run.output));
    }
    if (kind != Kind::user) {
        return;
    }
    // Samples and specimens give solutions away too, and the program holds the reference and the checks, compiled.
    private_paths.insert(private_paths.end(), {resources(), fs::read_symlink("/proc/self/exe"), toolchain::source_tree,
                                               toolchain::topics_tree});
    for (const fs::path& path : private_paths) {
        if (!path.empty() && !hidden_from_user(path, folder.path())) {
            throw GraderError("other users can read " + path.string() + "; close it with chmod go-rwx");
        }
    }
}

}  // namespace

std::string_view name(Kind kind) {
    constexpr std::array<std::string_view, 4> names{"bubblewrap", "landlock", "user", "none"};
    return names.at(static_cast<std::size_t>(kind));
}

std::optional<std::string> obstacle(Kind kind, const std::vector<fs::path>& private_paths) {
    try {
        try_out(kind, private_paths);
        return std::nullopt;
    } catch (const GraderError& error) {
        return error.what();
    }
}

Kind choose(std::optional<Kind> wanted, const std::vector<fs::path>& private_paths) {
    if (wanted) {
        if (const std::optional<std::string> reason = obstacle(*wanted, private_paths)) {
            throw GraderError("--sandbox " + std::string(name(*wanted)) + " does not work here: " + *reason);
        }
        return *wanted;
    }
    std::string reasons;
    for (const Kind kind : confining_kinds) {
        const std::optional<std::string> reason = obstacle(kind, private_paths);
        if (!reason) {
            return kind;
        }
        reasons += " (" + std::string(name(kind)) + ": " + *reason + ")";
    }
    throw GraderError("no sandbox works here" + reasons + "; fix one, or pass --sandbox none for code that you trust");
}

}  // namespace coinflip::grader::sandbox
