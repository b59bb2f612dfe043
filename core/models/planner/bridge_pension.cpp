#include "models/planner/bridge_pension.hpp"

#include "models/planner/levelling.hpp"

namespace glidelab::planner {

BridgePension::BridgePension(Conditions& conditions, int person, std::vector<Source> sources)
    : conditions_(conditions),
      person_(person),
      terms_(conditions.schedule().entitlements[person].bridge.value()),
      sources_(std::move(sources)),
      share_(shares(nullptr, 1, shortfall_)) {}

Column BridgePension::shares(const Source* scaled, double scale, BridgeShortfall& shortfall) const {
  const int step = conditions_.schedule().step_of(terms_.from);
  const int paths = conditions_.paths();
  Column lifelong(paths);
  Column temporary(paths);
  Column unmoved(paths);
  for (const Source& source : sources_) {
    const Column& unit = conditions_.unit_value(source.account, step);
    const double size = &source == scaled ? scale : 1;
    Column& total = source.temporary.empty() ? unmoved : lifelong;
    for (int p = 0; p < paths; ++p) total[p] += size * source.lifelong[p] * unit[p];
    for (int p = 0; p < count_of(source.temporary); ++p)
      temporary[p] += size * source.temporary[p] * unit[p];
  }
  const Levelling levelling(conditions_.schedule(), person_, terms_);
  const Column& money = conditions_.money_value(step);
  Column chosen(paths);
  for (int p = 0; p < paths; ++p) {
    const auto [share, outcome] = levelling.choose(lifelong[p], temporary[p], unmoved[p], money[p]);
    chosen[p] = share;
    shortfall.at_legal_limit += outcome == Levelling::Outcome::kAtLegalLimit ? 1 : 0;
    shortfall.out_of_money += outcome == Levelling::Outcome::kOutOfMoney ? 1 : 0;
  }
  shortfall.at_legal_limit /= paths;
  shortfall.out_of_money /= paths;
  return chosen;
}

Column BridgePension::temporary(const Source& source, int step, Moment moment) const {
  if (!runs_in(step)) return {};
  Column paid = source.temporary;
  const Column& unit = conditions_.unit_value(source.account, step, moment);
  for (std::size_t p = 0; p < paid.size(); ++p) paid[p] *= unit[p];
  return paid;
}

Column BridgePension::change_in_rights(int step, Moment moment) const {
  const double during = runs_in(step) ? 1 : 0;
  Column values = conditions_.money_value(step, moment);
  for (double& value : values)
    value = during * terms_.temporary.at(value) - terms_.lifelong.at(value);
  return values;
}

Column BridgePension::share_gradient(const Source& source) const {
  constexpr double kStep = 1e-4;
  BridgeShortfall unused;
  Column gradient = shares(&source, 1 + kStep, unused);
  for (std::size_t p = 0; p < gradient.size(); ++p) gradient[p] = (gradient[p] - share_[p]) / kStep;
  return gradient;
}

}  // namespace glidelab::planner
