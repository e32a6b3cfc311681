#include "batch/likenesses.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "catalog/regions.hpp"
#include "render/code.hpp"
#include "resources/template.hpp"
#include "similarity/engine.hpp"

namespace coinflip::grader::batch {
namespace {

using similarity::Pair;

// Fewer tokens are a line or two, which everybody writes alike. More are no solution, and would only slow the engine.
constexpr std::size_t fewest_tokens = 60;
constexpr std::size_t most_tokens = 20'000;
constexpr std::size_t most_pages = 50;
constexpr std::size_t rows_for_each_text = 10;

struct Text {
    std::string id;
    std::string title;
    std::string group;
    std::string source;
};

// Counts the pairs with nothing in common too.
int median_of(const std::vector<Pair>& sorted, std::size_t texts) {
    const std::size_t middle = texts * (texts - 1) / 4;
    return middle < sorted.size() ? sorted[middle].percent : 0;
}

std::string pair_page(const Pair& pair, const std::vector<Text>& texts, const similarity::Comparison& comparison) {
    Json values{{"percent", pair.percent}};
    for (const auto& [one, other] : {std::pair(pair.one, pair.other), std::pair(pair.other, pair.one)}) {
        values["sides"].push_back({{"title", printable_line(texts[one].title)},
                                   {"code", render::code(texts[one].source, comparison.shared_lines(one, other))}});
    }
    return fill_template("grader/render/templates/pair.html.mustache", values);
}

}  // namespace

Likenesses compare_class(const Folder& folder, const State& state, const Assignment& assignment,
                         const std::vector<Author>& authors) {
    const similarity::GivenCode given(skeleton(assignment));
    std::vector<Text> texts;
    std::vector<similarity::Tokens> tokens;
    const auto add = [&](Text text) {
        similarity::Tokens own = given.own_tokens(text.source);
        if (own.size() >= fewest_tokens) {
            own.resize(std::min(own.size(), most_tokens));
            tokens.push_back(std::move(own));
            texts.push_back(std::move(text));
        }
    };
    std::set<const Attempt*> seen;
    for (const auto& [student, attempt] : authors) {
        if (seen.insert(attempt).second) {
            add({student->id, student->name == student->id ? student->id : student->id + " " + student->name,
                 student->group, state.store.get(attempt->source)});
        }
    }
    Likenesses found{.compared = texts.size()};
    add({"(reference)", "The reference solution", "", skeleton(assignment, assignment.tasks.size())});

    const similarity::Comparison comparison(tokens);
    std::vector<Pair> pairs = texts.size() < 2 ? std::vector<Pair>{} : comparison.pairs();
    std::erase_if(pairs, [&](const Pair& pair) {
        return !texts[pair.one].group.empty() && texts[pair.one].group == texts[pair.other].group;
    });
    std::ranges::stable_sort(pairs, std::greater{}, &Pair::percent);
    found.median = median_of(pairs, texts.size());
    found.limit = found.median + (100 - found.median) * 3 / 5;
    found.standing_out = static_cast<std::size_t>(
        std::ranges::count_if(pairs, [&](const Pair& pair) { return pair.percent >= found.limit; }));
    pairs.resize(std::min(pairs.size(), std::max(found.standing_out, rows_for_each_text * texts.size())));

    std::set<std::string> pages;
    for (const Pair& pair : pairs) {
        Likeness& likeness = found.pairs.emplace_back(Likeness{texts[pair.one].id, texts[pair.other].id, pair.percent});
        if (pair.percent >= found.limit && pages.size() < most_pages) {
            likeness.page = "similarity/" + *pages.insert(fmt::format("{}.html", found.pairs.size())).first;
            update_file(folder.path() / likeness.page, pair_page(pair, texts, comparison));
        }
    }
    keep_only_pages(folder.path() / "similarity", pages);
    return found;
}

}  // namespace coinflip::grader::batch
