#include "lab/quiz/pages.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/digest.hpp"
#include "base/text.hpp"
#include "lab/quiz/kit.hpp"

namespace coinflip::lab::quiz {
namespace {

constexpr std::string_view common_style = R"(
@page { margin: 12mm }
body { margin: 0 auto; max-width: 185mm; color: #000; background: #fff;
       font: 10.5pt/1.3 Charter, "Bitstream Charter", Cambria, "Times New Roman", serif }
h1 { font-size: 15pt; margin: 0 }
p { margin: 1mm 0 }
sub, sup { line-height: 0 }
table { border-collapse: collapse }
bdi { overflow-wrap: anywhere }
)";

// A paper is as wide as A4 allows and as tall as Letter does. The room for working takes what the questions leave.
constexpr std::string_view paper_style = R"(
article { min-height: 250mm; display: flex; flex-direction: column; break-inside: avoid }
article + article { break-before: page }
.who { display: flex; gap: 5mm; align-items: end; margin-top: 4mm }
.name { flex: 1 0 80mm; border-bottom: .5pt solid }
.rules { font-size: 9pt }
section { flex: 1 0 auto; display: flex; flex-direction: column; border-top: 1pt solid; margin-top: 1.5mm }
h2 { font-size: 11pt; margin: 1.5mm 0 .5mm }
h2 small, .marks { font-size: 9pt; font-weight: normal; white-space: nowrap }
.math { white-space: nowrap }
table, svg { margin: 1.5mm auto }
svg { display: block }
th, td { border: .5pt solid; padding: .2mm 1.2mm; text-align: center; min-width: 4.5mm }
th { font-weight: normal; white-space: nowrap; border-right-width: 1.2pt }
.part { display: flex; gap: 3mm; align-items: center; margin-top: 1.2mm }
.part p { flex: 1; margin: 0 }
.box { width: 48mm; height: 9mm; border: .5pt solid }
.form table { width: 100%; table-layout: fixed; margin: 1mm 0 0 }
.form th { width: 22mm }
.form tr + tr { height: 8.5mm }
.working { flex: 1 0 8mm; margin-top: 1mm; font-size: 8pt; color: #555 }
@media screen { article { margin: 12mm 3mm } }
)";

constexpr std::string_view keys_style = R"(
body { font-size: 8.5pt; line-height: 1.25 }
article { break-inside: avoid; border-top: 1pt solid; margin-top: 1.5mm; padding-top: .5mm }
h2 { font-size: 10pt; margin: 0 }
h2 small { font-weight: normal }
table { width: 100%; table-layout: fixed }
th, td { text-align: left; vertical-align: top; padding: 0 2mm 0 0 }
th { width: 10mm; font-weight: normal; white-space: nowrap }
.answer { width: 62mm; font-weight: bold }
)";

