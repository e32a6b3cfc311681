#include "checks/cuckoo/scenes.hpp"

#include <array>
#include <utility>

#include "checks/kit/inputs.hpp"
#include "checks/kit/scripted_source.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

void move_in(cuckoo::Table& table, const Resident& resident) {
    const Key key = resident.entry.key;
    const std::array positions{table.h1(key), table.h2(key)};
    for (const bool second : {resident.prefers_second, !resident.prefers_second}) {
        if (Slot& slot = table.slots[positions[second ? 1 : 0]]; !slot) {
            slot = resident.entry;
            ++table.size;
            return;
        }
    }
    if (cuckoo::Table attempt = table; !cuckoo::place(attempt, resident.entry).homeless) {
        table = std::move(attempt);
    }
}

template <class Suits>
Key search_key(const Scene& scene, Rng& rng, Suits suits) {
    while (true) {
        if (const Key key = rng(); suits(scene.h1(key), scene.h2(key))) {
            return key;
        }
    }
}

Value awkward_value(Rng& rng) { return std::array<Value, 4>{0, ~Value{0}, rng(), rng()}[rng.below(4)]; }

}  // namespace

cuckoo::Table Scene::table() const {
    cuckoo::Table table{{h1.a, h1.b, slot_count}, {h2.a, h2.b, slot_count}, std::vector<Slot>(slot_count)};
    for (const Resident& resident : residents) {
        if (resident.entry.key != newcomer.key && !cuckoo::lookup(table, resident.entry.key)) {
            move_in(table, resident);
        }
    }
    return table;
}

Scene random_scene(std::size_t slot_count, std::size_t key_count, Rng& rng) {
    RandomHashSource source(rng);
    Scene scene{source.draw(slot_count), source.draw(slot_count), slot_count, {}, {}};
    for (const Key key : awkward_keys(key_count + 1, rng)) {
        scene.residents.push_back({{key, awkward_value(rng)}, rng.coin()});
    }
    scene.newcomer = scene.residents.back().entry;
    scene.residents.pop_back();
    return scene;
}

std::vector<Scene> small_scenes(std::size_t each, Rng& rng) {
    std::vector<Scene> scenes;
    for (std::size_t slot_count = 1; slot_count <= 12; ++slot_count) {
        for (std::size_t index = 0; index < each * (slot_count + 1); ++index) {
            scenes.push_back(random_scene(slot_count, index / each, rng));
        }
    }
    return scenes;
}

Scene longest_walk(std::size_t slot_count, std::size_t key_count, bool way_out, Rng& rng) {
    Scene scene = random_scene(slot_count, 0, rng);
    std::vector<bool> taken(slot_count);
    std::size_t end = 0;
    const auto settle = [&](Key key, bool second) {
        scene.residents.push_back({{key, rng()}, second});
        end = second ? scene.h2(key) : scene.h1(key);
        taken[end] = true;
    };
    settle(search_key(scene, rng, [](std::size_t u, std::size_t v) { return u == v; }), false);
    while (scene.residents.size() < key_count) {
        const Key key = search_key(scene, rng, [&](std::size_t u, std::size_t v) {
            return (u == end && !taken[v]) || (v == end && !taken[u]);
        });
        settle(key, scene.h1(key) == end);
    }
    scene.newcomer.key =
        search_key(scene, rng, [&](std::size_t u, std::size_t v) { return u == end && taken[v] != way_out; });
    return scene;
}

Scene with_bystanders(Scene scene, std::size_t key_count, Rng& rng) {
    std::vector<bool> taken(scene.slot_count);
    for (std::size_t index = 0; index <= scene.residents.size(); ++index) {
        taken[scene.h1(scene.key_of(index))] = taken[scene.h2(scene.key_of(index))] = true;
    }
    while (scene.residents.size() < key_count) {
        if (const Key key = rng(); !taken[scene.h1(key)]) {
            taken[scene.h1(key)] = true;
            scene.residents.push_back({{key, 0}, false});
        }
    }
    return scene;
}

cuckoo::Table filled_table(std::size_t n, Rng& rng) {
    RandomHashSource source(rng);
    const std::size_t slot_count = cuckoo::slots_for(n);
    cuckoo::Table table = cuckoo::make_table(slot_count, source);
    while (table.size < n) {
        const Entry entry{rng(), rng()};
        cuckoo::insert(table, entry.key, entry.value, source);
    }
    return table;
}

std::vector<HashFunction> hopeless_pairs(std::size_t pairs, Rng& rng) {
    std::vector<HashFunction> script;
    for (; pairs > 0; --pairs) {
        script.insert(script.end(), 2, {.a = {}, .b = {rng(), 0}, .range = ScriptedSource::any_range});
    }
    return script;
}

std::vector<HashFunction> random_functions(std::size_t count, Rng& rng) {
    RandomHashSource source(rng);
    std::vector<HashFunction> script(count);
    for (HashFunction& function : script) {
        function = source.draw(1);
        function.range = ScriptedSource::any_range;
    }
    return script;
}

}  // namespace coinflip::grader::cuckoo_checks
