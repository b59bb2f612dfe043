#pragma once

#include <vector>

#include "market/paths.hpp"

namespace glidelab {

/// One figure per path.
using Column = std::vector<double>;

/// The market's state on every path at one moment.
struct States {
  int paths = 0;
  StateVector mean{};
  /// From the mean, per factor.
  std::vector<Column> deviations;
  bool vary = false;

  [[nodiscard]] StateVector on_path(int path) const {
    StateVector state = mean;
    for (std::size_t i = 0; i < deviations.size(); ++i) state[i] += deviations[i][path];
    return state;
  }
};

/// Market paths that are kept, so that many plans can be followed on them. Neighbours are
/// antithetic. Months count from today, and within a year every logarithm moves in a straight line.
class PathTable {
 public:
  /// `assets` are log real returns.
  PathTable(const Market& market, std::vector<AffineForm> assets, int paths);

  /// Adds the year that `paths` has reached. The state at its end comes with the next.
  void record(const MarketPaths& paths);

  [[nodiscard]] int paths() const { return paths_; }
  /// An asset's gross real return over a whole year.
  [[nodiscard]] const Column& growth(int asset, int year) const { return growth_[year][asset]; }
  /// Between two months of the same year.
  [[nodiscard]] Column growth(int asset, int from, int to) const;
  /// What a unit of today's money still buys.
  [[nodiscard]] Column money_value(double month) const;
  [[nodiscard]] States states(int month) const;

 private:
  AffineForm inflation_;
  std::vector<AffineForm> assets_;
  int paths_;
  /// By year.
  std::vector<std::vector<Column>> growth_;
  std::vector<std::vector<Column>> states_;
  std::vector<Column> log_money_;
};

}  // namespace glidelab
