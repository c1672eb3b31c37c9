#include "emulator/components/brightsign/classes.hpp"

#include "emulator/components/brightsign/gpio.hpp"
#include "emulator/components/brightsign/text_field.hpp"
#include "emulator/components/brightsign/video_mode.hpp"

namespace brightcade::components {

void add_brightsign_classes(runtime::ClassRegistry& classes) {
    classes.add<GpioButton, GpioControlPort, TextField, VideoMode>();
}

}  // namespace brightcade::components
