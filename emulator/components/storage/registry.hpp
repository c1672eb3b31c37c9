// roRegistry and roRegistrySection: a channel's saved strings.
// https://developer.roku.com/docs/references/brightscript/components/roregistry.md
#pragma once

#include <string>

#include "emulator/device/device.hpp"
#include "runtime/vm/vm.hpp"

namespace brightcade::components {

class Registry final : public runtime::Component {
public:
    static const runtime::ComponentClass& declaration();
};

class RegistrySection final : public runtime::Component {
public:
    static const runtime::ComponentClass& declaration();

    explicit RegistrySection(std::string name) : name_(std::move(name)) {}

private:
    std::string read(device::Device& device, std::string_view key) const;
    runtime::Ref<runtime::AssociativeArray> read_multi(device::Device& device,
                                                       runtime::Array& keys) const;
    bool write(device::Device& device, const std::string& key, const std::string& value) const;
    bool write_multi(device::Device& device, runtime::AssociativeArray& values) const;
    runtime::Ref<runtime::Array> key_list(device::Device& device) const;

    std::string name_;
};

}  // namespace brightcade::components
