// Edge lists: plain, CSV, SNAP, KONECT, and those that start with their counts.
#include <algorithm>
#include <limits>
#include <span>
#include <utility>

#include "coinflip/io/graph_builder.hpp"

namespace coinflip::io {
namespace {

// Titles of columns, in lower case and between spaces.
constexpr std::string_view first_titles = " source src from fromnodeid start tail u node1 vertex1 id1 nodea origin ";
constexpr std::string_view second_titles =
    " target dst dest to tonodeid end head v node2 vertex2 id2 nodeb destination ";
constexpr std::string_view time_titles = " time timestamp date datetime year unixts ";

std::optional<std::size_t> column_titled(const Row& row, std::string_view titles) {
    for (std::size_t column = 0; column < row.fields.size(); ++column) {
        if (place_among(titles, row.fields[column])) {
            return column;
        }
    }
    return std::nullopt;
}

template <class Predicate>
bool all_ends(std::span<const Row> rows, const Predicate& holds) {
    return std::ranges::all_of(
        rows, [&](const Row& row) { return row.fields.size() < 2 || (holds(row.fields[0]) && holds(row.fields[1])); });
}

bool starts_with_header(const Table& table, std::vector<std::string>& notes) {
    const Row& first = table.rows.front();
    const std::span<const Row> rest = std::span(table.rows).subspan(1);
    if (first.fields.size() < 2) {
        return false;
    }
    if (const Counts counts = counts_at_start(table); counts != Counts::no) {
        table.fail(first.line,
                   counts == Counts::damaged
                       ? "this could be an edge, or counts of vertices and edges that the " +
                             std::to_string(rest.size()) +
                             " lines after it do not agree with; mend the counts, or pass --header no"
                       : "this could be an edge or the counts of vertices and edges; choose with --header yes|no");
    }
    if (!is_all_words(first)) {
        return false;
    }
    const bool titled = column_titled(first, first_titles) && column_titled(first, second_titles);
    const bool apart =
        all_ends(rest, [&](const std::string& end) { return std::ranges::count(first.fields, end) == 0; });
    if (titled && (apart || first.fields.size() > 2)) {
        return true;
    }
    if (!apart || rest.empty()) {
        return false;
    }
    if (first.fields.size() > 2 || all_ends(rest, looks_numeric) || rest.front().fields.size() > 2) {
        return true;
    }
    // As an edge it touches no other, which makes the cut 0. Single letters are vertices; words may well be titles.
    if (first.fields[0].size() > 1 && first.fields[1].size() > 1) {
        table.fail(first.line, "this could be a header or an edge that touches no other; choose with --header yes|no");
    }
    notes.push_back("line " + std::to_string(first.line) +
                    " is taken as an edge; if it is a header, pass --header yes");
    return false;
}

struct Columns {
    std::size_t u = 0;
    std::size_t v = 1;
    std::size_t count = 3;
    std::vector<std::string> titles{};  // Without them, the third column is the weight.
};

// R titles no column of row numbers, and pandas gives it an empty title.
Row with_title_for_row_numbers(Row header, std::span<const Row> rows) {
    std::uint64_t number = rows.empty() || rows[0].fields[0] != "0" ? 1 : 0;
    const auto is_numbered = [&](const Row& row) {
        return row.fields.size() == header.fields.size() + 1 && whole_number(row.fields[0]) == number++;
    };
    if (rows.size() > 2 && std::ranges::all_of(rows, is_numbered)) {
        header.fields.insert(header.fields.begin(), "");
    }
    return header;
}

Columns columns_under(const Row& header, const Table& table, std::vector<std::string>& notes) {
    const auto u = column_titled(header, first_titles);
    const auto v = column_titled(header, second_titles);
    const std::size_t count = header.fields.size();
    const std::size_t first = count > 2 && header.fields[0].empty() ? 1 : 0;
    Columns columns{first, first + 1, first + 3, count > 2 ? header.fields : std::vector<std::string>{}};
    if (u && v && count > 2) {
        columns = {*u, *v, count, header.fields};
    } else if (count > first + 3 ||
               (count == first + 3 && column_titled(header, weight_titles).value_or(first + 2) != first + 2)) {
        table.fail(header.line, "cannot tell which columns hold the ends; title them 'source' and 'target'");
    }
    std::string note = "line " + std::to_string(header.line) + " is taken as a header";
    if (count > 2 && is_all_words(header)) {
        note += ": edges join " + cited(header.fields[columns.u]) + " and " + cited(header.fields[columns.v]);
    }
    notes.push_back(std::move(note));
    return columns;
}

// In `u v weight` the place makes the weight, under any title but that of a time.
std::optional<std::size_t> weight_by_place(const Columns& columns) {
    const std::size_t third = !columns.titles.empty() && columns.titles[0].empty() ? 3 : 2;
    const bool is_left = columns.titles.size() == third + 1 && std::max(columns.u, columns.v) < third;
    return is_left && !place_among(time_titles, columns.titles[third]) ? std::optional(third) : std::nullopt;
}

// What stands above the edges and speaks of them.
struct Declared {
    std::size_t line = 0;
    std::optional<std::size_t> vertices{};
    std::optional<std::size_t> edges{};
    bool is_konect = false;
    bool is_bipartite = false;  // Then each column numbers its vertices apart.
    bool mentions_time = false;
};

Declared declared_in_comments(const Table& table) {
    Declared declared;
    for (const Row& comment : table.comments) {
        const Row row{comment.line, words_of(lower_case(comment.fields[0]), "#%:,")};
        const std::vector<std::string>& words = row.fields;
        if (comment.line > table.rows.front().line || words.size() < 2) {
            continue;
        }
        if (comment.fields[0][0] == '%' && (words[0] == "sym" || words[0] == "asym" || words[0] == "bip")) {
            declared = {.is_konect = true, .is_bipartite = words[0] == "bip"};
        } else if (declared.is_konect && words.size() == 3 && std::ranges::all_of(words, looks_numeric)) {
            declared.line = row.line;
            declared.edges = table.claim(row, 0, "the edge count");
            declared.vertices = table.claim(row, 1, "the vertex count") +
                                (declared.is_bipartite ? table.claim(row, 2, "the vertex count") : 0);
        } else if (words.size() > 3 && words[0] == "nodes" && words[2] == "edges" && whole_number(words[1]) &&
                   whole_number(words[3])) {
            declared = {row.line, table.claim(row, 1, "the vertex count"), table.claim(row, 3, "the edge count")};
        }
        declared.mentions_time = declared.mentions_time || (words.size() == 3 && column_titled(row, time_titles) == 2);
    }
    return declared;
}

// Removes the counts from `rows`.
Declared take_counts(const Table& table, std::span<const Row>& rows) {
    const Row& first = rows.front();
    const std::size_t lines = first.fields.size() == 1 ? 2 : 1;
    if (rows.size() < lines ||
        (lines == 2 ? rows[1].fields.size() != 1
                    : first.fields.size() > 2 && (first.fields.size() > 3 || first.fields[0] != first.fields[1]))) {
        table.fail(first.line, "the file must start with the counts of vertices and edges, on one line or two");
    }
    const Declared declared{first.line, table.claim(first, 0, "the vertex count"),
                            table.claim(rows[lines - 1], rows[lines - 1].fields.size() - 1, "the edge count")};
    rows = rows.subspan(lines);
    if (rows.size() != declared.edges) {
        table.fail(first.line, "the file claims " + std::to_string(*declared.edges) + " edges, but lists " +
                                   std::to_string(rows.size()));
    }
    return declared;
}

void add_rows(GraphBuilder& builder, const Table& table, std::span<const Row> rows, const Columns& columns,
              bool is_bipartite) {
    const auto end = [&](const Row& row, std::size_t column, const std::string& part) {
        if (column >= row.fields.size() || row.fields[column].empty()) {
            table.fail(row.line, "an edge needs two ends");
        }
        return builder.vertex((is_bipartite ? part : "") + row.fields[column], row.line);
    };
    const std::optional<std::size_t> third = weight_by_place(columns);
    for (const Row& row : rows) {
        if (row.fields.size() > columns.count) {
            table.fail(row.line, "the line has " + std::to_string(row.fields.size()) + " fields, and an edge at most " +
                                     std::to_string(columns.count) +
                                     (row.fields.size() == 4 ? "; --unweighted ignores all after its ends" : ""));
        }
        const Vertex u = end(row, columns.u, "left ");
        const Vertex v = end(row, columns.v, "right ");
        const bool has_weight = columns.titles.empty() && row.fields.size() > 2;
        builder.edge(u, v, has_weight ? std::optional<std::string_view>(row.fields[2]) : std::nullopt, row.line);
        for (std::size_t column = 0; column < std::min(columns.titles.size(), row.fields.size()); ++column) {
            if (column != columns.u && column != columns.v) {
                builder.attribute(columns.titles[column], row.fields[column]);
            }
            if (column == third) {
                builder.weigh_by(columns.titles[column]);
            }
        }
    }
}

void honour(const Declared& declared, bool is_binding, std::size_t edges, GraphBuilder& builder, const Table& table) {
    std::vector<std::string>& notes = builder.file().notes;
    const std::string declares = "line " + std::to_string(declared.line) + " declares ";
    if (const std::size_t named = builder.file().names.size(); declared.vertices && named > *declared.vertices) {
        notes.push_back(declares + std::to_string(*declared.vertices) + " vertices, but the edges name " +
                        std::to_string(named));
        if (is_binding) {
            table.fail(0, notes.back());
        }
    }
    builder.fill_up_to(declared.vertices.value_or(0), declared.line);
    if (declared.edges > edges) {
        notes.push_back(declares + std::to_string(*declared.edges) + " edges, but there are " + std::to_string(edges) +
                        "; is the file cut short?");
    }
}

// Seconds or milliseconds since 1970, or dates such as 20260131.
bool weights_look_like_times(const GraphFile& file) {
    return !file.graph.edges.empty() && std::ranges::all_of(file.graph.edges, [](const Edge& edge) {
        return edge.weight >= 300'000'000 || (edge.weight >= 19'000'101 && edge.weight <= 21'001'231);
    });
}

}  // namespace

GraphFile read_edge_list(const Table& table, GraphFormat format, Header header) {
    return read_edge_list(table, GraphOptions{format, header});
}

GraphFile read_edge_list(const Table& table, const GraphOptions& options) {
    GraphBuilder builder(table, options);
    std::vector<std::string>& notes = builder.file().notes;
    std::span<const Row> rows = table.rows;
    const bool is_counted = options.format == GraphFormat::counted;
    const Declared declared = is_counted ? take_counts(table, rows) : declared_in_comments(table);
    Columns columns;
    if (!is_counted && (options.header == Header::automatic ? !declared.is_konect && starts_with_header(table, notes)
                                                            : options.header == Header::yes)) {
        rows = rows.subspan(1);
        columns = columns_under(with_title_for_row_numbers(table.rows.front(), rows), table, notes);
    }
    if (options.unweighted || declared.is_konect) {
        columns.count = options.unweighted ? std::numeric_limits<std::size_t>::max() : 4;  // KONECT's fourth is a time.
    }
    add_rows(builder, table, rows, columns, declared.is_bipartite);
    if (options.format == GraphFormat::automatic) {
        refuse_other_notations(builder.file(), rows, table);
    }
    note_doubtful_names(builder.file(), table);
    honour(declared, is_counted, rows.size(), builder, table);

    GraphFile file = builder.finish(options.format == GraphFormat::arcs    ? Listing::paired
                                    : options.format == GraphFormat::edges ? Listing::undirected
                                                                           : Listing::open);
    if (!options.unweighted && (declared.mentions_time || weights_look_like_times(file))) {
        file.notes.emplace_back("the third column is taken as weights, but looks like times; if so, pass --unweighted");
    }
    note_lone_loop(file);
    return file;
}

}  // namespace coinflip::io
