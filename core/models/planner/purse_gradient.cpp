#include "models/planner/purse_gradient.hpp"

namespace glidelab::planner {

PurseGradient::PurseGradient(const Purse& purse, const SavingsStep& step) {
  using simd::Pack;
  // In money: small enough that hardly a path has a kink within it.
  constexpr double kStep = 1e-4;
  const Income& income = *step.income();
  const int paths = count_of(purse.opening());
  const auto effect = [&](auto nudge) {
    Effect result{Column(paths), Column(paths)};
    for (int p = 0; p < paths; p += simd::kLanes) {
      SavingsStep::Means means = step.means(p);
      Pack opening = simd::load(&purse.opening()[p]);
      nudge(p, means, opening);
      const SavingsStep::Outcome outcome =
          step.pass(p, means, opening, simd::splat(purse.target()), purse.surplus());
      const Pack closing = simd::max(simd::load(&purse.closing()[p]), Pack{});
      simd::store(&result.on_living[p],
                  (outcome.lived_on() - simd::load(&purse.lived_on()[p])) / kStep);
      simd::store(&result.on_balance[p], (simd::max(outcome.balance, Pack{}) - closing) / kStep);
    }
    return result;
  };
  // A pension that is the same on all paths comes from no pot.
  for (int member = 0; count_of(income.net) == paths && member < step.tax().members(); ++member) {
    Column kept = step.tax().slopes(income.pensions, member);
    if (purse.is_idle()) {
      of_pensions_.push_back({std::move(kept)});
      continue;
    }
    of_pensions_.push_back(effect([&](int p, SavingsStep::Means& means, Pack&) {
      means.pensions[member] += kStep;
      means.net += kStep * simd::load(&kept[p]);
    }));
  }
  if (purse.is_idle()) return;
  of_balance_ = effect([&](int p, SavingsStep::Means&, Pack& opening) {
    opening += simd::select(simd::load(&purse.unpaid()[p]) > 0.0, Pack{}, simd::splat(kStep));
  });
}

Column PurseGradient::Effect::on_welfare(const Column& d_lived_on, const Column& d_balance) const {
  Column total(on_living.size());
  for (std::size_t p = 0; p < std::min(total.size(), d_lived_on.size()); ++p)
    total[p] = d_lived_on[p] * on_living[p];
  for (std::size_t p = 0; p < std::min(on_balance.size(), d_balance.size()); ++p)
    total[p] += d_balance[p] * on_balance[p];
  return total;
}

HouseholdTax::Pensions PurseGradient::carry_back(const Column& d_lived_on,
                                                 Column& d_balance) const {
  HouseholdTax::Pensions d_pensions;
  for (std::size_t member = 0; member < of_pensions_.size(); ++member)
    d_pensions[member] = of_pensions_[member].on_welfare(d_lived_on, d_balance);
  d_balance = of_balance_.on_welfare(d_lived_on, d_balance);
  return d_pensions;
}

}  // namespace glidelab::planner
