// From a .brec file to the launch that replays it.
#pragma once

#include <filesystem>
#include <vector>

#include "emulator/device/launch.hpp"

namespace brightcade::cli {

/// On `channel`, or if that is empty, on the one that the recording names. Throws FileError.
[[nodiscard]] device::Launch launch_for_replay(
    const std::filesystem::path& recording, const std::vector<std::filesystem::path>& channel = {});

/// Whether the channel's files differ from those that were recorded.
[[nodiscard]] bool channel_has_changed(const device::Launch& replay);

}  // namespace brightcade::cli
