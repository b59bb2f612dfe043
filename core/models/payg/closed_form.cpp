#include "models/payg/closed_form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/diagnostics.hpp"
#include "household/preferences.hpp"

namespace glidelab::payg {
namespace {

/// The value of one unit a year for some years. At a rate of zero it is those years.
double annuity(double rate, double years) {
  return std::abs(rate * years) < 1e-12 ? years : -std::expm1(-rate * years) / rate;
}

/// An amount per unit of volatility. Without risk, only zero makes sense.
double per_volatility(double amount, double volatility, const char* path, const char* what) {
  constexpr double kLeastVolatility = 1e-4;
  if (volatility >= kLeastVolatility) return amount / volatility;
  if (std::abs(amount) < 1e-12) return 0;
  throw InputError(
      "impossible_market", path,
      fmt::format(
          "{} is not allowed with {} of {:.4g}: a riskless asset can neither earn a premium "
          "nor hedge the wage. It must be at least {}.",
          volatility, what, amount, kLeastVolatility));
}

Holdings from_risky(double stocks, double nominal) {
  return {1 - stocks - nominal, stocks, nominal};
}

constexpr const char* kStockRisk = "economy.stock_volatility";
constexpr const char* kInflationRisk = "economy.inflation_volatility";

Holdings optimal_shares(const Economy& economy, double risk_aversion) {
  if (std::abs(economy.correlation) > 0.999) {
    throw InputError(
        "impossible_market", "economy.correlation",
        fmt::format("{} makes stocks and nominal bonds the same risk, so no best portfolio exists. "
                    "It must lie between -0.999 and 0.999.",
                    economy.correlation));
  }
  const double stock_ratio =
      per_volatility(economy.stock_premium(), economy.stock_volatility, kStockRisk, "a premium");
  const double nominal_ratio = per_volatility(
      economy.nominal_premium(), economy.inflation_volatility, kInflationRisk, "a premium");
  // Inflation lowers a nominal bond's real return, so their correlation has the other sign.
  const bool both_risky = economy.stock_volatility > 0 && economy.inflation_volatility > 0;
  const double correlation = both_risky ? -economy.correlation : 0;
  const double scale = risk_aversion * (1 - correlation * correlation);
  return from_risky(per_volatility((stock_ratio - correlation * nominal_ratio) / scale,
                                   economy.stock_volatility, kStockRisk, "a hedge"),
                    per_volatility((nominal_ratio - correlation * stock_ratio) / scale,
                                   economy.inflation_volatility, kInflationRisk, "a hedge"));
}

}  // namespace

double ConsumptionRule::share(double years_left) const {
  return 1 / (damping * annuity(rate, years_left));
}

double ConsumptionRule::log_remainder(double from, double to) const {
  return (std::log(annuity(rate, to) / annuity(rate, from)) - rate * (from - to)) / damping;
}

ClosedForm::ClosedForm(const Inputs& inputs)
    : inputs_(inputs),
      shares_(optimal_shares(inputs.economy, inputs.person.risk_aversion)),
      wage_portfolio_(from_risky(
          per_volatility(inputs.wage.productivity_exposure, inputs.economy.stock_volatility,
                         kStockRisk, "a wage exposure"),
          per_volatility(-inputs.wage.inflation_exposure, inputs.economy.inflation_volatility,
                         kInflationRisk, "a wage exposure"))),
      wage_discount_rate_(expected_return(wage_portfolio_) - inputs.wage.growth) {
  // Past these, growth over a lifetime leaves the range of a number.
  constexpr double kMostRate = 2;
  const double sharpe_ratio = inputs.person.risk_aversion * std::sqrt(variance(shares_));
  if (std::abs(merton_rule().rate) > kMostRate || variance(shares_) > kMostRate ||
      std::abs(wage_discount_rate_) > kMostRate) {
    throw InputError(
        "impossible_market", "economy",
        fmt::format(
            "offers a Sharpe ratio of {:.3g}, and discounts the wage at {:.3g} a year. At this "
            "risk aversion wealth would change by a factor of more than e^{} a year; lower the "
            "premia or raise the volatilities.",
            sharpe_ratio, wage_discount_rate_, kMostRate));
  }
}

Holdings ClosedForm::scheme_portfolio(Scheme scheme) const {
  return scheme == Scheme::kDefinedBenefit ? Holdings{1, 0, 0} : wage_portfolio_;
}

double ClosedForm::expected_return(const Holdings& portfolio) const {
  const Economy& economy = inputs_.economy;
  return economy.real_rate + portfolio.stocks * economy.stock_premium() +
         portfolio.nominal * economy.nominal_premium();
}

double ClosedForm::variance(const Holdings& portfolio) const {
  const double stock = portfolio.stocks * inputs_.economy.stock_volatility;
  const double inflation = -portfolio.nominal * inputs_.economy.inflation_volatility;
  return stock * stock + inflation * inflation +
         2 * inputs_.economy.correlation * stock * inflation;
}

double ClosedForm::discount_rate(Scheme scheme) const {
  return scheme == Scheme::kDefinedBenefit ? inputs_.economy.real_rate : wage_discount_rate_;
}

double ClosedForm::human_wealth(double year, double wage) const {
  return wage * annuity(wage_discount_rate_, std::max(inputs_.person.working_years() - year, 0.0));
}

double ClosedForm::net_pension_wealth(Scheme scheme, double year, double wage,
                                      double support_ratio) const {
  if (scheme == Scheme::kNone) return 0;
  const double rate = discount_rate(scheme);
  const double working = std::max(inputs_.person.working_years() - year, 0.0);
  const double retired =
      std::exp(-rate * working) * annuity(rate, inputs_.person.years() - year - working);
  const double tax =
      scheme == Scheme::kDefinedBenefit ? inputs_.benefit / support_ratio : inputs_.tax_rate * wage;
  return tax * (support_ratio * retired - annuity(rate, working));
}

double ClosedForm::total_wealth(Scheme scheme, double support_ratio) const {
  const double wage = inputs_.wage.amount;
  return inputs_.person.wealth + human_wealth(0, wage) +
         net_pension_wealth(scheme, 0, wage, support_ratio);
}

double ClosedForm::break_even_ratio(Scheme scheme) const {
  const double rate = discount_rate(scheme);
  const int working = inputs_.person.working_years();
  return annuity(rate, working) * std::exp(rate * working) /
         annuity(rate, inputs_.person.years() - working);
}

std::optional<double> ClosedForm::approximate_break_even_ratio(Scheme scheme) const {
  const double rate = discount_rate(scheme);
  const double working = inputs_.person.working_years();
  const double life = inputs_.person.years();
  const double below = 1 - rate * (working + life) / 2;
  if (below <= 0) return std::nullopt;
  return working / (life - working) * (1 - rate * working / 2) / below;
}

ConsumptionRule ClosedForm::merton_rule() const {
  const double risk_aversion = inputs_.person.risk_aversion;
  const double certain_return = (inputs_.economy.real_rate + expected_return(shares_)) / 2;
  return {inputs_.person.time_preference / risk_aversion +
          (1 - 1 / risk_aversion) * certain_return};
}

ConsumptionRule ClosedForm::printed_rule() const {
  // Appendix B. Its Y is -3/2 times the squared Sharpe ratio.
  const double g = inputs_.person.risk_aversion;
  const double y = -1.5 * g * g * variance(shares_);
  const double x = inputs_.person.time_preference + (1 - g) / g * y -
                   (1 - g * g) / g * inputs_.economy.real_rate;
  return {x / g, 2 * g - 1};
}

double ClosedForm::cec_per_wealth(const ConsumptionRule& rule) const {
  // Consumption is lognormal, so each moment's certainty equivalent is known. The points crowd
  // toward the end of life, where the printed rule's consumption has a pole.
  constexpr int kPoints = 8000;
  const Person& person = inputs_.person;
  const double life = person.years();
  const double certain_return =
      expected_return(shares_) - person.risk_aversion * variance(shares_) / 2;
  CertaintyEquivalent welfare{PowerUtility(person.risk_aversion)};
  for (int i = 0; i < kPoints; ++i) {
    const double along = (i + 0.5) / kPoints;
    const double left = life * along * along;
    const double elapsed = life - left;
    welfare.add(
        along * std::exp(-person.time_preference * elapsed),
        {std::log(rule.share(left)) + rule.log_remainder(life, left) + certain_return * elapsed});
  }
  return std::exp(welfare.value().level);
}

}  // namespace glidelab::payg
