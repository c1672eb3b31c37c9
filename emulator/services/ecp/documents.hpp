// The XML that ECP answers with. A null package stands for no channel.
#pragma once

#include <string>

#include "emulator/device/storage/registry.hpp"

namespace brightcade::device {
class Package;
}

namespace brightcade::services {

/// The UPnP description, which an SSDP reply points to.
[[nodiscard]] std::string description_document();
[[nodiscard]] std::string device_info_document();
[[nodiscard]] std::string apps_document(const device::Package* package);
[[nodiscard]] std::string active_app_document(const device::Package* package);
[[nodiscard]] std::string app_state_document(const device::Package* package, bool is_active);
[[nodiscard]] std::string registry_document(const device::RegistryContents& contents);
[[nodiscard]] std::string media_player_document();
[[nodiscard]] std::string rendezvous_document(bool is_tracking);

/// An element that holds only `<status>OK</status>`.
[[nodiscard]] std::string status_document(const char* root_name);

}  // namespace brightcade::services
