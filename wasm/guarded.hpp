#pragma once

#include <new>
#include <string>

#include "glidelab/glidelab.hpp"

/// Ends a calculation from within its progress callback. No handler in the core catches it.
struct Cancelled {};

/// No C++ exception reaches JavaScript: a failure comes back as {"error": ...}.
template <class Call>
std::string guarded(Call call) {
  try {
    return call();
  } catch (const glidelab::InputError& error) {
    return glidelab::to_json(error);
  } catch (const Cancelled&) {
    return glidelab::to_json({"cancelled", "", "The calculation was cancelled."});
  } catch (const std::bad_alloc&) {
    return glidelab::to_json(
        {"out_of_memory", "", "There is not enough memory. Use fewer paths, or a smaller file."});
  } catch (const std::exception& error) {
    return glidelab::to_json({"internal", "", error.what()});
  }
}
