/// \file
/// Where a dictionary or a filter gets its functions: from a seed, or from a source that it borrows.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <random>
#include <type_traits>

#include "coinflip/support/hash_function.hpp"

namespace coinflip {

/// A HashSource that can be copied. Wherever one is wanted, pass a seed, another source, or nothing.
class Randomness final : public HashSource {
public:
    /// Takes a fresh seed from the system, so that nobody can foresee the functions.
    Randomness() : Randomness(fresh_seed()) {}

    /// Draws the same functions whenever the seed is the same.
    Randomness(std::uint64_t seed) noexcept : rng_(seed) {}

    /// Draws from `source`, which must outlive this object and its copies.
    template <std::convertible_to<HashSource&> Source>
    requires(!std::same_as<std::remove_cvref_t<Source>, Randomness>) Randomness(Source&& source)
    noexcept : borrowed_(&static_cast<HashSource&>(source)) {}

    /// Draws from the same borrowed source, or else repeats the other's draws.
    Randomness(const Randomness& other) noexcept : HashSource(), borrowed_(other.borrowed_), rng_(other.rng_) {}

    /// As a copy does.
    Randomness& operator=(const Randomness& other) noexcept {
        borrowed_ = other.borrowed_;
        rng_ = other.rng_;
        return *this;
    }

private:
    [[nodiscard]] static std::uint64_t fresh_seed() {
        std::random_device device;
        return std::uniform_int_distribution<std::uint64_t>()(device);
    }

    [[nodiscard]] HashFunction next(std::size_t range) override {
        return borrowed_ != nullptr ? borrowed_->draw(range) : RandomHashSource(rng_).draw(range);
    }

    HashSource* borrowed_ = nullptr;
    Rng rng_{0};
};

}  // namespace coinflip
