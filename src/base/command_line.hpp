// What the command lines of both programs share. CLI11 is slow to compile, so it stays behind these classes.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace coinflip {

class Option {
public:
    explicit Option(CLI::Option* option) : option_(option) {}

    Option required();
    Option type_name(const std::string& name);
    Option show_default();
    // For a list: each value needs the option's name again.
    Option one_at_a_time();

private:
    CLI::Option* option_;
};

// The options of one subcommand. Each fills a value that must outlive the parsing.
class Parser {
public:
    explicit Parser(CLI::App* command) : command_(command) {}

    Option option(const std::string& name, std::string& value, const std::string& help);
    Option option(const std::string& name, std::optional<std::string>& value, const std::string& help);
    Option option(const std::string& name, std::vector<std::string>& value, const std::string& help);
    Option option(const std::string& name, double& value, const std::string& help);
    void flag(const std::string& name, bool& value, const std::string& help);
    Option choice(const std::string& name, std::string& value, const std::vector<std::string>& choices,
                  const std::string& help);

    template <class T>
    Option number(const std::string& name, T& value, std::uint64_t least, const std::string& help) {
        const auto keep = [&value](std::uint64_t number) { value = number; };
        return whole_number(name, keep, least, help);
    }

private:
    Option whole_number(const std::string& name, const std::function<void(std::uint64_t)>& keep, std::uint64_t least,
                        const std::string& help);

    CLI::App* command_;
};

class CommandLine {
public:
    CommandLine(const std::string& program, const std::string& summary, const std::string& example);
    ~CommandLine();

    Parser add(const std::function<int()>& run, const std::string& name, const std::string& summary,
               const std::string& example);

    // Runs the chosen command and returns the exit status. Any error becomes one line on stderr.
    int run(int argc, char** argv);

private:
    std::unique_ptr<CLI::App> app_;
    int status_ = 0;
};

// One subcommand, with the options that it fills and the function that runs them.
template <class Options>
class Command : public Parser {
public:
    Command(CommandLine& line, int (*run)(const Options&), const std::string& name, const std::string& summary,
            const std::string& example, const std::shared_ptr<Options>& options = std::make_shared<Options>())
        : Parser(line.add([options, run] { return run(*options); }, name, summary, example)), options_(options.get()) {}

    Options* operator->() { return options_; }

private:
    Options* options_;
};

}  // namespace coinflip