std::string as_text(std::string_view users) {
    return replace_all(replace_all(replace_all(std::string(users), "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

// Removes from the front of `text` its leading characters of `set`, or one character if there are none.
std::string_view take_run(std::string_view& text, std::string_view set) {
    const std::string_view run = text.substr(0, std::max<std::size_t>(text.find_first_not_of(set), 1));
    text.remove_prefix(run.size());
    return run;
}

std::string_view take_script(std::string_view& text) {
    if (!text.starts_with('{')) {
        return take_run(text, "0123456789");
    }
    const std::string_view group = text.substr(1, text.find('}') - 1);
    text.remove_prefix(std::min(group.size() + 2, text.size()));
    return group;
}

std::string formula(std::string_view text) {
    constexpr std::string_view alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    std::string html;
    while (!text.empty()) {
        const std::string_view token = take_run(text, alphabet);
        const bool is_operator = token.size() > 2 || token == "E" || token == "Pr" || token == "ln";
        if (token == "_" || token == "^") {
            html += fmt::format("<{0}>{1}</{0}>", token == "_" ? "sub" : "sup", formula(take_script(text)));
        } else if (alphabet.find(token[0]) != std::string_view::npos && !is_operator) {
            html += fmt::format("<i>{}</i>", token);
        } else {
            html += token == "-" ? "−" : as_text(token);
        }
    }
    return html;
}

std::string typeset(std::string_view text) {
    std::string html;
    for (bool inside = false; !text.empty(); inside = !inside) {
        const std::string_view piece = text.substr(0, text.find('$'));
        html += inside ? fmt::format("<span class=\"math\">{}</span>", formula(piece)) : std::string(piece);
        text.remove_prefix(std::min(piece.size() + 1, text.size()));
    }
    return html;
}

std::string document(std::string_view title, std::string_view style, std::string_view body) {
    return fmt::format(R"(<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{}</title>
<style>{}{}</style>
</head>
<body>
{}</body>
</html>
)",
                       title, common_style, style, body);
}

int marks_of(const Question& question) {
    int marks = 0;
    for (const Part& part : question.parts) {
        marks += part.marks;
    }
    return marks;
}

// A question's only part has none.
std::string part_letter(const Question& question, std::size_t index) {
    return question.parts.size() > 1 ? letters({index}, 'a')[0] : "";
}

// Shows a marker that a key belongs to a paper. It comes from what the student can read, and so gives nothing away.
std::string code_of(const Paper& paper) {
    std::string seen;
    for (const Question& question : paper.questions) {
        seen += question.given;
        for (const Part& part : question.parts) {
            seen += part.ask + part.form;
        }
    }
    return digest({seen}).substr(0, 6);
}

std::string question_html(std::size_t number, const Kind& kind, const Question& question) {
    std::string html = fmt::format(
        "<section data-kind=\"{}\">\n<h2>{}. {} <small>[{} marks]</small></h2>\n<div class=\"given\">{}</div>\n",
        kind.name, number, kind.title, marks_of(question), typeset(question.given));
    for (std::size_t i = 0; i < question.parts.size(); ++i) {
        const Part& part = question.parts[i];
        const std::string letter = part_letter(question, i);
        html += fmt::format("<div class=\"part\"><p>{}{}&nbsp;<span class=\"marks\">[{}]</span></p>{}</div>\n",
                            letter.empty() ? "" : "<b>(" + letter + ")</b> ", typeset(part.ask), part.marks,
                            part.form.empty() ? "<div class=\"box\"></div>"
                                              : fmt::format("</div>\n<div class=\"form\">{}", typeset(part.form)));
    }
    return html + "<div class=\"working\">Working</div>\n</section>\n";
}

std::string paper_html(const Quiz& quiz, const Paper& paper) {
    std::string questions;
    int marks = 0;
    for (std::size_t i = 0; i < paper.questions.size(); ++i) {
        questions += question_html(i + 1, quiz.kinds[i], paper.questions[i]);
        marks += marks_of(paper.questions[i]);
    }
    return fmt::format(R"(<article>
<h1>Quiz: {}</h1>
<div class="who"><span class="name">Name</span><span>Id <b><bdi>{}</bdi></b></span></div>
<p class="rules">Paper {}. Ten minutes, {} marks, no calculator. Give exact numbers; fractions need not be reduced.</p>
{}</article>
)",
                       quiz.title, as_text(paper.student), code_of(paper), marks, questions);
}

std::string key_html(const Paper& paper) {
    std::string rows;
    for (std::size_t number = 1; number <= paper.questions.size(); ++number) {
        const std::vector<Part>& parts = paper.questions[number - 1].parts;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            rows += fmt::format("<tr><th>{}{} [{}]</th><td class=\"answer\">{}</td><td>{}</td></tr>\n", number,
                                part_letter(paper.questions[number - 1], i), parts[i].marks, typeset(parts[i].answer),
                                typeset(parts[i].steps));
        }
    }
    return fmt::format("<article>\n<h2><bdi>{}</bdi> <small>paper {}</small></h2>\n<table>\n{}</table>\n</article>\n",
                       as_text(paper.student), code_of(paper), rows);
}

}  // namespace

std::string papers_html(const Quiz& quiz, std::span<const Paper> papers) {
    std::string body;
    for (const Paper& paper : papers) {
        body += paper_html(quiz, paper);
    }
    return document(fmt::format("Quiz: {}", quiz.title), paper_style, body);
}

std::string keys_html(const Quiz& quiz, std::uint64_t seed, std::span<const Paper> papers) {
    std::string body = fmt::format(
        "<h1>Keys: {}</h1>\n<p>For staff only. Seed {}. The code beside an id must be the one on the paper. Accept a "
        "number in any equal form, and charge a slip once, however many parts it spoils.</p>\n",
        quiz.title, seed);
    for (std::size_t i = 0; i < quiz.kinds.size(); ++i) {
        body += fmt::format("<p><b>{}. {}.</b> {}</p>\n", i + 1, quiz.kinds[i].title, typeset(quiz.kinds[i].marking));
    }
    for (const Paper& paper : papers) {
        body += key_html(paper);
    }
    return document(fmt::format("Keys: {}, seed {}", quiz.name, seed), keys_style, body);
}

}  // namespace coinflip::lab::quiz
