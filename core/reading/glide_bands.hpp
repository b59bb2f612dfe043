#pragma once

#include <string>
#include <utility>
#include <vector>

#include "reading/glide_ages.hpp"
#include "reading/glide_path.hpp"
#include "reading/table.hpp"

namespace glidelab::reading {

/// Ends the reading. `row` counts the lines from one, and is zero for none.
struct GlideProblem {
  const char* code;
  int row = 0;
};

/// A row of a provider's table, or a column if its ages run along the top.
struct Band {
  Years ages;
  /// Beside the key, as they are written. Not a number where the cell holds none.
  std::vector<double> figures;
  std::vector<bool> has_percent_sign;
  int row;
};

/// The names of the columns, or else the last line above them.
std::string title_of(const Table& table);

/// By rising age. Says in `path` what the keys were taken to count.
std::vector<Band> bands_of(const Table& table, const GlideContext& context, PastedGlidePath& path);

/// The ages at which each band begins and ends. A range keeps its mix to its end, or to just before
/// a next range that starts there. An open one reaches its neighbour.
std::vector<std::pair<int, const Band*>> ages_of(const std::vector<Band>& bands);

}  // namespace glidelab::reading
