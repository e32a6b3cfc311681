#include "coinflip/io/graph_file.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "coinflip/io/encoding.hpp"

using namespace coinflip;
using namespace coinflip::io;

namespace {

// The edges in a fixed order, or the reader's complaint.
std::string outcome(std::string_view bytes, std::string_view name = "g.txt",
                    GraphFormat format = GraphFormat::automatic, Header header = Header::automatic) {
    try {
        const GraphFile file = read_graph(bytes, name, format, header);
        std::vector<std::string> edges;
        for (const Edge& edge : file.graph.edges) {
            const auto [u, v] = std::minmax(file.names[edge.u], file.names[edge.v]);
            edges.push_back(std::string(u).append("-").append(v));
            edges.back() += edge.weight == 1 ? "" : "*" + std::to_string(edge.weight);
        }
        std::ranges::sort(edges);
        std::string text = std::to_string(file.graph.vertex_count) + ":";
        for (const std::string& edge : edges) {
            text += " " + edge;
        }
        return text;
    } catch (const ReadError& error) {
        return error.what();
    }
}

using doctest::Contains;
doctest::String refusal(std::string_view bytes, std::string_view name = "g.txt") {
    return outcome(bytes, name).c_str();
}

}  // namespace

TEST_CASE("one graph in every format and spelling") {
    for (const std::string text :
         {"1 2 3 4\n2 1 3\n3 1 2\n4 1\n", "vertex neighbours\n1\t2\t3\t4\t\n\n2\t1\t3\t\n3\t1\t2\n4\t1",
          "1: 2 3 4\n2: 1 3\n3: 1 2\n4: 1\n", "% c\n4 4\n2 3 4\n1 3\n% c\n1 2\n1", "4 4\n\n2 3 4\n\n1 3\n1 2\n1\n\n",
          "4 4 011 2\n7 7 2 1 3 1 4 1\n7 7 1 1 3 1\n7 7 1 1 2 1\n7 7 1 1\n",
          "# c\r\n1\t2\r\n1\t3\r\n1 4 # c\r\n2  3\r\n", "a,b\n1,2\n\"1\", 3\n1,4,\n,,\n2,3",
          "sep=;\nfrom;to;w\n1;2;1\n1;3;1.0\n1;4;1\n2;3;1\n",
          "Id,Target,Source,Weight\n9,1,2,1\n8,1,3,1\n7,1,4,1\n6,2,3,1\n"}) {
        CAPTURE(text);
        CHECK(outcome(text) == "4: 1-2 1-3 1-4 2-3");
        CHECK(outcome(encode(text, Encoding::utf16le)) == "4: 1-2 1-3 1-4 2-3");
    }
}

TEST_CASE("a matrix after its size") {
    const std::vector<std::array<std::string, 3>> cases{
        {"2", "0 1\n1 0\n", "2: 1-2"},
        {"2", "0 6\n6 0\n", "2: 1-2*6"},
        {"3", "0 1 0\n1 0 1\n0 1 0\n", "3: 1-2 2-3"},
        {"3", "0 5 7\n5 0 9\n7 9 0\n", "3: 1-2*5 1-3*7 2-3*9"},
        {"4", "0 2 0 1\r\n\r\n2.0 0 3 0\r\n0 3 0 0\r\n1 0 0 0", "4: 1-2*2 1-4 2-3*3"},
        {"4", "1 1 0 0\n1 1 1 0\n0 1 1 1\n0 0 1 1\n", "4: 1-2 2-3 3-4"}};
    for (const auto& [n, rows, graph] : cases) {
        for (const std::string_view between : {"", " ", "\n"}) {
            const std::string text = std::string(n).append(between).append(between.empty() ? "" : n) + "\n" + rows;
            std::string commas = text;
            std::ranges::replace(commas, ' ', ',');
            CAPTURE(text);
            CHECK(outcome(text) == graph);
            CHECK(outcome(text, "g.txt", GraphFormat::matrix) == graph);
            CHECK(outcome(commas, "g.csv") == graph);
            CHECK(read_graph(text, "g.txt").notes.at(0).starts_with("line 1 is taken as the size of a matrix"));
        }
    }
    CHECK(outcome("2 2\n0,4\n4,0\n") == "2: 1-2*4");
    CHECK(outcome("0 4\n4 0\n", "g.txt", GraphFormat::matrix) == "2: 1-2*4");
}

TEST_CASE("a square list of edges is no matrix") {
    CHECK(outcome("3,3\n1,2,3\n2,3,1\n3,1,2\n", "g.csv") == "3: 1-2*3 1-3*2 2-3");
    CHECK(outcome("3 3\n0 1 5\n2 0 4\n1 2 0\n") == "3: 0-1*5 0-2*4 1-2*0");
    CHECK(refusal("2\n1 2\n2 3\n") == Contains("two ends"));
    CHECK(outcome("2\n0 1\n1 0\n", "g.txt", GraphFormat::adjacency) == "3: 0-1");
}

TEST_CASE("a damaged matrix after its size is refused as a matrix") {
    CHECK(refusal("4\n0 1 1 1\n1 0 1 1\n1 1 0 1\n") == Contains(":1: the size is given as 4, but the matrix has 3"));
    CHECK(refusal("4 6\n0 1 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0\n") == Contains(":1: the size is given as 6"));
    CHECK(refusal("4\n0 1 1 1\n1 0 1\n1 1 0 1\n1 1 1 0\n") == Contains(":3: a matrix of 4 rows needs"));
    CHECK(refusal("3\n0 1 0\n0 0 1\n1 0 0\n") == Contains(":2: vertex '1' lists '2', but"));
    CHECK(refusal("2\n0 0.5\n0.5 0\n") == Contains(":2: the weight '0.5'"));
}

