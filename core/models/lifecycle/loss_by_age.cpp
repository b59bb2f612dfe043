#include "models/lifecycle/loss_by_age.hpp"

#include <algorithm>
#include <cmath>

#include "models/lifecycle/problem.hpp"
#include "solver/backward.hpp"
#include "solver/welfare.hpp"

namespace glidelab::lifecycle {
namespace {

/// A life under one kind of unhedgeable inflation, valued for starters of every age.
class Starters {
 public:
  Starters(const Inputs& inputs, const Lattice& lattice, const UnhedgeableInflation& inflation)
      : inputs_(inputs),
        income_(inputs),
        survival_(inputs),
        fixed_(fixed_consumption(inputs, income_, inflation)),
        solution_(solve(problem_for(inflation), lattice, inputs.solver)) {}

  [[nodiscard]] double log_cec(int year, double wealth) const {
    const double solved = solution_.year(year).starting_value.mean_of(wealth).value;
    // Under a fixed contribution the solver leaves out the working years, whose risk starts anew.
    const auto certain = [&](int t) {
      return std::log((1 - income_.saved_shares[t]) * income_.amounts[t]);
    };
    Welfare life(PowerUtility(inputs_.person.risk_aversion), solved);
    life.add(1, solved);
    for (int t = count_of(fixed_) - 1; t >= year; --t) {
      life.scale(1 - survival_.remaining_shares[t]);
      life.add(survival_.remaining_shares[t], certain(t) + fixed_[t - year] - certain(t - year));
    }
    return std::log(life.cec().value);
  }

  /// The elasticity of a working year's savings to the wealth that it starts with.
  [[nodiscard]] double passed_on(int year, double wealth) const {
    // A shock that hits later wages too passes on in full.
    if (inputs_.income.follows_hedgeable_index) return 1;
    const double cash = wealth + income_.saved_shares[year] * income_.amounts[year];
    if (wealth <= 0 || !fixed_.empty()) return wealth > 0 ? wealth / cash : 0;
    const Jet<double> rule = solution_.year(year).consumption.mean_of(cash);
    const double consumption = std::exp(rule.value);
    if (consumption >= cash) return 0;
    return std::clamp(wealth * (1 - consumption * rule.slope) / (cash - consumption), 0.0, 1.0);
  }

 private:
  [[nodiscard]] Problem problem_for(const UnhedgeableInflation& inflation) const {
    Problem problem = make_problem(inputs_, income_, survival_, inflation);
    for (int t = 0; t < inputs_.person.years(); ++t)
      problem.years[t].start = Arrival{1, 1, income_.saved_shares[t] * income_.amounts[t]};
    return problem;
  }

  const Inputs& inputs_;
  IncomePath income_;
  Survival survival_;
  std::vector<double> fixed_;
  Solution solution_;
};

}  // namespace

std::vector<double> effect_by_starting_age(const Inputs& inputs, std::span<const Fan> wealth) {
  const Lattice lattice(inputs.market, real_returns(inputs.market, inputs.bonds),
                        inputs.solved_years(), inputs.solver);
  const Starters hedged(inputs, lattice, {});
  const Starters given(inputs, lattice, inputs.inflation);
  const Starters without_gap(inputs, lattice,
                             {std::sqrt(inputs.inflation.purchasing_power(1).variance), 0});
  const int gap_years = inputs.person.working_years() - 1;
  std::vector<double> effects(wealth.size());
  double years_that_count = 0;
  // Of wealth at retirement, to that of the year.
  double elasticity = 1;
  for (int t = count_of(wealth) - 1; t >= 0; --t) {
    const double median = wealth[t].p50;
    const double yearly = without_gap.log_cec(t, median);
    const double of_gap =
        t < gap_years ? (given.log_cec(t, median) - yearly) * years_that_count / gap_years : 0;
    effects[t] = std::expm1(yearly + of_gap - hedged.log_cec(t, median));
    if (t > gap_years) continue;
    elasticity *= given.passed_on(t, median);
    years_that_count += 1 - elasticity;
  }
  return effects;
}

}  // namespace glidelab::lifecycle
