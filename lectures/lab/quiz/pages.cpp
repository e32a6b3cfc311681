#include "lab/quiz/pages.hpp"

#include <fmt/format.h>

#include <set>

#include "lab/quiz/kit.hpp"
#include "lab/quiz/markup.hpp"

namespace coinflip::lab::quiz {
namespace {

// A paper is as wide as A4 allows and as tall as Letter does. The room for working takes what the questions leave.
constexpr std::string_view paper_style = R"(
article { min-height: 250mm; display: flex; flex-direction: column; break-inside: avoid }
article + article { break-before: page }
.who { display: flex; gap: 5mm; align-items: end; margin-top: 4mm }
.name { flex: 1 1 80mm; min-width: 80mm; border-bottom: .5pt solid }
h1 small { margin-left: 3mm; font-size: 9pt; font-weight: normal }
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
.exam, .exam section { display: block; break-inside: auto }
.exam section, .bounds p { break-inside: avoid }
.exam .working { height: 42mm }
.exam .rules { font-size: 10pt; margin: 2mm 0 }
.exam .bounds { break-before: page }
.bounds h3 { font-size: 10.5pt; margin: 3mm 0 0 }
.bounds .math { white-space: normal }
@media screen { article { margin: 12mm 3mm } }
)";

// Empty where the usual box will do.
std::string form_to_fill(const Part& part) {
    if (!part.form.empty() || part.answer.labels_head.empty()) {
        return part.form;
    }
    Row labels{part.answer.labels_head};
    for (const Field& field : part.answer.fields) {
        labels.cells.push_back(field.label);
    }
    return blank_table(labels, part.answer.values_head);
}

std::string question_html(std::size_t number, const Kind& kind, const Question& question) {
    std::string html = fmt::format(
        "<section data-kind=\"{}\">\n<h2>{}. {} <small>[{} marks]</small></h2>\n<div class=\"given\">{}</div>\n",
        kind.name, number, kind.title, marks_of(question), typeset(question.given));
    for (std::size_t i = 0; i < question.parts.size(); ++i) {
        const Part& part = question.parts[i];
        const std::string form = form_to_fill(part);
        html += fmt::format(
            "<div class=\"part\"><p>{}{}&nbsp;<span class=\"marks\">[{}]</span></p>{}</div>\n", opening_of(question, i),
            typeset(part.ask), part.marks,
            form.empty() ? "<div class=\"box\"></div>" : fmt::format("</div>\n<div class=\"form\">{}", typeset(form)));
    }
    return html + "<div class=\"working\">Working</div>\n</section>\n";
}

// A line that several topics need stands under the first.
std::string bounds_html(const Topics& topics) {
    std::string html;
    std::set<std::string_view> shown;
    for (const Quiz* quiz : topics) {
        std::string lines;
        for (const std::string_view bound : quiz->bounds) {
            lines += shown.insert(bound).second ? fmt::format("<p>{}</p>\n", typeset(bound)) : "";
        }
        html += lines.empty() ? "" : fmt::format("<h3>{}</h3>\n{}", quiz->title, lines);
    }
    return html.empty() ? "" : fmt::format("<div class=\"bounds\">\n<h2>Sheet of bounds</h2>\n{}</div>\n", html);
}

std::string paper_html(const Topics& topics, std::string_view course, const Paper& paper) {
    const std::vector<const Kind*> kinds = kinds_of(topics);
    std::string questions;
    int marks = 0;
    for (std::size_t i = 0; i < paper.questions.size(); ++i) {
        questions += question_html(i + 1, *kinds[i], paper.questions[i]);
        marks += marks_of(paper.questions[i]);
    }
    const std::string bounds = is_exam(topics) ? bounds_html(topics) : "";
    return fmt::format(R"(<article class="{}">
<h1>{} <small>{}</small></h1>
<div class="who"><span class="name">Name{}</span><span>Id <b><bdi>{}</bdi></b></span></div>
<p class="rules">Paper {}. {} minutes, {} marks, no calculator. Give exact numbers; fractions need not be reduced.{}</p>
{}{}</article>
)",
                       is_exam(topics) ? "exam" : "quiz", title_of(topics), as_text(course), name_html(paper.student),
                       as_text(paper.student.id), code_of(paper), is_exam(topics) ? std::to_string(marks) : "Ten",
                       marks, bounds.empty() ? "" : " A sheet of bounds is at the end.", questions, bounds);
}

}  // namespace

std::string papers_html(const Topics& topics, std::string_view course, std::span<const Paper> papers) {
    std::string body;
    for (const Paper& paper : papers) {
        body += paper_html(topics, course, paper);
    }
    return html_page(title_of(topics), paper_style, body);
}

}  // namespace coinflip::lab::quiz
