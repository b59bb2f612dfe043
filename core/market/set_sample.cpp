#include "market/set_sample.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "market/paths.hpp"

namespace glidelab {

SetSample::SetSample(const ScenarioSet& set, int years, int most, const std::string& field)
    : warnings(set.warnings) {
  constexpr int kLeastPaths = 16;
  // Bad weather then rests on 50 scenarios.
  constexpr int kEnough = 1000;
  if (set.years < years) {
    throw InputError(
        "short_sample", field,
        fmt::format("needs {} years of scenarios, and {} has {}: years {} to {} are missing. Give "
                    "longer scenarios, or lower this age by {}.",
                    years, set.name, set.years, set.years, years - 1, years - set.years));
  }
  count = std::min(set.lasting(years), most);
  int repeats = 1;
  while (count * repeats % kPathGroup != 0 || count * repeats < kLeastPaths) repeats *= 2;
  for (int path = 0; path < count * repeats; ++path) paths.push_back(path / repeats);

  // Windows on one history overlap, so it holds only as many independent lives as fit end to end.
  const double independent = set.is_history ? (count + years - 1.0) / years : count;
  // Neighbours are already taken together.
  error_factor = std::sqrt(std::max(count * repeats / 2.0 / independent, 1.0));
  if (independent >= kEnough) return;
  const std::string amount =
      set.is_history
          ? fmt::format("{} starting years, which overlap and count as {:.1f} independent ones",
                        count, independent)
          : fmt::format("{} scenarios", count);
  warnings.push_back({"few_scenarios", "",
                      fmt::format("{} gives {}. Bad and good weather are then rough, and a best "
                                  "plan may only fit these scenarios.",
                                  set.name, amount)});
}

}  // namespace glidelab
