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

  void members(auto& visit) {
    visit(consumption, wealth, income, portfolio, weighted_saving, weighted_wages);
  }
};

/// What a simulation leaves.
struct Lived {
  /// Of the simulated consumption from each year on. Just today's if there are `arrivals`.
  std::vector<Welfare> realised;
  /// The solver's value of what people start each year with, if welfare comes from that. Of the
  /// years that the scope does not need, it is left at nothing.
  std::vector<Welfare> arrivals;
  Correction gap_correction;
  Trajectories trajectories;

  void members(auto& visit) { visit(realised, arrivals, gap_correction, trajectories); }
};

void pool(Lived& total, const Lived& part, double share);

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

  void live_year(const MarketPaths& paths, const MarketYear& market, const YearShocks& shocks);

  [[nodiscard]] bool have_ended() const { return wealth_.empty(); }
  [[nodiscard]] Lived result() &&;

 private:
  [[nodiscard]] Welfare no_welfare() const;
  /// The solver's unit of account on each path, or empty where it is 1.
  [[nodiscard]] std::vector<double> units(int year) const;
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
  std::vector<Weights> weights_;
  /// The lasting wage over its median: by its shocks, and by the hedgeable index if it follows
  /// that.
  std::vector<double> wage_level_;
  std::vector<double> lasting_shock_;
  /// Empty without a `tail_guide`.
  std::vector<double> log_likelihood_;

  std::vector<Welfare> flows_;
  Lived lived_;
};

}  // namespace glidelab::lifecycle
