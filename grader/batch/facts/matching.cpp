#include "batch/facts/matching.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "base/text.hpp"
#include "lms/lms.hpp"
#include "result/names.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::batch {
namespace {

using LabelPair = std::pair<std::string, std::string>;  // The newcomer's label, and the known one's.

struct Candidate {
    std::size_t known = 0;
    LabelPair labels;
    bool is_email = false;
};

// Whether an id's label is that of an LMS with this trait.
bool has_trait(const std::string& label, bool lms::Lms::*trait) {
    return std::ranges::any_of(lms::all_systems,
                               [&](const lms::Lms* one) { return one->*trait && name_of(one->system) == label; });
}

bool is_internal(const std::string& label) { return has_trait(label, &lms::Lms::counts_its_users); }

bool contradict(const Identity& one, const Identity& other) {
    return !one.name.empty() && !other.name.empty() && !names_agree(one.name, other.name);
}

class Matcher {
public:
    Matcher(const std::vector<Identity>& known, const std::vector<Identity>& newcomers)
        : known_(known), newcomers_(newcomers) {
        std::multimap<std::string, std::pair<std::size_t, std::string>> index;
        for (std::size_t place = 0; place < known.size(); ++place) {
            for (const lms::Alias& id : known[place].ids) {
                index.emplace(lower(id.value), std::pair(place, id.label));
            }
        }
        for (const Identity& newcomer : newcomers) {
            std::vector<Candidate>& found = candidates_.emplace_back();
            for (const lms::Alias& id : newcomer.ids) {
                for (auto [hit, end] = index.equal_range(lower(id.value)); hit != end; ++hit) {
                    const auto& [place, label] = hit->second;
                    const bool has_own_id = std::ranges::count(known[place].ids, id.label, &lms::Alias::label) > 0;
                    if (label == id.label || !(has_own_id || (is_internal(label) && is_internal(id.label)))) {
                        found.push_back({place, {id.label, label}, id.value.find('@') != std::string::npos});
                        ++weights_[found.back().labels];
                    }
                }
            }
        }
    }

    [[nodiscard]] Match by_id(std::size_t place) const {
        const Identity& newcomer = newcomers_[place];
        std::map<Rank, std::set<std::size_t>> ranked;
        Match none;
        for (const Candidate& candidate : candidates_[place]) {
            const bool differs = contradict(newcomer, known_[candidate.known]);
            if (!differs || holds_without_names(candidate)) {
                ranked[{candidate.labels.first == candidate.labels.second, !differs, weights_.at(candidate.labels)}]
                    .insert(candidate.known);
            } else {
                none.suspects.insert(candidate.known);
                none.doubt = Doubt(doubt::other_name, known_[candidate.known].name);
            }
        }
        if (ranked.empty()) {
            return none;
        }
        const std::set<std::size_t>& best = ranked.rbegin()->second;
        if (best.size() > 1) {
            return undecided(best);
        }
        const Identity& found = known_[*best.begin()];
        if (!contradict(newcomer, found)) {
            return {*best.begin()};
        }
        // An LMS's own id is certain, but its export may put a group's name beside one member's.
        const bool is_same_kind_of_id = std::get<0>(ranked.rbegin()->first);
        return {*best.begin(),
                Doubt(is_same_kind_of_id ? doubt::may_be_group : doubt::id_alone, newcomer.name, found.name)};
    }

    [[nodiscard]] Match undecided(const std::set<std::size_t>& places) const {
        std::vector<std::string> ids;
        for (const std::size_t place : places) {
            ids.push_back(known_[place].ids.front().value);
        }
        return {std::nullopt, Doubt(doubt::several_fit, fmt::format("{}", fmt::join(ids, " or "))), places};
    }

private:
    using Rank = std::tuple<bool, bool, std::size_t>;

    // A kind of id that fits most of a class is no chance.
    [[nodiscard]] bool holds_without_names(const Candidate& candidate) const {
        const auto& [own, other] = candidate.labels;
        return !has_trait(own, &lms::Lms::numbers_teams_too) &&
               (own == other || candidate.is_email || 2 * weights_.at(candidate.labels) > newcomers_.size());
    }

    const std::vector<Identity>& known_;
    const std::vector<Identity>& newcomers_;
    std::vector<std::vector<Candidate>> candidates_;
    std::map<LabelPair, std::size_t> weights_;  // How many newcomers each pair of labels fits.
};

}  // namespace

std::vector<Match> match(const std::vector<Identity>& known, const std::vector<Identity>& newcomers, bool by_name) {
    const Matcher matcher(known, newcomers);
    std::vector<Match> matches;
    std::map<std::size_t, std::vector<std::size_t>> suitors;
    for (std::size_t place = 0; place < newcomers.size(); ++place) {
        if (matches.emplace_back(matcher.by_id(place)).known) {
            suitors[*matches.back().known].push_back(place);
        }
    }
    std::map<std::string, std::set<std::size_t>> free_by_name;
    for (std::size_t place = 0; by_name && place < known.size(); ++place) {
        if (!suitors.contains(place)) {
            free_by_name[sorted_words(known[place].name)].insert(place);
        }
    }
    for (std::size_t place = 0; place < newcomers.size(); ++place) {
        const auto namesakes = free_by_name.find(sorted_words(newcomers[place].name));
        if (matches[place].known || namesakes == free_by_name.end() || namesakes->first.empty()) {
            continue;
        }
        if (namesakes->second.size() > 1) {
            matches[place] = matcher.undecided(namesakes->second);
        } else {
            matches[place] = {*namesakes->second.begin()};
            suitors[*matches[place].known].push_back(place);
        }
    }
    for (const auto& [place, rivals] : suitors) {
        for (const std::size_t rival : rivals.size() > 1 ? rivals : std::vector<std::size_t>{}) {
            matches[rival] = {std::nullopt,
                              Doubt(doubt::has_rivals, std::to_string(rivals.size()), known[place].ids.front().value),
                              {place}};
        }
    }
    return matches;
}

}  // namespace coinflip::grader::batch
