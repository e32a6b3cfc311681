/// \file
/// Decides which attribute of a file's edges is their weight. Every format with named attributes or columns uses it.
#pragma once

#include <map>

#include "coinflip/io/graph_formats.hpp"

namespace coinflip::io {

/// The place of a name among `titles`, which are in lower case and between spaces. An earlier title has a smaller
/// place. The name's letter case, spaces and underscores do not matter.
[[nodiscard]] std::optional<std::size_t> place_among(std::string_view titles, std::string_view name);

/// The names that an edge's weight may have. Of those that a file uses, the first here is the weight.
inline constexpr std::string_view weight_titles = " weight weights w capacity cost count value multiplicity ";

/// The named values of all the edges of a file.
class EdgeAttributes {
public:
    /// Gives a value to the arc with that index. Without an index, it is the value of each arc that has none.
    void add(std::optional<std::size_t> arc, std::string_view name, std::string_view value);

    /// Sets the weights of `arcs` from the attribute `chosen`, or by #weight_titles if that is empty.
    ///
    /// \return Notes on what was assumed, and on each other attribute that could be a weight.
    /// \throws ReadError if no edge has the chosen attribute, a weight is no whole number, or an edge has two.
    [[nodiscard]] std::vector<std::string> weigh(std::vector<Arc>& arcs, const std::string& chosen,
                                                 const Table& table) const;

private:
    struct Value {
        std::optional<std::size_t> arc;
        std::string text;
    };

    [[nodiscard]] std::vector<std::string> weight_names(const std::string& chosen) const;

    std::map<std::string, std::vector<Value>> values_;
};

}  // namespace coinflip::io
