#pragma once

#include <string>
#include <vector>

#include "reading/dataset.hpp"

namespace glidelab::reading {

enum class Flaw { kNone, kNoRow, kMissing, kUnreadable, kNotPositive, kOutOfRange };

struct Observation {
  double value = 0;
  Flaw flaw = Flaw::kNone;
  Cell cell;
  /// In the source's table.
  int row = 0;
};

/// The series' numbers, in order of time if it has dates. Throws InputError for a date that comes
/// twice, and a question if the decimal mark is in doubt.
std::vector<Observation> observations_of(const Series& series, const Conventions& conventions);

/// Where the flaw is, and what it is.
std::string describe_flaw(const Series& series, const Observation& observation);

/// Throws InputError if the observation has a flaw.
void require_sound(const Series& series, const Observation& observation);

}  // namespace glidelab::reading
