#include "models/dc/account.hpp"

#include <algorithm>
#include <cmath>

#include "base/diagnostics.hpp"
#include "models/dc/own_nodes.hpp"
#include "models/dc/pot_grids.hpp"
#include "numerics/quadrature.hpp"

namespace glidelab::dc {
namespace {

constexpr int kLongBond = 2;

bool is_sure_of_a_pot(const Inputs& inputs, const Career& career) {
  for (int t = 0; t < inputs.person.working_years(); ++t) {
    if (career.sure_inflow(t) > 0) return true;
  }
  return inputs.person.wealth > 0;
}

bool needs_wage_state(const Inputs& inputs, const Career& career, const Retirement& retirement) {
  const Scheme& scheme = inputs.scheme;
  const bool scales = scheme.base.franchise == 0 && std::isinf(scheme.base.wage_cap) &&
                      inputs.income.state_pension == 0 && !retirement.has_other_income();
  return inputs.solver.method == Method::kQuadrature && career.variance() > 0 &&
         career.human_capital() > 0 && !scales;
}

[[noreturn]] void refuse_without_means(const Career& career) {
  throw InputError("no_means", "person.wealth",
                   career.human_capital() > 0
                       ? "0, with a wage that may never pass the franchise and no state or other "
                         "pension, may leave no wealth and no income: no sure pension is worth as "
                         "little. One of them must be above 0."
                       : "0, with no contributions and no state or other pension, means no wealth "
                         "and no income: there is no pension to compute. One of them must be "
                         "above 0.");
}

}  // namespace

Account::Account(Inputs inputs)
    : inputs_(std::move(inputs)),
      career_(inputs_),
      retirement_(inputs_, is_sure_of_a_pot(inputs_, career_)),
      wage_is_state_(needs_wage_state(inputs_, career_, retirement_)),
      steep_(has_lean_years(inputs_, retirement_) ||
             (wage_is_state_ && !retirement_.has_other_income())),
      gap_variance_(gap_variance()),
      wage_shares_(find_wage_shares()),
      problem_{.risk_aversion = inputs_.person.risk_aversion,
               .wealth = inputs_.person.wealth,
               .assets = real_returns(inputs_.market, {inputs_.bond}),
               .final_income = retirement_.has_other_income()} {
  if (retirement_.total_weight() == 0) refuse_without_means(career_);
  for (int t = 0; t < inputs_.person.years(); ++t)
    median_log_money_.push_back(retirement_.money_value(t).mean);
  for (const LogGrid& grid : pot_grids(inputs_, career_, retirement_, wage_is_state_)) {
    Year year = make_year(count_of(problem_.years));
    year.grid = grid;
    year.cushion = grid.offset();
    problem_.years.push_back(std::move(year));
  }
}

std::vector<double> Account::find_wage_shares() const {
  std::vector<double> shares(inputs_.person.years() + 1);
  if (wage_is_state_ || career_.variance() == 0) return shares;
  const int start = inputs_.person.working_years();
  Career::Price contributions;
  double pensions = 0;
  for (int t = inputs_.person.years() - 1; t >= 0; --t) {
    const double bond = inputs_.market.price({BondKind::kIndexLinked, t});
    if (t >= start) {
      const RetiredYear& year = retirement_.years()[t - start];
      pensions += year.income() * year.survival * bond;
      continue;
    }
    contributions.value += career_.prices()[t].value;
    contributions.exposure += career_.prices()[t].exposure;
    if (contributions.value > 0)
      shares[t] = std::min(contributions.exposure / (contributions.value + pensions), 1.0);
  }
  return shares;
}

/// The gap between the workers' and the retirees' prices hits the pot at retirement. A year in
/// which the workers' ran ahead widened it, but also eroded what had been saved by then, by half as
/// much. That covariance cancels the year's variance for the share of the pot that was already
/// there.
double Account::gap_variance() const {
  const int years = inputs_.person.working_years();
  std::vector<double> saved{inputs_.person.wealth};
  for (int t = 0; t < years; ++t) {
    saved.push_back(saved.back() + career_.prices()[t].value +
                    career_.saved_state_pension(t) *
                        inputs_.market.price({BondKind::kIndexLinked, t}));
  }
  double exposed_years = 0;
  for (int t = 1; t < years && saved.back() > 0; ++t) exposed_years += 1 - saved[t] / saved.back();
  return exposed_years * std::pow(inputs_.inflation.group_volatility, 2);
}

double Account::carry(int year) const {
  if (year == 0) return 1;
  const int retired = year - inputs_.person.working_years();
  const std::vector<RetiredYear>& years = retirement_.years();
  return (1 - inputs_.scheme.fee) *
         (retired > 0 ? years[retired - 1].survival / years[retired].survival : 1);
}

Year Account::make_year(int t) const {
  const int retired = t - inputs_.person.working_years();
  Year year{.arrivals = arrivals(t, {}),
            .log_scale = wage_shares_[t + 1] * career_.systematic_shock()};
  if (retired < 0) {
    year.payout = [](const StateVector&) { return PiecewiseLinear::proportional(0); };
  } else if (inputs_.scheme.payout == Payout::kVariableAnnuity) {
    year.weight = retirement_.years()[retired].weight;
    year.payout = [this, retired](const StateVector& state) {
      return retirement_.prices(retired, state).payout();
    };
  } else {
    year.weight = retirement_.total_weight();
    year.final_value = [this](const StateVector& state, const OwnState& own) {
      return retirement_.annuity_value(state, own[kMoneyState]);
    };
  }
  if (inputs_.solver.method == Method::kQuadrature) add_own_states(t, year);
  return year;
}

void Account::add_own_states(int t, Year& year) const {
  if (!wage_is_state_ && retirement_.last_unindexed_year() < 0) return;
  year.arrivals_from = [this, t](const OwnState& own) { return arrivals(t, own); };
  if (t == inputs_.invested_years()) return;
  std::array<std::vector<double>, kOwnStates> nodes{{{0.0}, {0.0}}};
  if (wage_is_state_ && t + 1 < inputs_.person.working_years()) {
    nodes[kWageState] = wage_nodes(inputs_, career_, t, steep_);
    year.own_change[kWageState] = career_.systematic_shock();
  }
  const Normal money = retirement_.money_value(t + 1);
  if (t < retirement_.last_unindexed_year() && money.variance > 0) {
    nodes[kMoneyState] = money_nodes(inputs_, money.variance);
    const double expected_inflation =
        retirement_.money_value(t).mean - money.mean + inputs_.inflation.purchasing_power(1).mean;
    year.own_change[kMoneyState] =
        AffineForm{expected_inflation} - inputs_.market.physical().inflation;
  }
  year.own = OwnGrid(std::move(nodes));
}

std::vector<Arrival> Account::arrivals(int t, const OwnState& own) const {
  const int retired = t - inputs_.person.working_years();
  const auto nodes = [&](const Normal& shock) {
    const Normal now = t == 0 ? Normal{} : shock;
    return normal_nodes(now.mean, now.variance,
                        inputs_.solver.nodes_for(now.variance, inputs_.person.risk_aversion));
  };
  const Normal yearly = inputs_.inflation.purchasing_power(1);
  const double gap = retired == 0 ? gap_variance_ : 0;
  // Money was there in every working year, so it shares only half of the pot's exposure to the gap.
  const double money_exposure = gap > 0 ? (yearly.variance + gap / 2) / (yearly.variance + gap) : 1;
  const bool has_money = t > 0 && t <= retirement_.last_unindexed_year();

  const double share = wage_shares_[t];
  const bool on_wage = wage_is_state_ && t > 0 && retired < 0;
  const std::vector<Node> wages =
      on_wage ? wage_shocks(inputs_, career_, t, own[kWageState], steep_)
              : nodes({0, share * share * career_.idiosyncratic_variance()});
  const double in_units = retired < 0 ? career_.expected_contribution(t) *
                                            std::exp(-share * share * t * career_.variance() / 2)
                                      : 0;

  std::vector<Arrival> result;
  for (const Node& power : nodes(inputs_.borne({yearly.mean, yearly.variance + gap}))) {
    const double money =
        has_money ? own[kMoneyState] + money_exposure * (power.point - yearly.mean) : 0;
    for (const Node& wage : wages) {
      Arrival arrival{.probability = power.weight * wage.weight,
                      .log_scale = on_wage ? 0 : wage.point,
                      .own = {on_wage ? own[kWageState] + wage.point : 0, money}};
      arrival.wealth_factor = carry(t) * simd::exp(power.point - arrival.log_scale);
      if (retired < 0) {
        arrival.income = on_wage ? career_.inflow(t, simd::exp(arrival.own[kWageState]))
                                 : in_units + career_.saved_state_pension(t);
      } else if (inputs_.scheme.payout == Payout::kVariableAnnuity) {
        const RetiredYear& year = retirement_.years()[retired];
        arrival.outside_consumption = year.indexed + year.eroded * simd::exp(money);
      }
      result.push_back(arrival);
    }
  }
  return result;
}

Plan Account::plan_for(const GlidePath& path) const {
  if (!path.given()) return {};
  if (path.rule == GlidePath::Rule::kConstantRate) return constant_rate_plan();
  return path.plan(inputs_.person.age, inputs_.invested_years(), kLongBond);
}

/// Equations 8 and 11: Merton's share of total wealth, as if interest and inflation stayed at their
/// long-run means. The rest is cash.
Plan Account::constant_rate_plan() const {
  const Market& market = inputs_.market;
  const StateVector usual = to_state(stationary_distribution(market).mean);
  const AffineForm& stock = market.physical().stock_return;
  const double premium = risk_premium(market, stock).expected(usual);
  const double merton = premium / (problem_.risk_aversion * std::max(stock.variance(), 1e-12));
  const double exposure = inputs_.income.stock_exposure;
  const double real_rate =
      market.yield({BondKind::kNominal, 1}, usual) - market.physical().inflation.expected(usual);
  const double discount = std::exp(career_.systematic_shock().variance() / 2 - real_rate) /
                          (1 + exposure * std::expm1(premium));
  std::vector<double> human_capital(inputs_.person.years());
  for (int t = inputs_.person.working_years() - 2; t >= 0; --t) {
    human_capital[t] = discount * (human_capital[t + 1] + career_.contribution(t + 1, 1));
  }
  return [=](int year, double pot) {
    const double tilt = (merton - exposure) * human_capital[year] / std::max(pot, 1e-100);
    return to_weights({std::clamp(merton + tilt, 0.0, 1.0), 0}, kLongBond);
  };
}

}  // namespace glidelab::dc
