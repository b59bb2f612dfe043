#pragma once

#include <vector>

#include "market/outlook.hpp"
#include "models/dc/inputs.hpp"
#include "pension/bridge.hpp"
#include "solver/problem.hpp"

namespace glidelab::dc {

/// One year of retirement, apart from the pot.
struct RetiredYear {
  /// Seen from the first year of retirement.
  double survival = 1;
  /// Survival times discount.
  double weight = 1;
  bool bridged = false;
  double state_pension = 0;
  /// The state pension and other pensions that keep their value.
  double indexed = 0;
  /// Pensions fixed in money: their amount, and its median value in today's money.
  double unindexed = 0;
  double eroded = 0;

  [[nodiscard]] double income() const { return indexed + eroded; }
};

/// Income from retirement on. Years count from the first year of retirement.
class Retirement {
 public:
  /// If the pot may stay empty, years with no income at all get no weight: else welfare would be
  /// zero.
  Retirement(const Inputs& inputs, bool has_pot);

  [[nodiscard]] const std::vector<RetiredYear>& years() const { return years_; }
  [[nodiscard]] double total_weight() const;
  [[nodiscard]] bool has_other_income() const;
  /// The last year from today with a pension that is fixed in money, or -1.
  [[nodiscard]] int last_unindexed_year() const { return last_unindexed_; }

  /// The log of what a unit of today's money buys after some years from today.
  [[nodiscard]] Normal money_value(int years) const;

  /// Of 1 a year from that year on, for life or during the bridge.
  [[nodiscard]] std::vector<double> expected_payments(int from, bool only_bridge) const;

  /// Under a fixed annuity only year 0 has prices.
  [[nodiscard]] AnnuityPrices prices(int year, const StateVector& state) const;

  /// Welfare of buying a fixed annuity with the pot, over all later inflation. `log_money` is the
  /// value of money at retirement, over its median.
  [[nodiscard]] ValueCurve annuity_value(const StateVector& state, double log_money) const;

 private:
  const Inputs& inputs_;
  std::vector<RetiredYear> years_;
  std::vector<Annuity> bridges_;
  std::vector<Annuity> lifelong_;
  std::vector<CumulativeGrowth> inflation_;
  int last_unindexed_ = -1;
};

}  // namespace glidelab::dc
