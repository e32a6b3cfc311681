#include "render/drawings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>

#include "render/words.hpp"

namespace coinflip::grader::render {
namespace {

std::string coordinate(double value) { return fmt::format("{:.2f}", value); }

Json bars(const Figure& figure) {
    double longest = 0;
    for (const Share& share : figure.shares) {
        longest = std::max({longest, share.expected, share.observed});
    }
    Json rows = Json::array();
    for (const Share& share : figure.shares) {
        rows.push_back({{"outcome", share.outcome},
                        {"expected", amount(figure, share.expected)},
                        {"observed", amount(figure, share.observed)},
                        {"off", share.passed                      ? ""
                                : share.observed < share.expected ? "too low"
                                                                  : "too high"},
                        {"width", coordinate(98 * share.observed / longest)},
                        {"mark", coordinate(98 * share.expected / longest)}});
    }
    return rows;
}

// The vertices stand on a circle, in a square from -150 to 150. Entries for one pair share a line and its label.
Json circle_of(const Picture& picture) {
    const auto place = [&](Vertex vertex) {
        const double turn = static_cast<double>(vertex) / static_cast<double>(picture.graph.vertex_count);
        return std::polar(105.0, 2 * std::numbers::pi * (turn - 0.25));
    };
    const auto is_marked = [&](Vertex vertex) { return vertex < picture.marked.size() && picture.marked[vertex]; };
    std::map<std::pair<Vertex, Vertex>, std::string> weights;
    for (const Edge& edge : picture.graph.edges) {
        std::string& label = weights[std::minmax(edge.u, edge.v)];
        label += (label.empty() ? "" : "+") + std::to_string(edge.weight);
    }
    Json json{{"edges", Json::array()}, {"vertices", Json::array()}};
    for (const auto& [ends, label] : weights) {
        const std::complex<double> from = place(ends.first);
        const std::complex<double> to = place(ends.second);
        const bool loop = ends.first == ends.second;
        const std::complex<double> left = from * std::polar(1.45, -0.3);
        const std::complex<double> right = from * std::polar(1.45, 0.3);
        // Off the middle, where the diameters cross.
        const std::complex<double> middle = loop ? 1.33 * from : 0.58 * from + 0.42 * to;
        json["edges"].push_back({{"path", fmt::format("M{:.1f},{:.1f} {} {:.1f},{:.1f}", from.real(), from.imag(),
                                                      loop ? fmt::format("C{:.1f},{:.1f} {:.1f},{:.1f}", left.real(),
                                                                         left.imag(), right.real(), right.imag())
                                                           : "L",
                                                      to.real(), to.imag())},
                                 {"marked", is_marked(ends.first) != is_marked(ends.second)},
                                 {"label", label},
                                 {"x", coordinate(middle.real())},
                                 {"y", coordinate(middle.imag())}});
    }
    for (Vertex vertex = 0; vertex < picture.graph.vertex_count; ++vertex) {
        json["vertices"].push_back({{"label", std::to_string(vertex)},
                                    {"marked", is_marked(vertex)},
                                    {"x", coordinate(place(vertex).real())},
                                    {"y", coordinate(place(vertex).imag())}});
    }
    return json;
}

}  // namespace

// The scale just holds the points and the band. Positions are percentages of the plot's width.
Json plot(const Figure& figure) {
    const double reference = has_reference(figure) ? figure.reference : figure.expected;
    // A bet has no fixed range, but whatever it has passed is within chance.
    const Interval band = figure.accepted.value_or(
        Interval{0, std::max({figure.expected, reference, figure.passed ? figure.observed : 0})});
    const auto [least, most] = std::minmax({figure.observed, reference, figure.expected, band.least, band.most});
    const double span = most > least ? most - least : 1;
    const auto position = [span, from = least](double value) { return 4 + 92 * (value - from) / span; };
    Json points = Json::array();
    const auto add = [&](const char* name, const std::string& label, double value) {
        points.push_back({{"name", name}, {"label", label}, {"x", coordinate(position(value))}});
    };
    add("yours", "yours " + amount(figure, figure.observed), figure.observed);
    if (has_reference(figure)) {
        add("reference", "reference " + amount(figure, reference), reference);
    }
    add("theory", theorem(figure), figure.expected);
    return {{"claim", figure.claim},
            {"trials", figure.trials},
            {"failed", !figure.passed},
            {"band_x", coordinate(position(band.least))},
            {"band_width", coordinate(std::max(0.4, position(band.most) - position(band.least)))},
            {"band", "Shaded: what right code shows. " + tolerance(figure)},
            {"least", amount(figure, least)},
            {"most", amount(figure, most)},
            {"points", points},
            {"distribution", figure.distribution},
            {"shares", bars(figure)}};
}

Json drawings(const Picture& picture) {
    if (picture.caption.empty()) {
        return Json::array();
    }
    Json json{{"caption", picture.caption}, {"graph", false}, {"has_table", !picture.table.empty()}};
    if (picture.graph.vertex_count > 0) {
        json["graph"] = circle_of(picture);
    }
    for (const std::vector<std::string>& row : picture.table) {
        Json cells = Json::array();
        for (const std::string& text : row) {
            cells.push_back({{"text", text}});
        }
        json["rows"].push_back({{"cells", cells}, {"heading", &row == &picture.table.front()}});
    }
    return Json::array({json});
}

}  // namespace coinflip::grader::render
