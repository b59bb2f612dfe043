#include <fmt/format.h>

#include "models/planner/projection.hpp"
#include "plain_ledger.hpp"
#include "setting.hpp"

namespace glidelab::test {
namespace {

namespace plain = plain_ledger;

std::string date_in(int months) {
  return fmt::format("{}-{:02}", 2026 + (11 + months) / 12, (11 + months) % 12 + 1);
}

/// One household, as a scenario and for the plain ledger.
struct Twins {
  Json fields;
  plain::Household plain;
};

void add_person(Twins& twins, bool has_partner) {
  const int age = draw_whole(12 * 30, 12 * 60);
  const int payout = draw_whole(0, 2);
  const plain::Person& person = twins.plain.people.emplace_back(
      plain::Person{draw(15000, 120000),
                    draw(0.1, 0.3),
                    draw(0, 1),
                    draw(0, 300000),
                    draw(0, 0.01),
                    draw(0, 1),
                    static_cast<plain::Payout>(payout),
                    has_partner ? draw(0, 0.7) : 0,
                    draw_whole(12 * 61, 12 * 69) - age,
                    12 * 90 - age,
                    {draw(5000, 18000), 12 * 67 - age, 12 * 90, true},
                    {{draw(0, 15000), 12 * 65 - age, 12 * 90, draw_whole(0, 1) == 0}}});
  const int born = 12 * 2026 + 11 - age;
  twins.fields["people"].push_back(
      {{"born", fmt::format("{}-{:02}", born / 12, born % 12 + 1)},
       {"wage", person.wage},
       {"pot", person.pot},
       {"retirement_age", (age + person.stop) / 12.0},
       {"state_pension", person.state_pension.amount},
       {"state_pension_age", 67},
       {"plan", {{"rule", "fixed"}, {"stocks", person.stocks}, {"bonds", 0}}},
       {"rights",
        {{{"amount", person.rights[0].amount},
          {"from_age", 65},
          {"indexed", person.rights[0].indexed},
          {"movable", false}}}},
       {"scheme",
        {{"contribution_rate", person.contribution_rate},
         {"own_share", person.own_share},
         {"fee", person.fee},
         {"partner_pension", person.partner_pension},
         {"bridge", "none"},
         {"payout", std::array{"real_annuity", "nominal_annuity", "variable_annuity"}[payout]}}}});
}

Twins draw_twins() {
  const plain::Stream cost{draw(-2000, 8000), draw_whole(0, 200), draw_whole(201, 500),
                           draw_whole(0, 1) == 0};
  Twins twins{{},
              {{},
               {cost},
               draw(20000, 300000),
               draw(0, 6000),
               draw(0, 1),
               draw_whole(0, 300),
               draw(-5000, 50000),
               draw(0, 0.02),
               draw(0.01, 0.04),
               8000,
               0.25,
               45000,
               0.15,
               60000,
               0.3 * 0.04}};
  const plain::Household& plain = twins.plain;
  twins.fields = {
      {"household",
       {{"mortality", "none"},
        {"final_age", 89},
        {"target", 30000},
        {"costs",
         {{{"amount", cost.amount},
           {"from", date_in(cost.from)},
           {"until", date_in(cost.until)},
           {"indexed", cost.indexed}}}}}},
      {"savings",
       {{"amount", plain.savings},
        {"deposit", plain.deposit},
        {"stocks", plain.savings_stocks},
        {"one_offs", {{{"date", date_in(plain.one_off_month)}, {"amount", plain.one_off}}}}}},
      {"market",
       {{"preset", "custom"},
        {"kind", "continuous"},
        {"short_rate_mean", plain.real_rate + plain.inflation},
        {"inflation_mean", plain.inflation},
        {"short_rate_loadings", Json::array()},
        {"inflation_loadings", Json::array()},
        {"mean_reversion", Json::array()},
        {"risk_prices", Json::array()},
        {"state", Json::array()},
        {"risk_price_loadings", Json::array()},
        {"price_index_exposures", {0, 0}},
        {"stock_exposures", {0, 0.18}},
        {"stock_premium", 0.04}}},
      {"rules",
       Json::parse(
           R"({"preset": "none", "taxes": [{"brackets": [{"from": 8000, "rate": 0.25}, {"from": 45000, "rate": 0.4}]}],
          "savings_tax": {"rate": 0.3, "deposit_return": 0.04, "investment_return": 0.04, "exemption": 60000}})")}};
  const int people = draw_whole(1, 2);
  for (int i = 0; i < people; ++i) add_person(twins, people == 2);
  return twins;
}

RC_GTEST_PROP(PlannerLedger, AgreesWithAPlainOneByMonths, ()) {
  constexpr int kPaths = 64;
  const Twins twins = draw_twins();
  Setting setting(twins.fields, kPaths);
  const planner::Projection projection = planner::project(
      setting.conditions, planner::own_plans(setting.schedule), planner::Detail::kLevels);
  planner::Verdict by_months;
  for (int p = 0; p < kPaths; ++p) {
    std::vector<double> stocks;
    for (int year = 0; year < setting.schedule.years(); ++year)
      stocks.push_back(setting.table->growth(planner::kStocks, year)[p]);
    by_months.levels.push_back(plain::Path(twins.plain, stocks).sustainable());
  }
  for (const double confidence : {0.1, 0.5, 0.9}) {
    const double expected = by_months.level(confidence);
    const double found = std::max(projection.verdict.level(confidence), 0.0);
    RC_LOG() << twins.fields.dump() << "\n" << found << " against " << expected << "\n";
    RC_ASSERT(std::abs(found - expected) <= 0.003 * expected);
  }
}

/// Books every step from what an observer can see, with the year's returns taken from the market.
class Auditor final : public planner::Observer {
 public:
  explicit Auditor(const Setting& setting)
      : setting_(setting), balances_(setting.table->paths(), setting.schedule.savings.amount) {}

  void observe(const planner::Entry& entry) override {
    const planner::Savings& savings = setting_.schedule.savings;
    const double years = entry.period.years();
    const int year = entry.period.from / kMonths;
    for (int p = 0; p < count_of(balances_); ++p) {
      const int pack = p - p % simd::kLanes;
      const int lane = p % simd::kLanes;
      const double opening = entry.purse.opening()[p];
      RC_ASSERT(opening >= 0);
      RC_ASSERT(std::abs(balances_[p] + entry.period.one_off + entry.purse.unpaid()[p] - opening) <
                1e-6);

      const planner::SavingsStep::Means means = entry.budget.means(pack);
      const double spent =
          entry.budget.need() * entry.purse.target() + entry.budget.costs(pack)[lane];
      const double tax = entry.budget.tax_on_wealth(means, simd::splat(opening))[lane];
      const double benefits =
          entry.budget.tax().benefits(means.pensions, simd::splat(opening))[lane];
      const double paid_in =
          years *
          ((entry.period.spends ? means.net[lane] + benefits - spent : savings.deposit) - tax);
      const double yearly = savings.stocks * setting_.table->growth(planner::kStocks, year)[p] +
                            (1 - savings.stocks) * setting_.table->growth(planner::kCash, year)[p];
      const double earned = (std::pow(yearly, years) - 1) * (opening + paid_in / 2);
      RC_ASSERT(std::abs(opening + paid_in + earned - entry.purse.closing()[p]) <
                1e-6 + 1e-9 * opening);
      balances_[p] = std::max(entry.purse.closing()[p], 0.0);
    }
  }

 private:
  const Setting& setting_;
  Column balances_;
};

RC_GTEST_PROP(PlannerLedger, ConservesMoneyOnEveryPath, ()) {
  Json fields = draw_household(draw_whole(1, 2));
  fields["savings"]["one_offs"] = {
      {{"date", date_in(draw_whole(0, 200))}, {"amount", draw(-100000, 100000)}}};
  Setting setting(fields, 32);
  const planner::Plans plans = planner::own_plans(setting.schedule);
  planner::Pensions pensions(setting.conditions, plans);
  planner::Purse purse(setting.conditions, draw(10000, 80000), planner::Surplus::kSaved);
  Auditor auditor(setting);
  planner::run_ledger(setting.conditions, pensions, purse, {&auditor});
}

}  // namespace
}  // namespace glidelab::test
