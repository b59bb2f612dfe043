#include "models/lifecycle/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/diagnostics.hpp"
#include "numerics/quadrature.hpp"

namespace glidelab::lifecycle {
namespace {

std::vector<Arrival> arrivals_in(int t, const Inputs& inputs, const IncomePath& path,
                                 const UnhedgeableInflation& inflation) {
  const double amount = path.amounts[t];
  const double saved = path.saved_shares[t];
  if (t == 0) return {{1, 1, saved * amount}};

  const Income& income = inputs.income;
  const bool working = t < inputs.person.working_years();
  const double unindexed = working ? 1 - income.indexation : 0;
  const double drifts = working && income.follows_hedgeable_index ? 1 : 0;
  const double kappa_variance = working ? std::pow(income.wage.transitory_volatility, 2) : 0;

  const Normal prices = inflation.shock_into(t, inputs.person.working_years());
  std::vector<Arrival> arrivals;
  const auto nodes = [&](double mean, double variance) {
    return normal_nodes(mean, variance,
                        inputs.solver.nodes_for(variance, inputs.person.risk_aversion));
  };
  const double lasting_variance = working ? std::pow(income.volatility, 2) : 0;
  for (const Node& power : nodes(prices.mean, prices.variance)) {
    for (const Node& lasting : nodes(0, lasting_variance)) {
      const double change = drifts * power.point + lasting.point;
      const double log_scale = path.drifting_shares[t] * change;
      const double log_income =
          change + (1 - drifts) * unindexed * (power.point - prices.mean) - log_scale;
      for (const Node& wage : nodes(0, kappa_variance)) {
        arrivals.push_back({power.weight * lasting.weight * wage.weight,
                            std::exp(power.point - log_scale),
                            saved * amount * std::exp(log_income + wage.point), 0, log_scale});
      }
    }
  }
  return arrivals;
}

/// Well under what anyone saves for the sake of a bequest. Even someone who would otherwise borrow
/// keeps b × consumption × (the chance of dying)^(1 / risk aversion).
double least_bequest(int t, const Inputs& inputs, const IncomePath& path,
                     const Survival& survival) {
  constexpr double kLeanYear = 0.15;
  const double dies = 1 - survival.alive[t] / survival.alive[t - 1];
  const double income =
      path.amounts[t - 1] > 0 ? path.amounts[t - 1] : inputs.person.wealth / inputs.person.years();
  const double kept = inputs.bequest * std::pow(dies, 1 / inputs.person.risk_aversion);
  return kLeanYear * income * std::max(kept / (1 + kept), 1e-6);
}

}  // namespace

IncomePath::IncomePath(const Inputs& inputs) {
  const Person& person = inputs.person;
  const Income& income = inputs.income;
  replacement = income.replacement_rate * income.wage.amount *
                income.wage.growth(person.age, std::max(person.retirement_age - 1, person.age));
  for (int age = person.age; age <= person.final_age; ++age) {
    const bool working = age < person.retirement_age;
    amounts.push_back(working ? income.wage.amount * income.wage.growth(person.age, age)
                              : income.state_pension + replacement);
    saved_shares.push_back(working && inputs.contribution_rate ? inputs.contribution_rate->at(age)
                                                               : 1);
  }
  amounts.resize(inputs.solved_years());
  saved_shares.resize(amounts.size(), 1);
  drifting_shares.resize(amounts.size());
  if (!income.follows_hedgeable_index && income.volatility == 0) return;
  double wages = 0;
  double total = 0;
  for (int t = person.years() - 1; t >= 0; --t) {
    const double price = std::exp(inputs.market.loading({BondKind::kIndexLinked, t})
                                      .log_price(inputs.market.initial_state()));
    total += amounts[t] * price;
    wages += (t < person.working_years() ? amounts[t] : replacement) * price;
    drifting_shares[t] = wages > 0 ? wages / total : 0;
  }
}

void check_livelihood(const Inputs& inputs, const IncomePath& income) {
  const Person& person = inputs.person;
  const bool saves_by_rule = inputs.contribution_rate && person.working_years() > 0;
  if (saves_by_rule && inputs.income.wage.amount == 0) {
    throw InputError(
        "no_means", "income.wage",
        "0 leaves nothing to live on: with scheme.contribution_rate, a worker consumes "
        "only out of the wage. It must be above 0.");
  }
  if (person.wealth == 0 && income.amounts.front() == 0) {
    const char* source = person.working_years() > 0 ? "income.wage" : "income.state_pension";
    throw InputError("no_means", "person.wealth",
                     fmt::format("0, with {} also 0, means no wealth and no income: there is "
                                 "nothing to live on. One of them must be above 0.",
                                 source));
  }
  if (saves_by_rule && person.wealth == 0 && income.saved_shares.front() == 0) {
    throw InputError("no_means", "scheme.contribution_rate",
                     "0 this year, with person.wealth also 0, leaves nothing to invest. One of "
                     "them must be above 0.");
  }
}

Problem make_problem(const Inputs& inputs, const IncomePath& income, const Survival& survival,
                     const UnhedgeableInflation& inflation) {
  const Person& person = inputs.person;
  Problem problem{.risk_aversion = person.risk_aversion,
                  .wealth = person.wealth,
                  .assets = real_returns(inputs.market, inputs.bonds),
                  .bequest = inputs.bequest};
  const double unindexed = 1 - inputs.income.indexation;
  for (int t = 0; t < inputs.solved_years(); ++t) {
    Year year{.arrivals = arrivals_in(t, inputs, income, inflation),
              .cushion = kCushionPerIncome * income.amounts[t] * income.saved_shares[t],
              .weight = person.discount(t) * survival.alive[t],
              .bequest_weight = person.discount(t) * survival.bequeathed[t]};
    if (t == person.years()) {
      // The bequest is consumed, as it were, in units of 1 / b.
      year.weight = std::exchange(year.bequest_weight, 0);
      for (Arrival& arrival : year.arrivals) arrival.log_scale -= std::log(inputs.bequest);
    } else if (year.bequest_weight > 0) {
      year.least_wealth = least_bequest(t, inputs, income, survival);
    }
    if (inputs.contribution_rate && t < person.working_years()) {
      year.weight = 0;  // see `fixed_consumption`
      year.payout = [](const StateVector&) { return PiecewiseLinear::proportional(0); };
    }
    if (unindexed > 0 && t + 1 < person.working_years()) {
      year.income_surprise = (-unindexed * inputs.market.physical().inflation).shock;
      year.exposed_income = income.amounts[t + 1] * income.saved_shares[t + 1] *
                            std::exp((std::pow(inputs.income.wage.transitory_volatility, 2) +
                                      std::pow(inputs.income.volatility, 2)) /
                                     2);
    }
    problem.years.push_back(std::move(year));
  }
  return problem;
}

std::vector<double> fixed_consumption(const Inputs& inputs, const IncomePath& path,
                                      const UnhedgeableInflation& inflation) {
  if (!inputs.contribution_rate) return {};
  const Income& income = inputs.income;
  const double unindexed = std::pow(1 - income.indexation, 2);
  std::vector<double> levels;
  for (int t = 0; t < inputs.person.working_years(); ++t) {
    Normal shock = inflation.purchasing_power(t);
    if (!income.follows_hedgeable_index) {
      shock = {0, t > 0 ? unindexed * inflation.purchasing_power(1).variance : 0};
    }
    if (t > 0) {
      shock.variance += std::pow(income.wage.transitory_volatility, 2) +
                        t * std::pow(income.volatility, 2) +
                        unindexed * inputs.market.physical().inflation.variance();
    }
    levels.push_back(std::log((1 - path.saved_shares[t]) * path.amounts[t]) + shock.mean +
                     (1 - inputs.person.risk_aversion) * shock.variance / 2);
  }
  return levels;
}

Plan make_plan(const Inputs& inputs) {
  const std::vector<Bond>& bonds = inputs.bonds;
  const auto longest =
      std::max_element(bonds.begin(), bonds.end(),
                       [](const Bond& a, const Bond& b) { return a.maturity < b.maturity; });
  const int long_bond = bonds.empty() ? 0 : 2 + static_cast<int>(longest - bonds.begin());
  return inputs.plan.plan(inputs.person.age, inputs.solved_years(), long_bond);
}

}  // namespace glidelab::lifecycle
