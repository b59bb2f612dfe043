#pragma once

#include <span>
#include <vector>

#include "household/preferences.hpp"
#include "numerics/statistics.hpp"
#include "solver/surface.hpp"

namespace glidelab {

/// A sampled factor on something that the solver values exactly, for what the solver leaves out.
struct Correction {
  /// True expected utility in retirement, over what the solver takes it to be.
  double factor = 1;
  /// The factor's relative sampling error.
  BatchSums noise;

  void members(auto& visit) { visit(factor, noise); }
};

void pool(Correction& total, const Correction& part, double share);

/// Expected utility relative to a reference level: an exact part plus a sampled part. Variants of
/// a scenario are sampled on the same paths, so their differences have little noise.
class Welfare {
 public:
  Welfare(const PowerUtility& utility, double log_reference)
      : utility_(utility), log_reference_(log_reference) {}
  /// To be overwritten.
  Welfare() : Welfare(PowerUtility(1), 0) {}

  /// Nothing yet, with the same utility and reference.
  [[nodiscard]] Welfare emptied() const { return {utility_, log_reference_}; }

  /// Adds `weight` times the utility of a certain level.
  void add(double weight, double log_level);
  /// Adds `weight` times the mean utility of a level per path.
  void add(double weight, std::vector<double> log_levels);
  /// Adds `weight` times the mean of utilities that are already relative to the reference.
  void add_relative(double weight, std::span<const double> utilities);
  /// Adds `weight` times another welfare with the same reference.
  void add(double weight, const Welfare& other);
  void scale(double factor);
  /// Applies the correction to `retired`, which is a part of this welfare.
  void correct(Welfare retired, const Correction& correction);
  /// The difference of the two samples, each over its own expectation.
  [[nodiscard]] BatchSums relative_noise(const Welfare& benchmark) const;

  /// The certainty equivalent, if the weights added sum to one.
  [[nodiscard]] Estimate cec() const;
  /// The ratio of the certainty equivalents, minus one.
  [[nodiscard]] Estimate effect_against(const Welfare& benchmark) const;

  /// Relative to the reference level's.
  [[nodiscard]] double expected() const;

  void members(auto& visit) { visit(utility_, log_reference_, exact_, sampled_); }
  friend void pool(Welfare& total, const Welfare& part, double share);

 private:
  [[nodiscard]] double cec_at(double expected) const;
  /// Of a certainty equivalent. One means that nothing is known.
  [[nodiscard]] double relative_error(double of_utility) const;

  PowerUtility utility_;
  double log_reference_;
  double exact_ = 0;
  BatchSums sampled_;
};

/// Welfare from each year on, given each year's own and its share of the remaining weight.
std::vector<Welfare> remaining_welfare(std::vector<Welfare> flows, std::span<const double> shares);

/// What backward induction misses about the gap between the workers' and the retirees' indices.
///
/// The policy treats the gap as independent of wealth. In truth, years in which workers' prices ran
/// ahead both eroded savings and widened the gap in their favour. The log of expected utility in
/// retirement is linear in that correlation, so independence lies halfway between the truth and
/// what a gap of the opposite sign would give.
/// Takes wealth at retirement before the gap hits.
Correction measure_gap_correction(const Welfare& empty, const Surface& value_at_retirement,
                                  const Features& features, std::span<const double> wealth,
                                  std::span<const double> gap);

}  // namespace glidelab
