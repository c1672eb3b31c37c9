#include "runtime/vm/conversions.hpp"

#include <fmt/core.h>

#include "runtime/vm/binding.hpp"
#include "runtime/vm/wrappers.hpp"

namespace brightcade::runtime {
namespace {

static_assert(static_cast<Type>(DeclaredType::Boolean) == Type::Boolean &&
                  static_cast<Type>(DeclaredType::String) == Type::String,
              "the two enums are cast into each other");

template <class Number>
std::optional<Number> to_number(const Value& value) {
    if (value.is_number()) return number_as<Number>(value);
    const Value plain = unbox(value);
    return plain.is_number() ? std::optional(number_as<Number>(plain)) : std::nullopt;
}

/// `value` as an intrinsic of that type, if it can be one.
std::optional<Value> converted(const Value& value, Type type) {
    switch (type) {
        case Type::Integer: return to_integer(value);
        case Type::LongInteger: return to_long_integer(value);
        case Type::Float: return to_float(value);
        case Type::Double: return to_double(value);
        default: break;
    }
    Value plain = unbox(value);
    return plain.is(type) ? std::optional(std::move(plain)) : std::nullopt;
}

}  // namespace

Value unbox(const Value& value) {
    if (!value.is_object()) return value;
    return value.object().unboxed().value_or(value);
}

Value box(Heap& heap, Value value) {
    if (value.is_object() || value.is(Type::Uninitialized)) return value;
    const ComponentClass& wrapper_class = Wrapper::declaration(value.type());
    return heap.make<Wrapper>(wrapper_class, std::move(value));
}

std::optional<bool> to_boolean(const Value& value) {
    const Value plain = unbox(value);
    return plain.is(Type::Boolean) ? std::optional(plain.boolean()) : std::nullopt;
}

std::optional<std::int32_t> to_integer(const Value& value) {
    return to_number<std::int32_t>(value);
}

std::optional<std::int64_t> to_long_integer(const Value& value) {
    return to_number<std::int64_t>(value);
}

std::optional<float> to_float(const Value& value) {
    return to_number<float>(value);
}

std::optional<double> to_double(const Value& value) {
    return to_number<double>(value);
}

std::optional<std::string> to_text(const Value& value) {
    const Value plain = unbox(value);
    return plain.is_string() ? std::optional<std::string>(plain.text()) : std::nullopt;
}

void convert(Heap& heap, Value& value, DeclaredType type) {
    if (type == DeclaredType::Dynamic || type == DeclaredType::Void) return;
    if (type == DeclaredType::Object) {
        value = box(heap, value);
    } else if (type == DeclaredType::Interface) {
        if (value.as<InterfaceReference>() == nullptr) fail_cast(value, name_of(type));
    } else if (auto result = converted(value, static_cast<Type>(type))) {
        result->unmark_stored();
        value = std::move(*result);
    } else {
        fail_cast(value, name_of(type));
    }
}

void fail_cast(const Value& value, std::string_view wanted) {
    fail(ErrorCode::TypeMismatch,
         fmt::format(R"(Unable to cast "{}" to "{}".)", type_name(value), wanted));
}

bool to_condition(const Value& value) {
    const Value plain = unbox(value);
    if (plain.is(Type::Boolean)) return plain.boolean();
    if (plain.is_number()) return number_as<double>(plain) != 0;
    if (plain.is(Type::Uninitialized)) fail(ErrorCode::Uninitialized);
    fail_cast(value, "Boolean");
}

std::int32_t to_index(const Value& index) {
    const auto position = to_integer(index);
    if (position) return *position;
    fail(index.is(Type::Uninitialized) ? ErrorCode::Uninitialized : ErrorCode::NonNumericIndex);
}

std::string_view type_name(const Value& value) {
    switch (value.type()) {
        case Type::Uninitialized: return "<uninitialized>";
        case Type::Invalid: return "Invalid";
        case Type::Object: return value.object().component_class().name();
        default: return name_of(static_cast<DeclaredType>(value.type()));
    }
}

std::string_view script_type_name(const Value& value, std::int32_t version) {
    if (const auto* wrapper = value.as<Wrapper>()) {
        const Value& inner = wrapper->value();
        if (inner.is(Type::Double) || inner.is(Type::LongInteger)) return type_name(inner);
    }
    if (version == 3)
        return value.is_string() && !value.is_literal() ? "roString" : type_name(value);
    if (!value.is_literal() || !value.was_stored()) return type_name(value);
    switch (value.type()) {
        case Type::Invalid: return "roInvalid";
        case Type::Boolean: return "roBoolean";
        case Type::Integer: return "roInteger";
        case Type::Float:
        case Type::Double: return "roFloat";
        case Type::String: return "roString";
        default: return type_name(value);
    }
}

void binding::convert_argument(Value& argument, Type type) {
    // Games pass Floats for coordinates and Integers for angles all the time.
    if (type == Type::Integer && argument.is(Type::Float))
        return argument.overwrite(number_as<std::int32_t>(argument));
    if (type == Type::Float && argument.is(Type::Integer))
        return argument.overwrite(number_as<float>(argument));
    auto result = converted(argument, type);
    if (!result) reject_argument();
    argument = std::move(*result);
}

void binding::reject_argument() {
    fail(ErrorCode::TypeMismatch);
}

}  // namespace brightcade::runtime
