// What the script draws, as signs. The tiles of the screen cannot tell a bar that grows from a ship
// that flies past it, but each is drawn by a line of its own, or at least in its own way.
#pragma once

#include "emulator/device/inspection/inspection.hpp"
#include "emulator/explore/signs.hpp"

namespace brightcade::explore {

class DrawWatcher final : private device::InspectionListener {
public:
    DrawWatcher(device::Inspection& inspection, runtime::Vm& vm);

    /// What both the first picture since it began and the last one showed: how the things that each
    /// line drew looked, and where those of one look were. Empty until there have been two.
    [[nodiscard]] Signs lasting_signs();

private:
    void on_draw(const device::DrawCall& call) override;
    void on_present() override;

    runtime::Vm& vm_;
    Signs first_;
    Signs last_;
    Signs pending_;
    Subscription listening_;
};

}  // namespace brightcade::explore
