#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "base/size.hpp"
#include "market/column_cache.hpp"
#include "market/paths.hpp"
#include "market/scenario_set.hpp"

namespace glidelab {

/// The market's state on every path at one moment.
struct States {
  int paths = 0;
  StateVector mean{};
  std::shared_ptr<const std::vector<Column>> factors;
  bool vary = false;

  [[nodiscard]] StateVector on_path(int path) const {
    StateVector state{};
    for (std::size_t i = 0; i < factors->size(); ++i) state[i] = (*factors)[i][path];
    return state;
  }
};

/// Market paths that are kept, so that many plans can be followed on them. Neighbours may
/// depend on each other, as antithetic paths do. Months count from today, and within a year every
/// logarithm moves in a straight line.
class PathTable {
 public:
  /// `assets` are log real returns.
  PathTable(const Market& market, std::vector<AffineForm> assets, int paths);

  /// From some of a set's scenarios. The assets are cash, stocks and the bonds. The real curve is
  /// the nominal one less the set's mean inflation.
  PathTable(const ScenarioSet& set, std::span<const int> scenarios, const std::vector<Bond>& bonds,
            int years);

  /// Adds the year that `paths` has reached. The state at its end comes with the next.
  void record(const MarketPaths& paths);

  [[nodiscard]] int paths() const { return paths_; }
  /// An asset's gross real return over a whole year.
  [[nodiscard]] const Column& growth(int asset, int year) const { return *growth_[year][asset]; }
  /// What a unit of today's money still buys.
  [[nodiscard]] Column money_value(double month) const;
  [[nodiscard]] States states(int month) const;
  /// Bond prices by maturity, as functions of that month's state.
  [[nodiscard]] std::vector<BondLoading> curve(BondKind kind, int month) const;
  [[nodiscard]] int factors() const { return count_of(*states_.front().factors); }
  [[nodiscard]] int years() const { return count_of(growth_); }
  /// For what others work out from these paths.
  [[nodiscard]] ColumnCache& cache() const { return cache_; }

  /// These make another world of it. Each changes only what it names.
  void add_to_log_return(int asset, int from_year, int until_year, double change);
  void add_to_inflation(int from_year, int until_year, double change);
  /// At the start of a year, by maturity.
  void add_to_log_prices(BondKind kind, int year, std::span<const double> changes);
  /// From the end of the first year on.
  void add_to_yields(BondKind kind, double change);

 private:
  AffineForm inflation_;
  std::vector<AffineForm> assets_;
  int paths_;
  /// By year. A copy of the table shares what it does not change.
  std::vector<std::vector<std::shared_ptr<const Column>>> growth_;
  std::vector<States> states_;
  std::vector<std::shared_ptr<const Column>> log_money_;
  bool starts_vary_ = false;

  struct Curve {
    std::vector<BondLoading> loadings;
    /// What each year adds to the log prices. Empty for a market, whose prices keep one form.
    std::vector<std::vector<double>> offsets;
  };
  /// By `BondKind`.
  std::array<Curve, 2> curves_;
  mutable ColumnCache cache_;
};

}  // namespace glidelab
