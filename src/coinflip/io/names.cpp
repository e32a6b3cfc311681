// Names are text, so a slip in one makes a new vertex and may change the cut. These are the slips that can be seen.
#include <algorithm>
#include <map>
#include <set>

#include "coinflip/io/graph_formats.hpp"

namespace coinflip::io {
namespace {

// 7 and 07, or Oslo and "oslo.".
void note_lookalikes(GraphFile& file) {
    std::map<std::string, std::string_view> seen;
    for (const std::string& name : file.names) {
        const auto number = whole_number(name);
        const std::string core = lower_case(name.substr(0, name.find_last_not_of('.') + 1));
        const auto [other, is_new] = seen.emplace(number ? std::to_string(*number) : core, name);
        if (!is_new) {
            file.notes.push_back(cited(other->second) + " and " + cited(name) + " are taken as different vertices");
            return;
        }
    }
}

void note_word_among_numbers(GraphFile& file) {
    const auto is_word = [](const std::string& name) { return !whole_number(name); };
    const auto words = static_cast<std::size_t>(std::ranges::count_if(file.names, is_word));
    if (words > 0 && 2 * words <= file.names.size()) {
        file.notes.push_back(cited(*std::ranges::find_if(file.names, is_word)) +
                             " is taken as a vertex, though others are named by whole numbers");
    }
}

// By their first bytes in UTF-8: the combining accents U+0300 to U+033F, and the full-width forms U+FF00 to U+FF7F.
void note_second_spelling(GraphFile& file) {
    for (const std::string& name : file.names) {
        for (const char* const lead : {"\xCC", "\xEF\xBC", "\xEF\xBD"}) {
            if (name.find(lead) != std::string::npos) {
                file.notes.push_back(cited(name) +
                                     " has a combining accent or a full-width character, so it is not "
                                     "the same vertex as its usual spelling");
                return;
            }
        }
    }
}

bool has_open_bracket(const std::string& field) {
    const auto count = [&](std::string_view marks) {
        return std::ranges::count_if(field, [&](char letter) { return marks.find(letter) != std::string_view::npos; });
    };
    return count("([{") != count(")]}");
}

// "(1, 2)", "1 -> 2", "New York: Boston" or "{1, 2}".
bool is_in_other_notation(const Row& row) {
    return has_open_bracket(row.fields[0]) ||
           std::ranges::any_of(
               row.fields,
               [](const std::string& field) {
                   return field.ends_with(':') ||
                          (!field.empty() && field.find_first_not_of("-<>=|~") == std::string::npos && field != "-");
               }) ||
           (row.fields.size() == 3 && row.fields[1] == "-");
}

// DIMACS's "e 1 2" without its header.
bool is_tagged(const Row& row, const std::string& tag) {
    return row.fields.size() == 3 && row.fields[0] == tag && whole_number(row.fields[1]);
}

// A comment that sits among the edges, and looks like one: "#a,b".
void note_edge_like_comment(GraphFile& file, const Table& table) {
    for (const Row& comment : table.comments) {
        const std::vector<std::string> words = words_of(comment.fields[0], ",;");
        if (comment.line > table.rows.front().line && words.size() == table.rows.back().fields.size() &&
            words[0].size() > 1 && words[0] != "//") {
            file.notes.push_back("line " + std::to_string(comment.line) +
                                 " is taken as a comment; if it is an edge, put its first name in quotes");
            return;
        }
    }
}

}  // namespace

void refuse_other_notations(const GraphFile& file, std::span<const Row> rows, const Table& table) {
    const auto all_are = [&](const std::string& tag) {
        return rows.size() > 2 && std::ranges::all_of(rows, [&](const Row& row) { return is_tagged(row, tag); });
    };
    if (2 * static_cast<std::size_t>(std::ranges::count_if(rows, is_in_other_notation)) > rows.size() || all_are("e") ||
        all_are("a")) {
        table.fail(rows.front().line,
                   "brackets, arrows, colons or tags here would become names of vertices; write each edge as "
                   "'u v [weight]', or pass --input-format edges if they are names");
    }
    const std::set<std::string_view> names(file.names.begin(), file.names.end());
    for (const Row& comment : table.comments) {
        if (const std::vector<std::string> words = words_of(comment.fields[0], ",;");
            words.size() > 1 && names.contains(words[0])) {
            table.fail(comment.line, "this could be a comment, or an edge of the vertex " + cited(words[0]) +
                                         "; put that name in quotes, or pass --input-format edges to skip the line");
        }
    }
}

void note_lone_loop(GraphFile& file) {
    std::vector<bool> is_joined(file.names.size());
    for (const Edge& edge : file.graph.edges) {
        if (edge.u != edge.v) {
            is_joined[edge.u] = is_joined[edge.v] = true;
        }
    }
    const auto lone = std::ranges::find_if(file.graph.edges, [&](const Edge& edge) { return !is_joined[edge.u]; });
    if (lone != file.graph.edges.end()) {
        file.notes.push_back(cited(file.names[lone->u]) + " has only a self-loop, and is taken as an isolated vertex");
    }
}

void note_doubtful_names(GraphFile& file, const Table& table) {
    if (table.encoding == Encoding::windows1252) {
        file.notes.emplace_back("the file is not UTF-8, so names are read as Windows-1252");
    }
    note_lookalikes(file);
    note_word_among_numbers(file);
    note_second_spelling(file);
    note_edge_like_comment(file, table);
}

}  // namespace coinflip::io
