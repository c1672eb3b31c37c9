#include "emulator/device/display/display.hpp"

#include "emulator/device/display/screen.hpp"

namespace brightcade::device {

void Display::end_frame() {
    if (const Screen* screen = top(); screen != nullptr && screen->front_ != shown_) {
        show(*screen);
    }
}

std::shared_ptr<const Frame> Display::frame() {
    if (!frame_ && shown_) {
        frame_ = std::make_shared<Frame>(Frame{shown_->opaque(), serial_});
    }
    return frame_;
}

std::uint64_t Display::hash() {
    if (!hash_) {
        hash_ = shown_ ? hash_picture(*shown_) : 0;
    }
    return *hash_;
}

void Display::open(Screen& screen) {
    screens_.push_back(&screen);
    show(screen);
}

void Display::close(const Screen& screen) {
    std::erase(screens_, &screen);
}

void Display::front_changed(const Screen& screen) {
    if (&screen == top()) {
        show(screen);
    }
}

void Display::show(const Screen& screen) {
    shown_ = screen.front_;
    ++serial_;
    frame_.reset();
    hash_.reset();
}

}  // namespace brightcade::device
