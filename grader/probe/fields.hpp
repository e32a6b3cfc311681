// Lets generic code walk the members of a plain struct, so that requests and replies need no hand-written encoders.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace coinflip::grader::probe {

template <class T>
inline constexpr bool is_vector = false;
template <class T>
inline constexpr bool is_vector<std::vector<T>> = true;

template <class T>
inline constexpr bool is_optional = false;
template <class T>
inline constexpr bool is_optional<std::optional<T>> = true;

template <class T>
inline constexpr bool is_array = false;
template <class T, std::size_t N>
inline constexpr bool is_array<std::array<T, N>> = true;

// Initialises a member of any type. `const&&` lets a converting constructor, such as optional's, win without a tie.
struct AnyMember {
    template <class T>
    operator T() const&&;
};

template <class T, class... Members>
constexpr std::size_t member_count() {
    if constexpr (requires { T{Members{}..., AnyMember{}}; }) {
        return member_count<T, Members..., AnyMember>();
    } else {
        return sizeof...(Members);
    }
}

template <class Visit, class... Members>
constexpr void visit_each(Visit& visit, Members&... members) {
    (visit(members), ...);
}

template <class T, class Visit>
constexpr void visit_struct(T& value, Visit& visit) {
    constexpr std::size_t count = member_count<std::remove_const_t<T>>();
    static_assert(std::is_aggregate_v<T> && count >= 1 && count <= 7, "use a plain struct of one to seven members");
    if constexpr (count == 1) {
        auto& [a] = value;
        visit_each(visit, a);
    } else if constexpr (count == 2) {
        auto& [a, b] = value;
        visit_each(visit, a, b);
    } else if constexpr (count == 3) {
        auto& [a, b, c] = value;
        visit_each(visit, a, b, c);
    } else if constexpr (count == 4) {
        auto& [a, b, c, d] = value;
        visit_each(visit, a, b, c, d);
    } else if constexpr (count == 5) {
        auto& [a, b, c, d, e] = value;
        visit_each(visit, a, b, c, d, e);
    } else if constexpr (count == 6) {
        auto& [a, b, c, d, e, f] = value;
        visit_each(visit, a, b, c, d, e, f);
    } else {
        auto& [a, b, c, d, e, f, g] = value;
        visit_each(visit, a, b, c, d, e, f, g);
    }
}

// Visits the elements of a std::array or the members of a plain struct, in order.
template <class T, class Visit>
constexpr void for_each_member(T& value, Visit&& visit) {
    if constexpr (is_array<std::remove_const_t<T>>) {
        for (auto& element : value) {
            visit(element);
        }
    } else {
        visit_struct(value, visit);
    }
}

}  // namespace coinflip::grader::probe
