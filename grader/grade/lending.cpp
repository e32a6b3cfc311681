#include "grade/lending.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <vector>

#include "catalog/regions.hpp"

namespace coinflip::grader {
namespace {

// The functions of the tasks that `task` builds on, or of all the other tasks.
std::vector<std::string> functions_of(const Assignment& assignment, std::size_t task, bool lent) {
    std::vector<std::string> functions;
    for (std::size_t other = 1; other <= assignment.tasks.size(); ++other) {
        if ((std::ranges::count(assignment.tasks[task - 1].builds_on, other) > 0) == lent) {
            for (const Part& part : assignment.tasks[other - 1].parts) {
                functions.push_back(part.function);
            }
        }
    }
    return functions;
}

// The compiler inlines no weak function, and the linker prefers any other definition. A member or an overloaded
// function cannot be named in this way, and then the file does not build.
std::string with_weak(const Assignment& assignment, const std::vector<std::string>& functions,
                      const std::string& source) {
    std::string text = fmt::format(R"(#include "coinflip/{0}/{0}.hpp"
template <class F> struct coinflip_without_defaults;
template <class R, class... P, bool N> struct coinflip_without_defaults<R(P...) noexcept(N)> {{
    using type = R(P...) noexcept(N);
}};
namespace coinflip::{0} {{
)",
                                   assignment.id);
    for (const std::string& function : functions) {
        text += fmt::format("[[gnu::weak]] coinflip_without_defaults<decltype({0})>::type {0};\n", function);
    }
    return text + "}\n#line 1\n" + source;
}

}  // namespace

std::string lender_source(const Assignment& assignment, std::size_t task) {
    const std::vector<std::string> others = functions_of(assignment, task, false);
    std::map<std::string, std::string> stubs;
    for (const std::string& function : others) {
        stubs[function] = "__builtin_trap();";
    }
    return with_weak(assignment, others, rewrite_reference(assignment, stubs, ""));
}

std::string borrower_source(const Assignment& assignment, std::size_t task, const std::string& source) {
    return with_weak(assignment, functions_of(assignment, task, true), source);
}

}  // namespace coinflip::grader
