#include "solver/welfare.hpp"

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

double Welfare::expected() const {
  const double mean = exact_ + sampled_.mean_value();
  // A control variate can push a very noisy sample below zero. All that is known then is its noise.
  return std::max(mean > 0 ? mean : sampled_.mean().std_error, 1e-140);
}

double Welfare::cec_at(double expected) const {
  return simd::exp(log_reference_ + utility_.log_ratio(expected));
}

double Welfare::relative_error(double of_utility) const {
  const double error = of_utility / std::abs(utility_.power());
  return error < 1 ? error : 1;
}

Estimate Welfare::cec() const {
  const double mean = expected();
  const double value = cec_at(mean);
  return {value, value * relative_error(sampled_.mean().std_error / mean)};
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
  const double ratio = cec_at(expected()) / benchmark.cec_at(benchmark.expected());
  return {ratio - 1, ratio * relative_error(relative_noise(benchmark).mean().std_error)};
}

void pool(Welfare& total, const Welfare& part, double share) {
  pool(total.exact_, part.exact_, share);
  pool(total.sampled_, part.sampled_, share);
}

void pool(Correction& total, const Correction& part, double share) {
  pool(total.factor, part.factor, share);
  pool(total.noise, part.noise, share);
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
    std::vector<double> hit(gap.begin(), gap.end());
    simd::transform(hit, [&](simd::Pack shock) { return simd::exp(sign * shock); });
    for (std::size_t p = 0; p < hit.size(); ++p) hit[p] *= wealth[p];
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

}  // namespace glidelab
