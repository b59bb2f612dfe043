// Any bytes give an estimate or an InputError. The first byte chooses the estimator, or the
// reader of pasted glide paths.
#include <array>
#include <cstdint>
#include <string>

#include "glidelab/glidelab.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
  static constexpr std::array kRequests{
      R"({"estimator": "mortality"})",
      R"({"estimator": "wage"})",
      R"({"estimator": "births"})",
      R"({"estimator": "inflation", "own": "CPI"})",
      R"({"estimator": "state", "yield_kind": "par"})",
      R"({"estimator": "fund-yields", "yield_kind": "swap"})",
      R"({"estimator": "fund-economy", "yield_kind": "zero"})",
      R"({"estimator": "var-market", "factors": 3, "yield_kind": "zero"})"};
  if (size == 0) return 0;
  const std::string bytes(data + 1, data + size);
  const std::size_t choice = data[0] % (kRequests.size() + 1);
  try {
    if (choice == kRequests.size()) {
      glidelab::read_glide_path(bytes, 67);
    } else {
      glidelab::calibrate(kRequests.at(choice), {{"table.csv", bytes}});
    }
  } catch (const glidelab::InputError& error) {
    glidelab::to_json(error);
  }
  return 0;
}
