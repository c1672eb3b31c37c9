// The servers that Roku's developer tools expect of a device: the installer, ECP with SSDP, the
// telnet console and the binary debug protocol. They listen for as long as a Services lives.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "emulator/services/service_options.hpp"
#include "emulator/storage/data_folder.hpp"
#include "runtime/base/os/socket.hpp"

namespace brightcade::session {
class Emulator;
}

namespace brightcade::services {

class Discovery;

struct ServiceAddresses {
    Endpoint installer;
    Endpoint ecp;
    Endpoint console;
    Endpoint debugger;
};

class Services {
public:
    /// Throws ServiceError or FileError, and then nothing listens.
    Services(session::Emulator& emulator, const storage::DataFolder& data_folder,
             const ServiceOptions& options);
    ~Services();

    /// Until this is called, the clients of the installer and of ECP connect and are kept waiting.
    /// So a channel that is launched meanwhile is there for the very first request.
    void serve();

    [[nodiscard]] const ServiceAddresses& addresses() const { return addresses_; }
    [[nodiscard]] const std::string& password() const { return password_; }

    /// What the user should know about this start, a line each.
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    class Servers;

    ServiceAddresses addresses_;
    std::string password_;
    std::vector<std::string> warnings_;
    std::unique_ptr<Servers> servers_;
    std::unique_ptr<Discovery> discovery_;
};

}  // namespace brightcade::services
