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
  // The bounds leave room to square a sum of utilities.
  simd::transform(log_levels, [&](simd::Pack level) {
    return simd::clamp(utility_.relative(level - log_reference_), 1e-140, 1e140);
  });
  add_relative(weight, log_levels);
}

void Welfare::add_relative(double weight, std::span<const double> utilities) {
  sampled_.add(BatchSums(utilities, kPathGroup), weight);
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
  return {value, sampled_.mean().std_error / expected() * value / std::abs(utility_.power())};
}

void Welfare::correct(Welfare retired, const Correction& correction) {
  // A small sample can make the part larger than the whole.
  retired.scale(std::min(expected() / retired.expected(), 1.0));
  add(correction.factor - 1, retired);
  sampled_.add(correction.noise, correction.factor * retired.expected());
}

BatchSums Welfare::relative_noise(const Welfare& benchmark) const {
  BatchSums difference;
  difference.add(sampled_, 1 / expected());
  difference.add(benchmark.sampled_, -1 / benchmark.expected());
  return difference;
}

Estimate Welfare::effect_against(const Welfare& benchmark) const {
  const double ratio = cec().value / benchmark.cec().value;
  return {ratio - 1,
          ratio * relative_noise(benchmark).mean().std_error / std::abs(utility_.power())};
}

std::vector<Welfare> remaining_welfare(std::vector<Welfare> flows, std::span<const double> shares) {
  for (int t = count_of(flows) - 2; t >= 0; --t) {
    flows[t].scale(shares[t]);
    flows[t].add(1 - shares[t], flows[t + 1]);
  }
  return flows;
}

Correction measure_gap_correction(const Welfare& empty, const Surface& value_at_retirement,
                                  const Features& features, std::span<const double> wealth,
                                  std::span<const double> gap) {
  const auto with_sign = [&](double sign) {
    std::vector<double> hit(wealth.size());
    for (std::size_t p = 0; p < hit.size(); ++p) hit[p] = wealth[p] * simd::exp(sign * gap[p]);
    Welfare welfare = empty;
    welfare.add(1, value_at_retirement.levels(hit, features));
    return welfare;
  };
  const Welfare truth = with_sign(1);
  const Welfare reversed = with_sign(-1);
  Correction correction{std::sqrt(truth.expected() / reversed.expected()),
                        truth.relative_noise(reversed)};
  correction.noise.scale(0.5);
  return correction;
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
