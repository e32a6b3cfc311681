#include "base/command_line.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace coinflip {
namespace {

constexpr int exit_wrong_call = 2;
constexpr int exit_fault = 3;

// Later releases of CLI11 would wrap them.
void keep_examples_whole(auto& formatter) {
    if constexpr (requires { formatter.enable_footer_formatting(false); }) {
        formatter.enable_footer_formatting(false);
    }
}

int complain(const CLI::App& app, std::string_view message, int exit_status) {
    fmt::print(stderr, "{}: {}\n", app.get_name(), printable_line(message));
    return exit_status;
}

void require_command(const CLI::App& app, std::string_view word) {
    std::vector<std::string> names;
    for (const CLI::App* const command : app.get_subcommands({})) {
        names.push_back(command->get_name());
    }
    if (!word.starts_with('-') && std::ranges::count(names, word) == 0) {
        throw UsageError(unknown_name("command", word, names));
    }
}

}  // namespace

Option Option::required() { return Option(option_->required()); }

Option Option::type_name(const std::string& name) { return Option(option_->type_name(name)); }

Option Option::show_default() { return Option(option_->capture_default_str()); }

Option Option::one_at_a_time() { return Option(option_->allow_extra_args(false)); }

Option Parser::option(const std::string& name, std::string& value, const std::string& help) {
    return Option(command_->add_option(name, value, help));
}

// Later releases of CLI11 would take an empty value for none.
Option Parser::option(const std::string& name, std::optional<std::string>& value, const std::string& help) {
    const auto keep = [&value](const std::string& text) { value = text; };
    return Option(command_->add_option_function<std::string>(name, keep, help));
}

Option Parser::option(const std::string& name, std::vector<std::string>& value, const std::string& help) {
    return Option(command_->add_option(name, value, help));
}

Option Parser::option(const std::string& name, double& value, const std::string& help) {
    return Option(command_->add_option(name, value, help));
}

void Parser::flag(const std::string& name, bool& value, const std::string& help) {
    command_->add_flag(name, value, help);
}

Option Parser::choice(const std::string& name, std::string& value, const std::vector<std::string>& choices,
                      const std::string& help) {
    return Option(command_->add_option(name, value, help)->check(CLI::IsMember(choices))).show_default();
}

// Decimal digits only: the library's own conversion would read 010 as 8 and wrap -1 around.
Option Parser::whole_number(const std::string& name, const std::function<void(std::uint64_t)>& keep,
                            std::uint64_t least, const std::string& help) {
    const auto read = [keep, name, least](const std::string& text) {
        std::uint64_t number = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
        if (error != std::errc{} || end != text.data() + text.size() || number < least) {
            throw UsageError(fmt::format("{}: '{}' is not a whole number from {} to 2^64 - 1", name, text, least));
        }
        keep(number);
    };
    return Option(command_->add_option_function<std::string>(name, read, help)).type_name("N");
}

CommandLine::CommandLine(const std::string& program, const std::string& summary, const std::string& example)
    : app_(std::make_unique<CLI::App>(summary, program)) {
    app_->set_version_flag("--version", program + " " COINFLIP_VERSION);
    app_->footer("Example:\n  " + example + "\n\nEach command has its own --help.");
    app_->require_subcommand(1);
    keep_examples_whole(*app_->get_formatter());
}

CommandLine::~CommandLine() = default;

Parser CommandLine::add(const std::function<int()>& run, const std::string& name, const std::string& summary,
                        const std::string& example) {
    CLI::App* const command = app_->add_subcommand(name, summary);
    command->footer("Example:\n  " + example);
    command->callback([this, run] { status_ = run(); });
    return Parser(command);
}

int CommandLine::run(int argc, char** argv) {
    try {
        require_command(*app_, argc > 1 ? argv[1] : "-");
        app_->parse(argc, argv);
        return status_;
    } catch (const CLI::Success& help) {
        return app_->exit(help);
    } catch (const CLI::ParseError& error) {
        return complain(*app_, fmt::format("{} (see --help)", error.what()), exit_wrong_call);
    } catch (const UsageError& error) {
        return complain(*app_, error.what(), exit_wrong_call);
    } catch (const std::exception& error) {
        return complain(*app_, error.what(), exit_fault);
    }
}

}  // namespace coinflip
