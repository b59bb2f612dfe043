#pragma once

#include <optional>
#include <vector>

#include "market/anchors.hpp"
#include "market/market.hpp"
#include "scenario/field.hpp"

namespace glidelab {

Field market_fields();

struct MarketInput {
  Market market;
  /// What the parameters imply, for a continuous market.
  std::optional<Anchors> anchors;
  /// The yields that today's state was fitted to, and the model's yield at each.
  std::vector<CurvePoint> curve;
  std::vector<double> fitted_yields;
  /// How the state follows from those yields: a row per factor.
  Matrix state_per_yield;
};

/// Throws InputError for a market that cannot exist.
MarketInput read_market(const Json& section);

/// Moves a complete section's `ten_year_yield` by as much as its `inflation` moves all nominal
/// rates.
void move_yield_with_inflation(Json& section);

/// A bond's fields, in a group with this name.
Field bond_fields(About about);

/// Throws InputError if the bond is too volatile to solve for in this market.
Bond read_bond(const Json& section, const Market& market, const std::string& path);

/// The parameters of a section of kind "continuous", with its anchors applied.
ContinuousMarket read_continuous_market(const Json& section);
Json write_continuous_market(const ContinuousMarket& market);

}  // namespace glidelab
