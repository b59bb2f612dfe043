#pragma once

#include <algorithm>
#include <vector>

namespace glidelab {

/// Nobody lives to this age.
constexpr int kOldestAge = 120;

/// Lee and Carter (1992): the log death rate at age x in year t is level(x) + loading(x) index(t),
/// and the index is a random walk with drift. The loadings sum to one.
struct LeeCarter {
  int first_age = 0;
  std::vector<double> levels;
  std::vector<double> loadings;
  int last_year = 0;
  double last_index = 0;
  double drift = 0;
  double volatility = 0;

  [[nodiscard]] double projected_index(int year) const {
    return last_index + drift * (year - last_year);
  }
  [[nodiscard]] double loading(int age) const {
    return loadings[std::clamp(age - first_age, 0, static_cast<int>(loadings.size()) - 1)];
  }
  /// The chance of living another year. Ages outside the table take its nearest row.
  [[nodiscard]] double survival(int age, double index) const;

  bool operator==(const LeeCarter&) const = default;
};

/// The chance of being alive at each age from `from_age` to `final_age`, for someone alive at the
/// first. `year` is when they reach that age. With `improves`, later ages get later years' rates.
std::vector<double> survival_curve(const LeeCarter& mortality, int from_age, int final_age,
                                   int year, bool improves);

/// A life table, and how one person ages through it.
struct Mortality {
  LeeCarter table;
  /// The calendar year in which the person has today's age.
  int year = 0;
  bool improves = true;

  bool operator==(const Mortality&) const = default;
};

/// The remaining years at `age` of someone born in `born`, with deaths in mid-year.
double cohort_life_expectancy(const LeeCarter& mortality, int born, int age);

/// The table with the last index and drift that fit some cohorts' life expectancies best.
LeeCarter anchored(LeeCarter mortality, int age, const std::vector<int>& born,
                   const std::vector<double>& expectancies);

}  // namespace glidelab
