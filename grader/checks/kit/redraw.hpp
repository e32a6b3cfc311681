// Makes another input of the same shape: one with the same keys and sizes, and other hash functions and seeds.
#pragma once

#include <algorithm>
#include <type_traits>

#include "checks/kit/call.hpp"
#include "coinflip/support/hash_function.hpp"
#include "probe/fields.hpp"

namespace coinflip::grader {

struct Redrawing {
    Rng& rng;
    bool reverses = false;  // Each list too, so that a call begins with the key with which the one before ended.

    template <class T>
    void operator()(T& part) {
        if constexpr (std::is_same_v<T, HashFunction>) {
            part = {{rng(), rng()}, {rng(), rng()}, part.range};
        } else if constexpr (std::is_same_v<T, Seed>) {
            part = Seed{rng()};
        } else if constexpr (probe::is_vector<T>) {
            if (reverses) {
                std::reverse(part.begin(), part.end());
            }
            if constexpr (!std::is_arithmetic_v<typename T::value_type>) {
                std::for_each(part.begin(), part.end(), *this);
            }
        } else if constexpr (probe::is_optional<T>) {
            if (part) {
                (*this)(*part);
            }
        } else if constexpr (std::is_aggregate_v<T>) {
            probe::for_each_member(part, *this);
        }
    }
};

}  // namespace coinflip::grader
