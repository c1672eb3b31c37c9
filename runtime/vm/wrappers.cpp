#include "runtime/vm/wrappers.hpp"

#include "runtime/vm/calls.hpp"
#include "runtime/vm/heap.hpp"

namespace brightcade::runtime {

const ComponentClass& InterfaceReference::declaration() {
    static const ComponentClass declared("Interface");
    return declared;
}

Value InterfaceReference::make(Heap& heap, const Value& target, std::string_view name) {
    if (target.is(Type::Uninitialized)) return {};
    if (const auto* other = target.as<InterfaceReference>())
        return make(heap, other->target_, name);
    const std::string_view declared = class_of(target).find_interface(name);
    if (declared.empty()) return {};
    return heap.make<InterfaceReference>(declaration(), target, declared);
}

Value global_interface(Heap& heap) {
    struct Global final : Component {};
    return InterfaceReference::make(heap, heap.make<Global>(global_declaration()), "ifGlobal");
}

const ComponentClass& class_of(const Value& value) {
    return value.is_object() ? value.object().component_class()
                             : Wrapper::declaration(value.type());
}

}  // namespace brightcade::runtime
