// A verdict and a sentence for each way in which a call can fail to return. None repeats the submission's own text.
#pragma once

#include <cstddef>
#include <cstdint>

#include "probe/protocol.hpp"
#include "result/failure.hpp"
#include "sandbox/guest.hpp"

namespace coinflip::grader::probe {

// Throws GraderError for a probe that something outside has ended.
[[nodiscard]] Failure explain(const sandbox::Ending& ending, std::size_t memory_limit);
[[nodiscard]] Failure explain(Outcome exception, std::size_t memory_limit);
[[nodiscard]] Failure never_ended(std::uint64_t steps, std::uint64_t reference_steps);
[[nodiscard]] Failure over_total_budget();
// `failure` happened before any call.
[[nodiscard]] Failure did_not_start(const Failure& failure);
[[nodiscard]] Failure unwritten_task(int task);
[[nodiscard]] Failure garbled_reply();

}  // namespace coinflip::grader::probe
