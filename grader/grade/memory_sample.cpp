#include "grade/memory_sample.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <string>
#include <tuple>

namespace coinflip::grader {
namespace {

constexpr std::uint64_t sample_weight = 2'000'000;
constexpr std::uint64_t heaviest_with_new_code = 500'000;
constexpr std::uint64_t heaviest_large = 2'000'000;

// In steps. Carrying a value through checked containers is work too, and so is the search for leaks.
std::uint64_t weight_of(const probe::Exchange& exchange) { return 200 + exchange.steps + exchange.request.size() / 4; }

std::string operation_of(const probe::Exchange& exchange) {
    return probe::Reader(exchange.request).read<std::string>();
}

}  // namespace

MemorySample::MemorySample(std::size_t checks) : share_(sample_weight / checks) {}

void MemorySample::add(std::span<const probe::Exchange> history) {
    // Each is ranked by how many before it had the same operation and about the same weight.
    std::map<std::pair<std::string, std::uint64_t>, std::size_t> seen;
    std::vector<std::tuple<std::size_t, std::uint64_t, std::size_t>> ranked;
    for (std::size_t index = 0; index < history.size(); ++index) {
        if (const probe::Exchange& exchange = history[index]; exchange.reply_hash) {
            const std::uint64_t weight = weight_of(exchange);
            const std::size_t rank = ++seen[{operation_of(exchange), std::bit_width(weight)}];
            ranked.emplace_back(exchange.ran_new_code && weight <= heaviest_with_new_code ? 0 : rank, weight, index);
        }
    }
    std::ranges::sort(ranked);
    std::uint64_t left = share_;
    for (const auto& [rank, weight, index] : ranked) {
        const probe::Exchange& exchange = history[index];
        if (rank == 0 || weight <= left) {
            small_.push_back(exchange);
            left -= std::min(left, weight);
        } else if (weight > share_ && weight <= heaviest_large &&
                   probe::Reader(exchange.request).read<probe::Request>().count == 1) {
            const auto rival = std::ranges::find(large_, operation_of(exchange), operation_of);
            if (rival == large_.end()) {
                large_.push_back(exchange);
            } else if (weight > weight_of(*rival)) {
                *rival = exchange;
            }
        }
    }
}

}  // namespace coinflip::grader
