#include "runtime/vm/statements.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "runtime/vm/conversions.hpp"
#include "runtime/vm/machine.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/printing.hpp"
#include "runtime/vm/wrappers.hpp"

namespace brightcade::runtime {
namespace {

void require_number(Value& value) {
    Value plain = unbox(value);
    if (plain.is(Type::Uninitialized)) fail(ErrorCode::Uninitialized);
    if (!plain.is_number()) fail_cast(value, "Integer");
    plain.unmark();
    value = std::move(plain);
}

bool is_within_limit(const Value& counter, const Value& limit, const Value& step) {
    const bool goes_down = compare(Operator::Less, step, 0);
    return compare(goes_down ? Operator::GreaterEqual : Operator::LessEqual, counter, limit);
}

/// Where one `print` statement writes: the console, or an object.
class PrintTarget {
public:
    PrintTarget(Vm& vm, Operands operands) : machine_(vm.machine()) {
        if (!operands.instruction->has(Instruction::Variant)) return;
        const Value& object = operands.b();
        stream_ = object.is_object() ? object.object().text_stream() : nullptr;
        if (stream_ == nullptr) fail_cast(object, "ifStreamSend");
    }

    void write(std::string_view text) {
        stream_ != nullptr ? stream_->send_text(text) : machine_.print(text);
    }

    [[nodiscard]] std::int64_t column() const {
        return stream_ != nullptr ? stream_->cursor_column()
                                  : static_cast<std::int64_t>(machine_.print_column);
    }

    void pad_to(std::int64_t wanted) {
        if (wanted > column()) write(std::string(static_cast<std::size_t>(wanted - column()), ' '));
    }

    /// The console has no cursor to move.
    void move_to(std::int32_t position) {
        if (stream_ != nullptr) stream_->move_cursor(position);
    }

private:
    Machine& machine_;
    TextStream* stream_ = nullptr;
};

std::int32_t required_integer(const Value& value) {
    const auto number = to_integer(value);
    if (!number) fail_cast(value, "Integer");
    return *number;
}

}  // namespace

bool general::for_prepare(Vm& vm, Operands operands) {
    Value& counter = operands.a();
    Value& limit = operands.b();
    Value& step = (&limit)[1];
    require_number(counter);
    require_number(limit);
    require_number(step);

    // The step takes the counter's type, unless that would cut it to 0 and the loop never end.
    Value converted_step = step;
    convert(vm.heap(), converted_step, static_cast<DeclaredType>(counter.type()));
    if (to_condition(converted_step)) step = converted_step;

    if (counter.is(Type::Integer) && step.is(Type::Integer)) {
        const auto bound = number_as<double>(limit);
        const double whole = step.integer() < 0 ? std::ceil(bound) : std::floor(bound);
        if (whole >= INT32_MIN && whole <= INT32_MAX) limit = static_cast<std::int32_t>(whole);
    } else if (limit.is(Type::Integer)) {
        limit = number_as<std::int64_t>(limit);
    }
    return is_within_limit(counter, limit, step);
}

bool general::for_loop(Operands operands) {
    const Value& limit = operands.b();
    const Value& step = (&limit)[1];
    operands.a() = apply_operator(Operator::Add, operands.a(), step);
    return is_within_limit(operands.a(), limit, step);
}

void general::for_each_prepare(Vm& vm, Operands operands) {
    Value collection = operands.b();
    if (collection.is(Type::Uninitialized)) fail(ErrorCode::Uninitialized);
    Enumerable* const items = collection.is_object() ? collection.object().enumerable() : nullptr;
    if (items != nullptr) {
        items->reset_cursor();
    } else {
        vm.warn("Runtime",
                fmt::format("FOR EACH value is {}",
                            equals_invalid(collection) ? "Invalid" : "not an enumerable object"));
        collection = {};
    }
    operands.finish(std::move(collection));
}

bool general::for_each_loop(Vm& vm, Operands operands) {
    const Value& collection = operands.b();
    Enumerable* const items = collection.is_object() ? collection.object().enumerable() : nullptr;
    auto item = items != nullptr ? items->next(vm) : std::nullopt;
    if (item) operands.a() = std::move(*item);
    return item.has_value();
}

void general::print(Vm& vm, Operands operands) {
    constexpr int zone_width = 16;
    constexpr int console_width = 4096;
    PrintTarget target(vm, operands);
    const Value& item = operands.a();
    switch (static_cast<PrintAction>(operands.immediate())) {
        case PrintAction::Value: target.write(print_text(item)); break;
        case PrintAction::Zone:
            target.pad_to((target.column() / zone_width + 1) * zone_width);
            break;
        case PrintAction::Tab: target.pad_to(required_integer(item) % console_width); break;
        case PrintAction::Position: target.move_to(required_integer(item)); break;
        case PrintAction::LineEnd: target.write("\n"); break;
    }
    operands.consume_a();
}

}  // namespace brightcade::runtime
