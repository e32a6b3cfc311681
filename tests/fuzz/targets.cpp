#include "fuzz/targets.hpp"

#include <array>
#include <set>
#include <stdexcept>

#include "coinflip/formats/formats.hpp"
#include "coinflip/io/encoding.hpp"
#include "coinflip/io/formula_file.hpp"
#include "probe/protocol.hpp"
#include "probe/wire.hpp"

namespace coinflip::fuzz {
namespace {

namespace probe = grader::probe;

void require(bool kept, const char* promise) {
    if (!kept) {
        throw std::logic_error(std::string("broken promise: ") + promise);
    }
}

struct EveryKind {
    bool flag = false;
    double number = 0;
    probe::Outcome outcome{};
    std::optional<std::array<std::uint16_t, 2>> pair;
    std::vector<bool> bits;
    std::vector<std::string> words;
};

template <class T>
void decode_message(std::string_view bytes) {
    probe::Reader reader(bytes);
    const std::string again = probe::encode(reader.read<T>());
    require(again.size() + reader.rest().size() == bytes.size(), "a value takes the bytes that it was read from");
    require(probe::encode(probe::Reader(again).read<T>()) == again, "a value survives the round trip");
}

void read_text(std::string_view bytes) {
    const io::Decoded decoded = io::decode(bytes);
    require(io::encode(decoded.text, decoded.encoding) == bytes, "encode undoes decode");
}

// Its options are a format, or else a name and flags for recognising one.
void read_graph(std::string_view bytes, std::size_t options) {
    constexpr std::array names{"graph.txt", "graph.csv", "graph.metis"};
    constexpr std::size_t known = io::graph_format_names.size();
    const std::size_t flags = options < known ? 0 : options - known;
    const io::GraphFile file = formats::read_graph(
        bytes, names.at(flags % 3),
        {static_cast<io::GraphFormat>(options < known ? options : 0), static_cast<io::Header>(flags / 3 % 3),
         static_cast<io::BothWays>(flags / 9 % 3), flags / 27 == 1});
    require_cuttable(file.graph);
    require(std::set(file.names.begin(), file.names.end()).size() == file.graph.vertex_count,
            "each vertex has a name of its own");
}

void read_formula(std::string_view bytes, std::size_t options) {
    const io::FormulaFile file = io::read_formula(bytes, "formula", static_cast<io::FormulaFormat>(options % 3));
    require(file.numbers.size() == file.formula.variable_count, "each variable has a number");
    for (const auto& [first, second] : file.formula.clauses) {
        require(first.variable < file.numbers.size() && second.variable < file.numbers.size(), "variables exist");
    }
}

}  // namespace

bool wire(std::string_view bytes) {
    constexpr std::array decoders{decode_message<probe::Request>, decode_message<EveryKind>,
                                  decode_message<std::vector<std::vector<std::uint64_t>>>,
                                  decode_message<std::vector<std::optional<std::array<std::uint64_t, 64>>>>};
    if (bytes.empty()) {
        return false;
    }
    try {
        decoders.at(static_cast<unsigned char>(bytes[0]) % decoders.size())(bytes.substr(1));
        return true;
    } catch (const probe::Malformed&) {
        return false;
    }
}

bool readers(std::string_view bytes) {
    if (bytes.empty()) {
        return false;
    }
    const std::size_t choice = static_cast<unsigned char>(bytes[0]);
    bytes.remove_prefix(1);
    try {
        if (choice % 3 == 0) {
            read_graph(bytes, choice / 3);
        } else if (choice % 3 == 1) {
            read_formula(bytes, choice / 3);
        } else {
            read_text(bytes);
        }
        return true;
    } catch (const io::ReadError&) {
        return false;
    }
}

}  // namespace coinflip::fuzz
