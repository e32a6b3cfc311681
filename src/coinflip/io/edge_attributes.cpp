#include "coinflip/io/edge_attributes.hpp"

#include <algorithm>

namespace coinflip::io {
namespace {

std::string as_title(std::string_view name) {
    std::string title = lower_case(std::string(name));
    std::erase_if(title, [](char letter) { return letter == ' ' || letter == '_'; });
    return " " + title + " ";
}

Weight weight_in(const std::string& text, const std::string& name, std::size_t line, const Table& table) {
    try {
        return table.number({line, {text}}, 0, "the weight");
    } catch (const ReadError& error) {
        table.fail(line, error.cause() + (name == "weight" ? "" : " (in " + cited(name) + ")") +
                             "; a weight counts parallel edges, and --unweighted ignores it");
    }
}

}  // namespace

std::optional<std::size_t> place_among(std::string_view titles, std::string_view name) {
    const std::size_t place = titles.find(as_title(name));
    return place == std::string_view::npos ? std::nullopt : std::optional(place);
}

void EdgeAttributes::add(std::optional<std::size_t> arc, std::string_view name, std::string_view value) {
    values_[std::string(name)].push_back({arc, std::string(value)});
}

// In order. There are several if a file writes both "Weight" and "weight".
std::vector<std::string> EdgeAttributes::weight_names(const std::string& chosen) const {
    if (values_.contains(chosen)) {
        return {chosen};
    }
    const std::string titles = chosen.empty() ? std::string(weight_titles) : as_title(chosen);
    std::map<std::size_t, std::vector<std::string>> by_place;
    for (const auto& [name, values] : values_) {
        if (const auto place = place_among(titles, name)) {
            by_place[*place].push_back(name);
        }
    }
    return by_place.empty() ? std::vector<std::string>{} : by_place.begin()->second;
}

std::vector<std::string> EdgeAttributes::weigh(std::vector<Arc>& arcs, const std::string& chosen,
                                               const Table& table) const {
    const std::vector<std::string> names = weight_names(chosen);
    if (names.empty() && !chosen.empty()) {
        table.fail(0, "no edge has a value for " + cited(chosen) + ", which --weight names");
    }
    std::vector<std::string> notes;
    if (!names.empty() && !place_among(" weight ", names.front())) {
        notes.push_back("each edge's " + cited(names.front()) + " is taken as its weight");
    }
    std::vector<std::optional<Weight>> weights(arcs.size());
    std::optional<Weight> by_default;
    for (const auto& [name, values] : values_) {
        if (std::ranges::binary_search(names, name)) {
            for (const auto& [arc, text] : values) {
                const std::size_t line = arc ? arcs[*arc].line : 0;
                const Weight weight = weight_in(text, name, line, table);
                std::optional<Weight>& known = arc ? weights[*arc] : by_default;
                if (known.value_or(weight) != weight) {
                    table.fail(line, "an edge has two weights, and one is its " + cited(name) +
                                         "; remove one, or give the exact name of the other to --weight");
                }
                known = weight;
            }
        } else if (place_among(weight_titles, name) ||
                   (!place_among(" id key ", name) && std::ranges::any_of(values, looks_numeric, &Value::text))) {
            notes.push_back("the edges' " + cited(name) + " is ignored; if it is their weight, pass --weight " +
                            cited(name));
        }
    }
    if (!names.empty() && !by_default && std::ranges::count(weights, std::optional<Weight>()) > 0) {
        notes.emplace_back("only some lines give a weight; the others weigh 1");
    }
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
        arcs[arc].edge.weight = weights[arc].value_or(by_default.value_or(1));
    }
    return notes;
}

}  // namespace coinflip::io
