#include "emulator/services/network/tcp_server.hpp"

namespace brightcade::services {

TcpServer::TcpServer(Socket listener, Serve serve)
    : listener_(std::move(listener)),
      serve_(std::move(serve)),
      accepting_([this] { accept_clients(); }) {}

TcpServer::~TcpServer() {
    listener_.shut_down();
}

void TcpServer::accept_clients() {
    while (std::optional<Socket> socket = listener_.accept()) {
        make_room();
        Client& client = clients_.emplace_back();
        client.socket = std::move(*socket);
        try {
            client.thread = std::jthread([this, &client] {
                serve_(client.socket);
                client.socket.shut_down();
                client.is_done = true;
            });
        } catch (const std::system_error&) {
            clients_.pop_back();  // the host has no thread to spare
        }
    }
    for (const Client& client : clients_) {
        client.socket.shut_down();
    }
    clients_.clear();
}

void TcpServer::make_room() {
    clients_.remove_if([](const Client& client) { return client.is_done.load(); });
    std::size_t remaining = clients_.size();
    for (const Client& client : clients_) {
        if (remaining-- >= max_connections) {
            client.socket.shut_down();
        }
    }
}

}  // namespace brightcade::services
