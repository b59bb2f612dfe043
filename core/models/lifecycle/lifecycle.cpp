#include "models/lifecycle/lifecycle.hpp"

#include <algorithm>
#include <cmath>

#include "solver/refinement.hpp"
#include "solver/regression.hpp"

namespace glidelab::lifecycle {
namespace {

/// Turns the variants' outcomes into their welfare.
class Appraiser {
 public:
  Appraiser(const Inputs& inputs, const Work& work)
      : inputs_(inputs), work_(work), income_(inputs), survival_(inputs) {}

  [[nodiscard]] const Outcome& outcome(Variant variant) const {
    return work_.outcomes[solved_as(variant)].value();
  }

  /// Welfare of the remaining life from each year on, as seen today. The correction for the gap is
  /// taken from `gap_source`.
  [[nodiscard]] std::vector<Welfare> remaining_life(Variant variant, Variant gap_source) const {
    const Lived& lived = outcome(variant).lived;
    if (lived.arrivals.empty()) return lived.realised;
    return whole_life(lived.arrivals, solved_as(variant), outcome(gap_source).lived.gap_correction);
  }

  /// Today's CEC by the default solver's own value, without the gap's correction.
  [[nodiscard]] double solvers_cec() const {
    const double log_cec = outcome(kAsGiven).log_cec;
    Welfare today(PowerUtility(inputs_.person.risk_aversion), log_cec);
    today.add(1, log_cec);
    return whole_life({today}, kAsGiven, {}).front().cec().value;
  }

 private:
  /// The scenario as given stands in for a variant that is out of scope.
  [[nodiscard]] Variant solved_as(Variant variant) const {
    const Variant same = stand_in_for(variant, inputs_);
    return work_.outcomes[same] ? same : kAsGiven;
  }

  /// Adds to the solver's values what they leave out: fixed consumption, and the gap's
  /// correlation with wealth.
  [[nodiscard]] std::vector<Welfare> whole_life(const std::vector<Welfare>& arrivals,
                                                Variant variant, const Correction& gap) const {
    const std::vector<double>& shares = survival_.remaining_shares;
    const std::vector<double> fixed =
        fixed_consumption(inputs_, income_, inflation_in(variant, inputs_));
    const int retirement = inputs_.person.working_years();
    const Welfare nothing = arrivals.front().emptied();
    std::vector<Welfare> values(arrivals.begin(),
                                inputs_.scope.later_ages ? arrivals.end() : arrivals.begin() + 1);
    Welfare working = nothing;
    double retired_share = 1;
    for (int t = retirement; t >= 0; --t) {
      if (t < count_of(fixed)) {
        working.scale(1 - shares[t]);
        working.add(shares[t], fixed[t]);
      }
      if (t < count_of(values)) {
        if (!fixed.empty()) values[t].scale(retired_share);
        values[t].add(1, working);
        Welfare retired = retirement < count_of(arrivals) ? arrivals[retirement] : nothing;
        retired.scale(retired_share);
        values[t].correct(retired, gap);
      }
      if (t > 0) retired_share *= 1 - shares[t - 1];
    }
    return values;
  }

