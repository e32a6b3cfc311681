#include "lab/quiz/pool.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "base/text.hpp"
#include "lab/quiz/kit.hpp"
#include "lab/quiz/markup.hpp"
#include "lab/quiz/typed.hpp"

namespace coinflip::lab::quiz {
namespace {

constexpr std::size_t draws_for_each_variant = 20;

// Why a machine cannot mark it, or nothing.
std::string obstacle(const Value& value) {
    const auto is_among = [](const std::string& word, const Words& words) {
        return std::ranges::count(words, word) == 1;
    };
    return std::visit(
        ByType{[](const Prose&) { return "its answer is text for a person to mark"; },
               [](const About& about) { return about.tolerance == 0 ? "its tolerance is 0" : ""; },
               [&](const Choice& choice) {
                   return is_among(choice.chosen, choice.options) ? "" : "its answer is not exactly one of its options";
               },
               [&](const Set& set) {
                   const auto is_candidate = [&](const std::string& word) { return is_among(word, set.candidates); };
                   const bool is_sound = !set.members.empty() && std::ranges::all_of(set.members, is_candidate);
                   return is_sound ? "" : "its set is empty, or has a member that is no candidate";
               },
               [](const auto&) { return ""; }},
        value);
}

void require_markable(const Kind& kind, const Question& question) {
    for (std::size_t i = 0; i < question.parts.size(); ++i) {
        const std::vector<Field>& fields = question.parts[i].answer.fields;
        std::string why = fields.empty() ? "it has no answer" : "";
        for (const Field& field : fields) {
            why = why.empty() ? obstacle(field.value) : why;
        }
        if (!why.empty()) {
            throw UsageError(
                fmt::format("a machine cannot mark part {} of {}, because {}; give it a value from "
                            "lab/quiz/answer.hpp, or use paper",
                            i + 1, kind.name, why));
        }
    }
}

Pool draw_pool(const Quiz& quiz, const Kind& kind, std::string_view key, std::size_t size) {
    Pool pool{&quiz, &kind};
    std::set<std::string> seen;
    for (std::size_t draw = 0; draw < draws_for_each_variant * size && pool.variants.size() < size; ++draw) {
        Rng rng(keyed_hash(key, {"pool", quiz.name, kind.name, std::to_string(draw)}));
        Question question = kind.draw(rng);
        require_markable(kind, question);
        if (draw > 0 && marks_of(question) != pool.marks) {
            throw UsageError(fmt::format("the questions of {} differ in their marks, so they make no pool", kind.name));
        }
        pool.marks = marks_of(question);
        if (seen.insert(text_of(question)).second) {
            pool.variants.push_back(std::move(question));
        }
    }
    return pool;
}

std::string without_tags(std::string html) {
    for (std::size_t start = html.find('<'); start != std::string::npos; start = html.find('<', start)) {
        html.erase(start, html.find('>', start) - start + 1);
    }
    return html;
}

// An LMS has no style sheet of ours.
std::string with_own_styles(std::string html) {
    html = replace_all(html, "<table>",
                       R"(<div style="overflow-x: auto; margin: 0.5em 0"><table style="border-collapse: collapse">)");
    for (const char* cell : {"td", "th"}) {
        html = replace_all(
            html, fmt::format("<{}>", cell),
            fmt::format(R"(<{} style="border: 1px solid #888; padding: 2px 5px; text-align: center">)", cell));
    }
    html = replace_all(replace_all(html, "<svg", R"(<div style="margin: 0.5em 0"><svg)"), "</svg>", "</svg></div>");
    return replace_all(html, "</table>", "</table></div>");
}

std::string marks_in_words(int marks) { return fmt::format("{} mark{}", marks, marks == 1 ? "" : "s"); }

std::string instructions(const Screen& screen, const std::vector<Field>& fields) {
    Words forms;
    for (const Field& field : fields) {
        const bool is_picked = std::holds_alternative<Choice>(field.value) || std::holds_alternative<Set>(field.value);
        forms.push_back(is_picked && screen.has_menus ? "" : as_text(form_of(field.value)));
    }
    if (std::ranges::count(forms, forms[0]) == std::ssize(forms)) {
        return forms[0].empty() ? ""
                                : fmt::format("{} {}.", fields.size() > 1 ? "In each box, type" : "Type", forms[0]);
    }
    Words sentences;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        if (!forms[i].empty()) {
            sentences.push_back(fmt::format("{}: type {}.", typeset(fields[i].label), forms[i]));
        }
    }
    return listed(sentences, " ");
}

std::string part_on(const Screen& screen, const Question& question, std::size_t index) {
    const Part& part = question.parts[index];
    std::string boxes;
    for (const Field& field : part.answer.fields) {
        const std::string& head = part.answer.labels_head;
        const std::string label =
            typeset(head.empty() ? field.label : head + (head.ends_with('$') ? " = " : " ") + field.label);
        const std::string name = without_tags("Answer " + opening_of(question, index) + label);
        boxes += fmt::format(R"(<span style="display: inline-block; margin: 0 1em 0.4em 0">{}{}</span> )",
                             label.empty() ? "" : label + ": ", screen.box(part, field, name));
    }
    const std::string how = instructions(screen, part.answer.fields);
    return fmt::format("<div class=\"part\"><p>{}{}{}{}</p>\n<div>{}</div></div>\n", opening_of(question, index),
                       typeset(part.ask), screen.has_weights ? " (" + marks_in_words(part.marks) + ")" : "",
                       how.empty() ? "" : "<br><small>" + how + "</small>", boxes);
}

}  // namespace

std::vector<Pool> draw_pools(const Topics& topics, std::string_view key, std::size_t size) {
    std::vector<Pool> pools;
    for (const Quiz* quiz : topics) {
        for (const Kind& kind : quiz->kinds) {
            pools.push_back(draw_pool(*quiz, kind, key, size));
        }
    }
    return pools;
}

std::string question_on(const Screen& screen, const Question& question) {
    std::string html =
        fmt::format("<div class=\"given\" style=\"margin-bottom: 1em\">{}</div>\n", typeset(question.given));
    for (std::size_t i = 0; i < question.parts.size(); ++i) {
        html += part_on(screen, question, i);
    }
    if (!screen.has_weights) {
        html += fmt::format("<p><small>The boxes share {} equally.</small></p>\n", marks_in_words(marks_of(question)));
    }
    return with_own_styles(html);
}

std::string solution_html(const Question& question) {
    std::string html;
    for (std::size_t i = 0; i < question.parts.size(); ++i) {
        const Part& part = question.parts[i];
        html += fmt::format("<p>{}Answer: <b>{}</b>.<br>{}{}{}</p>\n", opening_of(question, i),
                            typeset(key_of(part.answer)), typeset(part.method),
                            part.method.empty() || part.steps.empty() ? "" : "<br>",
                            part.steps.empty() ? "" : "Working: " + typeset(part.steps) + ".");
    }
    return html;
}

}  // namespace coinflip::lab::quiz
