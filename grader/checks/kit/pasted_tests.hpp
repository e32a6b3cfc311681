// Writes the test that a student pastes after a statistical failure. It states the same claim with coinflip::testing.
//
// `test` is as in claims.hpp. If it is empty, so is the result.
#pragma once

#include <string>

#include "checks/kit/call.hpp"
#include "checks/kit/claims.hpp"

namespace coinflip::grader {

// `deviation` is how far outside the claim the submission was seen to be, which sets the number of trials.
[[nodiscard]] std::string pasted_test(const Rate& rate, double deviation, Seed seed);
[[nodiscard]] std::string pasted_test(const Mean& mean, double deviation, double largest, Seed seed);

// With the seed of the call that was counted, it repeats that call.
[[nodiscard]] std::string pasted_test(const Count& count, Seed seed);

// For right code, no result of `test` has a probability above `likeliest`.
[[nodiscard]] std::string pasted_test_of_seeding(const std::string& test, double likeliest);

}  // namespace coinflip::grader
