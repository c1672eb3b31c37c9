// roInt, roString and the other wrappers. Their methods work on intrinsic values too.
#include <array>
#include <charconv>

#include "runtime/library/classes.hpp"
#include "runtime/library/strings.hpp"
#include "runtime/vm/printing.hpp"
#include "runtime/vm/wrappers.hpp"

namespace brightcade::runtime {
namespace {

template <class T>
T get_wrapped(Self self) {
    Value value = unbox(self.value);
    value.unmark();
    return binding::read_argument<T>(value);
}

/// On an intrinsic value this changes only a temporary, as on a device.
template <class T>
void set_wrapped(Vm& vm, Self self, const T& value) {
    if (self.value.is_object()) self.value.object<Wrapper>().set(vm.to_value(value));
}

void set_wrapped_function(Vm& vm, Self self, Value function) {
    convert(vm.heap(), function, DeclaredType::Function);
    set_wrapped<Value>(vm, self, function);
}

Ref<String> own_value_as_text(Vm& vm, Self self) {
    const Value value = unbox(self.value);
    if (value.is_string()) return &value.string();
    if (!value.is(Type::Integer)) return vm.make_string(plain_text(value));
    std::array<char, 12> digits{};
    const char* const end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value.integer()).ptr;
    return vm.make_string({digits.data(), end});
}

void declare_to_text(ClassBuilder<Wrapper>& builder) {
    builder.interface("ifToStr").method<own_value_as_text>("ToStr").method(
        "ToStr", "format", [](Self self, std::string_view format) {
            return format_values(format, {&self.value, 1}, true);
        });
}

/// A class that CreateObject makes with T's zero, and whose one interface gets and sets a T.
template <class T>
ClassBuilder<Wrapper> wrapper_of(std::string_view name, std::string_view interface,
                                 std::string_view getter, std::string_view setter) {
    return ClassBuilder<Wrapper>(name)
        .constructor("", [](Vm& vm) { return box(vm.heap(), vm.to_value(T{})); })
        .interface(interface)
        .template method<get_wrapped<T>>(getter)
        .template method<set_wrapped<T>>(setter, "value")
        .with(declare_to_text);
}

ComponentClass function_wrapper() {
    return ClassBuilder<Wrapper>("roFunction")
        .constructor("",
                     [](Vm& vm) {
                         return vm.heap().make<Wrapper>(Wrapper::declaration(Type::Function),
                                                        Value());
                     })
        .interface("ifFunction")
        .method<get_wrapped<Value>>("GetSub")
        .method<set_wrapped_function>("SetSub", "value")
        .with(declare_to_text);
}

}  // namespace

const ComponentClass& Wrapper::declaration(Type type) {
    // In the order of Type, from Invalid.
    static const std::array<ComponentClass, 8> declared{
        ClassBuilder<Wrapper>("roInvalid")
            .constructor("", [](Vm& vm) { return box(vm.heap(), {}); })
            .with(declare_to_text),
        wrapper_of<bool>("roBoolean", "ifBoolean", "GetBoolean", "SetBoolean"),
        wrapper_of<std::int32_t>("roInt", "ifInt", "GetInt", "SetInt")
            .interface("ifIntOps")
            .method<own_value_as_text>("ToStr"),
        wrapper_of<std::int64_t>("roLongInteger", "ifLongInt", "GetLongInt", "SetLongInt"),
        wrapper_of<float>("roFloat", "ifFloat", "GetFloat", "SetFloat"),
        wrapper_of<double>("roDouble", "ifDouble", "GetDouble", "SetDouble"),
        function_wrapper(),
        wrapper_of<std::string_view>("roString", "ifString", "GetString", "SetString")
            .with(declare_string_operations),
    };
    return declared[static_cast<std::size_t>(type) - static_cast<std::size_t>(Type::Invalid)];
}

}  // namespace brightcade::runtime
