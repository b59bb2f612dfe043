#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

/// What a column of a provider's table counts as.
enum class Asset { kStocks, kBonds, kCash, kIgnored, kUnknown };

/// "stocks", "bonds", "cash", "ignore" or "unknown".
const char* name_of(Asset asset);

struct NamedAsset {
  Asset asset = Asset::kUnknown;
  /// It is neither stocks nor bonds, and counts as the nearer of them: property, or mortgages.
  bool is_nearest = false;
};

/// From a heading in Dutch or English.
NamedAsset asset_named(std::string_view heading);

/// Cuts a line of headings that has only spaces between them, after that of the ages. Empty unless
/// it names exactly so many assets.
std::vector<std::string> headings_in(std::string_view line, int count);

}  // namespace glidelab::reading
