// The command `mincut`.
#include "coinflip/mincut/mincut.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/terminal.hpp"
#include "base/text.hpp"
#include "coinflip/formats/formats.hpp"
#include "coinflip/graph/components.hpp"
#include "coinflip/graph/exact_min_cut.hpp"
#include "coinflip/graph/graphviz.hpp"
#include "coinflip/mincut/quick.hpp"
#include "lab/data_command.hpp"

namespace coinflip::lab {
namespace {

struct FoundCut {
    Cut cut;
    Method method;
    std::uint64_t runs = 0;
};

io::GraphFile read_graph(std::string_view bytes, const DataOptions& options) {
    const auto format =
        std::ranges::find(io::graph_format_names, options.input_format) - io::graph_format_names.begin();
    const std::map<std::string, io::Header> headers{
        {"auto", io::Header::automatic}, {"yes", io::Header::yes}, {"no", io::Header::no}};
    const std::map<std::string, io::BothWays> both_ways{
        {"auto", io::BothWays::automatic}, {"once", io::BothWays::once}, {"twice", io::BothWays::twice}};
    return formats::read_graph(bytes, options.file,
                               {static_cast<io::GraphFormat>(format), headers.at(options.header),
                                both_ways.at(options.both_ways), options.unweighted, options.weight});
}

// A rough forecast, for a graph in which no edge grows as heavy as the best cut.
double seconds_per_run(double n, double m) {
    if (n <= mincut::quick_base) {
        return 3e-7 * (m + n);
    }
    const double t = std::ceil(1 + n / std::sqrt(2.0));
    return 2 * (2e-8 * (m + n) + seconds_per_run(t, std::min({m, m * t / n * 1.05, t * (t - 1) / 2})));
}

FoundCut repeat_karger_stein(const Multigraph& graph, double failure, Rng& rng) {
    const mincut::Repetition plan = mincut::quick_runs(graph.vertex_count, failure);
    const std::string work = fmt::format("{} run{} of Karger-Stein", plan.runs, plan.runs == 1 ? "" : "s");
    const double seconds = static_cast<double>(plan.runs) * seconds_per_run(static_cast<double>(graph.vertex_count),
                                                                            static_cast<double>(graph.edges.size()));
    const bool is_long = announce_if_long(work, seconds, "Many graphs take far less, and --exact is much faster.");
    ProgressBar progress("Runs", is_long ? plan.runs : 0);
    FoundCut best{mincut::quick_min_cut(graph, failure, rng, [&] { progress.advance(); }),
                  {"karger-stein", work, plan.failure},
                  plan.runs};
    // The graph is connected, so no cut is lighter than 1.
    if (best.cut.weight == 1) {
        best.method.error_probability = 0;
    }
    return best;
}

FoundCut find_cut(const Multigraph& graph, const DataOptions& options, Rng& rng) {
    Cut apart;
    for (const std::size_t component : graph::component_numbers(graph)) {
        apart.side.push_back(component != 0);
    }
    if (std::ranges::count(apart.side, true) > 0) {
        return {apart, {"components", "the graph is not connected"}};
    }
    if (!options.exact) {
        return repeat_karger_stein(graph, options.failure, rng);
    }
    return {graph::exact_min_cut(graph), {"stoer-wagner", "Nagamochi and Ibaraki's exact algorithm"}};
}

// Marks the smaller side, or in a tie the one with the first vertex, so that a cut has one spelling.
void mark_smaller_side(Cut& cut) {
    const auto twice_marked = 2 * static_cast<std::size_t>(std::ranges::count(cut.side, true));
    if (twice_marked > cut.side.size() || (twice_marked == cut.side.size() && !cut.side[0])) {
        cut.side.flip();
    }
}

std::string shown(const std::string& name) {
    const bool plain = name.find_first_of(" ,\"") == std::string::npos;
    return printable_line(plain ? name : json_line(name));
}

void report(const DataCommand& command, const io::GraphFile& file, const FoundCut& found) {
    const Cut& cut = found.cut;
    Json side = Json::array();
    std::vector<std::string> side_text;
    for (Vertex vertex = 0; vertex < cut.side.size(); ++vertex) {
        if (cut.side[vertex]) {
            side.push_back(file.names[vertex]);
            side_text.push_back(shown(file.names[vertex]));
        }
    }
    Json crossing = Json::array();
    std::string crossing_text;
    for (const Edge& edge : file.graph.edges) {
        if (cut.side[edge.u] != cut.side[edge.v] && edge.weight > 0) {
            crossing.push_back({{"u", file.names[edge.u]}, {"v", file.names[edge.v]}, {"weight", edge.weight}});
            crossing_text += fmt::format("  {} -- {}{}\n", shown(file.names[edge.u]), shown(file.names[edge.v]),
                                         edge.weight == 1 ? "" : fmt::format("  (weight {})", edge.weight));
        }
    }
    command.answer({{"cut", cut.weight},
                    {"side", side},
                    {"sides", {side.size(), cut.side.size() - side.size()}},
                    {"input_format", name_of(file.format)},
                    {"certificate", {{"edges", crossing}}},
                    {"vertices", file.graph.vertex_count},
                    {"edges", file.graph.edges.size()},
                    {"runs", found.runs}},
                   fmt::format("Minimum cut: {}\nGraph: {} vertices, {} edges, read as --input-format {}\nSides: {} "
                               "and {} vertices\nSmaller side: {}\nEdges that cross:{}\n{}",
                               cut.weight, file.graph.vertex_count, file.graph.edges.size(), name_of(file.format),
                               side.size(), cut.side.size() - side.size(), fmt::join(side_text, ", "),
                               crossing.empty() ? " none" : "", crossing_text),
                   found.method);
}

}  // namespace

int find_min_cut(const DataOptions& options) {
    if (options.unweighted && !options.weight.empty()) {
        throw UsageError("--weight and --unweighted cannot be used together");
    }
    DataCommand command(options);
    const io::GraphFile file = command.read([&](std::string_view bytes) { return read_graph(bytes, options); });
    Rng rng(command.seed());
    FoundCut found = find_cut(file.graph, options, rng);
    if (mincut::cut_weight(file.graph, found.cut.side) != found.cut.weight) {
        throw GraderError("the cut that was found does not have the weight that it claims");
    }
    mark_smaller_side(found.cut);
    report(command, file, found);
    if (options.dot) {
        std::vector<std::string> labels = file.names;
        std::ranges::transform(labels, labels.begin(), printable_line);
        command.write_dot(graph::cut_as_dot(file.graph, found.cut, labels));
    }
    return 0;
}

}  // namespace coinflip::lab
