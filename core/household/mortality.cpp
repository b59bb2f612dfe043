#include "household/mortality.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/size.hpp"

namespace glidelab {

double LeeCarter::survival(int age, double index) const {
  const int row = std::clamp(age - first_age, 0, count_of(levels) - 1);
  const double rate = std::exp(levels[row] + loadings[row] * index);
  // Deaths fall in the middle of the year on average, as in the life tables. That holds up to a
  // rate of one; past it, the hazard is scaled so that survival stays above zero.
  return rate <= 1 ? (2 - rate) / (2 + rate) : std::pow(3, -std::min(rate, 5.0));
}

std::vector<double> survival_curve(const LeeCarter& mortality, int from_age, int final_age,
                                   int year, bool improves) {
  std::vector<double> alive{1};
  for (int age = from_age; age < final_age; ++age) {
    const double index =
        improves ? mortality.projected_index(year + age - from_age) : mortality.last_index;
    alive.push_back(alive.back() * mortality.survival(age, index));
  }
  return alive;
}

double cohort_life_expectancy(const LeeCarter& mortality, int born, int age) {
  const std::vector<double> alive = survival_curve(mortality, age, kOldestAge, born + age, true);
  return std::accumulate(alive.begin(), alive.end(), -0.5);
}

// Gauss-Newton. Life expectancy is nearly linear in both, so three rounds settle it.
LeeCarter anchored(LeeCarter mortality, int age, const std::vector<int>& born,
                   const std::vector<double>& expectancies) {
  constexpr double kStep = 1e-3;
  for (int round = 0; round < 3; ++round) {
    LeeCarter higher = mortality;
    LeeCarter steeper = mortality;
    higher.last_index += kStep;
    steeper.drift += kStep;
    Eigen::Matrix2d normal = Eigen::Matrix2d::Zero();
    Eigen::Vector2d wanted = Eigen::Vector2d::Zero();
    for (std::size_t i = 0; i < born.size(); ++i) {
      const double now = cohort_life_expectancy(mortality, born[i], age);
      const Eigen::Vector2d slopes{(cohort_life_expectancy(higher, born[i], age) - now) / kStep,
                                   (cohort_life_expectancy(steeper, born[i], age) - now) / kStep};
      normal += slopes * slopes.transpose();
      wanted += slopes * (expectancies[i] - now);
    }
    const Eigen::Vector2d change = normal.inverse() * wanted;
    mortality.last_index += change[0];
    mortality.drift += change[1];
  }
  return mortality;
}

}  // namespace glidelab
