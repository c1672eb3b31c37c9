set(front_ends "")
foreach(layer services ui)
    if(TARGET brightcade_${layer})
        list(APPEND front_ends ${layer})
    endif()
endforeach()

brightcade_layer(cli USES components ${front_ends} LIBRARIES CLI11::CLI11 PkgConfig::edit
                 EXCEPT main.cpp)
target_compile_definitions(brightcade_cli PRIVATE BRIGHTCADE_VERSION="${PROJECT_VERSION}")
if(TARGET brightcade_ui)
    target_compile_definitions(brightcade_cli PRIVATE BRIGHTCADE_HAS_WINDOW)
endif()

add_executable(brightcade main.cpp)
target_link_libraries(brightcade PRIVATE brightcade_cli)
set_target_properties(brightcade PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
