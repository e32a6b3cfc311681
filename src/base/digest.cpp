#include "base/digest.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sodium.h>

#include <array>
#include <span>

#include "base/errors.hpp"

namespace coinflip {
namespace {

using Hash = std::array<unsigned char, 32>;

void start_sodium() {
    if (::sodium_init() < 0) {
        throw GraderError("libsodium cannot start");
    }
}

Hash hash(std::span<const unsigned char> key, std::initializer_list<std::string_view> parts) {
    start_sodium();
    Hash result{};
    crypto_generichash_state state;
    ::crypto_generichash_init(&state, key.data(), key.size(), result.size());
    for (const std::string_view part : parts) {
        const std::string length = fmt::format("{}:", part.size());
        for (const std::string_view bytes : {std::string_view(length), part}) {
            ::crypto_generichash_update(&state, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
        }
    }
    ::crypto_generichash_final(&state, result.data(), result.size());
    return result;
}

std::string hexadecimal(const Hash& bytes) { return fmt::format("{:02x}", fmt::join(bytes, "")); }

}  // namespace

std::uint64_t keyed_hash(std::string_view key, std::initializer_list<std::string_view> parts) {
    const Hash bytes = hash(hash({}, {key}), parts);
    std::uint64_t word = 0;
    for (const unsigned char byte : std::span(bytes).first<8>()) {
        word = (word << 8) | byte;
    }
    return word;
}

std::string digest(std::initializer_list<std::string_view> parts) { return hexadecimal(hash({}, parts)).substr(0, 32); }

std::string random_token() {
    start_sodium();
    Hash bytes{};
    ::randombytes_buf(bytes.data(), bytes.size());
    return hexadecimal(bytes);
}

}  // namespace coinflip
