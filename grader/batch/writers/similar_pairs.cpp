#include "batch/writers/similar_pairs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "catalog/regions.hpp"
#include "render/code.hpp"
#include "resources/template.hpp"
#include "similarity/fingerprints.hpp"
#include "similarity/own_code.hpp"
#include "similarity/preprocessor.hpp"

namespace coinflip::grader::batch {
namespace {

using similarity::Pair;

// Fewer tokens are a line or two, which everybody writes alike. More are no solution, and would only take time.
constexpr std::size_t fewest_tokens = 60;
constexpr std::size_t most_tokens = 20'000;
constexpr std::size_t most_pages = 50;
constexpr std::size_t rows_for_each_text = 10;

struct Text {
    Author author;
    std::string group;
    std::string source;
};

// Counts the pairs with nothing in common too. With few pairs the lower middle keeps one copy from being the median.
int median_of(const std::vector<Pair>& sorted, std::size_t students, std::size_t pairs_in_groups) {
    const std::size_t count = (students * (students - 1) / 2) - pairs_in_groups;
    std::size_t left = std::max<std::size_t>(count / 2, 1);
    for (const Pair& pair : sorted) {
        if (pair.other < students && left-- == 0) {
            return pair.percent;
        }
    }
    return 0;
}

std::string pair_page(const Pair& pair, const std::vector<Text>& texts, const similarity::Comparison& comparison) {
    Json values{{"percent", pair.percent}};
    for (const auto& [one, other] : {std::pair(pair.one, pair.other), std::pair(pair.other, pair.one)}) {
        values["sides"].push_back({{"title", texts[one].author.title()},
                                   {"code", render::code(texts[one].source, comparison.shared_lines(one, other))}});
    }
    return fill_template("grader/render/templates/pair.html.mustache", values);
}

}  // namespace

std::string Author::title() const { return printable_line(name.empty() || name == id ? id : id + " " + name); }

SimilarPairs write_similar_pairs(const Folder& folder, const Facts& facts, const Standing& standing,
                                 std::optional<sandbox::Kind> sandbox) {
    const similarity::GivenCode given(skeleton(facts.assignment));
    similarity::Preprocessor preprocessor(sandbox, folder.path());
    SimilarPairs found;
    std::vector<Text> texts;
    std::vector<similarity::Tokens> tokens;
    const auto add = [&](Text text) {
        similarity::Tokens own = given.own_tokens(preprocessor.expand(text.source));
        if (own.size() < fewest_tokens) {
            found.left_out.emplace_back(text.author, "too little code of their own");
            return;
        }
        own.resize(std::min(own.size(), most_tokens));
        tokens.push_back(std::move(own));
        texts.push_back(std::move(text));
    };
    std::set<const Attempt*> seen{nullptr};
    for (const StudentStanding& one : standing.students) {
        const Author author{one.student->id, one.student->name};
        if (one.attempt != nullptr && !one.attempt->is_gradable()) {
            found.left_out.emplace_back(author, "no source for this assignment");
        } else if (seen.insert(one.attempt).second) {
            add({author, one.student->group, facts.state.store.get(one.attempt->source)});
        }
    }
    found.compared = texts.size();
    add({{"(reference)", ""}, "", skeleton(facts.assignment, facts.assignment.tasks.size())});

    const similarity::Comparison comparison(std::move(tokens));
    std::vector<Pair> pairs = comparison.pairs();
    const std::size_t in_groups = std::erase_if(pairs, [&](const Pair& pair) {
        return !texts[pair.one].group.empty() && texts[pair.one].group == texts[pair.other].group;
    });
    std::ranges::stable_sort(pairs, std::greater{}, &Pair::percent);
    found.median = median_of(pairs, found.compared, in_groups);
    found.limit = found.median + (100 - found.median) * 3 / 5;
    found.standing_out = static_cast<std::size_t>(
        std::ranges::count_if(pairs, [&](const Pair& pair) { return pair.percent >= found.limit; }));
    pairs.resize(std::min(pairs.size(), std::max(found.standing_out, rows_for_each_text * texts.size())));

    std::set<std::string> pages;
    for (const Pair& pair : pairs) {
        SimilarPair& listed =
            found.pairs.emplace_back(SimilarPair{texts[pair.one].author, texts[pair.other].author, pair.percent});
        if (pair.percent >= found.limit && pages.size() < most_pages) {
            listed.page = "similarity/" + *pages.insert(fmt::format("{}.html", found.pairs.size())).first;
            update_file(folder.path() / listed.page, pair_page(pair, texts, comparison));
        }
    }
    keep_only_pages(folder.path() / "similarity", pages);
    return found;
}

}  // namespace coinflip::grader::batch
