// The JSON of the sprite dump and of the collision trace.

#include <nlohmann/json.hpp>

#include "emulator/device/inspection/snapshots.hpp"

namespace brightcade::device {
namespace {

using ReportJson = nlohmann::ordered_json;

/// A script's text and file names need not be valid UTF-8.
std::string on_one_line(const ReportJson& json) {
    return json.dump(-1, ' ', false, ReportJson::error_handler_t::replace);
}

ReportJson rectangle_report(const graphics::Rectangle& area) {
    return {{"x", area.x}, {"y", area.y}, {"width", area.width}, {"height", area.height}};
}

ReportJson sprite_report(const SpriteInfo& sprite) {
    return {{"id", sprite.id},
            {"x", sprite.position.x},
            {"y", sprite.position.y},
            {"z", sprite.z},
            {"width", sprite.region.width},
            {"height", sprite.region.height},
            {"drawable", sprite.drawable},
            {"memberFlags", static_cast<std::int32_t>(sprite.collider.member_flags)},
            {"collidableFlags", static_cast<std::int32_t>(sprite.collider.collidable_flags)},
            {"shape", graphics::name_of(sprite.collider.shape.kind)},
            {"shapeBounds", rectangle_report(sprite.collider.shape.bounds)},
            {"collidesWith", sprite.collides_with},
            {"compositor", sprite.compositor},
            {"bitmap", sprite.bitmap},
            {"region", rectangle_report(sprite.region)},
            {"animationFrame", sprite.frame_index},
            {"data", sprite.data},
            {"createdAt", sprite.created_at.text()}};
}

}  // namespace

/// A sprite to a line, for grep and diff.
std::string sprite_dump(const SpriteSnapshot& snapshot) {
    std::string text = "{\"frame\": " + std::to_string(snapshot.frame) + ", \"sprites\": [";
    for (const SpriteInfo& sprite : snapshot.sprites) {
        text += &sprite == snapshot.sprites.data() ? "\n  " : ",\n  ";
        text += on_one_line(sprite_report(sprite));
    }
    return text + (snapshot.sprites.empty() ? "]}\n" : "\n]}\n");
}

std::string CollisionCheck::trace_line() const {
    return on_one_line({{"frame", frame}, {"sprite", sprite}, {"hits", hits}, {"at", at.text()}}) +
           '\n';
}

}  // namespace brightcade::device
