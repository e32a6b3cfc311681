#include "checks/kit/pasted_tests.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "checks/kit/literal.hpp"

namespace coinflip::grader {
namespace {

std::string lambda(std::string_view head, const std::string& body) {
    std::string code = fmt::format("const auto {} {{\n", head);
    for (const std::string_view line : lines_of(body)) {
        code += fmt::format("    {}\n", line);
    }
    return code + "};\n";
}

std::string as_string_literal(const std::string& words) {
    return '"' + replace_all(replace_all(words, "\\", "\\\\"), "\"", "\\\"") + '"';
}

std::string pasted_claim(std::string_view kind, const std::string& words, const std::string& numbers,
                         const std::string& test, Seed seed, std::string_view call) {
    return test.empty() ? ""
                        : fmt::format("Rng rng({});\n{}const {} claim{{{},\n{:{}}{}}};\nCHECK({});", literal(seed),
                                      lambda("trial = [&]", test), kind, as_string_literal(words), "", kind.size() + 13,
                                      numbers, call);
}

std::string spelled(Interval chance) {
    return chance.least == chance.most ? fmt::format("exactly({:.9g})", chance.least)
           : chance.least == 0         ? fmt::format("at_most({:.9g})", chance.most)
           : chance.most == 1          ? fmt::format("at_least({:.9g})", chance.least)
                                       : fmt::format("{{{:.9g}, {:.9g}}}", chance.least, chance.most);
}

// Less than was seen, since that may have been luck in part. A gross fault still gets a test that sees half a mend.
double worth_detecting(double deviation, double detect) { return std::clamp(0.7 * deviation, detect / 3, 3 * detect); }

}  // namespace

std::string pasted_test(const Rate& rate, double deviation, Seed seed) {
    const double room = std::max(rate.chance.least, 1 - rate.chance.most);
    const double detect = std::min(worth_detecting(deviation, rate.detect), 0.9 * room);
    return pasted_claim("Rate", rate.event, fmt::format("{}, {:.2g}", spelled(rate.chance), detect), rate.test, seed,
                        "has_rate(claim, trial)");
}

// A bet stops at its luckiest moment, so what it saw counts for less.
std::string pasted_test(const Mean& mean, double deviation, double largest, Seed seed) {
    const double detect = worth_detecting(0.7 * deviation, mean.at_most * (mean.detect - 1));
    const double ceiling = std::ceil(std::max(largest, mean.at_most + 2 * detect));
    return pasted_claim("Mean", mean.quantity,
                        fmt::format("at_most({:.9g}), {}, {:.2g}", mean.at_most, ceiling, detect), mean.test, seed,
                        "has_mean(claim, trial)");
}

std::string pasted_test(const Count& count, Seed seed) {
    return pasted_claim("Count", count.what, fmt::format("{}, {:.9g}", count.tries, count.chance), count.test, seed,
                        "has_count(claim, trial())");
}

std::string pasted_test_of_seeding(const std::string& test, double likeliest) {
    const std::string bound = likeliest <= 0.5 ? "" : fmt::format(", {}", std::ceil(likeliest * 1000) / 1000);
    return test.empty() ? ""
                        : fmt::format("{}CHECK(follows_its_generator<Rng>(trial{}));",
                                      lambda("trial = [](Rng& rng)", test), bound);
}

}  // namespace coinflip::grader
