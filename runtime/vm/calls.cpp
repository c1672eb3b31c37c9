#include "runtime/vm/calls.hpp"

#include "runtime/vm/associative_array.hpp"
#include "runtime/vm/conversions.hpp"
#include "runtime/vm/members.hpp"
#include "runtime/vm/program.hpp"
#include "runtime/vm/script_error.hpp"
#include "runtime/vm/wrappers.hpp"

namespace brightcade::runtime {
namespace {

const Method& checked(const Method* method, std::size_t argument_count) {
    if (method == nullptr) fail(ErrorCode::NoSuchMethod);
    if (!method->accepts(argument_count)) fail(ErrorCode::WrongMethodArgumentCount);
    return *method;
}

/// Looks a native method up through the site's two caches, and leaves it in the first.
const Method& native_method(MemberSite& site, const ComponentClass& owner) {
    if (site.latest.owner != &owner) {
        if (site.earlier.owner != &owner) {
            const Method* const found = owner.find_method(site.name->view(), site.argument_count);
            site.earlier = {.owner = &owner, .method = &checked(found, site.argument_count)};
        }
        std::swap(site.latest, site.earlier);
    }
    return *site.latest.method;
}

}  // namespace

Callee find_callee(Operands call) {
    MemberSite& site = call.site();
    Value& receiver = call.b();
    if (&call.c() != &receiver) receiver = call.c();
    if (receiver.is(Type::Uninitialized)) fail(ErrorCode::Uninitialized);

    if (const auto* members = receiver.as<AssociativeArray>()) {
        const Value* const member = find_member(site, *members);
        if (member != nullptr) {
            if (member->is(Type::Function)) return {.function = &member->function()};
            const Value stored = unbox(*member);
            if (stored.is(Type::Function)) return {.function = &stored.function()};
        }
        const Method& method = native_method(site, members->component_class());
        if (member == nullptr && members->shares_layout())
            site.latest.stamp = members->layout_stamp();
        return {.method = &method};
    }

    const ComponentClass& owner = class_of(receiver);
    if (&owner == &InterfaceReference::declaration()) {
        const std::string_view interface = receiver.object<InterfaceReference>().name();
        receiver = receiver.object<InterfaceReference>().target();
        const Method* const found =
            class_of(receiver).find_method(site.name->view(), site.argument_count, interface);
        return {.method = &checked(found, site.argument_count)};
    }
    if (receiver.is_invalid() && owner.find_method(site.name->view(), 0) == nullptr) {
        fail(ErrorCode::DotOnInvalid);
    }
    const Method& method = native_method(site, owner);
    site.latest.stamp = 0;
    return {.method = &method};
}

const Function& function_in(const Value& value, const Function* fallback) {
    const Value plain = unbox(value);
    if (plain.is(Type::Function)) return plain.function();
    if (fallback == nullptr) fail(ErrorCode::NotAFunction);
    return *fallback;
}

const Method& global_for(const Function& function, std::size_t argument_count) {
    return checked(global_declaration().find_method(function.global->name, argument_count),
                   argument_count);
}

const Instruction* start_for(const Function& function, std::size_t argument_count) {
    if (argument_count == function.parameter_count) return function.start;
    const std::size_t missing = function.parameter_count - argument_count;  // wraps if too many
    if (missing > function.default_starts.size()) fail(ErrorCode::WrongArgumentCount);
    return &function.code[function.default_starts[missing - 1]];
}

void fail_stack_overflow() {
    fail(ErrorCode::StackOverflow);
}

}  // namespace brightcade::runtime
