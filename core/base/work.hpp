#pragma once

#include <fmt/format.h>

#include <cmath>
#include <string_view>

#include "base/diagnostics.hpp"

namespace glidelab {

/// Over ten times the papers' heaviest runs, and enough for any one field at its largest.
constexpr double kMostWorkMinutes = 20;

/// Refuses work that would take longer. `seconds` comes from counting steps, each at its time on
/// one desktop core, so every machine gives the same verdict. `steps` says what was counted.
inline void limit_work(double seconds, int paths, std::string_view steps) {
  if (seconds <= 60 * kMostWorkMinutes) return;
  throw InputError(
      "too_large", "solver.paths",
      fmt::format("{} is not allowed with {}. That is about {:.0f} minutes of work, and the limit "
                  "is {:.0f}; here it allows {:.0f} paths.",
                  paths, steps, seconds / 60 + 0.5, kMostWorkMinutes,
                  4 * std::floor(paths * 60 * kMostWorkMinutes / seconds / 4)));
}

}  // namespace glidelab
