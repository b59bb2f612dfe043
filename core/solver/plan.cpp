#include "solver/plan.hpp"

#include <algorithm>

namespace glidelab {

Mix GlidePath::at(int age) const {
  if (rule == Rule::kAgeRule) {
    const double stocks = std::clamp((age_base - age) / 100.0, 0.0, 1.0);
    return {stocks, 1 - stocks};
  }
  const auto after =
      std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.age > age; });
  if (after == rows.begin()) return after->mix;
  const Row& before = *(after - 1);
  if (after == rows.end()) return before.mix;
  const double along = static_cast<double>(age - before.age) / (after->age - before.age);
  return {before.mix.stocks + along * (after->mix.stocks - before.mix.stocks),
          before.mix.bonds + along * (after->mix.bonds - before.mix.bonds)};
}

Weights to_weights(const Mix& mix, int long_bond) {
  Weights weights{std::max(1 - mix.stocks - mix.bonds, 0.0), mix.stocks};
  weights[long_bond] += mix.bonds;
  return weights;
}

Plan GlidePath::plan(int first_age, int years, int long_bond) const {
  std::vector<Weights> weights(years);
  for (int t = 0; t < years; ++t) weights[t] = to_weights(at(first_age + t), long_bond);
  return [weights = std::move(weights)](int year, double /*savings*/) { return weights[year]; };
}

}  // namespace glidelab
