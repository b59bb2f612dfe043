#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "market/market.hpp"

namespace glidelab {

/// Lee and Carter (1992): the log death rate at age x in year t is level(x) + loading(x) index(t),
/// and the index is a random walk with drift. The loadings sum to one.
struct LeeCarter {
  int first_age = 0;
  std::vector<double> levels;
  std::vector<double> loadings;
  int last_year = 0;
  double last_index = 0;
  double drift = 0;
  double volatility = 0;

  [[nodiscard]] double projected_index(int year) const {
    return last_index + drift * (year - last_year);
  }
  [[nodiscard]] double loading(int age) const {
    return loadings[std::clamp(age - first_age, 0, static_cast<int>(loadings.size()) - 1)];
  }
  /// The chance of living another year. Ages outside the table take its nearest row.
  [[nodiscard]] double survival(int age, double index) const;
};

/// The chance of being alive at each age from `from_age` to `final_age`, for someone alive at the
/// first. `year` is when they reach that age. With `improves`, later ages get later years' rates.
std::vector<double> survival_curve(const LeeCarter& mortality, int from_age, int final_age,
                                   int year, bool improves);

/// A stream of one unit a year, each paid with some probability, priced off a market's bonds.
class Annuity {
 public:
  /// Payment k is due in k years.
  Annuity(const Market& market, BondKind kind, std::span<const double> probabilities);

  [[nodiscard]] double price(const StateVector& state) const;

 private:
  /// Per payment, padded to whole SIMD packs.
  std::vector<double> amounts_;
  std::array<std::vector<double>, kMaxFactors> loadings_;
  int factors_;
};

}  // namespace glidelab
