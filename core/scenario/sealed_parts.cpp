#include "scenario/sealed_parts.hpp"

#include <cstdint>
#include <cstring>

#include "base/diagnostics.hpp"

namespace glidelab {
namespace {

constexpr std::size_t kSealSize = 2;

/// FNV-1a over whole words, of which a double holds the upper 52 bits.
double checksum(std::span<const double> numbers, const Json& scenario) {
  std::uint64_t hash = 0xCBF29CE484222325;
  const auto add = [&](std::uint64_t word) { hash = (hash ^ word) * 0x100000001B3; };
  for (const char letter : compact(scenario)) add(static_cast<unsigned char>(letter));
  for (const double number : numbers) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    // A product carries only upwards, so two changed signs would otherwise cancel.
    add(bits ^ (bits >> 32));
  }
  return static_cast<double>(hash >> 12);
}

[[noreturn]] void refuse_parts() {
  throw InputError("inconsistent", "",
                   "The parts are not of this scenario, or were not joined end to end.");
}

}  // namespace

std::vector<double> sealed(std::vector<double> numbers, const Json& scenario) {
  numbers.insert(numbers.end(), {static_cast<double>(numbers.size()), checksum(numbers, scenario)});
  return numbers;
}

std::vector<std::span<const double>> unsealed(std::span<const double> parts, const Json& scenario) {
  std::vector<std::span<const double>> each;
  while (!parts.empty()) {
    if (parts.size() < kSealSize) refuse_parts();
    const std::span<const double> seal = parts.last(kSealSize);
    parts = parts.first(parts.size() - kSealSize);
    if (!(seal[0] >= 0 && seal[0] <= static_cast<double>(parts.size()))) refuse_parts();
    each.push_back(parts.last(static_cast<std::size_t>(seal[0])));
    if (checksum(each.back(), scenario) != seal[1]) refuse_parts();
    parts = parts.first(parts.size() - each.back().size());
  }
  return each;
}

}  // namespace glidelab
