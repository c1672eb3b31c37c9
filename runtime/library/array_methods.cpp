// roArray and roList.
#include "runtime/library/classes.hpp"
#include "runtime/library/strings.hpp"

namespace brightcade::runtime {
namespace {

/// A negative index becomes one that no array has.
std::size_t array_index(std::int32_t index) {
    return static_cast<std::size_t>(index);
}

Value first_entry(Array& array) {
    return array.at(0);
}
Value last_entry(Array& array) {
    return array.at(array.size() - 1);
}
Value remove_first_entry(Array& array) {
    return array.remove(0);
}
Value remove_last_entry(Array& array) {
    return array.remove(array.size() - 1);
}
Value entry_of(Array& array, std::int32_t index) {
    return array.at(array_index(index));
}

void set_entry_of(Array& array, Vm& vm, std::int32_t index, const Value& value) {
    array.set_index(vm, index, value);
}

void add_last_entry(Array& array, Vm& vm, Value value) {
    if (array.may_hold(vm, array.size() + 1, "Push")) array.push(std::move(value));
}

void add_first_entry(Array& array, Vm& vm, Value value) {
    if (!array.may_hold(vm, array.size() + 1, "Unshift")) return;
    if (array.list_index() > 0) ++array.list_index();
    array.unshift(std::move(value));
}

bool delete_entry(Array& array, std::int32_t index) {
    const bool exists = array_index(index) < array.size();
    array.remove(array_index(index));
    return exists;
}

/// Holes are left out. `source` may be the array itself.
void append_entries(Array& array, Vm& vm, const Value& source) {
    const auto count = source.is_object() ? source.object().element_count() : std::nullopt;
    if (!count)
        return vm.warn("roArray.Append",
                       "invalid parameter type " + std::string(type_name(source)));
    for (std::int32_t i = 0; array_index(i) < *count; ++i) {
        Value entry = source.object().get_index(i).value_or(Value());
        if (entry.is_invalid() && !entry.was_stored()) continue;
        if (!array.may_hold(vm, array.size() + 1, "Append")) return;
        array.push(std::move(entry));
    }
}

std::string join_entries(Array& array, Vm& vm, std::string_view separator) {
    std::string text;
    for (const Value& entry : array.items()) {
        const Value part = unbox(entry);
        if (!part.is_string()) {
            vm.warn("roArray.Join", "Array contains non-string value(s).");
            return {};
        }
        if (&entry != array.items().data()) text += separator;
        append_checked(text, part.text());
    }
    return text;
}

Ref<Array> slice_entries(Array& array, Vm& vm, std::optional<std::int32_t> start,
                         std::optional<std::int32_t> end) {
    const SliceBounds bounds(array.size(), start, end);
    return vm.make_array(array.items().subspan(bounds.first, bounds.count));
}

/// Only the number is kept: the storage grows when entries come.
bool set_capacity_of(Array& array, std::size_t entries) {
    if (array.capacity().is_resizable)
        array.capacity().entries = static_cast<std::uint32_t>(entries);
    return array.capacity().is_resizable;
}

void declare_array(ClassBuilder<Array>& builder) {
    builder.interface("ifArrayGet")
        .method<entry_of>("GetEntry", "index")
        .interface("ifArraySet")
        .method<set_entry_of>("SetEntry", "index, value")
        .interface("ifArray")
        .method<last_entry>("Peek")
        .method<remove_last_entry>("Pop")
        .method<add_last_entry>("Push", "value")
        .method<remove_first_entry>("Shift")
        .method<add_first_entry>("Unshift", "value")
        .method<delete_entry>("Delete", "index")
        .method<&Array::size>("Count")
        .method<&Array::clear>("Clear")
        .method<append_entries>("Append", "array")
        .method<entry_of>("GetEntry", "index")
        .method<set_entry_of>("SetEntry", "index, value")
        .enumerable();
}

void declare_array_size(ClassBuilder<Array>& builder) {
    builder.interface("ifArraySizeInfo")
        .method("IsResizable", "", [](Array& array) { return array.capacity().is_resizable; })
        .method("Capacity", "",
                [](Array& array) {
                    return std::max<std::size_t>(array.capacity().entries, array.size());
                })
        .method("Reserve", "size",
                [](Array& array, std::int32_t size) {
                    return set_capacity_of(
                        array, std::max<std::size_t>(array.capacity().entries, non_negative(size)));
                })
        .method("ShrinkToFit", "", [](Array& array) { return set_capacity_of(array, 0); });
}

Ref<Array> create_array(Vm& vm, std::optional<std::int32_t> size,
                        std::optional<bool> is_resizable) {
    Ref<Array> array = vm.make_array();
    array->capacity() = {static_cast<std::uint32_t>(non_negative(size.value_or(0))),
                         is_resizable.value_or(true)};
    return array;
}

}  // namespace

void declare_list(ClassBuilder<Array>& builder) {
    builder.interface("ifList")
        .method("ResetIndex", "",
                [](Array& list) {
                    list.list_index() = 0;
                    return list.size() > 0;
                })
        .method<add_last_entry>("AddTail", "value")
        .method<add_first_entry>("AddHead", "value")
        .method("RemoveIndex", "", [](Array& list) { return list.remove(list.list_index()); })
        .method("GetIndex", "",
                [](Array& list) {
                    return list.list_index() < list.size() ? list.at(list.list_index()++) : Value();
                })
        .method<remove_last_entry>("RemoveTail")
        .method<remove_first_entry>("RemoveHead")
        .method<last_entry>("GetTail")
        .method<first_entry>("GetHead")
        .method<&Array::size>("Count")
        .method<&Array::clear>("Clear")
        .interface("ifListToArray")
        .method("ToArray", "", [](Array& list, Vm& vm) { return vm.make_array(list.items()); })
        .with(declare_array);
}

const ComponentClass& Array::declaration() {
    static const ComponentClass declared = ClassBuilder<Array>("roArray")
                                               .constructor<create_array>("size, resizable")
                                               .with(declare_array)
                                               .interface("ifArrayJoin")
                                               .method<join_entries>("Join", "separator")
                                               .with(declare_array_sort)
                                               .interface("ifArraySlice")
                                               .method<slice_entries>("Slice", "start, end")
                                               .with(declare_array_size);
    return declared;
}

const ComponentClass& Array::list_declaration() {
    static const ComponentClass declared =
        ClassBuilder<Array>("roList")
            .constructor("", [](Vm& vm) { return vm.make_list(); })
            .with(declare_list);
    return declared;
}

}  // namespace brightcade::runtime
