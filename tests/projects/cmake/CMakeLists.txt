cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

if(GLIDELAB_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(Glidelab GIT_REPOSITORY "${GLIDELAB_REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(Glidelab)
else()
  find_package(Glidelab 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Glidelab::glidelab)
