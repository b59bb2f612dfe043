#include "models/fund/simulation.hpp"

#include <algorithm>
#include <optional>

#include "numerics/random.hpp"
#include "numerics/simd.hpp"

namespace glidelab::fund {

Simulator::Simulator(const Inputs& inputs)
    : inputs_(inputs),
      demography_(inputs.population),
      economy_(inputs.economy, inputs.shocks),
      accounts_(inputs, demography_, economy_) {
  Demography expected = demography_;
  for (int year = 1; year <= inputs.years; ++year) {
    expected.advance(0, 0);
    expected_life_.push_back(expected.life_expectancy(expected.sizes()));
    expected_survival_.push_back({expected.survival_to(65), expected.survival_to(80)});
  }
}

bool Simulator::has_demographic_shocks() const {
  return inputs_.shocks == Shocks::kAll || inputs_.shocks == Shocks::kDemographic;
}

std::vector<const Policy*> Simulator::policies() const {
  if (inputs_.policy == inputs_.benchmark) return {&inputs_.policy};
  return {&inputs_.policy, &inputs_.benchmark};
}

Simulator::ExpectedYear Simulator::expected_year(int year, const Demography& demography) const {
  ExpectedYear expected{demography};
  if (has_demographic_shocks()) return expected;
  for (const Policy* policy : policies()) {
    const int working_years = policy->working_years;
    Foreseen& foreseen = expected.by_fund.emplace_back(Foreseen{
        {inputs_, demography, working_years}, std::vector<double>(inputs_.population.cohorts)});
    std::vector<double> accruals(working_years);
    simd::add_multiple(accruals, inputs_.accrual_rate,
                       std::span(foreseen.payroll.pensionable).first(accruals.size()));
    demography.expected_payments(accruals, working_years, foreseen.new_payments);
    // Year 0 was the benchmark's, and a trend is foreseen only roughly.
    if (year <= std::max(inputs_.population.trend_years, 1))
      foreseen.all_payments = demography.payment_table(working_years);
  }
  return expected;
}

const std::vector<Simulator::ExpectedYear>& Simulator::expected_years() const {
  if (!expected_years_.empty()) return expected_years_;
  expected_years_.reserve(inputs_.years);
  Demography expected = demography_;
  for (int year = 1; year <= inputs_.years; ++year) {
    expected.advance(0, 0);
    expected_years_.push_back(expected_year(year, expected));
  }
  return expected_years_;
}

void Simulator::run(int number, const std::function<void(const Moment&)>& observe,
                    bool members) const {
  constexpr std::size_t kShocks = kEconomyShocks + 2;
  const std::size_t spread_shocks = economy_.spread_shocks();
  // Those of a yield equation come last, so that it leaves all other shocks as they are.
  std::vector<double> draws((kShocks + spread_shocks) * inputs_.years);
  draw_normals(inputs_.seed, number, draws);
  const bool is_expected = !has_demographic_shocks();

  Demography shocked = demography_;
  Economy economy = economy_;
  std::vector<Fund> funds;
  for (const Policy* policy : policies()) {
    const Decision first{Stance::kHealthy, {.contribution_rate = policy->contribution_rate}};
    funds.push_back({policy, accounts_, Board(*policy), LifetimeUtility(inputs_), first, first});
    if (!members) funds.back().accounts.forget_members();
  }
  const bool longevity_matters =
      inputs_.policy.debt == Debt::kLongevity || inputs_.benchmark.debt == Debt::kLongevity;
  std::vector<double> discount_factors(inputs_.population.cohorts);
  double price_level = 1;
  observe({0, economy, demography_, price_level, funds});
  for (int year = 1; year <= inputs_.years; ++year) {
    const std::span<const double> shocks = std::span(draws).subspan((year - 1) * kShocks, kShocks);
    economy.advance(shocks, std::span(draws).last(year * spread_shocks).first(spread_shocks));
    if (!is_expected) shocked.advance(shocks[kEconomyShocks], shocks[kEconomyShocks + 1]);
    const ExpectedYear& expected = expected_years()[year - 1];
    const Demography& demography = is_expected ? expected.demography : shocked;
    price_level *= 1 + economy[kInflation];
    economy.discount_factors(discount_factors);
    Surroundings world{demography, economy, discount_factors};
    if (longevity_matters) {
      // At the expected ages, so that a baby boom is no surprise in longevity.
      world.longevity_surprise =
          demography.life_expectancy(expected.demography.sizes()) - expected_life_[year - 1];
    }
    std::optional<Payroll> own;
    for (std::size_t i = 0; i < funds.size(); ++i) {
      Fund& fund = funds[i];
      const int working_years = fund.policy->working_years;
      if (is_expected) {
        world.foreseen = &expected.by_fund[i];
      } else if (!own || own->working_years != working_years) {
        own.emplace(inputs_, demography, working_years);
      }
      const Payroll& payroll = own ? *own : expected.by_fund[i].payroll;
      fund.in_force = fund.next;
      fund.accounts.close_year(*fund.policy, fund.in_force.instruments, payroll, world);
      if (members) fund.utility.add_year(year, fund.accounts, demography, price_level);
      fund.next = fund.board.decide(fund.accounts, world);
    }
    observe({year, economy, demography, price_level, funds});
  }
}

}  // namespace glidelab::fund
