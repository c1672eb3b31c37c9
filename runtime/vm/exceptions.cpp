#include "runtime/vm/exceptions.hpp"

#include <algorithm>

#include "runtime/vm/conversions.hpp"
#include "runtime/vm/vm.hpp"

namespace brightcade::runtime {
namespace {

Ref<Array> backtrace_array(Vm& vm) {
    std::vector<BacktraceEntry> calls = vm.backtrace();
    std::ranges::reverse(calls);
    Ref<Array> array = vm.make_array();
    for (const BacktraceEntry& call : calls) {
        array->push(vm.make_associative_array(
            {{"filename", call.path}, {"function", call.function}, {"line_number", call.line}}));
    }
    return array;
}

/// The field, unboxed; `invalid` if it is missing. One of another type makes the throw invalid.
Value checked_field(const AssociativeArray& object, std::string_view name, Type type) {
    Value field = unbox(object.get(name));
    if (!field.is_invalid() && !field.is(type)) fail(ErrorCode::BadThrow);
    return field;
}

void check_backtrace(const Value& backtrace) {
    const auto* const calls = backtrace.as<Array>();
    if (calls == nullptr) fail(ErrorCode::BadThrow);
    for (const Value& item : calls->items()) {
        const auto* const call = item.as<AssociativeArray>();
        if (call == nullptr || checked_field(*call, "function", Type::String).is_invalid()) {
            fail(ErrorCode::BadThrow);
        }
        checked_field(*call, "filename", Type::String);
        checked_field(*call, "line_number", Type::Integer);
    }
}

}  // namespace

bool Exception::can_be_caught() const {
    return thrown.is_object() ||
           (code != ErrorCode::Stop && code != ErrorCode::Break && code != ErrorCode::OutOfMemory);
}

Value Exception::object(Vm& vm) const {
    if (thrown.is_object()) return thrown;
    return vm.make_associative_array({{"number", static_cast<std::int32_t>(code)},
                                      {"message", message},
                                      {"backtrace", backtrace_array(vm)},
                                      {"rethrown", false}});
}

void throw_from_script(Vm& vm, const Value& operand) {
    Value thrown = unbox(operand);
    if (thrown.is_string()) thrown = vm.make_associative_array({{"message", thrown}});
    auto* const object = thrown.as<AssociativeArray>();
    if (object == nullptr) fail(ErrorCode::BadThrow);

    const Value number = checked_field(*object, "number", Type::Integer);
    const Value message = checked_field(*object, "message", Type::String);
    const Value backtrace = checked_field(*object, "backtrace", Type::Object);
    const bool is_rethrown = !backtrace.is_invalid();
    if (is_rethrown) check_backtrace(backtrace);

    const ErrorCode code =
        number.is_invalid() ? ErrorCode::UserException : static_cast<ErrorCode>(number.integer());
    const std::string text(message.is_invalid() ? standard_message(code) : message.text());
    object->set("number", static_cast<std::int32_t>(code));
    object->set("message", vm.make_string(text));
    object->set(is_rethrown ? "rethrow_backtrace" : "backtrace", backtrace_array(vm));
    object->set("rethrown", is_rethrown);
    throw Exception{code, text, thrown};
}

}  // namespace brightcade::runtime
