#pragma once

#include <string>

#include "api/resolve.hpp"
#include "market/continuous_market.hpp"
#include "market/var_market.hpp"
#include "scenario/market_section.hpp"

namespace glidelab::test {

inline Json market_section(const std::string& preset) {
  return resolve_scenario({{"model", "lifecycle"}, {"market", {{"preset", preset}}}}).at("market");
}

inline Market preset_market(const std::string& preset) {
  return read_market(market_section(preset)).market;
}

inline ContinuousMarket continuous_parameters(const std::string& preset) {
  const Json m = market_section(preset);
  return {m.at("short_rate_mean"),
          read_vector(m.at("short_rate_loadings")),
          m.at("inflation_mean"),
          read_vector(m.at("inflation_loadings")),
          m.at("stock_premium"),
          read_vector(m.at("price_index_exposures")),
          read_vector(m.at("stock_exposures")),
          read_matrix(m.at("mean_reversion")),
          read_vector(m.at("risk_prices")),
          read_matrix(m.at("risk_price_loadings")),
          read_vector(m.at("state"))};
}

inline VarMarket var_parameters_in(const Json& m) {
  return {read_vector(m.at("mean")),
          read_matrix(m.at("persistence")),
          read_matrix(m.at("shock_exposures")),
          read_vector(m.at("risk_prices")),
          read_matrix(m.at("risk_price_loadings")),
          read_vector(m.at("state"))};
}

inline VarMarket var_parameters(const std::string& preset) {
  return var_parameters_in(market_section(preset));
}

}  // namespace glidelab::test
