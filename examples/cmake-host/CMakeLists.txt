# cmake -B build && cmake --build build && build/host world
cmake_minimum_required(VERSION 3.20)
project(host C CXX)

find_program(SH2C sh2c REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBSH2C REQUIRED IMPORTED_TARGET sh2c)

add_custom_command(
    OUTPUT greet.c
    COMMAND ${SH2C} --emit-c --name=greet --bundle -MD ${CMAKE_CURRENT_SOURCE_DIR}/greet.sh -o greet.c
    DEPENDS greet.sh
    DEPFILE greet.d
    VERBATIM)

add_executable(host host.cpp greet.c)
target_link_libraries(host PkgConfig::LIBSH2C)
