#include "solver/welfare.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "market/paths.hpp"

namespace glidelab {

void Welfare::add(double weight, double log_level) {
  exact_ += weight * utility_.relative(log_level - log_reference_);
}

void Welfare::add(double weight, std::vector<double> log_levels) {
  // The bound leaves room to square a sum of utilities.
  simd::transform(log_levels, [&](simd::Pack level) {
    return simd::min(utility_.relative(level - log_reference_), simd::splat(1e140));
  });
  sampled_.add(BatchSums(log_levels, kPathGroup), weight);
}

void Welfare::add(double weight, const Welfare& other) {
  exact_ += weight * other.exact_;
  sampled_.add(other.sampled_, weight);
}

void Welfare::scale(double factor) {
  exact_ *= factor;
  sampled_.scale(factor);
}

double Welfare::expected() const { return std::max(exact_ + sampled_.mean().value, 1e-300); }

Estimate Welfare::cec() const {
  const double value = simd::exp(log_reference_ + utility_.log_ratio(expected()));
  return {value, value * sampled_.mean().std_error / std::abs(utility_.power() * expected())};
}

Estimate Welfare::effect_against(const Welfare& benchmark) const {
  BatchSums difference;
  difference.add(sampled_, 1 / expected());
  difference.add(benchmark.sampled_, -1 / benchmark.expected());
  const double ratio = cec().value / benchmark.cec().value;
  return {ratio - 1, ratio * difference.mean().std_error / std::abs(utility_.power())};
}

std::vector<Welfare> remaining_welfare(std::vector<Welfare> flows, std::span<const double> shares) {
  for (int t = count_of(flows) - 2; t >= 0; --t) {
    flows[t].scale(shares[t]);
    flows[t].add(1 - shares[t], flows[t + 1]);
  }
  return flows;
}

void add_gap_correlation(const Surface& value_at_retirement, const Features& features,
                         std::span<const double> wealth, std::span<const double> gap,
                         Welfare& correction) {
  for (const double sign : {1.0, -1.0}) {
    std::vector<double> hit(wealth.size());
    for (std::size_t p = 0; p < hit.size(); ++p) hit[p] = wealth[p] * simd::exp(sign * gap[p]);
    correction.add(sign / 2, value_at_retirement.levels(hit, features));
  }
}

void check_against_simulation(const Estimate& backward, const Estimate& simulated,
                              Warnings& warnings) {
  const double allowed = 3 * simulated.std_error + kCheckTolerance * backward.value;
  if (std::abs(backward.value - simulated.value) <= allowed) return;
  warnings.push_back(
      {"solver_check", "solver.quality",
       fmt::format("The solver's certainty equivalent is {:.5g}, but simulating its policy gives "
                   "{:.5g} (standard error {:.2g}). Treat the welfare figures as rough.",
                   backward.value, simulated.value, simulated.std_error)});
}

}  // namespace glidelab
