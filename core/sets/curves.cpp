#include "sets/curves.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/size.hpp"

namespace glidelab::sets {
namespace {

/// A row per maturity from 0: what each given yield adds to the log price.
Matrix price_weights(const Yields& yields) {
  std::vector<double> given;
  for (const auto& entry : yields) given.push_back(entry.first);
  Matrix weights = Matrix::Zero(kMaxMaturity + 1, count_of(given));
  for (int n = 1; n <= kMaxMaturity; ++n) {
    const int after =
        static_cast<int>(std::lower_bound(given.begin(), given.end(), n) - given.begin());
    const int upper = std::min(after, count_of(given) - 1);
    const int lower = std::max(after - 1, 0);
    const double along = upper == lower ? 1 : (n - given[lower]) / (given[upper] - given[lower]);
    weights(n, lower) -= n * (1 - along);
    weights(n, upper) -= n * along;
  }
  return weights;
}

}  // namespace

void fit_curves(Yields yields, ScenarioSet& set) {
  // As deviations of a yield: the rounding of a float, and what would move a pension by half a
  // percent.
  constexpr double kNoise = 1e-7;
  constexpr double kMaterial = 5e-4;
  const Matrix weights = price_weights(yields);
  const int cells = count_of(yields.begin()->second);
  const int span = set.is_history ? cells : set.scenarios;
  Matrix deviations(cells, count_of(yields));
  int column = 0;
  for (auto& entry : yields) {
    deviations.col(column++) =
        Eigen::Map<Eigen::VectorXf>(entry.second.data(), cells).cast<double>();
    entry.second = {};
  }
  for (int first = 0; first < cells; first += span) {
    const Eigen::RowVectorXd mean = deviations.middleRows(first, span).colwise().mean();
    deviations.middleRows(first, span).rowwise() -= mean;
    const Vector prices = weights * mean.transpose();
    set.intercepts.emplace_back(prices.begin(), prices.end());
  }

  Matrix covariance = deviations.transpose().lazyProduct(deviations) / cells;
  const auto unexplained = [&] { return std::sqrt(std::max(covariance.diagonal().mean(), 0.0)); };
  set.loadings.resize(kMaxMaturity + 1);
  for (int factor = 0; factor < kMaxFactors && unexplained() > kNoise; ++factor) {
    const Vector direction = leading_eigenvector(covariance);
    covariance -= direction.dot(covariance * direction) * direction * direction.transpose();
    const Eigen::VectorXf state = (deviations * direction).cast<float>();
    set.states.emplace_back(state.begin(), state.end());
    for (int n = 1; n <= kMaxMaturity; ++n) set.loadings[n][factor] = weights.row(n).dot(direction);
  }
  if (unexplained() <= kMaterial) return;
  set.warnings.push_back({"curve_approximated", "",
                          fmt::format("The yields move in over four ways. Those four miss them by "
                                      "{:.2f} percentage points on average.",
                                      100 * unexplained())});
}

}  // namespace glidelab::sets
