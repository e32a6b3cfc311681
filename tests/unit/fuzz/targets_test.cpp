// A quick, seeded run of the fuzz targets on damaged copies of sound inputs.
#include "fuzz/targets.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "coinflip/support/rng.hpp"
#include "probe/protocol.hpp"
#include "probe/wire.hpp"

namespace coinflip::fuzz {
namespace {

using namespace std::string_literals;
using grader::probe::encode;

std::string damaged(std::string bytes, Rng& rng) {
    const std::array pieces{"0"s,
                            "-1"s,
                            " "s,
                            "\n"s,
                            "\r"s,
                            ","s,
                            "\""s,
                            "\0"s,
                            "\xff\xfe"s,
                            "18446744073709551615"s,
                            std::string(8, '\xff')};
    for (std::uint64_t edits = 1 + rng.below(3); edits > 0 && !bytes.empty(); --edits) {
        const std::size_t at = rng.below(bytes.size());
        if (rng.below(2) == 0) {
            bytes[at] = static_cast<char>(rng());
        } else {
            bytes.replace(at, rng.below(4), pieces.at(rng.below(pieces.size())));
        }
    }
    return bytes;
}

void exercise(bool (*target)(std::string_view), const std::vector<std::string>& sound_inputs) {
    constexpr int rounds = 2000;
    Rng rng(1);
    for (const std::string& sound : sound_inputs) {
        REQUIRE(target(sound));
        int accepted = 0;
        for (int round = 0; round < rounds; ++round) {
            const std::string bytes = damaged(sound, rng);
            CAPTURE(bytes);
            REQUIRE_NOTHROW(accepted += static_cast<int>(target(bytes)));
        }
        CHECK(accepted > 0);
        CHECK(accepted < rounds);
    }
}

TEST_CASE("a damaged message is decoded or refused") {
    exercise(wire, {encode('\0', grader::probe::Request{"name", 1, 2, "arguments"}),
                    encode('\1', true, 0.5, '\0', false, std::vector<bool>{true, false}, std::vector{"a"s, "bc"s}),
                    encode('\2', std::vector<std::vector<std::uint64_t>>{{1, 2}, {}, {3}}),
                    encode('\3', std::vector<bool>(20))});
}

TEST_CASE("a damaged file is read or refused") {
    std::vector files{"\001c note\np cnf 3 2\n1 -2 0\n3 0\n%\n"s, "\0012\n1 -2\n-1 2\n"s, "\0013 2\n1 -2\n-3 2 0\n"s,
                      "\002\377\376a\000\n\000"s};
    for (const std::filesystem::path& graph : std::filesystem::directory_iterator(SOUND_GRAPHS)) {
        files.push_back('\0' + read_file(graph));
    }
    std::ranges::sort(files);
    exercise(readers, files);
}

}  // namespace
}  // namespace coinflip::fuzz
