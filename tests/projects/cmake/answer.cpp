#include <glidelab/glidelab.hpp>
#include <string>

std::string answer(const char* scenario) {
  try {
    return glidelab::run(scenario);
  } catch (const glidelab::InputError& error) {
    return error.code() + ' ' + error.path();
  }
}
