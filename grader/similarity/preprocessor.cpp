#include "similarity/preprocessor.hpp"

#include "sandbox/tool.hpp"
#include "toolchain.hpp"

namespace coinflip::grader::similarity {

std::vector<Lexeme> Preprocessor::expand(std::string_view source) {
    Lexed lexed = lex(source);
    if (!lexed.has_directives) {
        return std::move(lexed.code);
    }
    chosen_ = chosen_ ? chosen_ : sandbox::choose(wanted_, {private_path_});
    const TemporaryFolder folder;
    write_file(folder.path() / "file.cpp", lexed.for_preprocessor);
    const sandbox::ToolRun run = sandbox::run_tool(
        *chosen_, {.command = {toolchain::compiler, "-std=c++20", "-O2", "-E", "-w", "-nostdinc", "file.cpp"},
                   .folder = folder.path(),
                   .limits = {.cpu_seconds = 5, .output_bytes = std::size_t{4} << 20}});
    return run.outcome == sandbox::ToolRun::Outcome::succeeded ? lex(run.output).code : std::move(lexed.code);
}

}  // namespace coinflip::grader::similarity
