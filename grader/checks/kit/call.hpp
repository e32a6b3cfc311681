// A call of an operation with fixed arguments, ready to be made once or many times.
#pragma once

#include <cstdint>
#include <string>

#include "probe/operation.hpp"
#include "probe/protocol.hpp"

namespace coinflip::grader {

// Starts the generator that an operation is handed. It has its own type so that shrinking leaves it alone.
enum class Seed : std::uint64_t {};

struct AnyCall {
    std::string operation;
    std::string arguments;

    [[nodiscard]] probe::Request request(Seed seed, std::uint64_t count) const {
        return {operation, static_cast<std::uint64_t>(seed), count, arguments};
    }
};

template <class Result>
struct Call : AnyCall {};

// Leave out the operation's `Rng&` parameter.
template <auto F, class... Arguments>
[[nodiscard]] Call<probe::ResultOf<F>> call_of(const Arguments&... arguments) {
    Call<probe::ResultOf<F>> call;
    call.operation = probe::name_of<F>();
    probe::write_arguments(probe::ArgumentsOf<F>{}, call.arguments, arguments...);
    return call;
}

}  // namespace coinflip::grader
