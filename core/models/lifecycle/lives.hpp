#pragma once

#include <optional>
#include <vector>

#include "models/lifecycle/problem.hpp"
#include "solver/backward.hpp"
#include "solver/forward.hpp"
#include "solver/welfare.hpp"

namespace glidelab::lifecycle {

/// The shocks of one simulated year, shared by all variants.
struct YearShocks {
  YearShocks(const MarketPaths& paths, const Inputs& inputs);

  InflationDraws inflation;
  /// The log shock to next year's wage, apart from unhedgeable inflation.
  std::vector<double> wage;
  /// The standard normal of its lasting shock.
  std::vector<double> lasting;
};

/// What a simulation keeps beyond welfare.
struct Trajectories {
  std::vector<Fan> consumption;
  std::vector<Fan> wealth;
  std::vector<Fan> income;
  PortfolioFans portfolio;
  /// Equation 32: saving and wages, each weighted by the price of a bond that ends at retirement.
  BatchSums weighted_saving;
  BatchSums weighted_wages;
};

/// People who follow one policy under one kind of unhedgeable inflation, a year at a time.
class Lives {
 public:
  struct Setup {
    const Inputs& inputs;
    const IncomePath& income;
    const Survival& survival;
    UnhedgeableInflation inflation;
    const Problem& problem;
    const Policy& policy;
    /// If given, welfare comes from its values; otherwise from the simulated consumption.
    const Solution* values;
    /// Utility is counted relative to this.
    double log_reference;
    bool keep_trajectories;
    /// Whether to value the simulated consumption beside `values`.
    bool keep_flows;
    /// The last year of whose start the welfare is needed, if the lives may end there.
    std::optional<int> last_year;
    /// If given, lasting wage shocks are drawn from the side on which this solution's welfare
    /// rests, and weighted back. Such lives give welfare, and no trajectories.
    const Solution* tail_guide = nullptr;
  };

  Lives(const Setup& setup, int paths);

  /// `weights` holds first guesses on entry, and this year's weights on return.
  void live_year(const MarketPaths& paths, const MarketYear& market, const YearShocks& shocks,
                 std::vector<Weights>& weights);

  /// After the last year: welfare of the remaining life from each year on, as seen today. The
  /// correction for the gap is taken from `gap_source`.
  [[nodiscard]] std::vector<Welfare> remaining_life(const Lives& gap_source) const;
  /// The same from simulated consumption, which is kept along with the trajectories.
  [[nodiscard]] std::vector<Welfare> realised() const;
  /// Today's CEC by a solution's own value, without the gap's correction.
  [[nodiscard]] double cec_of(const Solution& solution) const;
  [[nodiscard]] const Trajectories& trajectories() const { return trajectories_; }

  /// Of lives that have ended.
  friend void pool(Lives& total, const Lives& part, double share);

 private:
  [[nodiscard]] Welfare no_welfare() const;
  /// The solver's unit of account on each path, or empty where it is 1.
  [[nodiscard]] std::vector<double> units(int year) const;
  /// Adds to the solver's values what they leave out: fixed consumption, and the gap's
  /// correlation with wealth.
  [[nodiscard]] std::vector<Welfare> whole_life(std::vector<Welfare> values,
                                                const Correction& gap) const;
  void value_arrival(int year, const Features& features);
  void arrive(int year, const Features& features);
  void shock_lasting_wage(int year, const Features& features);
  /// Adds the utility of a level per path, weighted by the path's likelihood ratio.
  void add_to(Welfare& welfare, double weight, std::vector<double> log_levels) const;
  /// Opens the year's welfare with the bequest of those who have just died.
  void value_bequest(int year);
  void end();
  void record(const MarketPaths& paths, const std::vector<double>& consumption);

  Setup setup_;
  PersonalPrices prices_;
  /// The pending change in purchasing power, and shock to the wage, from the year just ended.
  std::vector<double> price_change_;
  std::vector<double> wage_shock_;
  std::vector<double> wealth_;
  std::vector<double> income_;
  /// The lasting wage over its median: by its shocks, and by the hedgeable index if it follows
  /// that.
  std::vector<double> wage_level_;
  std::vector<double> lasting_shock_;
  /// Empty without a `tail_guide`.
  std::vector<double> log_likelihood_;

  std::vector<Welfare> flows_;
  std::vector<Welfare> arrivals_;
  Correction gap_correction_;
  Trajectories trajectories_;
};

}  // namespace glidelab::lifecycle