TEST_CASE("names are text") {
    CHECK(outcome("\"Doe, \"\"J\"\"\",New York,2\nNew York,x,3\n") == "3: Doe, \"J\"-New York*2 New York-x*3");
    CHECK(outcome("New York\tSan Jose\nSan Jose\tOslo\n") == "3: New York-San Jose Oslo-San Jose");
    CHECK(outcome("u v\nv w\nw u\n") == "3: u-v u-w v-w");
    CHECK(outcome("7 99999999999999999999999\n") == "2: 7-99999999999999999999999");
}

TEST_CASE("a likely slip in a name gets a note") {
    CHECK(read_graph("1 7\n7 2\n", "g.edges").notes.empty());
    for (const std::string text : {"1 7\n07 2\n", "a b\nb A.\n", "1 2\n2 NaN\n", "a b\nb e\u0301\n", "a b\nb \xE9\n"}) {
        CAPTURE(text);
        CHECK(read_graph(text, "g.edges").notes.size() == 1);
    }
}

TEST_CASE("in lists of neighbours, commas before a remark are a blank line") {
    CHECK(outcome("a: b\nb: c\nc:\n, # note\n") == "3: a-b b-c");
    CHECK(outcome(", # note\n", "g", GraphFormat::lists) == "g: a cut needs at least two vertices");
}

TEST_CASE("an empty METIS line is a vertex") {
    CHECK(outcome("3 1 1\n3 5\n\n1 5", "g.graph") == "3: 1-3*5");
    CHECK(outcome("3 1\n2\n1\n", "g.graph") == "3: 1-2");
}

TEST_CASE("a file with two readings is refused until a flag decides") {
    const std::string triangle = "1 2 3\n2 1 3\n3 1 2\n";
    CHECK(refusal(triangle) == Contains("--input-format adjacency|edges"));
    CHECK(outcome(triangle, "g.txt", GraphFormat::adjacency) == "3: 1-2 1-3 2-3");
    CHECK(outcome(triangle, "g.txt", GraphFormat::edges) == "3: 1-2*3 1-2*3 1-3*2");
    CHECK(refusal("3 3\n2 3\n1 3\n1 2\n") == Contains("--input-format metis|edges"));
    CHECK(refusal("1 2 3\n2 1\n3 1 2\n") == Contains("--input-format"));

    const std::string both_ways = "a b\nb a\nb c\nc b\n";
    CHECK(refusal(both_ways, "g.edges") == Contains("--both-ways once"));
    CHECK(outcome(both_ways, "g", GraphFormat::arcs) == "3: a-b b-c");
    CHECK(outcome(both_ways, "g", GraphFormat::edges) == "3: a-b a-b b-c b-c");

    CHECK(refusal("4 3\n1 2\n2 3\n3 4\n") == Contains("--header"));
    CHECK(refusal("left,right\na,b\n") == Contains("--header"));
    CHECK(outcome("left,right\na,b\n", "g", GraphFormat::automatic, Header::yes) == "2: a-b");
    CHECK(outcome("left,right\na,b\n", "g", GraphFormat::automatic, Header::no) == "4: a-b left-right");
    CHECK(refusal("a b 1,5\nb c 2,5\n") == Contains("splits in two ways"));
}

TEST_CASE("a malformed graph gets its name, line and cause") {
    CHECK(refusal("1 2 3 4\n2 1 3\n3 1\n4 1\n") == Contains("g.txt:2: vertex '2' lists '3', but"));
    CHECK(refusal("1 2 2\n2 1\n", "g.adj") == Contains(":1: vertex '1' lists '2', but"));
    CHECK(refusal("1 2\n2 1 9\n", "g.adj") == Contains(":2: the neighbour '9' has no line"));
    CHECK(refusal("1 2\n2 1\n1 2\n", "g.adj") == Contains(":3: vertex 1 has a second line"));
    CHECK(refusal("2 2\n2\n1\n", "g.metis") == Contains(":1: the header claims 2 edges"));
    CHECK(refusal("99999999 1\n2\n1\n") == Contains(":1: the header claims 99999999 vertices"));
    CHECK(refusal("999999999999 1\n2\n1\n") == Contains("over the limit"));
    CHECK(refusal("2 1 1\n2 3\n1 4\n", "g.metis") == Contains(":2: vertex '1' lists '2' with weight 3"));
    CHECK(refusal("2 1 1\n2\n1 4\n", "g.metis") == Contains(":2: a weight"));
    CHECK(refusal("2 1\n0\n1\n", "g.metis") == Contains(":2: vertex 1 lists 0"));
    CHECK(refusal("a b 1.5\nc d 1\n") == Contains(":1: the weight '1.5' is not a whole number"));
    CHECK(refusal("a b 1.000\n") == Contains("not a whole number"));
    CHECK(refusal("a b 1\nb c -1\n") == Contains(":2: the weight '-1' is negative"));
    CHECK(refusal("a b 18446744073709551616\n") == Contains("too large"));
    CHECK(refusal("a b 9223372036854775807\nb c 1\n") == Contains(":2: the edge weights add up"));
    CHECK(refusal("a b\nb c\nc\n") == Contains(":3: an edge needs two ends"));
    CHECK(refusal("a b\nb c\nc,d 1\n") == Contains(":3: cannot tell where"));
    CHECK(refusal("a,b\nb,c\n\"c,d\n") == Contains(":3: cannot tell where"));
    CHECK(refusal("a a\n") == Contains("two vertices"));
    CHECK(refusal("# nothing\n") == Contains("no data"));
}
