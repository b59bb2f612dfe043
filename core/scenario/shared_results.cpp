#include "scenario/shared_results.hpp"

#include "household/risk_questions.hpp"

namespace glidelab {

RemainingLifeResults::RemainingLifeResults(const Outputs& out, const std::string& name, Unit unit,
                                           const char* meaning)
    : today(out.summary(name, unit, meaning)),
      retired(out.prefixed("", "From retirement on.").summary(name + "_retired", unit, meaning)),
      series(out.prefixed("", "From each age on.").by_age(name, unit, meaning)) {}

void RemainingLifeResults::add_to(Report& report, int age, std::span<const Estimate> by_age,
                                  int working_years) const {
  report.add(today, by_age.front());
  if (working_years < count_of(by_age)) report.add(retired, by_age[working_years]);
  report.add(series, age, by_age);
}

void PortfolioResults::add_to(Report& report, int age, const PortfolioFans& fans) const {
  report.add(stock_share, age, fans.stocks);
  report.add(bond_share, age, fans.bonds);
  report.add(cash_share, age, fans.cash);
  report.add(duration, age, fans.duration);
}

void RiskQuestionTable::add_to(Report& report, double expected_pension) const {
  Rows& rows = report.add(*this);
  for (const RiskQuestion& question : risk_questions(expected_pension)) {
    rows.add({risk_aversion(question.risk_aversion), low(question.low), high(question.high),
              sure(question.sure), if_gamble(question.if_gamble), if_sure(question.if_sure)});
  }
}

}  // namespace glidelab
