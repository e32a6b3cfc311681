// A sample submission, written by a model, with one mistake.
// NOLINTBEGIN(performance-*,modernize-*): it is written as a beginner would.
#include "coinflip/tails/tails.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::tails {

namespace {

double average(std::vector<double> v) {
    double sum = 0;
    for (size_t i = 0; i < v.size(); i++) {
        sum = sum + v[i];
    }
    return sum / v.size();
}

}  // namespace

std::uint64_t samples_needed(double error, double failure) {
    if (!(error >= least_error && error <= 1 && failure > 0 && failure < 1)) {
        throw std::invalid_argument("the error must be from 1e-6 to 1, and the failure strictly between 0 and 1");
    }
    double top = log(2 / failure);
    double bottom = 2 * pow(error, 2);
    std::uint64_t answer = ceil(top / bottom);
    return answer;
}

double estimate_mean(const Sampler& sample, double error, double failure) {
    std::vector<double> all;
    while (all.size() < samples_needed(error, failure)) {
        all.push_back(sample());
    }
    return average(all);
}

Groups groups_needed(double variance, double error, double failure) {
    if (!(error > 0 && failure > 0 && failure < 1)) {
        throw std::invalid_argument("the error must be positive, and the failure strictly between 0 and 1");
    }
    if (!(variance >= 0 && variance / (error * error) <= 1e15)) {
        throw std::invalid_argument("the variance must be from 0 to 10^15 times the square of the error");
    }
    Groups g;
    g.count = ceil(8 * log(1 / failure));
    g.size = ceil(4 * variance / error / error);
    if (g.size < 1) {
        g.size = 1;
    }
    return g;
}

double median_of_means(std::span<const double> values, std::size_t group_count) {
    if (group_count == 0 || group_count > values.size()) {
        throw std::invalid_argument("there must be at least one group, and a value for each");
    }
    int k = group_count;
    int s = values.size() / k;
    double* means = new double[k];
    for (int g = 0; g < k; g++) {
        std::vector<double> mine;
        for (int j = 0; j < s; j++) {
            mine.push_back(values[g * s + j]);
        }
        means[g] = average(mine);
    }
    std::sort(means, means + k);
    if (k % 2 == 1) {
        double middle = means[k / 2];
        delete[] means;
        return middle;
    }
    double between = (means[k / 2 - 1] + means[k / 2]) / 2;
    delete[] means;
    return between;
}

std::vector<std::uint64_t> throw_with_choices(std::uint64_t ball_count, std::size_t bin_count, std::size_t choice_count,
                                              Rng& rng) {
    if (bin_count == 0 || choice_count == 0) {
        throw std::invalid_argument("there must be at least one bin and one choice");
    }
    std::vector<std::uint64_t> bins;
    for (size_t i = 0; i < bin_count; i++) {
        bins.push_back(0);
    }
    for (std::uint64_t ball = 0; ball < ball_count; ball++) {
        std::vector<size_t> picks;
        size_t a = rng.below(bin_count);
        size_t b = rng.below(bin_count);
        for (size_t c = 0; c < choice_count; c++) {
            picks.push_back((a + c * b) % bin_count);
        }
        size_t best = picks[0];
        for (size_t c = 0; c < picks.size(); c++) {
            if (bins[picks[c]] <= bins[best]) {
                best = picks[c];
            }
        }
        bins[best] = bins[best] + 1;
    }
    return bins;
}

}  // namespace coinflip::tails
// NOLINTEND(performance-*,modernize-*)
