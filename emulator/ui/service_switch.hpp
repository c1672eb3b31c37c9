// How the window turns the developer services on and off, without linking them.
#pragma once

#include <string>
#include <vector>

namespace brightcade::ui {

class ServiceSwitch {
public:
    struct Detail {
        std::string name;   // "Installer", "ECP", "Password"
        std::string value;  // "http://127.0.0.1:8888"
    };

    virtual ~ServiceSwitch() = default;

    /// Throws a std::runtime_error that says why not, such as a port in use.
    virtual void start() = 0;
    virtual void stop() = 0;
    [[nodiscard]] virtual bool is_running() const = 0;

    /// While running: the addresses, the user name and the password.
    [[nodiscard]] virtual std::vector<Detail> details() const = 0;
};

}  // namespace brightcade::ui
