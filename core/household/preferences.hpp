#pragma once

#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab {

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

  /// (c / reference)^power, given log(c / reference).
  template <class Number>
  [[nodiscard]] Number relative(Number log_ratio) const {
    return simd::exp(power_ * log_ratio);
  }
  /// The inverse of `relative`.
  [[nodiscard]] double log_ratio(double relative) const { return simd::log(relative) / power_; }

 private:
  /// Log utility is the limit of a small power. This one gives certainty equivalents within 1e-7
  /// of that limit, and spares every formula a second case.
  static constexpr double kLeastPower = 3e-7;
  double power_;
};

/// The log of a certainty equivalent, and its derivative with respect to an amount of money.
struct LogValue {
  double level = 0;
  double slope = 0;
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
