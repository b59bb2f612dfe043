#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostics.hpp"
#include "reading/asset_names.hpp"

/// A provider's table of shares by age. Each figure in it is used, is a total, or is named in a
/// warning. A reading that is in doubt gives a problem and no rows.
namespace glidelab::reading {

/// What the first column counts.
enum class Count { kAges, kYearsToGo, kMonthsToGo, kBirthYears };

struct GlideContext {
  int retirement_age = 67;
  /// For a table that counts to it.
  std::optional<int> state_pension_age;
  /// Today's, for a table by year of birth.
  std::optional<int> year;
  /// What the user says, if anything.
  std::vector<Asset> assets;
  std::optional<Count> count;
};

struct GlideRow {
  int age = 0;
  double stocks = 0;
  /// Left out, all that is not in stocks.
  std::optional<double> bonds;
};

struct GlideProfile {
  /// Empty for a table's only one.
  std::string name;
  /// By rising age.
  std::vector<GlideRow> rows;
};

/// Of a solidarity contract.
struct AllocationRow {
  int age = 0;
  double excess_share = 0;
  double protection = 0;
};

struct GlideColumn {
  std::string name;
  Asset asset;
};

struct PastedGlidePath {
  std::vector<GlideProfile> profiles;
  std::vector<AllocationRow> allocation;
  /// If it has neither: "empty", "unreadable", "age", "share", "repeated", "columns" or "rises".
  std::string problem;
  std::string line;
  /// Once a table is found.
  std::vector<GlideColumn> columns;
  std::optional<Count> count;
  Warnings warnings;
};

PastedGlidePath glide_path_in(std::string_view text, const GlideContext& context);

}  // namespace glidelab::reading
