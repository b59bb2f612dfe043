#pragma once

#include <array>
#include <optional>
#include <vector>

#include "numerics/linear_algebra.hpp"

namespace glidelab {

constexpr int kMaxFactors = 4;
/// One per factor, and one each for the price index, stocks and the interest within a year.
constexpr int kMaxShocks = kMaxFactors + 3;
/// The longest maturity that is priced: an annuity from age 18 to age 120.
constexpr int kMaxMaturity = 102;

/// Entries beyond the market's own number of factors or shocks are zero.
using StateVector = std::array<double, kMaxFactors>;
using ShockVector = std::array<double, kMaxShocks>;

template <std::size_t Size>
double dot(const std::array<double, Size>& a, const std::array<double, Size>& b) {
  double sum = 0;
  for (std::size_t i = 0; i < Size; ++i) sum += a[i] * b[i];
  return sum;
}

StateVector to_state(const Vector& values);
Vector to_vector(const StateVector& state, int factors);

/// Log price of a zero-coupon bond as a function of the market state: a + b'x.
struct BondLoading {
  double a = 0;
  StateVector b{};

  bool operator==(const BondLoading&) const = default;

  [[nodiscard]] double log_price(const StateVector& state) const { return a + dot(b, state); }
};

/// Something realised over one year, as a function of the state at its start and of the year's
/// independent standard normal shocks: constant + state'x + shock'e.
struct AffineForm {
  double constant = 0;
  StateVector state{};
  ShockVector shock{};

  bool operator==(const AffineForm&) const = default;

  [[nodiscard]] double expected(const StateVector& x) const { return constant + dot(state, x); }
  [[nodiscard]] double operator()(const StateVector& x, const ShockVector& e) const {
    return expected(x) + dot(shock, e);
  }
  [[nodiscard]] double variance() const { return dot(shock, shock); }
  /// The part that is not known at the start of the year.
  [[nodiscard]] AffineForm surprise() const { return {0, {}, shock}; }
};

AffineForm operator+(AffineForm left, const AffineForm& right);
AffineForm operator*(double factor, AffineForm form);
inline AffineForm operator-(const AffineForm& left, const AffineForm& right) {
  return left + -1.0 * right;
}

/// One year of the market under one probability measure.
struct Transition {
  int shocks = 0;
  std::array<AffineForm, kMaxFactors> next_state{};
  AffineForm inflation;     ///< change in the log of the hedgeable price index
  AffineForm stock_return;  ///< change in the log of the stock index
  AffineForm interest;      ///< log growth of a bank account

  bool operator==(const Transition&) const = default;

  /// From a step whose rows are the factors, inflation, the stock return and, if present, interest.
  static Transition from(const GaussianStep& step, int factors);

  /// a + b'x at the end of the year.
  [[nodiscard]] AffineForm at_year_end(const BondLoading& loading) const;
  [[nodiscard]] StateVector advance(const StateVector& state, const ShockVector& shock) const;
};

enum class BondKind { kNominal, kIndexLinked };

struct Bond {
  BondKind kind = BondKind::kNominal;
  int maturity = 1;

  bool operator==(const Bond&) const = default;
};

/// What every kind of market gives the models: a Gaussian year, and log-affine prices.
class Market {
 public:
  Market() = default;
  Market(int factors, const StateVector& initial_state, const Transition& physical,
         const Transition& risk_neutral, std::optional<double> ultimate_forward_rate);

  bool operator==(const Market&) const = default;

  [[nodiscard]] int factors() const { return factors_; }
  [[nodiscard]] const StateVector& initial_state() const { return initial_state_; }
  [[nodiscard]] const Transition& physical() const { return physical_; }
  [[nodiscard]] const Transition& risk_neutral() const { return risk_neutral_; }
  /// The limit of the nominal yield as the maturity grows, if there is one.
  [[nodiscard]] std::optional<double> ultimate_forward_rate() const { return ultimate_rate_; }

  [[nodiscard]] Market starting_at(const StateVector& state) const;
  /// With other log prices today, by maturity. They move with the state as before.
  [[nodiscard]] Market priced_at(BondKind kind, const std::vector<double>& log_prices) const;

  /// An index-linked bond pays one unit of the hedgeable price index, and is priced in such units.
  [[nodiscard]] const BondLoading& loading(const Bond& bond) const;
  /// The same by maturity, from 0 to kMaxMaturity.
  [[nodiscard]] const std::vector<BondLoading>& curve(BondKind kind) const {
    return kind == BondKind::kNominal ? nominal_ : index_linked_;
  }
  /// Today.
  [[nodiscard]] double price(const Bond& bond) const;
  /// Continuously compounded.
  [[nodiscard]] double yield(const Bond& bond, const StateVector& state) const;
  /// Log nominal return of buying the bond and selling it a year later.
  [[nodiscard]] AffineForm log_return(const Bond& bond) const;

  /// Prices, for maturities 0 to `longest`, of a payment that grows each year by exp(growth),
  /// where `growth` is in terms of the risk-neutral shocks:
  /// P(n, x) = E*[exp(growth - interest) P(n - 1, x')].
  [[nodiscard]] std::vector<BondLoading> price_growing_payment(const AffineForm& growth,
                                                               int longest) const;

  /// Whether a factor bears on any price or on any later year.
  [[nodiscard]] bool matters(int factor) const;

 private:
  int factors_ = 0;
  StateVector initial_state_{};
  Transition physical_;
  Transition risk_neutral_;
  std::optional<double> ultimate_rate_;
  std::vector<BondLoading> nominal_;
  std::vector<BondLoading> index_linked_;
};

/// The normal distribution of the state.
struct StateDistribution {
  Vector mean;
  Matrix covariance;
};

/// The state's distribution in years 0 to `years - 1`, from the market's initial state.
std::vector<StateDistribution> state_distributions(const Market& market, int years);

/// The state's distribution in the long run.
StateDistribution stationary_distribution(const Market& market);

}  // namespace glidelab
