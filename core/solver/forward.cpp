#include "solver/forward.hpp"

namespace glidelab {

MarketYear::MarketYear(const MarketPaths& paths, const StateBasis& basis,
                       std::span<const AffineForm> assets)
    : features_(basis.features(paths.states())), returns_(paths.states().size()) {
  for (std::size_t i = 0; i < assets.size(); ++i) {
    const std::vector<double> growth = paths.growth(assets[i]);
    for (std::size_t m = 0; m < growth.size(); ++m) returns_[m][i] = growth[m];
  }
}

void MarketYear::grow(std::span<double> amounts, std::span<const Weights> weights) const {
  for (int p = 0; p < count_of(amounts); ++p) amounts[p] *= dot(weights[p], returns_[market_of(p)]);
}

void scale_by_exp(std::span<double> amounts, std::vector<double> log_factors) {
  simd::exp_all(log_factors);
  for (std::size_t p = 0; p < amounts.size(); ++p) amounts[p] *= log_factors[p];
}

std::vector<double> units_of_account(std::span<const double> wage_levels, double share) {
  if (share == 0) return {};
  std::vector<double> units(wage_levels.size());
  for (std::size_t p = 0; p < units.size(); ++p) units[p] = 1 + share * (wage_levels[p] - 1);
  return units;
}

std::vector<double> in_units(std::vector<double> amounts, std::span<const double> units) {
  for (std::size_t p = 0; p < units.size(); ++p) amounts[p] /= units[p];
  return amounts;
}

std::vector<double> levels_in_units(const Surface& surface, const std::vector<double>& amounts,
                                    std::span<const double> units, const Features& features) {
  std::vector<double> levels = surface.levels(in_units(amounts, units), features);
  for (std::size_t p = 0; p < units.size(); ++p) levels[p] += simd::log(units[p]);
  return levels;
}

void PortfolioFans::record(std::span<const Weights> weights, std::span<const Bond> menu) {
  // Twins hold almost the same portfolio, so one of each pair tells as much as both.
  std::vector<double> sample(weights.size() / 2);
  const auto fan_by = [&](const Weights& loadings) {
    for (std::size_t m = 0; m < sample.size(); ++m) sample[m] = dot(weights[2 * m], loadings);
    return fan_of(sample);
  };
  Weights is_bond{};
  Weights maturities{1};
  each_bond.resize(menu.size());
  for (std::size_t i = 0; i < menu.size(); ++i) {
    Weights only{};
    only[2 + i] = is_bond[2 + i] = 1;
    maturities[2 + i] = menu[i].maturity;
    each_bond[i].push_back(fan_by(only));
  }
  cash.push_back(fan_by({1}));
  stocks.push_back(fan_by({0, 1}));
  bonds.push_back(menu.size() == 1 ? each_bond[0].back() : fan_by(is_bond));
  duration.push_back(fan_by(maturities));
  summed_duration_.add(BatchSums(sample, kPathGroup / 2), 1);
}

Estimate PortfolioFans::mean_duration() const {
  const Estimate sum = summed_duration_.mean();
  const int years = std::max(count_of(duration), 1);
  return {sum.value / years, sum.std_error / years};
}

}  // namespace glidelab
