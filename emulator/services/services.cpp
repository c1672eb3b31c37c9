#include "emulator/services/services.hpp"

#include <fmt/core.h>

#include <thread>

#include "emulator/services/console/console_server.hpp"
#include "emulator/services/debug_protocol/debug_server.hpp"
#include "emulator/services/developer_channel.hpp"
#include "emulator/services/ecp/ecp.hpp"
#include "emulator/services/ecp/ssdp.hpp"
#include "emulator/services/installer/installer.hpp"
#include "emulator/services/settings.hpp"
#include "emulator/session/emulator.hpp"

namespace brightcade::services {
namespace {

constexpr int device_http_port = 80;
constexpr int unprivileged_http_port = 8888;

// roku-debug ignores a start, a stop or an exit until it has dealt with the installer's reply.
constexpr std::chrono::milliseconds pause_after_install{300};

Socket listen_for(std::string_view service, const Endpoint& endpoint) {
    try {
        return Socket::listen(endpoint);
    } catch (const ServiceError& error) {
        throw ServiceError(fmt::format("{} {}", service, error.what()), error.cause());
    }
}

Socket listen_for_installer(const ServiceOptions& options) {
    constexpr std::string_view service = "the installer (--http-port)";
    try {
        return listen_for(service, {options.address, options.http_port.value_or(device_http_port)});
    } catch (const ServiceError& error) {
        if (options.http_port || error.cause() != std::errc::permission_denied) {
            throw;
        }
    }
    return listen_for(service, {options.address, unprivileged_http_port});
}

/// All are bound before any is served.
struct Listeners {
    explicit Listeners(const ServiceOptions& options)
        : installer(listen_for_installer(options)),
          ecp(listen_for("ECP (--ecp-port)", {options.address, options.ecp_port})),
          console(
              listen_for("the console (--console-port)", {options.address, options.console_port})),
          debugger(
              listen_for("the debugger (--debug-port)", {options.address, options.debug_port})) {}

    Socket installer;
    Socket ecp;
    Socket console;
    Socket debugger;
};

}  // namespace

/// Owns the servers, and tells them of each run in the order that the clients rely on.
class Services::Servers final : private device::RunListener {
public:
    Servers(session::Emulator& emulator, Listeners listeners, const ServiceOptions& options,
            const ServiceSettings& settings, const std::string& password,
            const storage::DataFolder::Report& report)
        : channel_(emulator, options.launch,
                   options.keeps_channel ? std::optional(settings) : std::nullopt, report),
          console_(emulator, std::move(listeners.console)),
          debugger_(emulator, std::move(listeners.debugger)),
          observing_(emulator.observe(*this)),
          installer_(emulator, channel_, password),
          ecp_(emulator, channel_),
          installer_server_(std::move(listeners.installer), installer_),
          ecp_server_(std::move(listeners.ecp), ecp_) {}

    void serve() {
        installer_server_.serve();
        ecp_server_.serve();
    }

private:
    void on_launch(const storage::Package& package) override {
        run_ = channel_.begin_run(package);
        console_.announce_compiling(package.title());
    }

    void on_start(device::Device& device) override {
        console_.announce_compiled();
        if (run_.waits_for_debugger) {
            debugger_.begin_session(device);
        }
        if (!channel_.admit_run(console_.has_client())) {
            return;
        }
        if (run_.is_install && console_.has_client()) {
            std::this_thread::sleep_for(pause_after_install);
        }
        console_.announce_running();
        if (run_.waits_for_debugger) {
            console_.announce_waiting_for_debugger(debugger_.endpoint());
        }
    }

    void on_console(const device::ConsoleText& text) override {
        if (text.kind != device::ConsoleKind::Output || !debugger_.take_output(text.text)) {
            console_.show(text);
        }
    }

    void on_debugger_stop(device::Device& device) override {
        if (!debugger_.take_stop(device)) {
            console_.show_stop(device);
        }
    }

    void on_end(const device::Outcome& outcome) override {
        debugger_.end_session();
        console_.announce_end(outcome);
        channel_.end_run(outcome);
    }

    DeveloperChannel channel_;
    ConsoleServer console_;
    DebugServer debugger_;
    RunRequest run_;  // of the current run; for the script thread
    Subscription observing_;
    Installer installer_;
    Ecp ecp_;
    HttpServer installer_server_;
    HttpServer ecp_server_;
};

Services::Services(session::Emulator& emulator, const storage::DataFolder& data_folder,
                   const ServiceOptions& options) {
    if (!is_ip_address(options.address)) {
        throw ServiceError(fmt::format("--bind: \"{}\" is not an IP address", options.address));
    }
    Listeners listeners(options);
    addresses_ = {listeners.installer.local_endpoint(), listeners.ecp.local_endpoint(),
                  listeners.console.local_endpoint(), listeners.debugger.local_endpoint()};

    const auto report = [this](const std::string& line) { warnings_.push_back(line); };
    const ServiceSettings settings(data_folder);
    password_ = options.password ? *options.password : settings.password(report);
    servers_ = std::make_unique<Servers>(emulator, std::move(listeners), options, settings,
                                         password_, report);

    if (!is_loopback_address(options.address)) {
        report(fmt::format(
            "ECP, the console and the debugger have no authentication: anyone who can reach {} "
            "can press keys and run BrightScript here",
            options.address));
        discovery_ =
            std::make_unique<Discovery>(addresses_.ecp, emulator.options().rules.os, report);
    }
}

Services::~Services() = default;

void Services::serve() {
    servers_->serve();
}

}  // namespace brightcade::services
