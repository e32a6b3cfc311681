// Every check is fed the reference's replies with wrong values and sizes. It may pass or fail, and nothing else.
// Set COINFLIP_FUZZ_ROUNDS to search for longer.
#include <doctest/doctest.h>

#include <array>
#include <cstdlib>
#include <cstring>
#include <unordered_map>

#include "base/errors.hpp"
#include "checks/kit/trial.hpp"
#include "fake_guest.hpp"

namespace coinflip::grader {
namespace {

constexpr std::size_t word_size = sizeof(std::uint64_t);

std::uint64_t word_at(const std::string& reply, std::size_t at) {
    std::uint64_t word = 0;
    std::memcpy(&word, &reply[at], word_size);
    return word;
}

// A reply does not say where its fields are. Lengths, indices and counts are small numbers, so those are looked for.
std::size_t likely_field(const std::string& reply, Rng& rng) {
    const std::size_t places = reply.size() - word_size;
    const std::size_t start =
        1 + rng.below(rng.below(2) == 0 ? places : std::min<std::size_t>(places, 1 + rng.below(64)));
    for (std::size_t at = start; at <= places; ++at) {
        if (reply[at] != 0 && word_at(reply, at) >> 24 == 0) {
            return at;
        }
    }
    return start;
}

// Takes the word at `at` for a length and guesses the size of an element. A wrong guess makes a malformed reply.
void resize_sequence(std::string& reply, std::size_t at, Rng& rng) {
    constexpr std::array<std::size_t, 8> element_sizes{1, 8, 8, 8, 9, 16, 16, 24};
    const std::size_t size = element_sizes.at(rng.below(element_sizes.size()));
    const std::uint64_t length = word_at(reply, at) % reply.size();
    const std::array<std::uint64_t, 4> lengths{0, length / 2, length - (length > 0 ? 1 : 0), length + 1};
    const std::uint64_t wanted = lengths.at(rng.below(lengths.size()));
    std::string elements = reply.substr(at + word_size, length * size);
    elements.resize(wanted * size);
    reply.replace(at, word_size + length * size, probe::encode(wanted) + elements);
}

std::string mutated(std::string reply, Rng& rng) {
    const std::uint64_t way = rng.below(8);
    if (reply.size() <= word_size || way == 0) {
        reply[rng.below(reply.size())] ^= 1;
    } else if (const std::size_t at = likely_field(reply, rng); way <= 3) {
        resize_sequence(reply, way == 1 ? 1 : at, rng);
    } else {
        const std::uint64_t old = word_at(reply, at);
        const std::array<std::uint64_t, 8> values{0,          old + 1,    old - 1, old * 1000,
                                                  1ULL << 40, 1ULL << 63, ~0ULL,   rng()};
        reply.replace(at, word_size, probe::encode(values.at(rng.below(values.size()))));
    }
    return reply;
}

// Cuts a round short once the check has digested the wrong replies.
struct Enough {};

// Whether the check noticed something wrong.
bool objects(const Check& check, const probe::Operations& reference) {
    const probe::Program program;
    probe::Client client(program, reference);
    Trial trial(client, 1);
    try {
        return trial.perform(check).has_value();
    } catch (const Enough&) {
        return false;
    }
}

std::size_t objections_to_mutations(const Check& check, const probe::Operations& reference, std::uint64_t rounds) {
    std::unordered_map<std::string, std::string> known;
    std::uint64_t asked = 0;
    const auto honest = [&](const std::string& request) {
        ++asked;
        const auto [entry, is_new] = known.try_emplace(request);
        return is_new ? entry->second = probe::answer(reference, request) : entry->second;
    };
    fake_probe = honest;
    REQUIRE_FALSE(objects(check, reference));
    const std::uint64_t requests = asked;

    std::size_t objections = 0;
    for (std::uint64_t round = 0; round < rounds; ++round) {
        CAPTURE(round);
        Rng rng(round);
        const std::uint64_t first_wrong = 1 + rng.below(1 + rng.below(requests));
        const bool stays_wrong = rng.below(2) == 0;
        const std::uint64_t last = first_wrong + (round % 8 == 7 ? 2 * requests : 3);
        asked = 0;
        fake_probe = [&](const std::string& request) {
            if (asked == last) {
                throw Enough{};
            }
            const std::string reply = honest(request);
            return asked == first_wrong || (stays_wrong && asked > first_wrong) ? mutated(reply, rng) : reply;
        };
        CHECK_NOTHROW(objections += static_cast<std::size_t>(objects(check, reference)));
    }
    return objections;
}

TEST_CASE("a wrong reply never makes a check crash, hang or throw anything but a verdict") {
    const char* const wanted = std::getenv("COINFLIP_FUZZ_ROUNDS");
    const std::uint64_t rounds = wanted != nullptr ? std::stoull(wanted) : 16;
    for (const Suite& suite : suites()) {
        DOCTEST_SUBCASE(std::string(suite.assignment).c_str()) {
            std::size_t objections = 0;
            for (const Check& check : suite.checks) {
                const std::string id(check.id);
                CAPTURE(id);
                objections += objections_to_mutations(check, suite.reference, rounds);
            }
            CHECK(objections > rounds * suite.checks.size() / 4);
        }
    }
}

}  // namespace
}  // namespace coinflip::grader
