#include "models/fund/simulation.hpp"

#include "numerics/random.hpp"

namespace glidelab::fund {

Simulator::Simulator(const Inputs& inputs)
    : inputs_(inputs),
      demography_(inputs.population),
      economy_(inputs.economy, inputs.shocks),
      accounts_(inputs, demography_, economy_) {
  Demography expected = demography_;
  for (int year = 1; year <= inputs.years; ++year) {
    expected.advance(0, 0);
    expected_sizes_.push_back(expected.sizes());
    expected_life_.push_back(expected.life_expectancy(expected.sizes()));
    expected_survival_.push_back({expected.survival_to(65), expected.survival_to(80)});
  }
}

void Simulator::run(int number, const std::function<void(const Moment&)>& observe,
                    bool members) const {
  constexpr std::size_t kShocks = kEconomyShocks + 2;
  const std::size_t spread_shocks = economy_.spread_shocks();
  // Those of a yield equation come last, so that it leaves all other shocks as they are.
  std::vector<double> draws((kShocks + spread_shocks) * inputs_.years);
  draw_normals(inputs_.seed, number, draws);
  const double demographic =
      inputs_.shocks == Shocks::kAll || inputs_.shocks == Shocks::kDemographic ? 1 : 0;

  Demography demography = demography_;
  Economy economy = economy_;
  std::vector<Fund> funds;
  for (const Policy* policy : {&inputs_.policy, &inputs_.benchmark}) {
    if (!funds.empty() && inputs_.policy == inputs_.benchmark) break;
    const Decision first{Stance::kHealthy, {.contribution_rate = policy->contribution_rate}};
    funds.push_back({policy, accounts_, Board(*policy), LifetimeUtility(inputs_), first, first});
    if (!members) funds.back().accounts.forget_members();
  }
  const bool longevity_matters =
      inputs_.policy.debt == Debt::kLongevity || inputs_.benchmark.debt == Debt::kLongevity;
  std::vector<double> discount_factors(inputs_.population.cohorts);
  double price_level = 1;
  observe({0, economy, demography, price_level, funds});
  for (int year = 1; year <= inputs_.years; ++year) {
    const std::span<const double> shocks = std::span(draws).subspan((year - 1) * kShocks, kShocks);
    economy.advance(shocks, std::span(draws).last(year * spread_shocks).first(spread_shocks));
    demography.advance(demographic * shocks[kEconomyShocks],
                       demographic * shocks[kEconomyShocks + 1]);
    price_level *= 1 + economy[kInflation];
    economy.discount_factors(discount_factors);
    Surroundings world{demography, economy, discount_factors};
    if (longevity_matters) {
      // At the expected ages, so that a baby boom is no surprise in longevity.
      world.longevity_surprise =
          demography.life_expectancy(expected_sizes_[year - 1]) - expected_life_[year - 1];
    }
    Payroll payroll(inputs_, demography, inputs_.policy.working_years);
    for (Fund& fund : funds) {
      if (fund.policy->working_years != payroll.working_years)
        payroll = Payroll(inputs_, demography, fund.policy->working_years);
      fund.in_force = fund.next;
      fund.accounts.close_year(*fund.policy, fund.in_force.instruments, payroll, world);
      if (members) fund.utility.add_year(year, fund.accounts, demography, price_level);
      fund.next = fund.board.decide(fund.accounts, demography, economy);
    }
    observe({year, economy, demography, price_level, funds});
  }
}

}  // namespace glidelab::fund
