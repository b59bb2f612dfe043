#pragma once

#include <array>
#include <span>
#include <vector>

#include "market/market.hpp"
#include "market/path_table.hpp"

namespace glidelab {

/// How a pot is paid out. A variable annuity stays invested.
enum class Payout { kRealAnnuity, kNominalAnnuity, kVariableAnnuity };

/// A stream of expected payments, priced off a market's bonds: ä = Σ payment(k) P(k, state).
class Annuity {
 public:
  /// Payment k is due in k years. `curve` has the bonds by maturity, on a state of so many factors.
  Annuity(std::span<const BondLoading> curve, int factors, std::span<const double> payments);
  Annuity(const Market& market, BondKind kind, std::span<const double> payments)
      : Annuity(market.curve(kind), market.factors(), payments) {}

  /// From a yearly rate of payment for each month, the first of which starts in `deferred` months.
  /// A month's payment is shared between the two nearest whole maturities.
  static Annuity monthly(std::span<const BondLoading> curve, int factors,
                         std::span<const double> rates, int deferred = 0);

  [[nodiscard]] double price(const StateVector& state) const;
  [[nodiscard]] Column prices(const States& states) const;

  /// Log prices to second order around the mean state, at a tenth of the work. At three standard
  /// deviations of the interest rate they are off by some tenths of a percent.
  [[nodiscard]] Column approximate_log_prices(const States& states) const;

 private:
  /// Per payment, padded to whole SIMD packs.
  std::vector<double> amounts_;
  std::array<std::vector<double>, kMaxFactors> loadings_;
  int factors_;
};

}  // namespace glidelab
