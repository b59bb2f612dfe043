#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "market/market.hpp"
#include "market/matched_shocks.hpp"

namespace glidelab {

/// Paths come in groups of four: two antithetic market paths, each lived by two twins whose
/// unhedgeable shocks have opposite signs. First-order noise then cancels in every difference.
constexpr int kPathGroup = 4;

/// Index of the market path that a person's path lives in.
constexpr int market_of(int path) { return path / 2; }

/// The log likelihood ratio of a standard normal `draw` that has been moved by `shift`.
constexpr double log_likelihood_ratio(double draw, double shift) {
  return -shift * (draw + shift / 2);
}

/// Sources of randomness, each with its own stream per year.
enum class Stream { kMarket, kOverallInflation, kGroupInflation, kWage, kLastingWage };

/// Simulates the market a year at a time, so that memory does not grow with the horizon.
class MarketPaths {
 public:
  /// `paths` counts people, and is a multiple of kPathGroup.
  MarketPaths(const Market& market, int paths, std::uint64_t seed, Draws draws = {});

  [[nodiscard]] int paths() const { return paths_; }
  [[nodiscard]] int year() const { return year_; }
  /// The state at the start of this year, per market path.
  [[nodiscard]] std::vector<StateVector> states() const;

  /// The same per factor, by market path.
  [[nodiscard]] const std::vector<std::vector<double>>& factors() const { return states_; }

  /// This year's outcome of `form`, per market path.
  [[nodiscard]] std::vector<double> realise(const AffineForm& form) const;
  /// exp(form), per market path.
  [[nodiscard]] std::vector<double> growth(const AffineForm& form) const;

  /// This year's standard normal per person, opposite for twins.
  [[nodiscard]] std::vector<double> flipped_shocks(Stream stream) const;
  /// This year's standard normal per person, equal for twins and opposite in the antithetic market.
  [[nodiscard]] std::vector<double> shared_shocks(Stream stream) const;

  /// Importance sampling: adds to this year's shocks on each market path. Gives the log of each
  /// path's likelihood ratio, by which its outcomes must be weighted.
  std::vector<double> shift_shocks(std::vector<ShockVector> shifts);

  /// A caller that will not look at the market again can save the work of moving it.
  void next_year(bool move_market = true);

 private:
  [[nodiscard]] std::vector<double> draw(Stream stream, int count) const;
  void draw_market_shocks();

  Transition transition_;
  int paths_;
  std::uint64_t seed_;
  Draws draws_;
  int year_ = 0;
  /// Per factor, by market path.
  std::vector<std::vector<double>> states_;
  /// Per shock, by group.
  std::vector<std::vector<double>> shocks_;
  /// By market path, or empty.
  std::vector<ShockVector> shifts_;
};

}  // namespace glidelab
