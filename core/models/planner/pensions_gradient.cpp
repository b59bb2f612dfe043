#include "models/planner/pensions.hpp"
#include "numerics/simd.hpp"

namespace glidelab::planner {

void Pensions::carry_through_bridge(int person, const std::vector<Marginal>& marginals,
                                    std::vector<std::vector<Column>>& d_log_pensions) const {
  const BridgePension& bridge = bridges_[person].value();
  const Column& share = bridge.share();
  const int paths = count_of(share);
  const int first = schedule_.step_of(bridge.terms().from);
  Column d_share(paths);
  std::vector<Column> d_log_temporary(accounts_.size(), Column(paths));
  for (int step = first; step < count_of(marginals); ++step) {
    const Column& own = marginals[step].own;
    const Column change = bridge.change_in_rights(step, Moment::kMiddle);
    for (int p = 0; p < count_of(own); ++p) d_share[p] += own[p] * change[p];
    for (const BridgePension::Source& source : bridge.sources()) {
      if (source.temporary.empty()) continue;
      Column& d_log_lifelong = d_log_pensions[source.account][step];
      for (int p = 0; p < count_of(d_log_lifelong); ++p) {
        d_share[p] -= d_log_lifelong[p];
        d_log_lifelong[p] *= 1 - share[p];
      }
      const Column temporary =
          own.empty() ? Column{} : bridge.temporary(source, step, Moment::kMiddle);
      for (int p = 0; p < count_of(temporary); ++p) {
        d_share[p] += own[p] * temporary[p];
        d_log_temporary[source.account][p] += share[p] * own[p] * temporary[p];
      }
    }
  }
  // Both the share and the temporary pensions follow from the pensions in the bridge's first step.
  for (const BridgePension::Source& source : bridge.sources()) {
    const Column share_gradient = bridge.share_gradient(source);
    Column& d_log_first = d_log_pensions[source.account][first];
    d_log_first.resize(paths);
    for (int p = 0; p < paths; ++p)
      d_log_first[p] += d_share[p] * share_gradient[p] + d_log_temporary[source.account][p];
  }
}

std::vector<MixGradient> Pensions::gradient(int person,
                                            const std::vector<Marginal>& marginals) const {
  std::vector<std::vector<Column>> d_log_pensions(accounts_.size(),
                                                  std::vector<Column>(marginals.size()));
  for (const Account& account : accounts_) {
    for (int step = 0; account.terms.person == person && step < count_of(marginals); ++step) {
      const Column& pension = account.history[step];
      if (pension.empty()) continue;
      const auto& [own, left] = marginals[step];
      Column& marginal = d_log_pensions[account.number][step] = own;
      marginal.resize(pension.size());
      if (!left.empty()) simd::add_multiple(marginal, account.terms.partner_share, left);
      for (std::size_t p = 0; p < marginal.size(); ++p) marginal[p] *= pension[p];
    }
  }
  if (bridges_[person]) carry_through_bridge(person, marginals, d_log_pensions);
  std::vector<MixGradient> gradient(marginals.size());
  for (const Account& account : accounts_) {
    if (account.terms.person == person && account.terms.follows_plan())
      account.contract->add_gradient(d_log_pensions[account.number], gradient);
  }
  return gradient;
}

}  // namespace glidelab::planner
