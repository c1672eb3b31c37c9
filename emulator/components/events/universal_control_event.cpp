#include "emulator/components/events/universal_control_event.hpp"

#include "emulator/device/input/remote.hpp"

namespace brightcade::components {

const runtime::ComponentClass& UniversalControlEvent::declaration() {
    using Self = UniversalControlEvent;
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Self>("roUniversalControlEvent")
            .interface("ifUniversalControlEvent")
            .method("GetInt", "", [](Self& self) { return self.event_.code(); })
            .method("IsPress", "", [](Self& self) { return self.event_.pressed; })
            .method("GetID", "", [](Self& self) { return self.event_.key.id(); })
            .method("GetKey", "", [](Self& self) { return self.event_.key.id(); })
            .method("GetChar", "",
                    [](Self& self) {
                        const auto [key, pressed] = self.event_;
                        return pressed && key.is_character() ? key.id() : 0;
                    })
            .constant("GetRemoteID", [] { return "IR:0"; })
            .interface("ifInt")
            .method("GetInt", "", [](Self& self) { return self.event_.code(); });
    return declared;
}

Subscription send_keys_to(PortHolder& holder, runtime::Vm& vm) {
    const auto take = [&holder, &vm](device::KeyEvent event) {
        return holder.port() && holder.post(vm.make<UniversalControlEvent>(event));
    };
    const auto is_behind = [&holder] { return holder.port() && holder.port()->has_event(); };
    return vm.part<device::Remote>().listen_for_keys({.take = take, .is_behind = is_behind});
}

}  // namespace brightcade::components
