#include "models/sharing/problem.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/quadrature.hpp"

namespace glidelab::sharing {
namespace {

std::vector<Arrival> arrivals_in(int t, double wage, const Inputs& inputs, const Roles& roles) {
  if (t == 0) return {{1, 1, wage}};
  const int retired = t - inputs.person.working_years();
  const Contract::Terms received =
      roles.insured != nullptr ? inputs.terms(*roles.insured, retired) : Contract::Terms{};
  const bool pays = roles.insuring != nullptr && t < count_of(roles.retirees_wealth);
  const Contract::Terms paid = pays ? inputs.terms(*roles.insuring, t) : Contract::Terms{};
  const Normal others = pays ? roles.retirees_wealth[t] : Normal{};

  const auto nodes = [&](double volatility, double exposure = 1) {
    const double variance = volatility * volatility;
    return normal_nodes(0, variance,
                        inputs.solver.nodes_for(exposure * variance, inputs.person.risk_aversion));
  };
  const double unindexed = retired < 0 ? 1 - inputs.indexation : 0;
  // A payment is large against a young worker's means, so its shocks take an extra node.
  const double exposure = pays ? 4 : 1;
  std::vector<Arrival> arrivals;
  for (const Node& overall : nodes(inputs.inflation.overall_volatility, exposure)) {
    for (const Node& group : nodes(inputs.inflation.group_volatility)) {
      const double unit = std::exp(-unindexed * overall.point);
      const double factor = std::exp(inputs.unhedgeable_drift() - overall.point) +
                            received.rate(overall.point, group.point);
      // What the group's own prices do to consumption counts like a change of unit.
      const double log_scale = std::log(unit) + (retired <= 0 ? -group.point : group.point) / 2;
      for (const Node& kappa : nodes(retired < 0 ? inputs.wage.transitory_volatility : 0)) {
        const double earned = wage * std::exp(kappa.point);
        for (const Node& wealth : normal_nodes(others.mean, others.variance, 2)) {
          // The cap counts wealth too, but a payment above this share of the wage alone is rare.
          const double transfer = std::exp(wealth.point) * paid.rate(overall.point, group.point);
          const double capped = pays ? std::min(transfer / unit, roles.insuring->cap * earned) : 0;
          arrivals.push_back({overall.weight * group.weight * kappa.weight * wealth.weight,
                              factor / unit, earned - capped, 0, log_scale});
        }
      }
    }
  }
  return arrivals;
}

}  // namespace

Problem make_problem(const Inputs& inputs, const Roles& roles) {
  const Person& person = inputs.person;
  Problem problem{.risk_aversion = person.risk_aversion,
                  .wealth = person.wealth,
                  .assets = real_returns(inputs.market, {kRealBond})};
  for (int t = 0; t < person.years(); ++t) {
    const double wage = t < person.working_years()
                            ? inputs.wage.amount * inputs.wage.growth(person.age, person.age + t)
                            : 0;
    Year year{.arrivals = arrivals_in(t, wage, inputs, roles),
              .cushion = kCushionPerIncome * wage,
              .weight = person.discount(t)};
    if (t + 1 < person.working_years()) {
      year.log_scale = (inputs.indexation - 1) * inputs.market.physical().inflation.surprise();
    }
    problem.years.push_back(std::move(year));
  }
  return problem;
}

}  // namespace glidelab::sharing
