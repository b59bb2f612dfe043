# Finds a header library on the system, or fetches a pinned copy. The pins are Debian 12's packages:
# the very headers that the tests run on, which suit any system and processor.
set(GLIDELAB_FETCH missing CACHE STRING "Which header libraries to download: missing, all or none")
set(GLIDELAB_MIRRORS
    https://deb.debian.org/debian https://snapshot.debian.org/archive/debian/20250101T000000Z
    CACHE STRING "Debian archives to download from, in order")
if(NOT GLIDELAB_FETCH MATCHES "^(missing|all|none)$")
  message(FATAL_ERROR "GLIDELAB_FETCH is '${GLIDELAB_FETCH}'; choose from missing, all and none.")
endif()

# Links the entries of an include folder into the vendor folder.
function(glidelab_link_headers folder)
  foreach(entry IN LISTS ARGN)
    file(CREATE_LINK "${folder}/${entry}" "${GLIDELAB_VENDOR_DIR}/${entry}" SYMBOLIC)
  endforeach()
endfunction()

# Whether a condition of the preprocessor holds after including a header from the vendor folder.
function(glidelab_header_meets result header condition)
  set(probe "${PROJECT_BINARY_DIR}/version-probe.cpp")
  file(WRITE "${probe}" "#include <${header}>\n#if !(${condition})\n#error too_old\n#endif\n")
  execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -std=c++20 -E -I "${GLIDELAB_VENDOR_DIR}" "${probe}"
                  OUTPUT_QUIET ERROR_VARIABLE errors)
  if(errors MATCHES "too_old")
    set(${result} OFF PARENT_SCOPE)
  else()
    set(${result} ON PARENT_SCOPE)
  endif()
endfunction()

# Sets `result` to the include folder of a pinned package, or to nothing if no mirror has it.
function(glidelab_fetch_headers result package path hash)
  set(place "${PROJECT_BINARY_DIR}/fetched/${package}-${hash}")
  foreach(mirror IN LISTS GLIDELAB_MIRRORS)
    if(EXISTS "${place}/complete")
      break()
    endif()
    message(STATUS "Fetching ${package} from ${mirror}")
    file(DOWNLOAD "${mirror}/pool/main/${path}" "${place}/package.deb" INACTIVITY_TIMEOUT 30)
    file(SHA256 "${place}/package.deb" actual)
    if(actual STREQUAL hash)
      file(ARCHIVE_EXTRACT INPUT "${place}/package.deb" DESTINATION "${place}")
      file(ARCHIVE_EXTRACT INPUT "${place}/data.tar.xz" DESTINATION "${place}")
      file(TOUCH "${place}/complete")
    endif()
  endforeach()
  if(NOT EXISTS "${place}/complete")
    set(${result} "" PARENT_SCOPE)
  elseif(EXISTS "${place}/usr/include/eigen3")
    set(${result} "${place}/usr/include/eigen3" PARENT_SCOPE)
  else()
    set(${result} "${place}/usr/include" PARENT_SCOPE)
  endif()
endfunction()

# PROBE is one of the library's headers, and LINK all that it has in its include folder. HOLDS says
# to the preprocessor that its version is at least LEAST.
function(glidelab_use_headers package)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "PROBE;LEAST;HOLDS;PINNED;SHA256" LINK)
  string(MAKE_C_IDENTIFIER "GLIDELAB_${package}_DIR" found)
  set(lack "${package} was not found")
  if(NOT GLIDELAB_FETCH STREQUAL all)
    find_path(${found} "${the_PROBE}" PATHS /usr/include /usr/local/include /opt/homebrew/include
              PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH)
    if(${found})
      glidelab_link_headers("${${found}}" ${the_LINK})
      set(is_recent ON)
      if(the_HOLDS)
        glidelab_header_meets(is_recent "${the_PROBE}" "${the_HOLDS}")
      endif()
      if(is_recent)
        return()
      endif()
      set(lack "${package} in ${${found}} is older than ${the_LEAST}")
    endif()
  endif()
  if(GLIDELAB_FETCH STREQUAL none)
    message(FATAL_ERROR "${lack}. Install it, set ${found} to the folder that holds ${the_PROBE}, "
                        "or allow a download with -DGLIDELAB_FETCH=missing.")
  endif()
  glidelab_fetch_headers(fetched ${package} "${the_PINNED}" ${the_SHA256})
  if(NOT fetched)
    message(FATAL_ERROR "${lack}, and no mirror gave the pinned ${the_PINNED}. Install it, set "
                        "${found} to the folder that holds ${the_PROBE}, or set GLIDELAB_MIRRORS.")
  endif()
  glidelab_link_headers("${fetched}" ${the_LINK})
endfunction()
