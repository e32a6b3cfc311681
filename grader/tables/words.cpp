#include "tables/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "base/text.hpp"

namespace coinflip::grader {
namespace {

enum class Letter { small, capital, digit, mark };

// Every byte of a letter beyond ASCII counts as a small letter.
Letter kind_of(char letter) {
    if (letter >= 'A' && letter <= 'Z') {
        return Letter::capital;
    }
    if (letter >= '0' && letter <= '9') {
        return Letter::digit;
    }
    return (letter >= 'a' && letter <= 'z') || (letter & 0x80) != 0 ? Letter::small : Letter::mark;
}

// Canvas drops the other letters from a name.
std::string in_ascii(std::string text) {
    std::erase_if(text, [](char letter) { return (letter & 0x80) != 0; });
    return text;
}

bool holds_every_word(std::string_view whole, std::string_view name) {
    const std::vector<std::string> own = words_of(whole);
    const std::vector<std::string> wanted = words_of(name);
    return std::ranges::all_of(wanted, [&](const std::string& word) { return std::ranges::count(own, word) > 0; });
}

std::string ascii_letters(std::string_view name) {
    std::string letters = in_ascii(squeezed(name));
    std::ranges::sort(letters);
    return letters;
}

bool any_phrase(std::string_view phrases, const std::function<bool(std::string_view)>& holds) {
    const std::size_t bar = phrases.find('|');
    return holds(phrases.substr(0, bar)) ||
           (bar != std::string_view::npos && any_phrase(phrases.substr(bar + 1), holds));
}

}  // namespace

std::string plainly_spaced(std::string_view text) { return replace_all(std::string(text), "\u00A0", " "); }

std::vector<std::string> words_of(std::string_view text) {
    std::vector<std::string> words;
    Letter last = Letter::mark;
    for (const char letter : plainly_spaced(text)) {
        const Letter kind = kind_of(letter);
        if (kind != Letter::mark) {
            if (kind != last && (last != Letter::capital || kind != Letter::small)) {
                words.emplace_back();
            }
            words.back() += lower({&letter, 1});
        }
        last = kind;
    }
    return words;
}

std::string squeezed(std::string_view text) { return fmt::format("{}", fmt::join(words_of(text), "")); }

std::string sorted_words(std::string_view text) {
    std::vector<std::string> words = words_of(lower(text));
    std::ranges::sort(words);
    return fmt::format("{}", fmt::join(words, " "));
}

bool mentions(std::string_view text, std::string_view phrase) {
    const std::vector<std::string> words = words_of(text);
    const std::string wanted = squeezed(phrase);
    for (std::size_t first = 0; first < words.size(); ++first) {
        std::string run;
        for (std::size_t last = first; last < words.size() && run.size() < wanted.size(); ++last) {
            run += words[last];
        }
        if (run == wanted || run == wanted + "s") {
            return true;
        }
    }
    return false;
}

bool mentions_any(std::string_view text, std::string_view phrases) {
    return any_phrase(phrases, [&](std::string_view phrase) { return mentions(text, phrase); });
}

bool is_one_of(std::string_view text, std::string_view phrases) {
    return any_phrase(phrases, [whole = squeezed(text)](std::string_view phrase) { return squeezed(phrase) == whole; });
}

bool names_agree(std::string_view one, std::string_view other) {
    const std::string letters = ascii_letters(one);
    return holds_every_word(one, other) || holds_every_word(other, one) ||
           (!letters.empty() && letters == ascii_letters(other));
}

}  // namespace coinflip::grader
