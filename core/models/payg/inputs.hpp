#pragma once

#include <cstdint>

#include "household/person.hpp"

/// How a pay-as-you-go state pension changes the best portfolio: Heeringa (2008). Time is
/// continuous, borrowing is allowed, and life ends a year after the final age.
namespace glidelab::payg {

/// Something per asset: a share, or an amount.
struct Holdings {
  double indexed = 0;
  double stocks = 0;
  double nominal = 0;

  [[nodiscard]] Holdings operator*(double factor) const {
    return {indexed * factor, stocks * factor, nominal * factor};
  }
  [[nodiscard]] Holdings operator+(const Holdings& other) const {
    return {indexed + other.indexed, stocks + other.stocks, nominal + other.nominal};
  }
  [[nodiscard]] Holdings operator-(const Holdings& other) const {
    return {indexed - other.indexed, stocks - other.stocks, nominal - other.nominal};
  }
};

/// Real expected returns, and two shocks: to inflation, and to the real stock return.
struct Economy {
  double real_rate = 0;
  double stock_return = 0;
  double stock_volatility = 0;
  double nominal_rate = 0;
  double inflation = 0;
  double inflation_volatility = 0;
  double correlation = 0;

  [[nodiscard]] double stock_premium() const { return stock_return - real_rate; }
  /// Equation 4.
  [[nodiscard]] double nominal_premium() const {
    return nominal_rate - inflation + inflation_volatility * inflation_volatility - real_rate;
  }
};

/// Equation 25: a geometric Brownian motion on the same two shocks.
struct RealWage {
  double amount = 0;
  double growth = 0;
  double inflation_exposure = 0;
  double productivity_exposure = 0;
};

enum class Scheme { kNone, kDefinedContribution, kDefinedBenefit };

struct Inputs {
  Person person;
  Economy economy;
  RealWage wage;
  double tax_rate = 0;
  double benefit = 0;
  /// Workers per retiree.
  double support_ratio = 1;
  int paths = 0;
  std::uint64_t seed = 1;
};

}  // namespace glidelab::payg
