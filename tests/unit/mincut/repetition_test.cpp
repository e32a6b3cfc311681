#include "coinflip/mincut/repetition.hpp"

#include <doctest/doctest.h>

#include <stdexcept>

using namespace coinflip;

TEST_CASE("Karger-Stein is repeated just often enough") {
    // From seven vertices to six, a cut survives with probability 30/42.
    CHECK(mincut::karger_stein_success(7) == doctest::Approx(45.0 / 49));
    CHECK(mincut::karger_stein_runs(6, 1e-6).failure == 0);
    const mincut::Repetition plan = mincut::karger_stein_runs(200, 1e-6);
    CHECK(plan.failure <= 1e-6);
    CHECK(plan.failure / (1 - mincut::karger_stein_success(200)) > 1e-6);
    CHECK_THROWS_AS((void)mincut::karger_stein_runs(7, 0), std::invalid_argument);
}
