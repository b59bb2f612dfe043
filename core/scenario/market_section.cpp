#include "scenario/market_section.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "market/continuous_market.hpp"
#include "market/var_market.hpp"

namespace glidelab {
namespace {

[[noreturn]] void impossible(const std::string& field, const std::string& problem) {
  throw InputError("impossible_market", "market." + field, problem);
}

/// Reads the section's vectors and matrices, and checks their sizes against the factor count.
class Parameters {
 public:
  Parameters(const Json& section, const char* sized_by)
      : section_(section), sized_by_(sized_by), factors_(count_of(section.at(sized_by))) {}

  [[nodiscard]] Vector vector(const char* name, int extra = 0) const {
    if (count_of(section_.at(name)) != factors_ + extra) {
      refuse(name, fmt::format("{} entries", factors_ + extra));
    }
    return read_vector(section_.at(name));
  }

  [[nodiscard]] Matrix matrix(const char* name) const {
    const Json& rows = section_.at(name);
    const auto fits = [&](const Json& list) { return count_of(list) == factors_; };
    if (!fits(rows) || !std::all_of(rows.begin(), rows.end(), fits)) {
      refuse(name, fmt::format("{0} rows of {0} entries", factors_));
    }
    return read_matrix(rows);
  }

 private:
  [[noreturn]] void refuse(const char* name, const std::string& shape) const {
    impossible(name, fmt::format("{} must have {}, because market.{} has {} factors.",
                                 quote(section_.at(name)), shape, sized_by_, factors_));
  }

  const Json& section_;
  const char* sized_by_;
  int factors_;
};

VarMarket read_var(const Json& section) {
  if (count_of(section.at("mean")) < 3) {
    impossible("mean", fmt::format("{} must have 3 or 4 entries.", quote(section.at("mean"))));
  }
  const Parameters parameters(section, "mean");
  VarMarket market{parameters.vector("mean"),
                   parameters.matrix("persistence"),
                   parameters.matrix("shock_exposures"),
                   parameters.vector("risk_prices"),
                   parameters.matrix("risk_price_loadings"),
                   parameters.vector("state")};
  const double radius = eigenvalues(market.persistence).cwiseAbs().maxCoeff();
  if (!(radius <= 0.9999)) {
    impossible(
        "persistence",
        fmt::format("{} has an eigenvalue of size {:.4g}, so rates would drift off for ever. "
                    "Every eigenvalue must be at most 0.9999 in size.",
                    quote(section.at("persistence")), radius));
  }
  return market;
}

/// Past these bounds, growth over a lifetime leaves the range of a number.
void check_yields(const Market& market, const Json& section) {
  constexpr double kMostYield = 1;
  constexpr double kMostSpread = 0.5;
  const StateDistribution long_run = stationary_distribution(market);
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked}) {
    for (int maturity = 1; maturity <= kMaxMaturity; ++maturity) {
      const Bond bond{kind, maturity};
      const Vector slopes = to_vector(market.loading(bond).b, market.factors()) / maturity;
      const double spread = std::sqrt(std::max(slopes.dot(long_run.covariance * slopes), 0.0));
      const double usual = market.yield(bond, to_state(long_run.mean));
      const double today = market.yield(bond, market.initial_state());
      const bool state_is_fine = std::abs(today) <= kMostYield;
      const bool dynamics_are_fine = std::abs(usual) <= kMostYield && spread <= kMostSpread;
      if (state_is_fine && dynamics_are_fine) continue;
      const char* field = dynamics_are_fine ? "state" : "risk_price_loadings";
      impossible(field,
                 fmt::format("with {} and the other parameters, the {}-year yield is {:.3g} today "
                             "and {:.3g} in the long run, give or take {:.3g}. Yields must lie "
                             "within ±{} and vary by at most {}.",
                             quote(section.at(field)), maturity, today, usual, spread, kMostYield,
                             kMostSpread));
    }
  }
}

void fit_state(MarketInput& input, const Json& section,
               const std::function<BondLoading(double)>& loading_at) {
  const char* field = section.contains("curve") ? "curve" : "ten_year_yield";
  if (!section.contains(field)) return;
  if (section.contains("ten_year_yield")) {
    if (section.contains("curve")) {
      impossible("ten_year_yield", fmt::format("{} is given along with market.curve; give one.",
                                               quote(section.at("ten_year_yield"))));
    }
    input.curve.push_back({10, section.at(field)});
  } else {
    for (const Json& point : section.at(field)) {
      input.curve.push_back({point.at("maturity"), point.at("yield")});
    }
  }
  std::vector<BondLoading> loadings;
  loadings.reserve(input.curve.size());
  for (const CurvePoint& point : input.curve) loadings.push_back(loading_at(point.maturity));
  const auto [state, state_per_yield] = state_from_curve(input.market, input.curve, loadings);
  input.state_per_yield = state_per_yield;
  input.market = input.market.starting_at(state);
  for (std::size_t i = 0; i < loadings.size(); ++i) {
    input.fitted_yields.push_back(
        std::expm1(-loadings[i].log_price(state) / input.curve[i].maturity));
  }
  if (input.curve.size() == 1 && std::abs(input.fitted_yields[0] - input.curve[0].yield) > 1e-8) {
    impossible(field, fmt::format("{} cannot be met: without interest-rate risk the yield must be "
                                  "{:.6f}.",
                                  quote(section.at(field)), input.fitted_yields[0]));
  }
  check_yields(input.market, section);
}

}  // namespace

