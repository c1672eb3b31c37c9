// What the installer and ECP share: one request a connection, parsed by cpp-httplib, within limits
// of size and time, and never from a foreign web page.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "emulator/services/http/message.hpp"
#include "emulator/services/network/tcp_server.hpp"

namespace brightcade::services {

/// The request line and the headers.
constexpr std::size_t max_request_head_size = std::size_t{32} << 10;
/// A request may take this long, and a second more for each `min_bytes_per_second` of it.
constexpr std::chrono::seconds request_patience{10};
constexpr std::size_t min_bytes_per_second = std::size_t{64} << 10;

/// Its functions are called on any number of threads at once.
class HttpService {
public:
    virtual ~HttpService() = default;

    [[nodiscard]] virtual std::size_t max_body_size() const = 0;

    /// May answer as soon as the headers are in, so that the body is never read.
    [[nodiscard]] virtual std::optional<Reply> refuse(const Request&) { return std::nullopt; }

    [[nodiscard]] virtual Reply answer(const Request& request) = 0;
};

class HttpServer {
public:
    /// Throws LibraryError if the parser cannot be loaded.
    HttpServer(Socket listener, HttpService& service);

    /// Until the first call, clients connect and are kept waiting.
    void serve();

private:
    Socket listener_;  // until it is served
    std::function<void(const Socket&)> answer_;
    std::optional<TcpServer> server_;
};

}  // namespace brightcade::services