  const Inputs& inputs_;
  const Work& work_;
  IncomePath income_;
  Survival survival_;
};

WelfareByAge compare(const std::vector<Welfare>& remaining, const std::vector<Welfare>& hedged) {
  WelfareByAge result;
  for (std::size_t t = 0; t < std::min(remaining.size(), hedged.size()); ++t) {
    result.cec.push_back(remaining[t].cec());
    result.effect.push_back(remaining[t].effect_against(hedged[t]));
  }
  return result;
}

/// Adds the grids' error to every certainty equivalent. Variants share their grids, so it all but
/// cancels in their effects.
void add_grid_error(double error, Summary& summary) {
  for (WelfareByAge* life : {&summary.hedged, &summary.overall, &summary.group, &summary.both}) {
    for (Estimate& cec : life->cec) cec = widened(cec, error);
  }
  if (summary.plan) summary.plan->cec = widened(summary.plan->cec, error);
}

Summary run_once(const Inputs& inputs, const Progress& progress, Work work = {}) {
  add_work(inputs, work, progress);
  const Appraiser appraiser(inputs, work);
  const Outcome& given = appraiser.outcome(kAsGiven);
  const Trajectories& trajectories = given.lived.trajectories;
  const std::vector<Welfare> hedged = appraiser.remaining_life(kHedged, kHedged);
  WelfareByAge without = compare(hedged, hedged);
  const auto with = [&](Variant variant, Variant gap_source) {
    if (!inflation_in(variant, inputs).any()) return without;
    return compare(appraiser.remaining_life(variant, gap_source), hedged);
  };
  Summary summary{without,
                  with(kOverallOnly, kHedged),
                  with(kGroupOnly, kGroupOnly),
                  with(kAsGiven, kForGap),
                  trajectories,
                  given.lived.realised.front().cec()};
  if (inputs.solver.method == Method::kRegression) {
    summary.quadrature_cec = appraiser.solvers_cec();
    check_for_breakdown(given.concave_share, summary.simulated_cec, *summary.quadrature_cec,
                        summary.warnings);
  }
  check_against_simulation(summary.both.cec.front(), summary.simulated_cec, summary.warnings);
  if (inputs.is_approximate() && inputs.has_lasting_shocks()) {
    summary.warnings.push_back({"approximate_policy", "income.state_pension",
                                "Beside a state pension, the lasting wage is a second state, which "
                                "the policy only approximates. Welfare is that "
                                "policy's, and so a lower bound. With income.replacement_rate in "
                                "its place, the solution is exact."});
  }
  if (inputs.scope.trajectories && inputs.person.working_years() > 0 &&
      inputs.income.wage.amount > 0) {
    summary.equivalent_contribution_rate =
        ratio_of(trajectories.weighted_saving, trajectories.weighted_wages);
  }
  if (inputs.plan.given()) {
    const Welfare welfare = appraiser.remaining_life(kUnderPlan, kUnderPlan).front();
    summary.plan = {welfare.cec(),
                    welfare.effect_against(appraiser.remaining_life(kAsGiven, kAsGiven).front()),
                    appraiser.outcome(kUnderPlan).lived.trajectories};
  }
  if (work.rival_log_cec)
    add_grid_error(grid_error(given.log_cec, *work.rival_log_cec, inputs.solver), summary);
  if (summary.plan) check_against_plan(summary.plan->effect, summary.warnings);
  const auto fell_short = [](const std::optional<Outcome>& one) { return one && !one->converged; };
  if (std::any_of(work.outcomes.begin(), work.outcomes.end(), fell_short))
    warn_not_converged(summary.warnings);
  return summary;
}

/// Whether the solver and its simulation are a factor of two apart, or are no numbers at all.
bool has_diverged(const Summary& summary) {
  const double ratio = summary.both.cec.front().value / summary.simulated_cec.value;
  const std::vector<Fan>& consumption = summary.trajectories.consumption;
  return !(ratio > 0.5 && ratio < 2) ||
         (!consumption.empty() && !std::isfinite(consumption[0].mean));
}

/// With a very high risk aversion on a wild market, polynomials in the state can run off from year
/// to year. Straight lines cannot. Their result is no answer either, so the failed check stays.
Summary steadied(Inputs inputs, const Warnings& failed) {
  inputs.solver.state_degree = 1;
  Summary summary = run_once(inputs, {});
  if (!fails_check(summary.warnings)) summary.warnings = failed;
  return summary;
}

}  // namespace

Summary run(const Inputs& inputs, const Progress& progress, Work done) {
  Summary summary = run_once(inputs, progress, std::move(done));
  const bool is_regression = inputs.solver.method == Method::kRegression;
  if (inputs.solver.is_preview) {
    // Their welfare is a sample's, and few paths make that noise.
    if (is_regression || inputs.is_approximate()) withhold_preview(summary.warnings);
    return summary;
  }
  if (!fails_check(summary.warnings) || is_regression) return summary;
  Inputs finer = inputs;
  finer.solver = refined(inputs.solver);
  summary = run_once(finer, {});
  if (!fails_check(summary.warnings)) return summary;
  if (has_diverged(summary)) summary = steadied(finer, summary.warnings);
  summary.both.cec.front() = unconfirmed(summary.both.cec.front(), summary.simulated_cec);
  return summary;
}

}  // namespace glidelab::lifecycle
