// The lab's command line.
#include "base/command_line.hpp"
#include "coinflip/io/graph_file.hpp"
#include "lab/commands.hpp"

namespace coinflip::lab {
namespace {

void add_passwords(CommandLine& line) {
    Command command(line, check_passwords, "passwords", "Say whether words are in a list of passwords",
                    "coinflip-lab passwords /usr/share/john/password.lst letmein 'correct horse'");
    command.option("LIST", command->list, "A file with one word on each line").required();
    command.option("WORD", command->words, "The words to check (default: the lines of standard input)");
    command.choice("--structure", command->structure, {"fks", "chaining", "cuckoo", "bloom"},
                   "What to store the list in");
    command.option("--rate", command->rate, "The Bloom filter's false-positive rate").show_default();
    command.number("--seed", command->seed, 0, "The seed (default: 1)");
    command.choice("--format", command->format, {"text", "json"}, "The output format");
}

void add_list(CommandLine& line) {
    const Command command(line, list_experiments, "list", "List the lectures' experiments", "coinflip-lab list");
}

void add_run(CommandLine& line) {
    Command command(line, run_experiment, "run", "Run a lecture's experiment, and write its table and plot",
                    "coinflip-lab run max-load --seed 7 --out plots");
    command.option("EXPERIMENT", command->experiment, "See coinflip-lab list").required();
    command.number("--seed", command->seed, 0, "The seed (default: 1, as in the notes)");
    command.option("--out", command->out, "Where to write the CSV and SVG files (default: here)").type_name("DIR");
}

void add_figure(CommandLine& line) {
    Command command(line, print_figure, "figure", "Print a plot or a diagram of the notes, with its numbers, as JSON",
                    "coinflip-lab figure max-load");
    command.option("NAME", command->name, "An experiment, or a figure or playground that a lecture names").required();
    command.option("SETTING", command->settings, "A playground's controls, each as NAME=VALUE, such as seed=7");
    command.number("--seed", command->seed, 0, "The seed of an experiment or a figure (default: 1, as in the notes)");
}

void add_quiz(CommandLine& line) {
    Command command(line, write_quiz, "quiz", "Write a quiz or an exam: on paper with its keys, or for an LMS to mark",
                    "coinflip-lab quiz cuckoo --students ids.txt --seed 58203917465 --out quiz5");
    command.option("TOPIC", command->topics, "A topic's id, such as cuckoo. Several, with commas, make an exam")
        .required();
    command.choice("--format", command->format, {"paper", "moodle", "qti"}, "Papers, or pools for Moodle or Canvas");
    command.option("--students", command->students, "For papers: a list of ids, a roster or an LMS's sheet")
        .type_name("FILE");
    command.option("--course", command->course, "Course settings, for the course's title and term").type_name("FILE");
    command.number("--variants", command->variants, 1, "For an LMS: the questions in each pool (default: 30)");
    command.number("--seed", command->seed, 0, "The seed. It gives the keys, so make it hard to guess").required();
    command.option("--out", command->out, "Where to write the files").type_name("DIR").required();
}

void add_practice(CommandLine& line) {
    Command command(line, print_practice, "practice", "Print the practice questions of the notes, as JSON",
                    "coinflip-lab practice cuckoo");
    command.option("TOPIC", command->topic, "A topic's id").required();
}

void add_data_options(Command<DataOptions>& command, const std::vector<std::string>& input_formats) {
    command.number("--seed", command->seed, 0, "The seed (default: a fresh one, which is printed)");
    command.choice("--format", command->format, {"text", "json"}, "The form of the answer");
    command.choice("--input-format", command->input_format, input_formats, "The format of FILE");
    command.option("--failure", command->failure, "The chance of a wrong answer to allow (default: 1e-6)")
        .type_name("P");
    command.flag("--exact", command->exact, "Answer with a deterministic algorithm");
}

void add_mincut(CommandLine& line) {
    Command command(line, find_min_cut, "mincut", "Find a minimum cut of the graph in a file",
                    "coinflip-lab mincut network.csv --dot cut.dot");
    command.option("FILE", command->file, "A graph, in one of the formats below").required();
    add_data_options(command, {io::graph_format_names.begin(), io::graph_format_names.end()});
    command.choice("--header", command->header, {"auto", "yes", "no"}, "Whether an edge list starts with a header row");
    command.choice("--both-ways", command->both_ways, {"auto", "once", "twice"},
                   "How often an edge counts that is listed in both directions");
    command.option("--weight", command->weight, "The attribute or column that holds the weights").type_name("NAME");
    command.flag("--unweighted", command->unweighted, "Ignore weights, and whatever else follows an edge's ends");
    command.option("--dot", command->dot, "Write the graph and its cut for Graphviz").type_name("FILE");
}

void add_twosat(CommandLine& line) {
    Command command(line, solve_two_sat, "twosat", "Satisfy the 2SAT formula in a file",
                    "coinflip-lab twosat formula.cnf --format json");
    command.option("FILE", command->file, "A DIMACS CNF or plain 2SAT file").required();
    add_data_options(command, {"auto", "dimacs", "plain"});
    command.option("--dot", command->dot, "Write the implication graph for Graphviz").type_name("FILE");
}

void add_sketch(CommandLine& line) {
    Command command(line, sketch_text, "sketch", "Count the words of a text with sketches, beside the exact counts",
                    "coinflip-lab sketch novel.txt whale --error 0.0001");
    command.option("FILE", command->data.file, "A text").required();
    command.option("WORD", command->asked, "More words or lines to count, besides the commonest");
    command.choice("--items", command->items, {"words", "lines"}, "What the stream consists of");
    command.number("--top", command->top, 0, "How many of the commonest to show (default: 10)");
    command.option("--error", command->error, "Count-Min's error, as a share of all items (default: 0.001)")
        .type_name("E");
    command.number("--values", command->values, 2, "How many of the smallest hash values to keep (default: 1024)");
    command.option("--failure", command->data.failure, "The chance to allow that a bound fails (default: 0.1)")
        .type_name("P");
    command.number("--seed", command->data.seed, 0, "The seed (default: a fresh one, which is printed)");
    command.choice("--format", command->data.format, {"text", "json"}, "The form of the answer");
}

}  // namespace
}  // namespace coinflip::lab

int main(int argc, char** argv) {
    using namespace coinflip::lab;
    coinflip::CommandLine line("coinflip-lab",
                               "Coinflip's lab: the course's algorithms on your own files, and its experiments.",
                               "coinflip-lab run max-load");
    for (const auto add :
         {add_mincut, add_twosat, add_sketch, add_passwords, add_list, add_run, add_figure, add_quiz, add_practice}) {
        add(line);
    }
    return line.run(argc, argv);
}
