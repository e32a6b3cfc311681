// Every format with named attributes must choose the same weights, and say the same about them.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <vector>

#include "coinflip/formats/formats.hpp"

namespace coinflip::io {
namespace {

using Attributes = std::map<std::string, std::string>;

// In `edge`, A and B are the ends and @ the attributes. In `attribute`, N is its name and V its value.
struct Syntax {
    std::string opening;
    std::string edge;
    std::string attribute;
    std::string closing{};
};

std::string filled(std::string_view pattern, const std::map<char, std::string>& values) {
    std::string text;
    for (const char letter : pattern) {
        text += values.contains(letter) ? values.at(letter) : std::string{letter};
    }
    return text;
}

// The path 1-2-3 in each format, where the two edges have these attributes.
std::vector<std::string> path_in_each_format(const std::array<Attributes, 2>& edges) {
    Attributes all = edges[0];
    all.insert(edges[1].begin(), edges[1].end());
    std::string keys;
    std::string titles;
    for (const auto& [name, value] : all) {
        keys += filled("<key id='d_N' for='edge' attr.name='N'/>", {{'N', name}});
        titles += "," + name;
    }
    const std::string nodes = "<graph><node id='1'/><node id='2'/><node id='3'/>";
    const std::vector<Syntax> syntaxes{
        {"graph {", "A -- B [@];", "N=\"V\" ", "}"},
        {"<graphml>" + keys + nodes, "<edge source='A' target='B'>@</edge>", "<data key='d_N'>V</data>",
         "</graph></graphml>"},
        {"<graphml>" + nodes, "<edge source='A' target='B' @/>", "N='V' ", "</graph></graphml>"},
        {"graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]", " edge [ source A target B @]", "N \"V\" ", "]"},
        {"", "A B {'note': 'weight: 9, \\'x\\'', @}\n", "'N': 'V', "},
        {"*Vertices 3\n*Edges\n", "A B c Red @\n", "N V "},
        {"source,target,note" + titles + "\n", "A,B,x@\n", ",V"}};
    std::vector<std::string> texts;
    for (const Syntax& syntax : syntaxes) {
        std::string text = syntax.opening;
        for (std::size_t edge = 0; edge < edges.size(); ++edge) {
            std::string attributes;
            for (const auto& [name, value] : all) {
                const bool has_it = edges.at(edge).contains(name);
                if (has_it || syntax.attribute == ",V") {
                    attributes += filled(syntax.attribute, {{'N', name}, {'V', has_it ? edges.at(edge).at(name) : ""}});
                }
            }
            text += filled(syntax.edge,
                           {{'A', std::to_string(edge + 1)}, {'B', std::to_string(edge + 2)}, {'@', attributes}});
        }
        texts.push_back(text + syntax.closing);
    }
    return texts;
}

// The weights and then the notes, or the reader's complaint.
std::string weighed(const std::string& text, const GraphOptions& options = {}) {
    try {
        const GraphFile file = formats::read_graph(text, "g.txt", options);
        std::string result;
        for (const Edge& edge : file.graph.edges) {
            result += (result.empty() ? "" : " ") + std::to_string(edge.weight);
        }
        for (const std::string& note : file.notes) {
            result += note.starts_with("line 1 is taken as a header") ? "" : "|" + note;
        }
        return result;
    } catch (const ReadError& error) {
        return error.cause().substr(0, std::min(error.cause().find(';'), error.cause().find(" (read as")));
    }
}

std::string taken_note(const std::string& name) { return "|each edge's '" + name + "' is taken as its weight"; }

std::string ignored_note(const std::string& name) {
    return filled("|the edges' 'N' is ignored; if it is their weight, pass --weight 'N'", {{'N', name}});
}

TEST_CASE("every format chooses the weight alike") {
    struct Case {
        Attributes first;
        Attributes second;
        std::string expected;
        GraphOptions options{};
    };
    const Attributes both{{"capacity", "7"}, {"weight", "2"}};
    const std::vector<Case> cases{
        {{{"weight", "7"}}, {{"weight", "4.0"}}, "7 4"},
        {{{"Weight", "7"}}, {{"Weight", "4"}}, "7 4"},
        {{{"WEIGHT", "7"}}, {{"weight", "4"}}, "7 4"},
        {{{"Capacity", "7"}}, {{"capacity", "4"}}, "7 4" + taken_note("Capacity")},
        {{{"value", "7"}}, {{"value", "4"}}, "7 4" + taken_note("value")},
        {both, both, "2 2" + ignored_note("capacity")},
        {both, both, "7 7" + taken_note("capacity") + ignored_note("weight"), {.weight = "CAPACITY"}},
        {both, both, "1 1", {.unweighted = true}},
        {both, both, "no edge has a value for 'size', which --weight names", {.weight = "size"}},
        {{{"Cost", "3"}, {"capacity", "7"}},
         {{"capacity", "4"}},
         "7 4" + taken_note("capacity") + ignored_note("Cost")},
        {{{"cables", "7"}}, {{"cables", "4"}}, "1 1" + ignored_note("cables")},
        {{{"cables", "7"}}, {{"cables", "4"}}, "7 4" + taken_note("cables"), {.weight = "cables"}},
        {{{"id", "7"}, {"color", "red"}}, {{"key", "0"}}, "1 1"},
        {{}, {{"Weight", "4"}}, "1 4|only some lines give a weight; the others weigh 1"},
        {{{"capacity", "0.5"}}, {}, "the weight '0.5' is not a whole number in plain digits (in 'capacity')"},
        {{{"Weight", "7"}, {"weight", "2"}}, {}, "an edge has two weights, and one is its 'weight'"},
        {{{"Weight", "7"}, {"weight", "2"}}, {{"Weight", "4"}}, "7 4" + ignored_note("weight"), {.weight = "Weight"}}};
    for (const Case& entry : cases) {
        for (const std::string& text : path_in_each_format({entry.first, entry.second})) {
            CAPTURE(text);
            CHECK(weighed(text, entry.options) == entry.expected);
        }
    }
}

TEST_CASE("the third of three columns is the weight by its place") {
    CHECK(weighed("from,to,cables\n1,2,7\n2,3,4\n") == "7 4" + taken_note("cables"));
    CHECK(weighed(",from,to,cables\n0,1,2,7\n1,2,3,4\n") == "7 4" + taken_note("cables"));
    CHECK(weighed("from,to,cables\n1,2\n2,3\n") == "1 1");
    CHECK(weighed("from,to,year\n1,2,1999\n2,3,2001\n") == "1 1" + ignored_note("year"));
    CHECK(weighed("*Vertices 2\n*Edges\n1 2 3 capacity 7\n") == "3" + ignored_note("capacity"));
}

TEST_CASE("Pajek's w is the width of the pen") {
    CHECK(weighed("*Vertices 2\n*Edges\n1 2 w 3\n") == "1" + ignored_note("width"));
}

TEST_CASE("a default counts for each edge that has no value of its own") {
    CHECK(weighed("graph { Weight=9; node [Weight=8]; edge [Weight=5]; a -- b; b -- c [Weight=2] }") == "5 2");
    CHECK(weighed("<graphml><key id='Weight'><default>5</default></key>"
                  "<key id='n' for='node' attr.name='weight'><default>8</default></key>"
                  "<graph><node id='a'/><node id='b'/><edge source='a' target='b'/>"
                  "<edge source='a' target='b'><data key='Weight'>2</data></edge></graph></graphml>") == "5 2");
}

TEST_CASE("a format without names refuses a chosen one") {
    CHECK(weighed("2 1\n2\n1\n", {.format = GraphFormat::metis, .weight = "size"}) ==
          "this format has no names for --weight to choose from");
}

}  // namespace
}  // namespace coinflip::io
