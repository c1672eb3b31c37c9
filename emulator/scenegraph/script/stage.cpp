#include "emulator/scenegraph/script/stage.hpp"

#include <string>
#include <utility>

#include "emulator/components/graphics/drawing.hpp"
#include "emulator/device/input/remote.hpp"
#include "emulator/scenegraph/drawing/painter.hpp"
#include "emulator/scenegraph/model/graph.hpp"
#include "runtime/base/text/unicode.hpp"
#include "runtime/vm/heap_archive.hpp"

namespace brightcade::scenegraph {
namespace {

/// As onKeyEvent gets it.
std::string scene_name_of(device::Key key) {
    using enum device::Button;
    if (key.is_character()) {
        std::string name = "Lit_";
        append_utf8(name, static_cast<char32_t>(key.id()));
        return name;
    }
    if (key == Select) return "OK";
    if (key == InstantReplay) return "replay";
    if (key == Rev) return "rewind";
    if (key == Fwd) return "fastforward";
    return key == Info ? "options" : to_lower(key.name());
}

}  // namespace

void Stage::set_scene(Ref<Node> scene) {
    scene_ = std::move(scene);
    drawn_revision_.reset();
}

bool Stage::is_on_top() const {
    return is_shown() && !screen_->is_covered();
}

void Stage::show(Graph& graph) {
    hide();
    device::Device& device = graph.device();
    const graphics::Size size = graph.resolution().size();
    charge_ = runtime::MemoryCharge(heap(), device::Screen::bytes_for(size));
    screen_.emplace(device.display(), device.inspection(), size, device::Buffering::Double,
                    components::current_line(graph.vm()));
    join(graph);
}

void Stage::join(Graph& graph) {
    const auto take = [this](device::KeyEvent event) {
        keys_.push_back(event);
        return true;
    };
    listening_ = graph.device().remote().listen_for_keys({take, [this] { return is_on_top(); }});
    graph_ = &graph;
    graph.stages().push_back(this);
}

void Stage::hide() {
    if (graph_ != nullptr) std::erase(std::exchange(graph_, nullptr)->stages(), this);
    listening_.reset();
    screen_.reset();
    charge_ = {};
    keys_.clear();
    drawn_revision_.reset();
}

void Stage::deliver_keys() {
    if (is_on_top() && scene_) graph_->focus().return_to(*scene_);
    for (const auto& [key, is_press] : std::exchange(keys_, {})) {
        const Ref<Node> scene = scene_;
        if (!is_shown() || !scene || !graph_->focus().was_ever_given()) return;
        const std::string name = scene_name_of(key);
        if (intercept_key(name, is_press)) continue;
        if (!graph_->focus().send_key(*scene, name, is_press)) on_unhandled_key(name, is_press);
    }
    on_turn();
}

void Stage::draw() {
    if (!scene_ || !is_on_top() || drawn_revision_ == graph_->revision()) return;
    drawn_revision_ = graph_->revision();
    graphics::Picture& picture = screen_->writable();
    graphics::Canvas(picture, false).clear({0, 0, 0, 255});
    draw_backdrop(picture);
    Painter(picture, nullptr).draw(*scene_);
    screen_->present();
}

void Stage::transfer(Archive& archive) {
    transfer_port(archive);
    archive(scene_, keys_, drawn_revision_);
    if (!archive.pass(is_shown())) return;
    if (archive.is_loading()) {
        Graph& graph = Graph::of(runtime::HeapArchive::of(archive).vm());
        screen_.emplace(graph.device().display(), graph.device().inspection());
        join(graph);
    }
    archive(charge_, *screen_);
}

void Stage::trace(runtime::Tracer& tracer) {
    trace_port(tracer);
    tracer(scene_);
}

}  // namespace brightcade::scenegraph
