#include "models/dc/valuation.hpp"

#include <algorithm>
#include <cmath>

#include "solver/regression.hpp"

namespace glidelab::dc {
namespace {

Valuation evaluate(const Account& account, const Lattice& lattice, const GlidePath& path,
                   bool in_full, const Progress& progress) {
  const Inputs& inputs = account.inputs();
  const bool regress = inputs.solver.method == Method::kRegression;
  const bool train = regress && !path.given();
  const bool exact = account.is_exact() && !regress;
  const Progress solving = progress.part(0, train ? 0.95 : 0.4);
  const Solution solution = solve_account(account, lattice, path, train ? Progress() : solving);
  std::optional<RegressionPolicy> regression;
  if (train) {
    regression =
        solve_by_regression(account.problem(), inputs.market, lattice, inputs.solver, solving);
  }

  SimulationOptions options{
      .values = &solution, .log_reference = solution.log_cec(), .keep_trajectories = in_full};
  if (!in_full && exact) {
    options.last_year =
        inputs.inflation.group_volatility > 0 ? inputs.person.working_years() - 1 : -1;
  }
  const Policy& policy = regression ? static_cast<const Policy&>(*regression) : solution;
  Simulation simulation =
      simulate(account, lattice, policy, options, progress.part(train ? 0.95 : 0.4, 1));
  Welfare backward(PowerUtility(inputs.person.risk_aversion), solution.log_cec());
  backward.add(1, solution.log_cec());
  backward.correct(backward, simulation.gap_correction);
  Valuation result{exact ? backward : simulation.realised,
                   in_full ? simulation.realised.cec() : Estimate{},
                   std::move(simulation.trajectories)};
  if (regression) {
    result.quadrature_cec = backward.cec().value;
    check_for_breakdown(*regression, result.simulated_cec, *result.quadrature_cec, result.warnings);
  }
  return result;
}

}  // namespace

Lattice lattice_for(const Inputs& inputs) {
  return {inputs.market, real_returns(inputs.market, {inputs.bond}), inputs.invested_years() + 1,
          inputs.solver};
}

Solution solve_account(const Account& account, const Lattice& lattice, const GlidePath& path,
                       const Progress& progress) {
  Problem problem = account.problem();
  problem.plan = account.plan_for(path);
  return solve(problem, lattice, account.inputs().solver, progress);
}

Welfare value(const Inputs& inputs, const GlidePath& path) {
  return evaluate(Account(inputs), lattice_for(inputs), path, false, {}).welfare;
}

Valuation value_in_full(const Account& account, const Lattice& lattice, const GlidePath& path,
                        const Progress& progress) {
  return evaluate(account, lattice, path, true, progress);
}

Inputs quickened(Inputs inputs) {
  SolverOptions quick = SolverOptions::of(Quality::kQuick);
  quick.seed = inputs.solver.seed;
  quick.paths = std::min(quick.paths, inputs.solver.paths);
  inputs.solver = quick;
  return inputs;
}

}  // namespace glidelab::dc
