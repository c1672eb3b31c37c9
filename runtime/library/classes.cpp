#include "runtime/library/classes.hpp"

#include "runtime/library/byte_array.hpp"
#include "runtime/vm/calls.hpp"
#include "runtime/vm/wrappers.hpp"

namespace brightcade::runtime {

const ComponentClass& global_declaration() {
    static const ComponentClass declared = ClassBuilder<GlobalFunctions>("roGlobal")
                                               .interface("ifGlobal")
                                               .with(declare_language_functions)
                                               .with(declare_script_functions)
                                               .with(declare_string_functions)
                                               .with(declare_math_functions)
                                               .with(declare_file_functions)
                                               .with(declare_json_functions);
    return declared;
}

ClassRegistry::ClassRegistry() {
    add<Array, AssociativeArray, ByteArray>();
    for (const auto declaration :
         {Array::list_declaration, global_declaration, date_time_declaration, regex_declaration,
          utilities_declaration, xml_element_declaration, xml_list_declaration}) {
        add(declaration());
    }
    for (const Type type : {Type::Invalid, Type::Boolean, Type::Integer, Type::LongInteger,
                            Type::Float, Type::Double, Type::Function, Type::String}) {
        add(Wrapper::declaration(type));
    }
}

}  // namespace brightcade::runtime
