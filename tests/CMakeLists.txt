find_package(GTest 1.12 CONFIG)
find_package(rapidcheck CONFIG)
if(NOT TARGET GTest::gmock OR NOT rapidcheck_FOUND)
  message(FATAL_ERROR "The tests need GoogleTest and GoogleMock 1.12 or later, and RapidCheck. "
                      "'scripts/install native' installs or names their packages.")
endif()
include(GoogleTest)

add_library(plain_solver STATIC plain/plain_solver.cpp plain/plain_ledger.cpp plain/plain_fund.cpp)
target_include_directories(plain_solver PUBLIC plain)
target_link_libraries(plain_solver PRIVATE glidelab_internals)

set(properties ENVIRONMENT "RC_PARAMS=seed=1 max_success=60 noshrink=1")
set(long_tests WholeRange.Dc:WholeRange.Lifecycle:StandardErrors.MatchTheSpreadOverSeedsUnderRegression)

# A suite is one program, and its name is a label of its tests.
function(glidelab_add_suite suite)
  add_executable(${suite}_tests ${ARGN})
  set_target_properties(${suite}_tests PROPERTIES UNITY_BUILD ON)
  target_include_directories(${suite}_tests PRIVATE core)
  target_compile_options(${suite}_tests PRIVATE -O1)
  target_compile_definitions(${suite}_tests PRIVATE GLIDELAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${suite}_tests PRIVATE
    Glidelab::glidelab glidelab_internals plain_solver GTest::gmock GTest::gtest_main rapidcheck)
  gtest_discover_tests(${suite}_tests DISCOVERY_MODE PRE_TEST TEST_FILTER -${long_tests}
    PROPERTIES ${properties} LABELS ${suite})
  gtest_discover_tests(${suite}_tests DISCOVERY_MODE PRE_TEST TEST_FILTER ${long_tests}
    PROPERTIES ${properties} LABELS ${suite}-long)
endfunction()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
file(GLOB planner_sources CONFIGURE_DEPENDS planner/*.cpp)
glidelab_add_suite(core ${core_sources})
glidelab_add_suite(planner ${planner_sources})

add_executable(sweep sweep/main.cpp)
find_package(Threads REQUIRED)
target_link_libraries(sweep PRIVATE Glidelab::glidelab glidelab_internals plain_solver Threads::Threads)
add_test(NAME Sweep.FortyPeople COMMAND sweep 40)
# Those who are hardest on the grids.
foreach(person 657 900 962 1225)
  add_test(NAME Sweep.Person${person} COMMAND sweep 1 ${person})
endforeach()

get_property(sweeps DIRECTORY PROPERTY TESTS)
set_tests_properties(${sweeps} PROPERTIES LABELS core-slow)

if(GLIDELAB_FUZZERS)
  foreach(reader scenario table files)
    add_executable(fuzz_${reader} fuzz/${reader}.cpp)
    target_link_libraries(fuzz_${reader} PRIVATE Glidelab::glidelab glidelab_internals)
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
