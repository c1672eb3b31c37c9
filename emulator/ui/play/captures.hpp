// Saves screenshots, GIFs and recordings in the captures folder, without holding up the window.
#pragma once

#include <filesystem>
#include <future>
#include <memory>
#include <vector>

#include "emulator/graphics/image.hpp"
#include "emulator/ui/play/player.hpp"

namespace brightcade::ui {

class Captures {
public:
    Captures(Player& player, std::filesystem::path folder, Toasts& toasts);
    Captures(const Captures&) = delete;
    Captures& operator=(const Captures&) = delete;
    /// Finishes what is being saved.
    ~Captures();

    /// Ends the GIF when its game does.
    void update();

    void save_picture(graphics::Image image);

    [[nodiscard]] bool is_making_gif() const { return gif_ != nullptr; }
    void toggle_gif();

    /// A recording always begins at frame 0, so this restarts the channel.
    void start_recording();
    [[nodiscard]] bool is_recording() const;
    /// Also works without `start_recording`: the emulator keeps every run's input.
    void save_recording();

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

private:
    class Gif;

    [[nodiscard]] std::filesystem::path new_path(std::string_view extension);
    void save_later(const std::filesystem::path& path, std::function<void()> save);

    Player& player_;
    std::filesystem::path folder_;
    Toasts& toasts_;
    std::shared_ptr<Gif> gif_;
    std::uint64_t recorded_run_ = 0;
    int capture_count_ = 0;
    std::vector<std::future<void>> saves_;
};

}  // namespace brightcade::ui
