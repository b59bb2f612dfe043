#pragma once

#include <cmath>
#include <span>

#include "numerics/simd.hpp"

namespace glidelab {

/// The log of a certainty equivalent, and its derivative with respect to an amount of money.
struct LogValue {
  double level = 0;
  double slope = 0;
};

/// One in each SIMD lane.
struct LogValues {
  simd::Pack level;
  simd::Pack slope;
};

/// Constant relative risk aversion, u(c) = c^power / power with power = 1 - risk_aversion.
///
/// Welfare is always held as the log of a certainty equivalent, and utility only relative to a
/// reference level, so that neither a high risk aversion nor large amounts can underflow.
class PowerUtility {
 public:
  explicit PowerUtility(double risk_aversion)
      : power_(std::abs(1 - risk_aversion) < kLeastPower ? -kLeastPower : 1 - risk_aversion) {}

  [[nodiscard]] double power() const { return power_; }
  [[nodiscard]] double risk_aversion() const { return 1 - power_; }
  void members(auto& visit) { visit(power_); }

  /// (c / reference)^power, given log(c / reference).
  template <class Number>
  [[nodiscard]] Number relative(Number log_ratio) const {
    return simd::exp(power_ * log_ratio);
  }
  /// Calls `work` with a function that gives a pack of ratios c / reference their power. The usual
  /// whole powers take a few products.
  template <class Work>
  void with_power(Work work) const {
    constexpr double kMostFactors = 15;
    if (power_ > 0 || power_ < -kMostFactors || power_ != std::floor(power_))
      return work([*this](simd::Pack ratio) { return relative(simd::log(ratio)); });
    work([factors = static_cast<int>(-power_)](simd::Pack ratio) {
      const simd::Pack square = ratio * ratio;
      const simd::Pack fourth = square * square;
      simd::Pack product = (factors & 1) != 0 ? ratio : simd::splat(1);
      if ((factors & 2) != 0) product *= square;
      if ((factors & 4) != 0) product *= fourth;
      if ((factors & 8) != 0) product *= fourth * fourth;
      return 1.0 / product;
    });
  }
  /// The inverse of `relative`.
  [[nodiscard]] double log_ratio(double relative) const { return simd::log(relative) / power_; }

  /// In each lane, of outcomes with positive weights that lie `stride` apart.
  [[nodiscard]] LogValues certainty_equivalents(std::span<const double> weights,
                                                const LogValues* outcomes,
                                                std::size_t stride) const {
    if (weights.size() == 1) return *outcomes;
    // The outcome with the most extreme utility is the reference, so no term overflows.
    simd::Pack reference = outcomes->level;
    for (std::size_t i = 1; i < weights.size(); ++i) {
      const simd::Pack level = outcomes[i * stride].level;
      reference = power_ < 0 ? simd::min(reference, level) : simd::max(reference, level);
    }
    double total = 0;
    simd::Pack sum{};
    simd::Pack slope_sum{};
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const simd::Pack term = weights[i] * relative(outcomes[i * stride].level - reference);
      total += weights[i];
      sum += term;
      slope_sum += term * outcomes[i * stride].slope;
    }
    return {reference + simd::log(sum / total) / power_, slope_sum / sum};
  }

 private:
  /// Log utility is the limit of a small power. This one gives certainty equivalents within 1e-7
  /// of that limit, and spares every formula a second case.
  static constexpr double kLeastPower = 3e-7;
  double power_;
};

/// The certainty equivalent of weighted outcomes: years of life, or states of the world.
class CertaintyEquivalent {
 public:
  explicit CertaintyEquivalent(const PowerUtility& utility) : utility_(utility) {}

  void add(double weight, const LogValue& outcome) {
    if (weight <= 0) return;
    double term = weight;
    if (weight_ == 0) {
      reference_ = outcome.level;
    } else if (utility_.power() * (outcome.level - reference_) > kRebase) {
      const double shrink = utility_.relative(reference_ - outcome.level);
      sum_ *= shrink;
      slope_sum_ *= shrink;
      reference_ = outcome.level;
    } else {
      term *= utility_.relative(outcome.level - reference_);
    }
    weight_ += weight;
    sum_ += term;
    slope_sum_ += term * outcome.slope;
  }

  [[nodiscard]] LogValue value() const {
    return {reference_ + (sum_ == weight_ ? 0 : utility_.log_ratio(sum_ / weight_)),
            slope_sum_ / sum_};
  }

 private:
  /// An outcome that outweighs the reference by e^kRebase becomes the reference.
  static constexpr double kRebase = 50;
  PowerUtility utility_;
  double reference_ = 0;
  double weight_ = 0;
  double sum_ = 0;
  double slope_sum_ = 0;
};

}  // namespace glidelab
