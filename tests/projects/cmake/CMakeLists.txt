cmake_minimum_required(VERSION 3.21)
project(Consumer LANGUAGES CXX)

if(GLIDELAB_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(Glidelab GIT_REPOSITORY "${GLIDELAB_REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(Glidelab)
else()
  set(WANTED 1.0 CACHE STRING "The version to ask for")
  find_package(Glidelab ${WANTED} REQUIRED)
endif()

add_executable(consumer main.cpp answer.cpp)
target_link_libraries(consumer PRIVATE Glidelab::glidelab)

add_library(answer SHARED answer.cpp)
target_link_libraries(answer PRIVATE Glidelab::glidelab)
add_executable(through_shared main.cpp)
target_link_libraries(through_shared PRIVATE answer)
