#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "household/preferences.hpp"
#include "market/market.hpp"
#include "numerics/interpolation.hpp"
#include "numerics/simplex_qp.hpp"
#include "solver/own_states.hpp"

namespace glidelab {

/// One outcome of the shocks at the start of a year that are independent of the market.
struct Arrival {
  double probability = 1;
  /// Cash = wealth_factor * wealth + income.
  double wealth_factor = 1;
  double income = 0;
  /// Consumed on top of what comes out of cash. Only in years with a payout rule.
  double outside_consumption = 0;
  /// Log growth of the unit in which all amounts are counted, as after a permanent wage shock.
  double log_scale = 0;
  /// The own state after these shocks.
  OwnState own{};
};

/// Welfare as a function of cash, in each SIMD lane.
using ValueCurve = std::function<LogValues(simd::Pack)>;

/// The cushion of someone who chooses consumption: welfare bends most within this share of a year's
/// income from zero wealth.
constexpr double kCushionPerIncome = 0.4;

/// Market-driven losses of income can take wealth below zero. It counts as no less than this times
/// a grid's offset, so that log(wealth + offset) exists.
constexpr double kLeastWealthPerOffset = -0.75;

/// A year has three stages: arrive, spend, invest.
struct Year {
  std::vector<Arrival> arrivals{Arrival{}};
  /// Where the person has an own state, this takes the place of `arrivals`. Such a year needs a
  /// `payout` or a `final_value`.
  std::function<std::vector<Arrival>(const OwnState&)> arrivals_from;
  /// If given, the solution also values someone who starts in this year, with this and no shock.
  std::optional<Arrival> start;
  /// The cushion: wealth well below this hardly changes welfare. Zero if the person cannot do
  /// without wealth.
  double cushion = 0;
  /// If above zero, a bequest keeps wealth above this, and the grid starts here.
  double least_wealth = 0;
  /// The grid of wealth on arrival, from a model that knows better than `wealth_grids`.
  std::optional<LogGrid> grid;

  /// Weight of this year's utility: discount times survival. With a `final_value`, the weight of
  /// all the years that it stands for.
  double weight = 0;
  /// The weight of what those who died in the year before left: their wealth on arrival, over
  /// `Problem::bequest`.
  double bequest_weight = 0;
  /// What is taken out of cash, given the state. Empty lets the person choose.
  std::function<PiecewiseLinear(const StateVector&)> payout;
  /// In the last year only: welfare from then on. Without it, the last year consumes all cash.
  std::function<ValueCurve(const StateVector&, const OwnState&)> final_value;

  /// Log growth of the unit of account over this year, as far as the market drives it.
  AffineForm log_scale;
  /// Next year's income rises by exposed_income * (exp(income_surprise'shocks) - 1).
  ShockVector income_surprise{};
  double exposed_income = 0;

  /// The own states in which this year's investment is solved, and next year's arrival.
  OwnGrid own;
  /// How the market moves them over this year.
  std::array<AffineForm, kOwnStates> own_change{};
};

/// Portfolio weights as a function of the year and the amount invested. That amount is counted in
/// units of the first own state's level, the lasting wage.
using Plan = std::function<Weights(int year, double savings)>;

/// A household's problem. With v the certainty equivalent of the remaining life,
///
///   v(t, cash, x)^p = max a c^p + (1 - a) E[v(t + 1, (cash - c) w'R + income, x')^p],
///
/// over consumption c and long-only weights w, where p = 1 - risk_aversion and `a` is this year's
/// share of the remaining weight.
struct Problem {
  double risk_aversion = 5;
  double wealth = 0;
  /// Log real returns. Cash comes first, and stocks second.
  std::vector<AffineForm> assets;
  std::vector<Year> years;
  /// Whether `final_value` counts income that does not come out of cash.
  bool final_income = false;
  /// A bequest W is worth as much as this many years of consuming W over it.
  double bequest = 0;
  /// Empty lets the person choose the weights.
  Plan plan;

  /// Whether the person chooses consumption in this year.
  [[nodiscard]] bool chooses_consumption(int year) const {
    return !years[year].payout && year + 1 < count_of(years);
  }
};

/// Log real returns of cash, stocks and the given bonds, against the hedgeable price index.
std::vector<AffineForm> real_returns(const Market& market, const std::vector<Bond>& bonds);

/// For each year, a grid of wealth on arrival that follows the problem's amounts. It is also the
/// savings grid of the year before.
std::vector<LogGrid> wealth_grids(const Problem& problem, int points);

struct WeightShares {
  /// Of the weight from this year on, for someone who is alive.
  double consumption = 1;
  /// Of the same with the year's bequest.
  double bequest = 0;
};
std::vector<WeightShares> weight_shares(const Problem& problem);

}  // namespace glidelab
