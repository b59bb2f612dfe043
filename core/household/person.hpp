#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace glidelab {

/// Ages are whole years. Year 0 is the present one.
struct Person {
  int age = 25;
  int retirement_age = 65;
  int final_age = 84;  ///< the last year of consumption
  double risk_aversion = 5;
  double time_preference = 0;
  double wealth = 0;  ///< without this year's income

  [[nodiscard]] int years() const { return final_age - age + 1; }
  /// Also the first year of retirement.
  [[nodiscard]] int working_years() const { return std::max(retirement_age - age, 0); }
  [[nodiscard]] double discount(int years) const { return std::exp(-time_preference * years); }

  [[nodiscard]] double discounted_years(int years) const {
    double sum = 0;
    for (int t = 0; t < years; ++t) sum += discount(t);
    return sum;
  }

  /// Each year's share of the discounted life that remains.
  [[nodiscard]] std::vector<double> remaining_shares() const {
    std::vector<double> shares(years(), 1);
    for (int t = years() - 2; t >= 0; --t) shares[t] = 1 / (1 + discount(1) / shares[t + 1]);
    return shares;
  }

  bool operator==(const Person&) const = default;
};

}  // namespace glidelab
