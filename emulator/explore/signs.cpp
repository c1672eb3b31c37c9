#include "emulator/explore/signs.hpp"

#include <xxhash.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

#include "emulator/graphics/sprites/sprite.hpp"
#include "runtime/base/text/ascii.hpp"
#include "runtime/vm/conversions.hpp"
#include "runtime/vm/key_layout.hpp"
#include "runtime/vm/machine.hpp"

namespace brightcade::explore {
namespace {

using runtime::Value;

constexpr std::size_t max_values_read = 3000;
constexpr std::size_t max_children_read = 128;
/// Up to here each element of an array is a place of its own, as the dials of a lock are.
constexpr std::size_t max_distinct_elements = 16;
constexpr std::size_t max_bodies_at_place = 32;
constexpr graphics::Size tile_grid{24, 16};
constexpr int tiles_across_block = 4;

std::optional<std::int32_t> whole_part(const Value& value) {
    if (!value.is_number()) return std::nullopt;
    const double number = *runtime::to_double(value);
    return std::abs(number) < 2e9 ? static_cast<std::int32_t>(std::floor(number)) : INT32_MAX;
}

/// "playerX" has "playery" beside it, if it is the x of a position.
std::optional<std::string> name_of_y(std::string_view name) {
    if (!name.ends_with('x') && !name.ends_with('X')) return std::nullopt;
    return std::string(name.substr(0, name.size() - 1)) + 'y';
}

/// Reads breadth first, so that a large game loses its tables of data and not its state. A place
/// is named by the last two steps to it, so all the particles of a list share theirs.
class ValueReader final : private runtime::Tracer {
public:
    explicit ValueReader(Signs& signs, Bodies* bodies = nullptr)
        : signs_(signs), bodies_(bodies), limit_(signs.size() + max_values_read) {}

    void read_all(runtime::Vm& vm) {
        for (const auto& thread : vm.threads())
            read_thread(*thread);
        read_objects();
    }

private:
    void read_thread(const runtime::ScriptThread& thread) {
        std::uint64_t waits_at = 0;
        for (const runtime::CallFrame& frame : thread.frames().first(
                 std::min<std::size_t>(thread.frames().size(), max_children_read))) {
            if (frame.function == nullptr) continue;
            const std::uint64_t function = hash_of_text(frame.function->name);
            waits_at = mixed(waits_at, function + frame.line());
            read_variables(frame, function);
        }
        add(hash_of_text(thread.name()), static_cast<std::int64_t>(waits_at), 0);
        read(thread.globals(), 0, 0);
    }

    void read_variables(const runtime::CallFrame& frame, std::uint64_t function) {
        const auto names =
            std::span(frame.function->variable_names).first(frame.function->variable_count);
        const std::size_t first = signs_.size();
        for (std::size_t index = 0; index < names.size(); ++index) {
            read(frame.registers[index], function, mixed(function, index));
            const auto y_name = name_of_y(names[index]);
            if (!y_name) continue;
            const auto y = std::ranges::find_if(
                names, [&](std::string_view name) { return equal_ignoring_case(name, *y_name); });
            if (y != names.end())
                add_position(function + index, frame.registers[index],
                             frame.registers[y - names.begin()]);
        }
        add_bodies(first);
    }

    void read_objects() {
        for (std::size_t next = 0; next < queue_.size() && signs_.size() < limit_; ++next) {
            const auto [object, name] = queue_[next];
            const Value held = runtime::Ref<runtime::Component>(object);
            const std::size_t first = signs_.size();
            if (const auto* const members = held.as<runtime::AssociativeArray>()) {
                read_members(*members, name);
            } else if (const auto* const array = held.as<runtime::Array>()) {
                read_elements(array->items(), name);
            } else {
                if (const auto* const sprite = held.as<graphics::Sprite>())
                    add_position(name, sprite->position().x, sprite->position().y);
                traced_name_ = hash_of_text(runtime::type_name(held));
                object->trace(*this);
            }
            add_bodies(first);
        }
    }

    void add(std::uint64_t place, std::int64_t value, std::uint8_t dimensions,
             std::int32_t second_value = 0) {
        signs_.push_back({place, value, second_value, Sign::Kind::Value, dimensions});
    }

    void enqueue(runtime::Component& object, std::uint64_t name) {
        if (queue_.size() < max_values_read && seen_.insert(&object).second)
            queue_.emplace_back(&object, name);
    }

    void read(const Value& value, std::uint64_t owner, std::uint64_t name) {
        const std::uint64_t place = mixed(owner, name);
        if (value.is_kind(runtime::CellKind::Wrapper)) {
            const Value plain = runtime::unbox(value);
            if (!plain.is_object()) read(plain, owner, name);
        } else if (value.is_object()) {
            enqueue(value.object(), name);
        } else if (const auto number = whole_part(value)) {
            add(place, *number, 1);
        } else if (value.is_string()) {
            add(place + 1, static_cast<std::int64_t>(hash_of_text(value.text())), 0);
        } else if (value.is(runtime::Type::Boolean)) {
            add(place + 2, value.boolean() ? 1 : 0, 0);
        }
    }

