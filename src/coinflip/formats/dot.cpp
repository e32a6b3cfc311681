// DOT, through Boost.Graph's reader.
#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <map>
#include <utility>

#include "coinflip/formats/formats.hpp"
#include "coinflip/io/graph_builder.hpp"

namespace coinflip::formats {
namespace {

struct DotNode {
    std::string name;
};

struct DotEdge {
    std::map<std::string, std::string> attributes;
};

// The length of the comment, string, word or mark at the start.
std::size_t lexeme_length(std::string_view rest) {
    if (rest.starts_with("//") || rest.starts_with('#')) {
        return rest.find('\n');
    }
    if (rest.starts_with("/*")) {
        return std::min(rest.find("*/", 2), rest.size()) + 2;
    }
    std::size_t end = 1;
    if (rest[0] == '"') {
        while (end < rest.size() && rest[end] != '"') {
            end += rest[end] == '\\' ? 2U : 1U;
        }
        return end + 1;
    }
    for (std::size_t open = rest[0] == '<' ? 1 : 0; open > 0 && end < rest.size(); ++end) {
        open = rest[end] == '<' ? open + 1 : rest[end] == '>' ? open - 1 : open;
    }
    return rest[0] == '<' ? end
           : rest.starts_with("--") || rest.starts_with("->")
               ? 2
               : std::max<std::size_t>(1, rest.find_first_of(" \t\n{}[];,=\"<-/#"));
}

// What Boost must not be left to find out: it recurses into subgraphs, and joins all of one to all of another.
class Survey {
public:
    Survey(std::string_view text, const io::Table& table) {
        while (!text.empty()) {
            const std::string_view lexeme = text.substr(0, lexeme_length(text));
            if (std::string_view(" \t\n/#").find(lexeme[0]) == std::string_view::npos) {
                step(io::lower_case(std::string(lexeme.substr(0, 9))), table);
            }
            text_ += lexeme;
            text.remove_prefix(lexeme.size());
        }
        if (!opened_.empty()) {
            table.fail(0, "a brace never closes; is the file cut short?");
        }
    }

    [[nodiscard]] bool is_directed() const { return is_directed_; }

    // With the keyword before each subgraph, which Boost 1.74 needs and DOT does not.
    [[nodiscard]] const std::string& text() const { return text_; }

private:
    struct Brace {
        std::size_t words = 0;    // Before it.
        std::size_t waiting = 0;  // The size of the end that an edge joins to it, or 0.
        bool is_named = false;    // Then it may continue an earlier subgraph.
    };

    void step(const std::string& lexeme, const io::Table& table) {
        if (is_closed_) {
            table.fail(0, "something follows the end of the graph");
        }
        if (lexeme == "{") {
            text_ += !opened_.empty() && since_keyword_ > 2 ? " subgraph " : "";
            opened_.push_back({words_, std::exchange(waiting_, 0), std::exchange(since_keyword_, 3) == 2});
        } else if (lexeme == "}" && !opened_.empty()) {
            const Brace brace = opened_.back();
            opened_.pop_back();
            waiting_ = brace.waiting;
            end_of_size(words_ - (brace.is_named ? 0 : brace.words));
            is_closed_ = opened_.empty();
        } else if (lexeme == "--" || lexeme == "->") {
            waiting_ = last_size_;
        } else if (lexeme == "subgraph") {
            since_keyword_ = 1;
        } else {
            is_directed_ = is_directed_ || (opened_.empty() && words_ < 2 && lexeme == "digraph");
            ++words_;
            const bool names_a_subgraph = ++since_keyword_ == 2;
            end_of_size(names_a_subgraph ? words_ : 1, names_a_subgraph);
        }
        if (opened_.size() > 100 || implied_ > 1'000'000) {
            table.fail(0, opened_.size() > 100 ? "the subgraphs are nested more than 100 deep"
                                               : "the edges between subgraphs could come to more than a million");
        }
    }

    void end_of_size(std::size_t size, bool may_go_on = false) {
        implied_ += waiting_ > 1 && size > 1 ? waiting_ * size : 0;
        waiting_ = may_go_on ? waiting_ : 0;
        last_size_ = size;
    }

    std::string text_;
    std::vector<Brace> opened_;
    std::size_t words_ = 0;
    std::size_t since_keyword_ = 3;  // 1 at "subgraph", and 2 at its name.
    std::size_t last_size_ = 0;
    std::size_t waiting_ = 0;
    std::size_t implied_ = 0;
    bool is_directed_ = false;
    bool is_closed_ = false;
};

template <class Direction>
void read_into(io::GraphBuilder& builder, const std::string& text, const io::Table& table) {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, DotNode, DotEdge>;
    Graph graph;
    // Boost calls this for each attribute that has no property map.
    boost::dynamic_properties properties(
        [&](const std::string& name, const boost::any& owner, const boost::any& value) {
            if (const auto* const edge = boost::any_cast<typename Graph::edge_descriptor>(&owner)) {
                graph[*edge].attributes[name] = boost::any_cast<std::string>(value);
            }
            return boost::shared_ptr<boost::dynamic_property_map>();
        });
    properties.property("node_id", get(&DotNode::name, graph));
    try {
        boost::read_graphviz(text, graph, properties);
    } catch (const std::exception& error) {
        table.fail(0, "Boost's reader refuses it: " + std::string(error.what()).substr(0, 200));
    }
    for (const auto vertex : boost::make_iterator_range(vertices(graph))) {
        builder.declare(graph[vertex].name, 0);
    }
    for (const auto& edge : boost::make_iterator_range(edges(graph))) {
        builder.edge(source(edge, graph), target(edge, graph), std::nullopt, 0);
        for (const auto& [name, value] : graph[edge].attributes) {
            builder.attribute(name, io::in_plain_digits(value));
        }
    }
}

}  // namespace

io::GraphFile read_dot(const std::string& text, std::string_view name, const io::GraphOptions& options) {
    const io::Table table{std::string(name), {}, {}};
    const Survey survey(text, table);
    const bool is_directed = survey.is_directed();
    io::GraphBuilder builder(table, options);
    (is_directed ? read_into<boost::directedS> : read_into<boost::undirectedS>)(builder, survey.text(), table);
    return builder.finish(is_directed ? io::Listing::directed : io::Listing::undirected);
}

}  // namespace coinflip::formats
