#include "models/dc/retirement.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/quadrature.hpp"

namespace glidelab::dc {

Retirement::Retirement(const Inputs& inputs, bool has_pot)
    : inputs_(inputs), inflation_(cumulative_inflation(inputs.market, inputs.person.years())) {
  const Person& person = inputs.person;
  const Income& income = inputs.income;
  const int start = person.working_years();
  const int first_age = person.age + start;
  const std::vector<double> alive =
      inputs.mortality ? survival_curve(inputs.mortality->table, first_age, person.final_age,
                                        inputs.mortality->year + start, inputs.mortality->improves)
                       : std::vector<double>(person.years() - start, 1);

  for (int k = 0; k < count_of(alive); ++k) {
    const int age = first_age + k;
    RetiredYear year{alive[k], alive[k] * person.discount(k),
                     income.state_pension > 0 && age < income.state_pension_age};
    year.indexed = year.state_pension = year.bridged ? 0 : income.state_pension;
    for (const OtherPension& pension : income.other_pensions) {
      if (age < pension.from_age || age >= pension.until_age) continue;
      (pension.indexed ? year.indexed : year.unindexed) += pension.amount;
    }
    year.eroded = year.unindexed * std::exp(money_value(start + k).mean);
    if (year.unindexed > 0) last_unindexed_ = start + k;
    if (!has_pot && year.income() == 0) year.weight = 0;
    years_.push_back(year);
  }

  const Payout payout = inputs.scheme.payout;
  for (int from = 0; from < (payout == Payout::kVariableAnnuity ? count_of(alive) : 1); ++from) {
    bridges_.emplace_back(inputs.market, BondKind::kIndexLinked, expected_payments(from, true));
    lifelong_.emplace_back(
        inputs.market,
        payout == Payout::kNominalAnnuity ? BondKind::kNominal : BondKind::kIndexLinked,
        expected_payments(from, false));
  }
}

std::vector<double> Retirement::expected_payments(int from, bool only_bridge) const {
  std::vector<double> paid;
  for (int k = from; k < count_of(years_); ++k) {
    if (years_[k].bridged || !only_bridge)
      paid.push_back(years_[k].survival / years_[from].survival);
  }
  return paid;
}

double Retirement::total_weight() const {
  double sum = 0;
  for (const RetiredYear& year : years_) sum += year.weight;
  return sum;
}

bool Retirement::has_other_income() const {
  return std::any_of(years_.begin(), years_.end(),
                     [](const RetiredYear& year) { return year.income() > 0; });
}

Normal Retirement::money_value(int years) const {
  const Normal unhedgeable = inputs_.inflation.purchasing_power(years);
  return {unhedgeable.mean - inflation_[years].mean(inputs_.market.initial_state()),
          unhedgeable.variance + inflation_[years].variance};
}

AnnuityPrices Retirement::prices(int year, const StateVector& state) const {
  return {inputs_.income.state_pension, bridges_[year].price(state), lifelong_[year].price(state)};
}

ValueCurve Retirement::annuity_value(const StateVector& state, double log_money) const {
  /// A year and an outcome of inflation: income = other + bridge * b + lifelong * l.
  struct Outcome {
    double other;
    double bridge;
    double lifelong;
  };
  const bool nominal =
      inputs_.scheme.payout == Payout::kNominalAnnuity && !inputs_.has_inflation_cover;
  const double risk_aversion = inputs_.person.risk_aversion;
  const auto nodes = [&](double mean, double variance) {
    // Decades of inflation are a far larger shock than any one year's. Utility then rests on
    // outcomes risk aversion × deviation away, and a rule with n nodes reaches about sqrt(2 n).
    const double tilt = risk_aversion * std::sqrt(variance);
    const int for_tail =
        tilt > 1 ? static_cast<int>(std::min(3 + tilt + tilt * tilt / 2, 40.0)) : 0;
    return normal_nodes(mean, variance,
                        std::max(inputs_.solver.nodes_for(variance, risk_aversion), for_tail));
  };
  const double money = std::exp(log_money + money_value(inputs_.person.working_years()).mean);
  std::vector<Outcome> outcomes;
  std::vector<double> weights;
  for (int k = 0; k < count_of(years_); ++k) {
    const RetiredYear& year = years_[k];
    const Normal unhedgeable = inputs_.borne(inputs_.inflation.purchasing_power(k));
    const std::vector<Node> erosions =
        nominal || year.unindexed > 0 ? nodes(-inflation_[k].mean(state), inflation_[k].variance)
                                      : nodes(0, 0);
    for (const Node& power : nodes(unhedgeable.mean, unhedgeable.variance)) {
      for (const Node& erosion : erosions) {
        const double weight = year.weight * power.weight * erosion.weight;
        if (weight <= 0) continue;
        weights.push_back(weight);
        const double linked = simd::exp(power.point);
        const double fixed = erosion.point == 0 ? linked : linked * simd::exp(erosion.point);
        outcomes.push_back({year.indexed + year.unindexed * money * fixed,
                            year.bridged ? linked : 0, nominal ? fixed : linked});
      }
    }
  }
  return [outcomes = std::move(outcomes), weights = std::move(weights), prices = prices(0, state),
          risk_aversion](simd::Pack pots) {
    using simd::Pack;
    const std::array bought{prices.buy(pots[0]), prices.buy(pots[1]), prices.margin(pots[0]),
                            prices.margin(pots[1])};
    const auto paid = [&](const Outcome& o, int i) {
      return o.bridge * Pack{bought[i].bridge, bought[i + 1].bridge} +
             o.lifelong * Pack{bought[i].lifelong, bought[i + 1].lifelong};
    };
    std::vector<LogValues> values(outcomes.size());
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
      const Pack income = outcomes[i].other + paid(outcomes[i], 0);
      values[i] = {simd::log(income), paid(outcomes[i], 2) / income};
    }
    return PowerUtility(risk_aversion).certainty_equivalents(weights, values.data(), 1);
  };
}

}  // namespace glidelab::dc