    void read_members(const runtime::AssociativeArray& members, std::uint64_t owner) {
        const runtime::KeyLayout& layout = members.layout();
        const auto count = std::min(layout.slot_count(), max_children_read);
        for (std::uint32_t slot = 0; slot < count; ++slot) {
            const runtime::String* const key = layout.key(slot);
            if (key == nullptr) continue;
            read(members.slot(slot), owner, key->folded_hash());
            if (const auto y_name = name_of_y(key->view()))
                add_position(owner + key->folded_hash(), members.slot(slot), members.get(*y_name));
        }
    }

    /// The signs from `first` on are those of one object or call.
    void add_bodies(std::size_t first) {
        if (bodies_ == nullptr) return;
        const auto members = std::span(signs_).subspan(first);
        for (const Sign& sign : members) {
            if (sign.dimensions != 2) continue;
            // Of a list of them, or the nodes of a scene, the player is likely to be among the
            // first.
            const std::size_t number = bodies_at_[sign.place]++;
            if (number >= max_bodies_at_place) continue;
            Body& body = bodies_->emplace_back(Body{sign.place + number,
                                                    static_cast<std::int32_t>(sign.value),
                                                    sign.second_value,
                                                    {members.begin(), members.end()}});
            std::ranges::sort(body.members);
        }
    }

    /// Being at an x and a y together is new, even if each has been seen.
    void add_position(std::uint64_t place, const Value& x, const Value& y) {
        const auto whole_x = whole_part(x);
        const auto whole_y = whole_part(y);
        if (whole_x && whole_y) add(place, *whole_x, 2, *whole_y);
    }

    void read_elements(std::span<const Value> items, std::uint64_t name) {
        add(name, std::ssize(items), 1);
        if (items.size() == 2) add_position(name + 1, items[0], items[1]);
        const bool is_short = items.size() <= max_distinct_elements;
        for (std::size_t index = 0; index < std::min(items.size(), max_children_read); ++index)
            read(items[index], is_short ? index + 1 : 0, name);
    }

    bool visit(runtime::Component& target) override {
        enqueue(target, traced_name_);
        return false;
    }

    Signs& signs_;
    Bodies* bodies_;
    std::unordered_map<std::uint64_t, std::size_t> bodies_at_;
    std::size_t limit_;
    std::vector<std::pair<runtime::Component*, std::uint64_t>> queue_;
    std::unordered_set<const runtime::Component*> seen_;
    std::uint64_t traced_name_ = 0;
};

}  // namespace

std::uint64_t mixed(std::uint64_t first, std::uint64_t second) {
    const std::uint64_t bits = (first * 0x9E3779B97F4A7C15U + second + 1) * 0xBF58476D1CE4E5B9U;
    return bits ^ (bits >> 29);
}

std::uint64_t hash_of_text(std::string_view text) {
    return XXH3_64bits(text.data(), std::min<std::size_t>(text.size(), 256)) + text.size();
}

std::uint64_t Sign::hash() const {
    return mixed(mixed(place + static_cast<std::uint64_t>(kind), value), second_value);
}

std::uint64_t Sign::family() const {
    if (kind != Kind::Picture) return place;
    return mixed(place / tile_grid.width / tiles_across_block,
                 place % tile_grid.width / tiles_across_block);
}

void add_value_signs(runtime::Vm& vm, Signs& signs) {
    ValueReader(signs).read_all(vm);
}

Bodies find_bodies(runtime::Vm& vm) {
    Signs signs;
    Bodies bodies;
    ValueReader(signs, &bodies).read_all(vm);
    std::ranges::sort(bodies, {}, &Body::place);
    return bodies;
}

void add_picture_signs(const graphics::Image& picture, Signs& signs) {
    const int width = std::max(8, (picture.width() + tile_grid.width - 1) / tile_grid.width);
    const int height = std::max(8, (picture.height() + tile_grid.height - 1) / tile_grid.height);
    const int row_step = picture.height() > 400 ? 3 : 1;
    for (int top = 0; top < picture.height(); top += height) {
        const std::size_t first = signs.size();
        for (int left = 0; left < picture.width(); left += width)
            signs.push_back(
                {.place = static_cast<std::uint64_t>(top / height) * tile_grid.width + left / width,
                 .kind = Sign::Kind::Picture});
        for (int y = top; y < std::min(top + height, picture.height()); y += row_step) {
            const graphics::Pixel* const row = picture.row(y).data();
            Sign* tile = &signs[first];
            for (int left = 0; left < picture.width(); left += width, ++tile) {
                const std::size_t bytes =
                    std::min(width, picture.width() - left) * sizeof(graphics::Pixel);
                tile->value =
                    static_cast<std::int64_t>(mixed(tile->value, XXH3_64bits(row + left, bytes)));
            }
        }
    }
}

}  // namespace brightcade::explore
