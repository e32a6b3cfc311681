/// \file
/// Graph files in every format, with the two that Boost reads.
#pragma once

#include <string_view>

#include "coinflip/io/graph_file.hpp"

/// The readers that need Boost.Graph's compiled part. Link `coinflip::formats`.
namespace coinflip::formats {

/// io::read_graph(), and GraphML and DOT as well.
///
/// \throws io::ReadError as that function does.
[[nodiscard]] io::GraphFile read_graph(std::string_view bytes, std::string_view name,
                                       const io::GraphOptions& options = {});

/// Reads GraphML from io::plain_text(). Nested graphs are flattened.
///
/// \throws io::ReadError if it is malformed, has hyperedges or several graphs, or is nested more than 100 deep.
[[nodiscard]] io::GraphFile read_graphml(const std::string& text, std::string_view name,
                                         const io::GraphOptions& options);

/// Reads DOT from io::plain_text().
///
/// \throws io::ReadError if it is malformed or nested more than 100 deep, or if its edges between subgraphs could come
/// to more than a million.
[[nodiscard]] io::GraphFile read_dot(const std::string& text, std::string_view name, const io::GraphOptions& options);

}  // namespace coinflip::formats
