#include "calibration/lee_carter.hpp"

#include "numerics/statistics.hpp"

namespace glidelab {

LeeCarterFit estimate_lee_carter(const Matrix& log_rates, int first_age, int last_year) {
  const Vector levels = log_rates.rowwise().mean();
  const Matrix centred = log_rates.colwise() - levels;
  const Vector direction = leading_eigenvector(centred * centred.transpose());
  const Vector loadings = direction / direction.sum();
  const Vector index = centred.transpose() * direction * direction.sum();

  std::vector<double> steps;
  for (Eigen::Index t = 1; t < index.size(); ++t) steps.push_back(index[t] - index[t - 1]);
  return {{first_age,
           {levels.begin(), levels.end()},
           {loadings.begin(), loadings.end()},
           last_year,
           index[index.size() - 1],
           mean_of(steps),
           standard_deviation(steps)},
          index,
          (loadings * index.transpose()).squaredNorm() / centred.squaredNorm()};
}

}  // namespace glidelab
