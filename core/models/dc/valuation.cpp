#include "models/dc/valuation.hpp"

#include <algorithm>

namespace glidelab::dc {
namespace {

Valuation evaluate(const Account& account, const Lattice& lattice, const GlidePath& path,
                   bool in_full, const Progress& progress) {
  const Inputs& inputs = account.inputs();
  const Solution solution = solve_account(account, lattice, path, progress.part(0, 0.4));
  SimulationOptions options{
      .values = &solution, .log_reference = solution.log_cec(), .keep_trajectories = in_full};
  if (!in_full && account.is_exact()) {
    options.last_year = inputs.inflation.group_volatility > 0 ? inputs.person.working_years() - 1 : -1;
  }
  Simulation simulation = simulate(account, lattice, solution, options, progress.part(0.4, 1));
  Welfare backward = simulation.gap_correction;
  backward.add(1, solution.log_cec());
  return {account.is_exact() ? backward : simulation.realised,
          in_full ? simulation.realised.cec() : Estimate{}, std::move(simulation.trajectories)};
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
