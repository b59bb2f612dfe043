find_package(GTest 1.12 CONFIG)
find_package(rapidcheck CONFIG)
if(NOT TARGET GTest::gmock OR NOT rapidcheck_FOUND)
  message(FATAL_ERROR "The tests need GoogleTest and GoogleMock 1.12 or later, and RapidCheck. "
                      "'scripts/install native' installs or names their packages.")
endif()
include(GoogleTest)

add_library(plain_solver STATIC plain/plain_solver.cpp)
target_include_directories(plain_solver PUBLIC plain)
target_link_libraries(plain_solver PRIVATE glidelab_internals)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${sources})
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON)
target_include_directories(core_tests PRIVATE core)
target_compile_options(core_tests PRIVATE -O1)
target_link_libraries(core_tests PRIVATE
  Glidelab::glidelab glidelab_internals plain_solver GTest::gmock GTest::gtest_main rapidcheck)

set(GLIDELAB_DATA_DIR "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH
    "Public data files. Tests that need one are skipped if it is absent.")
target_compile_definitions(core_tests PRIVATE GLIDELAB_DATA_DIR="${GLIDELAB_DATA_DIR}")
set(properties ENVIRONMENT "RC_PARAMS=seed=1 max_success=60 noshrink=1")
set(long_tests WholeRange.Lifecycle:StandardErrors.MatchTheSpreadOverSeedsUnderRegression)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST TEST_FILTER -${long_tests}
  PROPERTIES ${properties})
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST TEST_FILTER ${long_tests}
  PROPERTIES ${properties} LABELS long)

add_executable(sweep sweep/main.cpp)
find_package(Threads REQUIRED)
target_link_libraries(sweep PRIVATE Glidelab::glidelab glidelab_internals plain_solver Threads::Threads)
add_test(NAME Sweep.FortyPeople COMMAND sweep 40)
# Those who are hardest on the grids.
foreach(person 657 900 962 1225)
  add_test(NAME Sweep.Person${person} COMMAND sweep 1 ${person})
endforeach()

if(GLIDELAB_FUZZERS)
  foreach(reader scenario table files)
    add_executable(fuzz_${reader} fuzz/${reader}.cpp)
    target_link_libraries(fuzz_${reader} PRIVATE Glidelab::glidelab glidelab_internals)
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
