#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

struct GlideRow {
  int age = 0;
  double stocks = 0;
  /// Left out, all that is not in stocks.
  std::optional<double> bonds;
};

struct PastedGlidePath {
  /// By rising age.
  std::vector<GlideRow> rows;
  /// If there are no rows: "empty", "unreadable", "age", "share", "repeated" or "columns".
  std::string problem;
  std::string line;
};

/// A provider's table of ages, or years to retirement, and shares in percent or as fractions.
PastedGlidePath glide_path_in(std::string_view text, int retirement_age);

}  // namespace glidelab::reading
