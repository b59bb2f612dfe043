#include "solver/forward.hpp"

namespace glidelab {

MarketYear::MarketYear(const MarketPaths& paths, const StateBasis& basis,
                       std::span<const AffineForm> assets)
    : MarketYear(paths, assets) {
  features_ = basis.features(paths.states());
}

MarketYear::MarketYear(const MarketPaths& paths, std::span<const AffineForm> assets) {
  for (const AffineForm& asset : assets) returns_.push_back(paths.growth(asset));
}

void MarketYear::grow(std::span<double> amounts, std::span<const Weights> weights) const {
  with_asset_count(count_of(returns_), [&](auto assets) {
    std::array<const double*, assets()> returns{};
    for (int i = 0; i < assets(); ++i) returns[i] = returns_[i].data();
    for (std::size_t m = 0; 2 * m < amounts.size(); ++m) {
      simd::Pack twins{};
      for (int i = 0; i < assets(); ++i)
        twins += simd::Pack{weights[2 * m][i], weights[2 * m + 1][i]} * returns[i][m];
      simd::store(&amounts[2 * m], simd::load(&amounts[2 * m]) * twins);
    }
  });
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
  std::vector<double> log_units(units.begin(), units.end());
  simd::log_all(log_units);
  simd::add_multiple(levels, 1, log_units);
  return levels;
}

void PortfolioFans::record(std::span<const Weights> weights, std::span<const Bond> menu) {
  // Twins hold almost the same portfolio, so one of each pair tells as much as both.
  std::vector<double> sample(weights.size() / 2);
  const auto fan_for = [&](std::size_t asset) {
    for (std::size_t m = 0; m < sample.size(); ++m) sample[m] = weights[2 * m][asset];
    return fan_of(sample);
  };
  stocks.push_back(fan_for(1));
  cash.push_back(fan_for(0));
  std::vector<double> durations = sample;
  std::vector<double> all_bonds(sample.size());
  each_bond.resize(menu.size());
  for (std::size_t i = 0; i < menu.size(); ++i) {
    each_bond[i].push_back(fan_for(2 + i));
    simd::add_multiple(all_bonds, 1, sample);
    simd::add_multiple(durations, menu[i].maturity, sample);
  }
  bonds.push_back(menu.size() == 1 ? each_bond[0].back() : fan_of(all_bonds));
  duration.push_back(fan_of(durations));
  summed_duration_.add(BatchSums(durations, kPathGroup / 2), 1);
}

void pool(PortfolioFans& total, const PortfolioFans& part, double share) {
  for (const auto fans : {&PortfolioFans::cash, &PortfolioFans::stocks, &PortfolioFans::bonds,
                          &PortfolioFans::duration}) {
    pool(total.*fans, part.*fans, share);
  }
  pool(total.each_bond, part.each_bond, share);
  pool(total.summed_duration_, part.summed_duration_, share);
}

Estimate PortfolioFans::mean_duration() const {
  const Estimate sum = summed_duration_.mean();
  const int years = std::max(count_of(duration), 1);
  return {sum.value / years, sum.std_error / years};
}

}  // namespace glidelab
