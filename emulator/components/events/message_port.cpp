#include "emulator/components/events/message_port.hpp"

#include "emulator/device/input/remote.hpp"

namespace brightcade::components {

using runtime::Value;

const runtime::ComponentClass& MessagePort::declaration() {
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<MessagePort>("roMessagePort")
            .default_constructor()
            .interface("ifMessagePort")
            .method("WaitMessage", "timeout",
                    [](MessagePort& port, device::Device& device, int timeout) {
                        return port.wait_for_message(device, std::chrono::milliseconds(timeout));
                    })
            .method<&MessagePort::take>("GetMessage")
            .method<&MessagePort::peek>("PeekMessage")
            .method<&MessagePort::post>("PostMessage", "message")
            .enumerable();
    return declared;
}

void MessagePort::post(Value message) {
    if (messages_.size() == max_messages) {
        messages_.pop_front();
    }
    messages_.push_back(std::move(message));
}

Value MessagePort::wait_for_message(device::Device& device, std::chrono::milliseconds timeout) {
    if (timeout.count() < 0) {
        return take(device);
    }
    device.remote().deliver();
    device.wait(timeout.count() == 0 ? std::nullopt : std::optional<device::DeviceTime>(timeout),
                [this] { return !messages_.empty(); });
    return take_first(device.vm());
}

Value MessagePort::peek(device::Device& device) {
    device.remote().deliver();
    // A message that is only ever peeked at must not stop the clock either.
    device.clock().poll();
    return messages_.empty() ? Value() : messages_.front();
}

Value MessagePort::take(device::Device& device) {
    device.remote().deliver();
    if (messages_.empty()) {
        device.clock().poll();
    }
    return take_first(device.vm());
}

Value MessagePort::take_first(const runtime::Vm& vm) {
    if (messages_.empty()) {
        return {};
    }
    Value message = messages_.front();
    if (!vm.is_observing()) {
        messages_.pop_front();
    }
    return message;
}

std::optional<Value> MessagePort::next(runtime::Vm& vm) {
    device::Device& device = device::Device::of(vm);
    Value message = vm.is_observing() ? Value() : wait_for_message(device, {});
    // The wait ends with nothing only where time stands still, as in the debugger.
    return message.is_invalid() ? std::nullopt : std::optional(std::move(message));
}

void MessagePort::trace(runtime::Tracer& tracer) {
    for (Value& message : messages_) {
        tracer(message);
    }
}

}  // namespace brightcade::components
