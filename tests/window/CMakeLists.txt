# The tests preload this into the program, so it is built without the sanitizers' runtime.
add_library(virtual_gamepad MODULE virtual_gamepad.cpp)
target_link_libraries(virtual_gamepad PRIVATE PkgConfig::sdl ${CMAKE_DL_LIBS})
target_compile_options(virtual_gamepad PRIVATE -fno-sanitize=all)
target_link_options(virtual_gamepad PRIVATE -fno-sanitize=all)
