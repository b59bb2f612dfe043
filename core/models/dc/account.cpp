#include "models/dc/account.hpp"

#include <algorithm>
#include <cmath>

#include "base/diagnostics.hpp"
#include "numerics/quadrature.hpp"

namespace glidelab::dc {
namespace {

/// The best mix leaves its all-stock corner at a pot of some tenths of the income to come.
constexpr double kCushionShare = 0.1;
constexpr int kLongBond = 2;

bool has_pot(const Inputs& inputs, const Career& career) {
  return inputs.person.wealth > 0 ||
         std::any_of(career.prices().begin(), career.prices().end(),
                     [](const Career::Price& price) { return price.value > 0; });
}

bool has_other_income(const Retirement& retirement) {
  return std::any_of(retirement.years().begin(), retirement.years().end(),
                     [](const RetiredYear& year) { return year.income() > 0; });
}

}  // namespace

Account::Account(Inputs inputs)
    : inputs_(std::move(inputs)),
      career_(inputs_),
      retirement_(inputs_, has_pot(inputs_, career_)),
      problem_{.risk_aversion = inputs_.person.risk_aversion,
               .wealth = inputs_.person.wealth,
               .assets = real_returns(inputs_.market, {inputs_.bond}),
               .final_income = has_other_income(retirement_)} {
  if (retirement_.total_weight() == 0) {
    throw InputError("no_means", "person.wealth",
                     "0, with no contributions and no state or other pension, means no wealth and "
                     "no income: there is no pension to compute. One of them must be above 0.");
  }
  const std::vector<double> cushions = value_future_income();
  for (int t = 0; t <= inputs_.invested_years(); ++t) {
    problem_.years.push_back(make_year(t, cushions[t]));
  }
}

/// Sets the wage's share of the income to come, and gives each year's cushion.
std::vector<double> Account::value_future_income() {
  const Market& market = inputs_.market;
  const int start = inputs_.person.working_years();
  wage_shares_.assign(inputs_.person.years() + 1, 0);
  std::vector<double> cushions(inputs_.person.years());
  Career::Price contributions;
  double pensions = 0;
  bool needs_pot = false;
  for (int t = inputs_.person.years() - 1; t >= 0; --t) {
    const double bond =
        std::exp(market.loading({BondKind::kIndexLinked, t}).log_price(market.initial_state()));
    if (t >= start) {
      const RetiredYear& year = retirement_.years()[t - start];
      pensions += year.income() * year.survival * bond;
      needs_pot = needs_pot || (year.income() == 0 && year.weight > 0);
    } else {
      contributions.value += career_.prices()[t].value;
      contributions.exposure += career_.prices()[t].exposure;
    }
    if (career_.variance() > 0 && contributions.value > 0) {
      wage_shares_[t] = std::min(contributions.exposure / (contributions.value + pensions), 1.0);
    }
    const double alive = t >= start ? retirement_.years()[t - start].survival : 1;
    cushions[t] = kCushionShare * (contributions.value + (needs_pot ? 0 : pensions)) / bond / alive;
  }
  return cushions;
}

double Account::carry(int year) const {
  if (year == 0) return 1;
  const int retired = year - inputs_.person.working_years();
  const std::vector<RetiredYear>& years = retirement_.years();
  return (1 - inputs_.scheme.fee) *
         (retired > 0 ? years[retired - 1].survival / years[retired].survival : 1);
}

Year Account::make_year(int t, double cushion) const {
  const int retired = t - inputs_.person.working_years();
  Year year{.arrivals = {},
            .cushion = cushion,
            .log_scale = wage_shares_[t + 1] * career_.systematic_shock()};
  const double share = wage_shares_[t];
  double contribution = 0;
  double pension = 0;
  if (retired < 0) {
    contribution =
        career_.expected_contribution(t) * std::exp(-share * share * t * career_.variance() / 2);
    year.payout = [](const StateVector&) { return PiecewiseLinear::proportional(0); };
  } else if (inputs_.scheme.payout == Payout::kVariableAnnuity) {
    pension = retirement_.years()[retired].income();
    year.weight = retirement_.years()[retired].weight;
    year.payout = [this, retired](const StateVector& state) {
      return retirement_.prices(retired, state).payout();
    };
  } else {
    year.weight = retirement_.total_weight();
    year.final_value = [this](const StateVector& state) {
      return retirement_.annuity_value(state);
    };
  }

  const auto nodes = [&](const Normal& shock) {
    const Normal now = t == 0 ? Normal{} : shock;
    return normal_nodes(now.mean, now.variance,
                        inputs_.solver.nodes_for(now.variance, problem_.risk_aversion));
  };
  for (const Node& power : nodes(inputs_.inflation.shock_into(t, inputs_.person.working_years()))) {
    for (const Node& wage : nodes({0, share * share * career_.idiosyncratic_variance()})) {
      year.arrivals.push_back({power.weight * wage.weight,
                               carry(t) * std::exp(power.point - wage.point), contribution, pension,
                               wage.point});
    }
  }
  return year;
}

bool Account::is_exact() const {
  const std::vector<RetiredYear>& years = retirement_.years();
  if (std::any_of(years.begin(), years.end(),
                  [](const RetiredYear& year) { return year.unindexed > 0; })) {
    return false;
  }
  const Scheme& scheme = inputs_.scheme;
  return career_.variance() == 0 || career_.human_capital() == 0 ||
         (scheme.franchise == 0 && std::isinf(scheme.wage_cap) && !problem_.final_income &&
          !years.front().bridged);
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
