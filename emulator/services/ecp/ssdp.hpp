// SSDP, by which tools on the network find the device's ECP address.
#pragma once

#include <string>
#include <thread>

#include "emulator/services/network/socket.hpp"

namespace brightcade::services {

/// Answers the searches that reach `socket`, each to its sender, for as long as it lives.
class SsdpResponder {
public:
    SsdpResponder(Socket socket, Endpoint ecp);
    ~SsdpResponder();

private:
    void answer_searches() const;

    Socket socket_;
    Endpoint ecp_;
    std::jthread thread_;
};

/// A socket in SSDP's multicast group, on the interface with that address. Throws ServiceError.
[[nodiscard]] Socket listen_for_searches(const std::string& address);

}  // namespace brightcade::services
