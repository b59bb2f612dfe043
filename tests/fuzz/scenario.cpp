// Any bytes give an InputError, or a scenario that resolves to itself and starts to run.
#include <cstdint>
#include <cstdlib>
#include <string>

#include "glidelab/glidelab.hpp"

namespace {

struct Started {};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
  const std::string bytes(data, data + size);
  try {
    const std::string resolved = glidelab::resolve(
        bytes.starts_with('{') ? bytes : glidelab::assign(R"({"model": "dc"})", bytes));
    if (glidelab::resolve(resolved) != resolved) std::abort();
    glidelab::run(glidelab::assign(resolved, "solver.quality=quick"), [](double done) {
      if (done > 0) throw Started();
    });
  } catch (const glidelab::InputError& error) {
    glidelab::to_json(error);
  } catch (const Started&) {
    // The input is read by now. The property tests cover whole runs.
  }
  return 0;
}
