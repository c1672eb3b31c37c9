#include "emulator/cli/listening.hpp"

#include <fmt/core.h>

#include "emulator/cli/terminal.hpp"
#include "emulator/services/http/digest_authentication.hpp"

namespace brightcade::cli {

void Listening::open() {
    if (services_) {
        return;
    }
    services_.emplace(emulator_, data_folder_, options_);
    std::string text = "listening for developer tools";
    for (const Detail& detail : details()) {
        text += fmt::format("\n  {:10} {}", detail.name, detail.value);
    }
    tell_user(text);
}

void Listening::start() {
    open();
    services_->serve();
}

std::vector<ui::ServiceSwitch::Detail> Listening::details() const {
    if (!services_) {
        return {};
    }
    const services::ServiceAddresses& addresses = services_->addresses();
    std::vector<Detail> details{{"Installer", "http://" + addresses.installer.text()},
                                {"ECP", "http://" + addresses.ecp.text()},
                                {"Console", addresses.console.text()},
                                {"Debugger", addresses.debugger.text()},
                                {"User", std::string(services::installer_user)},
                                {"Password", services_->password()}};
    for (const std::string& warning : services_->warnings()) {
        details.push_back({"Warning", warning});
    }
    return details;
}

}  // namespace brightcade::cli
