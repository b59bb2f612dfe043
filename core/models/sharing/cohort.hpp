#pragma once

#include <vector>

#include "models/sharing/inputs.hpp"
#include "solver/backward.hpp"
#include "solver/forward.hpp"
#include "solver/welfare.hpp"

namespace glidelab::sharing {

/// One calendar year's returns and shocks, which all generations share.
struct World {
  World(const Inputs& inputs, const Lattice& lattice, const MarketPaths& paths);

  MarketYear market;
  /// Per person, over this year: the shocks to the overall index and to the workers' index against
  /// the retirees', and the lasting shock to the log real wage.
  std::vector<double> overall;
  std::vector<double> group;
  std::vector<double> lasting;
  /// The transitory shock to next year's log wage.
  std::vector<double> transitory;
};

/// One generation on all paths. A year is `spend`, then `invest`, then any transfers.
class Cohort {
 public:
  Cohort(const Inputs& inputs, const Policy& policy);

  /// Years since it started work.
  [[nodiscard]] int year() const { return year_; }
  void follow(const Policy& policy) { policy_ = &policy; }
  /// Measures the gap between the groups' indices from now on.
  void reset_gap() { gap_.assign(gap_.size(), 0); }

  /// Gives the log of real consumption, at the cohort's own prices.
  std::vector<double> spend(const World& world);
  /// Moves on to the next year, and collects its wage.
  void invest(const World& world);

  /// The solver's unit of account as `invested()` arrives, or nothing where it is 1.
  [[nodiscard]] std::vector<double> arrival_units() const;
  /// The gap before the year that `world` has just added.
  [[nodiscard]] double past_gap(std::size_t path, const World& world) const {
    return gap_[path] - world.group[path];
  }

  /// Savings after the market's return, before unhedgeable inflation: the base of a transfer.
  [[nodiscard]] const std::vector<double>& invested() const { return invested_; }
  /// Wealth and this year's wage.
  [[nodiscard]] std::vector<double>& cash() { return cash_; }
  [[nodiscard]] const std::vector<double>& cash() const { return cash_; }
  [[nodiscard]] const std::vector<Weights>& weights() const { return weights_; }

 private:
  [[nodiscard]] std::vector<double> units() const;

  const Inputs* inputs_;
  const Policy* policy_;
  int year_ = 0;
  std::vector<double> cash_;
  std::vector<double> invested_;
  /// The wage's lasting level, with and without last year's unhedgeable shock.
  std::vector<double> wage_level_;
  std::vector<double> arrival_level_;
  std::vector<double> gap_;
  std::vector<Weights> weights_;
};

}  // namespace glidelab::sharing
