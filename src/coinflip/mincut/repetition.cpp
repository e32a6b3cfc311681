#include "coinflip/mincut/repetition.hpp"

#include <cmath>
#include <stdexcept>

namespace coinflip::mincut {

// [success]
double karger_stein_success(std::size_t vertex_count) {
    if (vertex_count <= 6) {
        return 1;
    }
    const auto n = static_cast<double>(vertex_count);
    const double t = std::ceil(1 + n / std::sqrt(2.0));
    const double branch = t * (t - 1) / (n * (n - 1)) * karger_stein_success(static_cast<std::size_t>(t));
    return 1 - (1 - branch) * (1 - branch);
}
// [success]

Repetition karger_stein_runs(std::size_t vertex_count, double failure) {
    return runs_for(karger_stein_success(vertex_count), failure);
}

Repetition runs_for(double success, double failure) {
    if (!(failure > 0 && failure < 1)) {
        throw std::invalid_argument("the failure probability must lie strictly between 0 and 1");
    }
    const double miss = 1 - success;
    Repetition plan{1, miss};
    while (plan.failure > failure) {
        ++plan.runs;
        plan.failure = std::pow(miss, static_cast<double>(plan.runs));
    }
    return plan;
}

}  // namespace coinflip::mincut
