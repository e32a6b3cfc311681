// An operation is a function that the grader can call by name: on a submission inside the probe, or on the reference
// in its own process. Its arguments and result must suit wire.hpp. A parameter `std::span<const T>` travels as a
// vector, and a last parameter `Rng&` is supplied from the request's seed.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <typeinfo>
#include <vector>

#include "coinflip/support/rng.hpp"
#include "probe/wire.hpp"

namespace coinflip::grader::probe {

// Unlike std::tuple, it costs the compiler nothing, and there is one for each operation.
template <class... T>
struct Types {};

// What travels for one parameter.
template <class Parameter>
struct Travelling {
    using type = Parameter;
};
template <class T>
struct Travelling<std::span<const T>> {
    using type = std::vector<T>;
};

template <class Function>
struct Signature;
template <class R, class... Parameters, bool Noexcept>
struct Signature<R (*)(Parameters...) noexcept(Noexcept)> {
    using Result = R;
    using Arguments = Types<typename Travelling<std::remove_cvref_t<Parameters>>::type...>;
    static constexpr bool random = (std::is_same_v<Parameters, Rng&> || ...);
};

template <auto F>
using ResultOf = typename Signature<decltype(F)>::Result;
template <auto F>
using ArgumentsOf = typename Signature<decltype(F)>::Arguments;

template <auto F>
struct Named {};

// The mangled name, which every compiler for one platform spells alike.
template <auto F>
[[nodiscard]] std::string_view name_of() {
    return typeid(Named<F>).name();
}

struct Operation {
    std::string_view name;
    void (*run)(Reader& arguments, std::uint64_t count, Rng& rng, std::string& results) = nullptr;
};

using Operations = std::vector<Operation>;

// Writes each argument as the type that travels for its parameter.
inline void write_arguments(Types<>, std::string& /*bytes*/) {}
inline void write_arguments(Types<Rng>, std::string& /*bytes*/) {}

template <class Next, class... Left, class Argument, class... Others>
void write_arguments(Types<Next, Left...>, std::string& bytes, const Argument& argument, const Others&... others) {
    write(bytes, static_cast<const Next&>(argument));
    write_arguments(Types<Left...>{}, bytes, others...);
}

// Reads the arguments that are left, in order, and then calls F `count` times.
template <auto F, class... Read>
void read_and_run(Types<>, Reader& /*reader*/, std::uint64_t count, Rng& /*rng*/, std::string& results, Read&... read) {
    for (; count > 0; --count) {
        write(results, F(read...));
    }
}

template <auto F, class Next, class... Left, class... Read>
void read_and_run(Types<Next, Left...>, Reader& reader, std::uint64_t count, Rng& rng, std::string& results,
                  Read&... read) {
    if constexpr (std::is_same_v<Next, Rng>) {
        read_and_run<F>(Types<Left...>{}, reader, count, rng, results, read..., rng);
    } else {
        const auto next = reader.read<Next>();
        read_and_run<F>(Types<Left...>{}, reader, count, rng, results, read..., next);
    }
}

template <auto F>
void run_operation(Reader& reader, std::uint64_t count, Rng& rng, std::string& results) {
    read_and_run<F>(ArgumentsOf<F>{}, reader, count, rng, results);
}

template <auto... F>
[[nodiscard]] Operations offer() {
    return {Operation{name_of<F>(), run_operation<F>}...};
}

// Runs an encoded Request and encodes what happened, exceptions included.
[[nodiscard]] std::string answer(const Operations& operations, std::string_view request);

// How often this process has called operator new. Only the probe counts: in the grader it stays 0.
extern std::uint64_t allocation_count;

}  // namespace coinflip::grader::probe
