#include "similarity/fingerprints.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <unordered_map>
#include <unordered_set>

#include "coinflip/support/hash_function.hpp"

namespace coinflip::grader::similarity {
namespace {

// A shorter run is an idiom, such as the head of a loop.
constexpr std::size_t run_length = 24;

}  // namespace

// Each step puts one more token through a function of the universal family. Tokens are few and fixed, so a student has
// little room to aim at a collision, and one would only add a likeness.
std::vector<std::uint64_t> fingerprints(const Tokens& tokens, std::size_t length) {
    Rng rng(1);
    const HashFunction hash = RandomHashSource(rng).draw(std::numeric_limits<std::size_t>::max());
    std::vector<std::uint64_t> runs;
    for (std::size_t first = 0; first + length <= tokens.size(); ++first) {
        std::uint64_t& run = runs.emplace_back();
        for (std::size_t index = first; index < first + length; ++index) {
            run = hash(run + tokens[index].kind);
        }
    }
    return runs;
}

Comparison::Comparison(std::vector<Tokens> texts) : texts_(std::move(texts)) {
    for (const Tokens& text : texts_) {
        runs_.push_back(fingerprints(text, run_length));
    }
}

std::vector<Pair> Comparison::pairs() const {
    const std::size_t count = texts_.size();
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> holders;
    for (std::size_t text = 0; text < count; ++text) {
        for (const std::uint64_t run : runs_[text]) {
            if (std::vector<std::size_t>& texts = holders[run]; texts.empty() || texts.back() != text) {
                texts.push_back(text);
            }
        }
    }
    // At one * count + other: how many tokens of `one` lie in runs that `other` has.
    std::vector<std::uint32_t> shared(count * count);
    for (std::size_t one = 0; one < count; ++one) {
        std::vector<std::size_t> counted_until(count);
        for (std::size_t first = 0; first < runs_[one].size(); ++first) {
            for (const std::size_t other : holders[runs_[one][first]]) {
                shared[(one * count) + other] +=
                    static_cast<std::uint32_t>(first + run_length - std::max(first, counted_until[other]));
                counted_until[other] = first + run_length;
            }
        }
    }
    std::vector<Pair> pairs;
    for (std::size_t one = 0; one < count; ++one) {
        for (std::size_t other = one + 1; other < count; ++other) {
            if (const double sum = shared[(one * count) + other] + shared[(other * count) + one]; sum > 0) {
                const auto all = static_cast<double>(texts_[one].size() + texts_[other].size());
                pairs.push_back({one, other, static_cast<int>(std::lround(100 * sum / all))});
            }
        }
    }
    return pairs;
}

std::vector<bool> Comparison::shared_lines(std::size_t one, std::size_t other) const {
    const Tokens& tokens = texts_.at(one);
    const std::unordered_set<std::uint64_t> others(runs_.at(other).begin(), runs_.at(other).end());
    std::vector<bool> lines;
    for (std::size_t first = 0; first < runs_[one].size(); ++first) {
        for (std::size_t index = first; index < first + run_length && others.contains(runs_[one][first]); ++index) {
            lines.resize(std::max(lines.size(), tokens[index].line + 1));
            lines[tokens[index].line] = true;
        }
    }
    return lines;
}

}  // namespace coinflip::grader::similarity
