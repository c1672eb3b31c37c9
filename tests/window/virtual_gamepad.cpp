// Preloaded into the program, this plugs in one of SDL's virtual gamepads and works it as a test
// says. Each line of the file named by GAMEPAD_SCRIPT is a command, obeyed as the file grows:
//
//   plug | unplug | button NAME 0|1 | axis NAME VALUE
#include <SDL.h>
#include <dlfcn.h>

#include <fstream>
#include <sstream>
#include <string>

namespace {

class VirtualGamepad {
public:
    void obey_next_command() {
        script_.clear();
        std::string line;
        if (!std::getline(script_, line)) {
            return;
        }
        std::string verb;
        std::string name;
        Sint16 value = 0;
        std::istringstream(line) >> verb >> name >> value;
        if (verb == "plug") {
            index_ =
                SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_MAX, 0);
            joystick_ = SDL_JoystickOpen(index_);
        } else if (verb == "unplug") {
            SDL_JoystickDetachVirtual(index_);
            SDL_JoystickClose(joystick_);
        } else if (verb == "button") {
            SDL_JoystickSetVirtualButton(
                joystick_, SDL_GameControllerGetButtonFromString(name.c_str()), value);
        } else if (verb == "axis") {
            SDL_JoystickSetVirtualAxis(joystick_, SDL_GameControllerGetAxisFromString(name.c_str()),
                                       value);
        }
        SDL_JoystickUpdate();
    }

private:
    std::ifstream script_{SDL_getenv("GAMEPAD_SCRIPT")};
    int index_ = -1;
    SDL_Joystick* joystick_ = nullptr;
};

}  // namespace

/// Obeys a command only when the program has taken every event of the one before.
extern "C" int SDL_PollEvent(SDL_Event* event) {
    static const auto poll =
        reinterpret_cast<int (*)(SDL_Event*)>(dlsym(RTLD_NEXT, "SDL_PollEvent"));
    static VirtualGamepad gamepad;
    const int has_event = poll(event);
    if (has_event == 0) {
        gamepad.obey_next_command();
    }
    return has_event;
}
