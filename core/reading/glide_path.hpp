#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostics.hpp"
#include "reading/asset_names.hpp"

namespace glidelab::reading {

struct GlideRow {
  int age = 0;
  double stocks = 0;
  /// Left out, all that is not in stocks.
  std::optional<double> bonds;
};

struct GlideColumn {
  std::string name;
  Asset asset;
};

struct PastedGlidePath {
  /// By rising age.
  std::vector<GlideRow> rows;
  /// If there are no rows: "empty", "unreadable", "age", "share", "repeated" or "columns".
  std::string problem;
  std::string line;
  /// The columns of shares, once a table is found.
  std::vector<GlideColumn> columns;
  Warnings warnings;
};

/// A provider's table of ages, or years to retirement, and shares in percent or as fractions.
/// `assets` says what each column of shares is, if the user has.
PastedGlidePath glide_path_in(std::string_view text, int retirement_age,
                              const std::vector<Asset>& assets = {});

}  // namespace glidelab::reading
