#include "calibration/estimators/lee_carter.hpp"

#include "calibration/estimators/regression.hpp"

namespace glidelab::calibration {

LeeCarterFit estimate_lee_carter(const Matrix& log_rates, int first_age, int last_year) {
  const Vector levels = log_rates.rowwise().mean();
  const Matrix deviations = log_rates.colwise() - levels;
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
  const Matrix errors = regress(log_rates.transpose(), with_constant(index)).std_errors;
  for (Eigen::Index age = 0; age < levels.size(); ++age) {
    fit.levels.push_back({levels[age], errors(0, age)});
    fit.loadings.push_back({loadings[age], errors(1, age)});
  }
  return fit;
}

}  // namespace glidelab::calibration
