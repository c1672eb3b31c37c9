// The developer services, as --listen and the window's switch turn them on.
#pragma once

#include <optional>

#include "emulator/services/services.hpp"
#include "emulator/ui/service_switch.hpp"

namespace brightcade::cli {

class Listening final : public ui::ServiceSwitch {
public:
    /// `emulator` must outlive it.
    Listening(session::Emulator& emulator, storage::DataFolder data_folder,
              services::ServiceOptions options)
        : emulator_(emulator), data_folder_(std::move(data_folder)), options_(std::move(options)) {}

    /// Takes the ports, and writes the details and any warnings to standard error. Requests wait
    /// for `start`.
    void open();
    void start() override;
    void stop() override { services_.reset(); }
    [[nodiscard]] bool is_running() const override { return services_.has_value(); }
    [[nodiscard]] std::vector<Detail> details() const override;

private:
    session::Emulator& emulator_;
    storage::DataFolder data_folder_;
    services::ServiceOptions options_;
    std::optional<services::Services> services_;
};

}  // namespace brightcade::cli
