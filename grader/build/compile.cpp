#include "build/compile.hpp"

#include <elf.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <span>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "build/diagnostics.hpp"
#include "build/portable.hpp"
#include "resources/resources.hpp"
#include "sandbox/tool.hpp"
#include "toolchain.hpp"

namespace coinflip::grader::build {
namespace {

using sandbox::ToolRun;
using Outcome = ToolRun::Outcome;

// Every name that the tools see is relative, so that no message and no __FILE__ holds a temporary path.
constexpr const char* program_name = "probe";
constexpr const char* prelude_name = "coinflip-prelude.hpp";

// They follow the usual options and override them.
struct Options {
    std::span<const char* const> compiler;
    std::span<const char* const> linker;
    const char* prelude = "counted.hpp";
};

Options options_of(Mode mode) {
    switch (mode) {
        case Mode::counted:
            return {toolchain::counted_flags, toolchain::counted_link_flags};
        case Mode::zeroed:
            return {toolchain::zeroed_flags, toolchain::zeroed_link_flags};
        case Mode::sanitized:
            return {toolchain::sanitized_flags, toolchain::sanitized_link_flags, "sanitized.hpp"};
        case Mode::plain:
            break;
    }
    return {};
}

void append(std::vector<std::string>& command, std::span<const char* const> words) {
    command.insert(command.end(), words.begin(), words.end());
}

enum class Prelude { used, unused };

struct Attempt {
    TemporaryFolder folder;
    ToolRun run;
    bool reached_linker = false;
    std::string warnings;
};

bool mentions_a_kill(const ToolRun& run) { return says_any(run.output, {"Killed", "Terminated"}); }

// The compiler takes the precompiled file when it can, and otherwise reads the text, with the same result.
void add_prelude(sandbox::Tool& compiler, const std::string& name) {
    const fs::path folder = resources() / "prelude";
    write_file(compiler.folder / prelude_name, read_file(folder / name));
    std::error_code only_slower;
    fs::create_symlink(folder / (name + ".gch"), compiler.folder / (std::string(prelude_name) + ".gch"), only_slower);
    compiler.command.insert(compiler.command.end(), {"-include", prelude_name});
    compiler.readable.push_back(folder);
}

ToolRun run_driver(const Job& job, sandbox::Tool tool) {
    tool.command.insert(tool.command.begin(), toolchain::compiler);
    tool.limits.cpu_seconds = job.cpu_seconds;
    tool.limits.memory_bytes = job.memory_bytes;
    ToolRun run = sandbox::run_tool(job.sandbox, tool);
    if (run.outcome == Outcome::killed) {
        throw GraderError("the compiler was killed from outside; check that the machine has memory to spare");
    }
    return run;
}

ToolRun run_compiler(const Job& job, const fs::path& folder, Prelude prelude) {
    write_file(folder / job.submission.name, job.submission.text);
    for (const std::vector<SourceFile>& headers : {headers_of_other_systems(job.submission.text), job.headers}) {
        for (const SourceFile& header : headers) {
            write_file(folder / header.name, header.text);
        }
    }
    sandbox::Tool compiler{.command = {toolchain::compile_flags.begin(), toolchain::compile_flags.end()},
                           .folder = folder};
    append(compiler.command, options_of(job.mode).compiler);
    if (prelude == Prelude::used) {
        add_prelude(compiler, options_of(job.mode).prelude);
    }
    // Errors are explained from the attempt without the prelude, where warnings would only be in the way.
    if (prelude == Prelude::used && job.mode == Mode::counted) {
        append(compiler.command, toolchain::warning_flags);
    } else {
        compiler.command.emplace_back("-w");
    }
    compiler.command.insert(compiler.command.end(), {"-I.", "-c", job.submission.name, "-o", object_name});
    return run_driver(job, compiler);
}

// The probe's objects arrive only now, so the compiler never sees them.
ToolRun run_linker(const Job& job, const fs::path& folder) {
    sandbox::Tool linker{.command = {toolchain::link_flags.begin(), toolchain::link_flags.end()}, .folder = folder};
    if (job.mode == Mode::sanitized) {
        std::erase(linker.command, "-static");
        std::erase(linker.command, "-s");
    }
    append(linker.command, options_of(job.mode).linker);
    // Of two copies of an inline function the linker keeps the first, and only the submission's is instrumented.
    linker.command.insert(linker.command.end(), {object_name, "-o", program_name});
    if (job.lender) {
        write_file(folder / "lender.o", read_file(*job.lender));
        linker.command.insert(linker.command.end(), {"lender.o", "-Wl,--allow-multiple-definition"});
    }
    for (std::size_t i = 0; i < job.objects.size(); ++i) {
        const std::string name = "given-" + std::to_string(i) + job.objects[i].extension().string();
        write_file(folder / name, read_file(job.objects[i]));
        linker.command.push_back(name);
    }
    return run_driver(job, linker);
}

Attempt attempt(const Job& job, Prelude prelude) {
    Attempt result;
    result.run = run_compiler(job, result.folder.path(), prelude);
    if (result.run.outcome == Outcome::succeeded) {
        result.reached_linker = true;
        result.warnings = std::move(result.run.output);
        result.run = run_linker(job, result.folder.path());
    }
    return result;
}

// Throws GraderError unless a program that includes only `header` builds, with the limits of `job`.
void require_to_build(const Job& job, const std::string& header, const std::string& what) {
    const Job trial{
        .submission = {"trial.cpp", "#include <" + header + ">\nextern \"C\" int __wrap_main() { return 0; }\n"},
        .sandbox = job.sandbox,
        .memory_bytes = job.memory_bytes};
    if (const ToolRun run = attempt(trial, Prelude::unused).run; run.outcome != Outcome::succeeded) {
        const std::size_t error = run.output.find("error");
        const std::string said = run.output.substr(error == std::string::npos ? 0 : error);
        throw GraderError("the compiler cannot build " + what + ": " + first_line(said));
    }
}

// Whether the machine has a system header of this name, which the sandbox does not let the compiler read.
bool is_hidden_header(const Job& job, const fs::path& name) {
    return std::ranges::any_of(toolchain::include_folders, [&](const fs::path& folder) {
        const fs::path path = (folder / name).lexically_normal();
        std::error_code absent;
        if (!path.string().starts_with(folder.string() + "/") || !fs::is_regular_file(path, absent)) {
            return false;
        }
        const TemporaryFolder scratch;
        const sandbox::Tool reader{.command = {"-E", "-w", "-xc++", path, "-o", "text"}, .folder = scratch.path()};
        const ToolRun run = run_driver({.sandbox = job.sandbox}, reader);
        return says_any(run.output,
                        {path.string() + ": No such file", path.string() + ": Permission denied",
                         "no such file or directory: '" + path.string(), "error reading '" + path.string()});
    });
}

// A submission can make the compiler print anything, so no message alone puts the blame on the machine.
void require_sound_machine(const Job& job, const Attempt& failed) {
    if (says_any(failed.run.output, {"No space left", "quota exceeded"}) &&
        fs::space(failed.folder.path()).available < 2 * sandbox::ToolLimits{}.file_bytes) {
        throw GraderError("the disk that holds " + failed.folder.path().parent_path().string() + " is full");
    }
    require_to_build(job, "new", "a trivial file");
    if (const std::string header = unopened_header(failed.run.output); is_hidden_header(job, header)) {
        throw GraderError("the sandbox hides this machine's header " + header +
                          ". If the compiler was upgraded, build the grader again in a new folder");
    }
    // That takes seconds, and cannot explain errors that no system header has a part in.
    const auto is_named = [&](std::string_view folder) { return says_any(failed.run.output, {folder}); };
    if (failed.reached_linker || std::ranges::any_of(toolchain::include_folders, is_named)) {
        require_standard_library(job.sandbox);
    }
}

std::string cause_without_location(const Attempt& failed) {
    const ToolRun& run = failed.run;
    if (run.outcome == Outcome::cpu_limit) {
        return "the compiler ran out of time. Look for runaway templates, macros or constant expressions.";
    }
    if (run.outcome == Outcome::asleep) {
        return "the compiler waited for input that never came. Include only standard and given headers.";
    }
    if (run.outcome == Outcome::output_limit) {
        return "the compiler printed too many messages and was stopped.";
    }
    if (says_any(run.output, {"out of memory", "memory exhausted", "bad_alloc", "Cannot allocate"}) ||
        mentions_a_kill(run)) {
        return "the compiler ran out of memory. Look for huge arrays, or runaway templates or macros.";
    }
    if (run.outcome == Outcome::file_limit || says_any(run.output, {"File size limit", "File too large"})) {
        return "the compiled program is too large. Look for huge initialized arrays.";
    }
    return failed.reached_linker ? "the program cannot be linked. Look for huge global arrays or inline assembly."
                                 : "the compiler failed on this file without naming a line.";
}

std::string explain(const Job& job, const Attempt& failed) {
    const auto explain_errors = failed.reached_linker ? explain_linker_errors : explain_compiler_errors;
    // How much was printed before a clock ran out differs from run to run.
    const bool on_time = failed.run.outcome == Outcome::failed || failed.run.outcome == Outcome::output_limit;
    std::string text = on_time ? explain_errors(failed.run.output, job.submission) : "";
    if (text.empty() || failed.run.outcome != Outcome::failed) {
        text += job.submission.name + ": error: " + cause_without_location(failed) + "\n";
    }
    return text;
}

// With a section named .interp, a program has the kernel load a file of its choice before any filter has a say.
bool names_an_interpreter(const fs::path& program) {
    std::ifstream file(program, std::ios::binary);
    Elf64_Ehdr header{};
    file.read(reinterpret_cast<char*>(&header), sizeof header);
    file.seekg(static_cast<std::streamoff>(header.e_phoff));
    Elf64_Phdr segment{};
    for (int i = 0; i < header.e_phnum && segment.p_type != PT_INTERP; ++i) {
        file.read(reinterpret_cast<char*>(&segment), sizeof segment);
    }
    if (!file) {
        throw GraderError("cannot read the linked program " + program.string());
    }
    return segment.p_type == PT_INTERP;
}

}  // namespace

void require_standard_library(sandbox::Kind sandbox) {
    require_to_build({.sandbox = sandbox}, "bits/stdc++.h", "the standard library");
}

Built compile(const Job& job) {
    Attempt last = attempt(job, Prelude::used);
    // The prelude declares names that the file did not ask for, and they may clash with its own.
    if (last.run.outcome == Outcome::failed || last.run.outcome == Outcome::output_limit) {
        last = attempt(job, Prelude::unused);
    }
    // A helper of the compiler that is killed once was unlucky. One that is killed again is this file's doing.
    if (last.run.outcome == Outcome::failed && mentions_a_kill(last.run)) {
        last = attempt(job, Prelude::unused);
    }
    if (last.run.outcome == Outcome::failed) {
        Job ported = job;
        ported.submission.text = made_portable(job.submission.text, last.run.output);
        if (ported.submission.text != job.submission.text) {
            if (Attempt next = attempt(ported, Prelude::used); next.run.outcome == Outcome::succeeded) {
                last = std::move(next);
            }
        }
    }
    if (last.run.outcome != Outcome::succeeded) {
        require_sound_machine(job, last);
        std::string errors = explain(job, last);
        return {.folder = std::move(last.folder), .errors = std::move(errors)};
    }
    const fs::path program = last.folder.path() / program_name;
    if (job.mode != Mode::sanitized && names_an_interpreter(program)) {
        return {.folder = std::move(last.folder),
                .errors = job.submission.name + ": error: a section named .interp is not allowed.\n"};
    }
    return {.folder = std::move(last.folder), .program = program, .warnings = std::move(last.warnings)};
}

std::string compiler_description() { return toolchain::description; }

}  // namespace coinflip::grader::build
