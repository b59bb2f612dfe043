#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

/// What a column of a provider's table counts as. A profile's column is its share in stocks. Excess
/// and protection are the two exposures of a solidarity contract.
enum class Asset { kStocks, kBonds, kCash, kIgnored, kProfile, kExcess, kProtection, kUnknown };

/// "stocks", "bonds", "cash", "ignore", "profile", "excess", "protection" or "unknown".
const char* name_of(Asset asset);

struct NamedAsset {
  Asset asset = Asset::kUnknown;
  /// It is neither stocks nor bonds, and counts as the nearer of them: property, or mortgages.
  bool is_nearest = false;
  /// From a name for what a fund is for, such as "growth".
  bool is_guess = false;
  /// No share at all, but such as a return or a fee.
  bool is_measure = false;
};

/// From a heading in Dutch or English.
NamedAsset asset_named(std::string_view heading);

/// The name of a risk profile in a heading, without words for assets. Empty if it has none.
std::string profile_in(std::string_view heading);

/// Cuts a line of headings that has only spaces between them, after that of the ages. Empty unless
/// it names exactly so many assets.
std::vector<std::string> headings_in(std::string_view line, int count);

}  // namespace glidelab::reading
