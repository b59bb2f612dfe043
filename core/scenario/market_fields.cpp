#include "scenario/market_section.hpp"
#include "scenario/presets.hpp"

namespace glidelab {
namespace {

using namespace fields;

Field vector_field(About about, double bound, int longest = kMaxFactors) {
  return list(std::move(about), number({}, Unit::kNone, -bound, bound), 0, longest);
}

Field matrix_field(About about, double bound) {
  return list(std::move(about), vector_field({}, bound), 0, kMaxFactors);
}

std::vector<Field> only_for(const std::vector<std::string>& kinds, std::vector<Field> group) {
  for (Field& field : group) field = field.only_for(kinds);
  return group;
}

std::vector<Field> anchor_fields() {
  return {number({"inflation", "Inflation",
                  "Long-run median inflation. Given alone, it takes nominal rates along, so real "
                  "returns stay the same."},
                 Unit::kRate, -0.05, 0.2)
              .optional(),
          number({"stock_return", "Stock return",
                  "Long-run geometric nominal return on stocks. Replaces stock_premium."},
                 Unit::kRate, -0.1, 0.3)
              .optional(),
          number({"long_run_short_rate", "Long-run short rate",
                  "The short rate at the mean state. Replaces short_rate_mean."},
                 Unit::kRate, -0.05, 0.25)
              .optional(),
          number({"long_run_yield", "Long-run 10-year yield",
                  "The 10-year yield at the mean state. Rescales risk_prices."},
                 Unit::kRate, -0.05, 0.25)
              .optional()};
}

std::vector<Field> curve_fields() {
  const Field point = group(
      {},
      {number({"maturity", "Maturity", "Whole years in a VAR market."}, Unit::kYears, 0.05, 100),
       number({"yield", "Yield", "Nominal zero-coupon yield, compounded yearly."}, Unit::kRate,
              -0.05, 0.3)});
  return {number({"ten_year_yield", "Today's 10-year yield",
                  "Replaces state by the likeliest state with this nominal yield, compounded "
                  "yearly."},
                 Unit::kRate, -0.05, 0.3)
              .optional(),
          list({"curve", "Today's yield curve",
                "Replaces state by the state that fits these yields best."},
               point, 1, 200)
              .optional()};
}

std::vector<Field> continuous_fields() {
  return {
      number({"short_rate_mean", "Mean short rate", "δ0r: the nominal short rate at state zero."},
             Unit::kRate, -0.1, 0.3),
      vector_field({"short_rate_loadings", "Short-rate loadings",
                    "δ1r: one per factor. Its length sets the number of factors."},
                   0.5),
      number({"inflation_mean", "Mean inflation", "δ0π: expected inflation at state zero."},
             Unit::kRate, -0.1, 0.3),
      vector_field({"inflation_loadings", "Inflation loadings", "δ1π: one per factor."}, 0.5),
      vector_field({"price_index_exposures", "Price-index exposures",
                    "σΠ: to each factor's shock, its own shock, and the stock's (which is 0)."},
                   0.2, kMaxFactors + 2),
      vector_field({"stock_exposures", "Stock exposures",
                    "σS: to each factor's shock, the price index's, and its own."},
                   0.6, kMaxFactors + 2),
      matrix_field({"mean_reversion", "Mean reversion", "K, by rows."}, 50)};
}

std::vector<Field> var_fields() {
  return {vector_field({"mean", "Mean state",
                        "μ: the one-year yield first; inflation and the excess stock return last."},
                       0.5),
          matrix_field({"persistence", "Persistence", "Γ, by rows."}, 20),
          matrix_field({"shock_exposures", "Shock exposures", "Σ, by rows."}, 0.6)};
}

std::vector<Field> pricing_fields() {
  return {vector_field({"risk_prices", "Prices of risk", "Λ0: one per factor."}, 20),
          matrix_field({"risk_price_loadings", "Price-of-risk loadings", "Λ1, by rows."}, 500),
          vector_field({"state", "Today's state", "One value per factor."}, 100)};
}

Field market_preset_field() {
  return choice({"preset", "Market", "Supplies every market field that is not given."},
                preset_names("market"));
}

}  // namespace

Field market_fields() {
  return group(
             {"market", "Market", "Interest, inflation and stock returns."},
             {market_preset_field(),
              choice({"kind", "Kind of market", "Decides which parameters apply."},
                     {"continuous", "var", "constant"}),
              number({"real_rate", "Real rate", "Continuously compounded."}, Unit::kRate, -0.1, 0.2)
                  .only_for({"constant"}),
              number({"stock_premium", "Stock premium",
                      "The log of the expected gross stock return, less the short rate."},
                     Unit::kRate, -0.5, 0.5)
                  .only_for({"constant", "continuous"}),
              number({"stock_volatility", "Stock volatility",
                      "In a continuous market it rescales stock_exposures."},
                     Unit::kRate, 0, 0.6)
                  .optional()
                  .only_for({"constant", "continuous"})})
      .plus(only_for({"continuous"}, anchor_fields()))
      .plus(only_for({"continuous", "var"}, curve_fields()))
      .plus(only_for({"continuous"}, continuous_fields()))
      .plus(only_for({"var"}, var_fields()))
      .plus(only_for({"continuous", "var"}, pricing_fields()))
      .selected_by("kind");
}

Field bond_fields(About about) {
  return group(
      std::move(about),
      {choice({"kind", "Kind of bond", "An index-linked bond pays the hedgeable price index."},
              {"nominal", "index_linked"}),
       integer({"maturity", "Maturity", "The bond is zero-coupon, and is rolled over each year."},
               Unit::kYears, 1, 60)});
}

}  // namespace glidelab
