// Keeps the settings in a versioned JSON file, which several instances may share.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "emulator/ui/settings/settings.hpp"

namespace brightcade::ui {

class SettingsFile {
public:
    static constexpr int format_version = 1;
    using Report = std::function<void(const std::string&)>;

    /// A damaged file is set aside, and one from a newer version is left alone. Either is
    /// reported, and gives the defaults.
    SettingsFile(std::filesystem::path path, Report report);

    [[nodiscard]] Settings& settings() { return settings_; }

    /// Writes the settings that have changed, over whatever the file holds by now.
    void save_changes();

private:
    std::filesystem::path path_;
    Report report_;
    Settings settings_;
    Settings saved_;
};

}  // namespace brightcade::ui
