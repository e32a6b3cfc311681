// Boost.Graph's read_graphml drops the nodes' ids and skips nested graphs in silence, so this uses the XML parser under
// it.
#include <algorithm>
#include <boost/property_tree/ptree.hpp>
#include <boost/property_tree/xml_parser.hpp>
#include <map>
#include <sstream>

#include "coinflip/formats/formats.hpp"
#include "coinflip/io/graph_builder.hpp"

namespace coinflip::formats {
namespace {

using Element = boost::property_tree::ptree;

// The place of the '>' that ends a tag, or the end of the text.
std::size_t end_of_tag(std::string_view text, std::size_t at) {
    for (at = text.find_first_of(">\"'", at); at < text.size() && text[at] != '>';
         at = text.find_first_of(">\"'", at + 1)) {
        at = std::min(text.find(text[at], at + 1), text.size());
    }
    return std::min(at, text.size());
}

// The parser recurses into each element.
bool is_nested_too_deep(std::string_view text) {
    std::size_t depth = 0;
    for (std::size_t at = text.find('<'); at < text.size() && depth <= 100; at = text.find('<', at)) {
        const std::string_view rest = text.substr(at);
        if (rest.starts_with("<!") || rest.starts_with("<?")) {
            at = text.find(rest.starts_with("<!--")        ? "-->"
                           : rest.starts_with("<![CDATA[") ? "]]>"
                           : rest[1] == '?'                ? "?>"
                                                           : ">",
                           at + (rest.starts_with("<!--") ? 4 : 2));
        } else if (rest.starts_with("</")) {
            depth -= std::min<std::size_t>(depth, 1);
            at += 2;
        } else {
            at = end_of_tag(text, at);
            depth += text[at - 1] == '/' ? 0U : 1U;
        }
    }
    return depth > 100;
}

std::string attribute(const Element& element, const std::string& name) {
    return element.get(Element::path_type("<xmlattr>/" + name, '/'), "");
}

class GraphmlReader {
public:
    GraphmlReader(const Element& root, const io::Table& table, const io::GraphOptions& options)
        : table_(table), builder_(table, options) {
        if (root.count("graph") != 1) {
            table.fail(0, "the file must hold one <graph>");
        }
        for (const auto& [tag, child] : root) {
            const std::string owner = attribute(child, "for");
            if (tag == "key" && (owner == "edge" || owner == "all" || owner.empty())) {
                key_names_[attribute(child, "id")] = attribute(child, "attr.name");
                add_value(attribute(child, "id"), child.get("default", ""));
            }
        }
        gather(root.get_child("graph"));
    }

    [[nodiscard]] io::GraphFile finish() {
        for (const Element* const edge : edges_) {
            const Vertex u = builder_.known_vertex(attribute(*edge, "source"), 0);
            builder_.edge(u, builder_.known_vertex(attribute(*edge, "target"), 0), std::nullopt, 0);
            for (const auto& [tag, child] : *edge) {
                if (tag == "data") {
                    add_value(attribute(child, "key"), child.data());
                }
            }
            for (const auto& [name, value] : edge->get_child("<xmlattr>")) {
                if (name != "source" && name != "target") {
                    builder_.attribute(name, io::in_plain_digits(value.data()));
                }
            }
        }
        return builder_.finish(is_directed_ ? io::Listing::directed : io::Listing::undirected);
    }

private:
    // A key that has no name goes by its id.
    void add_value(const std::string& key, const std::string& value) {
        const std::string& name = key_names_[key];
        builder_.attribute(name.empty() ? key : name, io::in_plain_digits(value));
    }

    void gather(const Element& graph) {
        for (const auto& [tag, child] : graph) {
            if (tag == "hyperedge") {
                table_.fail(0, "a hyperedge has no place in a graph's cut");
            } else if (tag == "node") {
                builder_.declare(attribute(child, "id"), 0);
            } else if (tag == "edge") {
                edges_.push_back(&child);
                const std::string own = attribute(child, "directed");
                is_directed_ =
                    is_directed_ || (own.empty() ? attribute(graph, "edgedefault") == "directed" : own == "true");
            }
            if (const auto inner = child.get_child_optional("graph"); inner && (tag == "node" || tag == "edge")) {
                builder_.file().notes = {"a node that holds a graph is taken as a vertex beside that graph's own"};
                gather(*inner);
            }
        }
    }

    const io::Table& table_;
    io::GraphBuilder builder_;
    std::map<std::string, std::string> key_names_;
    std::vector<const Element*> edges_;
    bool is_directed_ = false;
};

}  // namespace

io::GraphFile read_graphml(const std::string& text, std::string_view name, const io::GraphOptions& options) {
    namespace xml = boost::property_tree::xml_parser;
    const io::Table table{std::string(name), {}, {}};
    if (is_nested_too_deep(text)) {
        table.fail(0, "the elements are nested more than 100 deep");
    }
    Element document;
    try {
        std::istringstream stream(text);
        xml::read_xml(stream, document, xml::no_comments | xml::trim_whitespace);
    } catch (const xml::xml_parser_error& error) {
        table.fail(error.line(), "this is not well-formed XML: " + error.message());
    }
    if (document.count("graphml") != 1) {
        table.fail(0, "this is XML, but not GraphML");
    }
    return GraphmlReader(document.get_child("graphml"), table, options).finish();
}

}  // namespace coinflip::formats
