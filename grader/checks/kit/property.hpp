// What a check claims of every input, and the form in which a Trial tries one input and shrinks it.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "checks/kit/redraw.hpp"
#include "checks/kit/shrink.hpp"
#include "result/failure.hpp"

namespace coinflip::grader {

// Something that must hold for every legal input.
template <class Case>
struct Property {
    std::function<void(const Case&)> holds;            // Calls the submission, and `fail` if it is wrong.
    std::function<std::string(const Case&)> paste;     // The body of a doctest case that shows the failure.
    std::function<bool(const Case&)> legal = nullptr;  // Keeps shrinking within the task's preconditions.
    // Marks a short input with large numbers, on which right code may be too slow to finish.
    std::function<bool(const Case&)> large = nullptr;
    std::function<Picture(const Case&)> picture = nullptr;  // Of the smallest input that fails.
    // Says what makes an input an edge case, as in "the list is empty", or returns "". Those are tried last, and an
    // ordinary input is never shrunk to one, so that a special case hides no general mistake.
    std::function<std::string_view(const Case&)> edge = nullptr;

    [[nodiscard]] std::string_view edge_of(const Case& input) const { return edge ? edge(input) : ""; }
};

// A property, bound to an input that can be shrunk.
class AnyCase {
public:
    virtual ~AnyCase() = default;

    virtual void holds() const = 0;
    [[nodiscard]] virtual std::string paste() const = 0;
    [[nodiscard]] virtual bool legal() const = 0;
    [[nodiscard]] virtual bool large() const = 0;
    [[nodiscard]] virtual Picture picture() const = 0;
    [[nodiscard]] virtual std::string_view edge() const = 0;
    [[nodiscard]] virtual std::unique_ptr<AnyCase> copy() const = 0;
    virtual void minimise(Shrinker& shrinker) = 0;
    virtual void redraw(Redrawing& redrawing) = 0;
};

template <class Case>
class CaseOf final : public AnyCase {
public:
    CaseOf(const Property<Case>& property, Case input) : property_(property), input_(std::move(input)) {}

    void holds() const override { property_.holds(input_); }
    [[nodiscard]] std::string paste() const override { return property_.paste(input_); }
    [[nodiscard]] bool legal() const override { return !property_.legal || property_.legal(input_); }
    [[nodiscard]] bool large() const override { return property_.large && property_.large(input_); }
    [[nodiscard]] Picture picture() const override { return property_.picture ? property_.picture(input_) : Picture{}; }
    [[nodiscard]] std::string_view edge() const override { return property_.edge_of(input_); }
    [[nodiscard]] std::unique_ptr<AnyCase> copy() const override { return std::make_unique<CaseOf>(property_, input_); }
    void minimise(Shrinker& shrinker) override { shrinker.minimise(input_); }
    void redraw(Redrawing& redrawing) override { redrawing(input_); }

private:
    const Property<Case>& property_;
    Case input_;
};

}  // namespace coinflip::grader
