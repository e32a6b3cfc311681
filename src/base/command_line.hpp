// What the command lines of both programs share. CLI11 is slow to compile, so only main.cpp files include this.
#pragma once

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <memory>
#include <optional>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace coinflip {

class CommandLine {
public:
    CommandLine(const std::string& program, const std::string& summary, const std::string& example)
        : app(summary, program) {
        app.set_version_flag("--version", program + " " COINFLIP_VERSION);
        app.footer("Example:\n  " + example + "\n\nEach command has its own --help.");
        app.require_subcommand(1);
        keep_examples_whole(*app.get_formatter());
    }

    // Runs the chosen command and returns the exit status. Any error becomes one line on stderr.
    int run(int argc, char** argv) {
        try {
            require_command(argc > 1 ? argv[1] : "-");
            app.parse(argc, argv);
            return status;
        } catch (const CLI::Success& help) {
            return app.exit(help);
        } catch (const CLI::ParseError& error) {
            return complain(fmt::format("{} (see --help)", error.what()), exit_wrong_call);
        } catch (const UsageError& error) {
            return complain(error.what(), exit_wrong_call);
        } catch (const std::exception& error) {
            return complain(error.what(), exit_fault);
        }
    }

    CLI::App app;
    int status = 0;

private:
    static constexpr int exit_wrong_call = 2;
    static constexpr int exit_fault = 3;

    // Later releases of CLI11 would wrap them.
    static void keep_examples_whole(auto& formatter) {
        if constexpr (requires { formatter.enable_footer_formatting(false); }) {
            formatter.enable_footer_formatting(false);
        }
    }

    int complain(std::string_view message, int exit_status) const {
        fmt::print(stderr, "{}: {}\n", app.get_name(), printable_line(message));
        return exit_status;
    }

    void require_command(std::string_view word) {
        std::vector<std::string> names;
        for (const CLI::App* const command : app.get_subcommands({})) {
            names.push_back(command->get_name());
        }
        if (!word.starts_with('-') && std::ranges::count(names, word) == 0) {
            throw UsageError(unknown_name("command", word, names));
        }
    }
};

// One subcommand, with the options that it fills and the function that runs them.
template <class Options>
class Command {
public:
    Command(CommandLine& line, int (*run)(const Options&), const std::string& name, const std::string& summary,
            const std::string& example)
        : parser_(line.app.add_subcommand(name, summary)) {
        parser_->footer("Example:\n  " + example);
        parser_->callback([options = options_, run, &line] { line.status = run(*options); });
    }

    Options* operator->() { return options_.get(); }

    template <class T>
    CLI::Option* option(const std::string& name, T& value, const std::string& help) {
        return parser_->add_option(name, value, help);
    }

    // Later releases of CLI11 would take an empty value for none.
    CLI::Option* option(const std::string& name, std::optional<std::string>& value, const std::string& help) {
        return parser_->add_option_function<std::string>(
            name, [&value](const std::string& text) { value = text; }, help);
    }

    void flag(const std::string& name, bool& value, const std::string& help) { parser_->add_flag(name, value, help); }

    CLI::Option* choice(const std::string& name, std::string& value, const std::vector<std::string>& choices,
                        const std::string& help) {
        return option(name, value, help)->check(CLI::IsMember(choices))->capture_default_str();
    }

    // Decimal digits only: the library's own conversion would read 010 as 8 and wrap -1 around.
    template <class T>
    CLI::Option* number(const std::string& name, T& value, std::uint64_t least, const std::string& help) {
        const auto read = [&value, name, least](const std::string& text) {
            std::uint64_t number = 0;
            const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
            if (error != std::errc{} || end != text.data() + text.size() || number < least) {
                throw UsageError(fmt::format("{}: '{}' is not a whole number from {} to 2^64 - 1", name, text, least));
            }
            value = number;
        };
        return parser_->add_option_function<std::string>(name, read, help)->type_name("N");
    }

private:
    CLI::App* parser_;
    std::shared_ptr<Options> options_ = std::make_shared<Options>();
};

}  // namespace coinflip