ContinuousMarket read_continuous_market(const Json& section) {
  const Parameters parameters(section, "short_rate_loadings");
  ContinuousMarket market{section.at("short_rate_mean"),
                          parameters.vector("short_rate_loadings"),
                          section.at("inflation_mean"),
                          parameters.vector("inflation_loadings"),
                          section.at("stock_premium"),
                          parameters.vector("price_index_exposures", 2),
                          parameters.vector("stock_exposures", 2),
                          parameters.matrix("mean_reversion"),
                          parameters.vector("risk_prices"),
                          parameters.matrix("risk_price_loadings"),
                          parameters.vector("state")};
  if (market.price_index_exposures[market.factors() + 1] != 0) {
    impossible("price_index_exposures",
               fmt::format("{} must end in 0: the last shock is the stock's own.",
                           quote(section.at("price_index_exposures"))));
  }
  if (market.factors() > 0) {
    const double slowest = eigenvalues(market.mean_reversion).real().minCoeff();
    if (!(slowest >= 1e-4)) {
      impossible("mean_reversion",
                 fmt::format("{} has an eigenvalue of {:.3g}, so rates would drift off for ever. "
                             "Every eigenvalue must have a real part of at least 0.0001.",
                             quote(section.at("mean_reversion")), slowest));
    }
  }
  return anchored(
      market,
      {optional_number(section, "inflation"), optional_number(section, "long_run_short_rate"),
       optional_number(section, "long_run_yield"), optional_number(section, "stock_return"),
       optional_number(section, "stock_volatility")});
}

Json write_continuous_market(const ContinuousMarket& market) {
  return {{"preset", "custom"},
          {"kind", "continuous"},
          {"short_rate_mean", market.short_rate_mean},
          {"short_rate_loadings", write_vector(market.short_rate_loadings)},
          {"inflation_mean", market.inflation_mean},
          {"inflation_loadings", write_vector(market.inflation_loadings)},
          {"stock_premium", market.stock_premium},
          {"price_index_exposures", write_vector(market.price_index_exposures)},
          {"stock_exposures", write_vector(market.stock_exposures)},
          {"mean_reversion", write_matrix(market.mean_reversion)},
          {"risk_prices", write_vector(market.risk_prices)},
          {"risk_price_loadings", write_matrix(market.risk_price_loadings)},
          {"state", write_vector(market.state)}};
}

void move_yield_with_inflation(Json& section) {
  if (!section.contains("inflation") || !section.contains("ten_year_yield")) return;
  Json before = section;
  before.erase("inflation");
  const double shift = read_continuous_market(section).inflation_mean -
                       read_continuous_market(before).inflation_mean;
  section["ten_year_yield"] =
      std::expm1(std::log1p(section["ten_year_yield"].get<double>()) + shift);
}

MarketInput read_market(const Json& section) {
  MarketInput input;
  if (section.at("kind") == "constant") {
    if (!section.contains("stock_volatility")) {
      throw InputError("missing_field", "market.stock_volatility",
                       "is missing; a constant market needs a number from 0 to 0.6.");
    }
    input.market = make_market(constant_market(section.at("real_rate"), section.at("stock_premium"),
                                               section.at("stock_volatility")));
  } else if (section.at("kind") == "continuous") {
    const ContinuousMarket parameters = read_continuous_market(section);
    input.market = make_market(parameters);
    check_yields(input.market, section);
    input.anchors = anchors_of(parameters);
    fit_state(input, section, [&](double maturity) { return nominal_bond(parameters, maturity); });
  } else {
    input.market = make_market(read_var(section));
    check_yields(input.market, section);
    fit_state(input, section, [&](double maturity) {
      if (maturity != std::floor(maturity)) {
        impossible("curve", fmt::format("a maturity of {} is not allowed; a VAR market has only "
                                        "whole years.",
                                        maturity));
      }
      return input.market.loading({BondKind::kNominal, static_cast<int>(maturity)});
    });
  }
  return input;
}

Bond read_bond(const Json& section, const Market& market, const std::string& path) {
  constexpr double kMostVolatility = 1;
  const Bond bond{section.at("kind") == "nominal" ? BondKind::kNominal : BondKind::kIndexLinked,
                  section.at("maturity")};
  const double volatility = std::sqrt(market.log_return(bond).variance());
  if (volatility > kMostVolatility) {
    throw InputError("impossible_market", path + ".maturity",
                     fmt::format("{} gives a yearly volatility of {:.3g} in this market; choose a "
                                 "maturity that keeps it at most {}.",
                                 bond.maturity, volatility, kMostVolatility));
  }
  return bond;
}

}  // namespace glidelab
