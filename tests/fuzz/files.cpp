// Any bytes, as a zip, XML or a table, give scenarios, an overview or an InputError. The first byte
// chooses the reader.
#include <cstdint>
#include <string>

#include "glidelab/glidelab.hpp"
#include "reading/xml.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
  if (size == 0) return 0;
  const std::string bytes(data + 1, data + size);
  const auto follow = [](const glidelab::Scenarios& set) {
    glidelab::run_on(
        R"({"model": "planner", "people": [{"born": "1927-01", "pension_now": 9000}]})", set);
  };
  try {
    switch (data[0] % 4) {
      case 0:
        follow(glidelab::read_scenarios({{"set", bytes}}));
        break;
      case 1:
        follow(glidelab::unpack_scenarios(bytes));
        break;
      case 3:
        glidelab::read_overview(bytes);
        break;
      default:
        glidelab::reading::Xml(bytes, "sheet");
    }
  } catch (const glidelab::InputError& error) {
    glidelab::to_json(error);
  }
  return 0;
}
