#include "calibration/estimators/lee_carter.hpp"

#include <utility>

#include "calibration/estimators/regression.hpp"

namespace glidelab::calibration {

namespace {

/// Puts the fit in the missing cells until it settles. That gives the least squares of the others.
Matrix completed(const Matrix& log_rates) {
  constexpr int kMostRounds = 300;
  const auto is_missing = log_rates.array().isNaN();
  const Vector means = is_missing.select(0, log_rates).rowwise().sum().array() /
                       (!is_missing).cast<double>().rowwise().sum();
  Matrix whole = is_missing.select(means.replicate(1, log_rates.cols()), log_rates);
  for (int round = 0; round < kMostRounds && is_missing.any(); ++round) {
    const Vector levels = whole.rowwise().mean();
    const Matrix deviations = whole.colwise() - levels;
    const Vector direction = leading_eigenvector(deviations * deviations.transpose());
    const Matrix fitted = (direction * (direction.transpose() * deviations)).colwise() + levels;
    const Matrix before = std::exchange(whole, is_missing.select(fitted, log_rates));
    if ((whole - before).cwiseAbs().maxCoeff() < 1e-8) break;
  }
  return whole;
}

}  // namespace

LeeCarterFit estimate_lee_carter(const Matrix& log_rates, int first_age, int last_year) {
  const Matrix complete = completed(log_rates);
  const Vector levels = complete.rowwise().mean();
  const Matrix deviations = complete.colwise() - levels;
  const Vector direction = leading_eigenvector(deviations * deviations.transpose());
  const Vector loadings = direction / direction.sum();
  const Vector index = deviations.transpose() * direction * direction.sum();

  std::vector<double> steps;
  for (Eigen::Index t = 1; t < index.size(); ++t) steps.push_back(index[t] - index[t - 1]);
  LeeCarterFit fit{{first_age,
                    {levels.begin(), levels.end()},
                    {loadings.begin(), loadings.end()},
                    last_year,
                    index[index.size() - 1],
                    mean_of(steps),
                    standard_deviation(steps)},
                   index,
                   (loadings * index.transpose()).squaredNorm() / deviations.squaredNorm()};
  const Matrix errors = regress(complete.transpose(), with_constant(index)).std_errors;
  for (Eigen::Index age = 0; age < levels.size(); ++age) {
    fit.levels.push_back({levels[age], errors(0, age)});
    fit.loadings.push_back({loadings[age], errors(1, age)});
  }
  return fit;
}

}  // namespace glidelab::calibration
