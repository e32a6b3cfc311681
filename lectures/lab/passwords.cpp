// The command `passwords`.
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <iterator>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/json.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "coinflip/io/encoding.hpp"
#include "lab/commands.hpp"
#include "lab/word_index.hpp"
#include "lab/word_keys.hpp"

namespace coinflip::lab {
namespace {

// A word is a whole line, spaces included. Empty lines and the "#!comment" lines of John the Ripper's lists are none.
std::vector<std::string> words_in(const std::string& bytes, const std::string& name) {
    std::vector<std::string> words;
    try {
        // Real lists mix encodings, so one legacy line must not change how the others are read.
        const io::Decoded whole = io::decode(bytes, name);
        const bool by_line = whole.encoding == io::Encoding::windows1252;
        const std::string text = io::with_unix_newlines(by_line ? bytes : whole.text);
        if (text.find('\0') != std::string::npos) {
            throw UsageError(name + " is not a list of words: it holds zero bytes. If it is compressed, unpack it");
        }
        for (const std::string_view line : lines_of(text)) {
            if (!line.empty() && !line.starts_with("#!comment")) {
                words.push_back(by_line ? io::decode(line, name).text : std::string(line));
            }
        }
    } catch (const io::ReadError& error) {
        throw UsageError(error.what());
    }
    return words;
}

std::vector<std::string> distinct_words(const std::string& file) {
    std::vector<std::string> words = words_in(read_input(file), file);
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    if (words.empty()) {
        throw UsageError(file + " holds no words; give a list with one word on each line");
    }
    return words;
}

class Checker {
public:
    explicit Checker(const PasswordOptions& options)
        : words_(distinct_words(options.list)), rng_(options.seed), keys_(rng_) {
        const std::vector<Entry> entries = entries_with_distinct_keys();
        RandomHashSource source(rng_);
        index_ = build_index(options.structure, entries, options.rate, source);
    }

    // [password-check]
    // Two words can share a key, so a dictionary's answer is confirmed against the word itself.
    WordIndex::Search check(std::string_view word) {
        WordIndex::Search search = index_.search(keys_(word));
        search.found = search.found && (!search.value || words_[*search.value] == word);
        return search;
    }
    // [password-check]

    [[nodiscard]] std::size_t size() const { return words_.size(); }
    [[nodiscard]] std::size_t bytes() const { return index_.bytes; }

private:
    std::vector<Entry> entries_with_distinct_keys() {
        for (;; keys_ = WordKeys(rng_)) {
            std::vector<Entry> entries;
            for (const std::string& word : words_) {
                entries.push_back({keys_(word), entries.size()});
            }
            std::ranges::sort(entries, {}, &Entry::key);
            if (std::ranges::adjacent_find(entries, {}, &Entry::key) == entries.end()) {
                return entries;
            }
        }
    }

    std::vector<std::string> words_;
    Rng rng_;
    WordKeys keys_;
    WordIndex index_;
};

// A person at a terminal is answered line by line.
void for_each_query(const PasswordOptions& options, const std::function<void(const std::string&)>& answer) {
    if (!options.words.empty()) {
        std::ranges::for_each(options.words, answer);
    } else if (::isatty(STDIN_FILENO) != 0) {
        fmt::print(stderr, "Type a word on each line, and Ctrl-D to finish.\n");
        for (std::string line; std::getline(std::cin, line);) {
            std::ranges::for_each(words_in(line, "standard input"), answer);
        }
    } else {
        std::ranges::for_each(words_in({std::istreambuf_iterator<char>(std::cin), {}}, "standard input"), answer);
    }
}

}  // namespace

int check_passwords(const PasswordOptions& options) {
    if (!(options.rate > 0 && options.rate < 1)) {
        throw UsageError("--rate must lie strictly between 0 and 1");
    }
    Checker checker(options);
    const bool exact = options.structure != "bloom";
    Json answers = Json::array();
    std::size_t queries = 0;
    std::size_t probes = 0;
    std::size_t most_probes = 0;
    for_each_query(options, [&](const std::string& word) {
        const WordIndex::Search search = checker.check(word);
        ++queries;
        probes += search.probes;
        most_probes = std::max(most_probes, search.probes);
        if (options.format == "json") {
            answers.push_back({{"word", word}, {"listed", search.found}, {"probes", search.probes}});
        } else {
            print(fmt::format("{}: {}\n", printable_line(word),
                              !search.found ? "not listed"
                              : exact       ? "listed"
                                            : "probably listed"));
        }
    });

    const double mean_probes = static_cast<double>(probes) / static_cast<double>(std::max<std::size_t>(queries, 1));
    if (options.format == "json") {
        print(json_text({{"format", 1},
                         {"structure", options.structure},
                         {"exact", exact},
                         {"words", checker.size()},
                         {"bytes", checker.bytes()},
                         {"mean_probes", mean_probes},
                         {"most_probes", most_probes},
                         {"answers", answers}}));
    } else {
        print(fmt::format("\n{}: {} words in {} bytes, {:.1f} bits each{}.\nProbes: {:.2f} on average, {} at most.\n",
                          options.structure, checker.size(), checker.bytes(),
                          8 * static_cast<double>(checker.bytes()) / static_cast<double>(checker.size()),
                          exact ? ", besides the words themselves"
                                : fmt::format("; about {:g}% of other words seem listed", 100 * options.rate),
                          mean_probes, most_probes));
    }
    return 0;
}

}  // namespace coinflip::lab
