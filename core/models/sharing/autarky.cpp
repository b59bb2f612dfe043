#include "models/sharing/autarky.hpp"

#include <cmath>

#include "models/sharing/problem.hpp"
#include "solver/refinement.hpp"
#include "solver/simulator.hpp"

namespace glidelab::sharing {

Lattice lattice_for(const Inputs& inputs) {
  return {inputs.market, real_returns(inputs.market, {kRealBond}), inputs.person.years(),
          inputs.solver};
}

namespace {

Autarky live_block(const Inputs& inputs, const Lattice& lattice, const Solution& solution,
                   bool in_full) {
  const PowerUtility utility(inputs.person.risk_aversion);
  const Welfare none(utility, solution.log_cec());
  Autarky result;
  std::vector<Welfare> flows;
  Cohort cohort(inputs, solution);
  const PathSource source{inputs.market, inputs.solver.paths, inputs.solver.seed};
  follow_paths(source, inputs.person.years(), {}, [&](const MarketPaths& paths) {
    const int t = paths.year();
    const World world(inputs, lattice, paths);
    Welfare& remaining = result.remaining.emplace_back(none);
    if (t == 0) {
      remaining.add(1, solution.log_cec());
    } else {
      // In autarky the gap is independent of wealth, so its past counts by its variance alone.
      const double past = (t - 1) * std::pow(inputs.inflation.group_volatility / 2, 2);
      remaining.add(utility.relative(utility.power() * past / 2),
                    levels_in_units(solution.year(t).value(), cohort.invested(),
                                    cohort.arrival_units(), world.market.features()));
    }
    if (in_full) result.cash.push_back(fan_of(cohort.cash()));
    std::vector<double> consumption = cohort.spend(world);
    if (in_full) {
      flows.emplace_back(none).add(1, consumption);
      simd::exp_all(consumption);
      result.consumption.push_back(fan_of(consumption));
    }
    if (t + 1 == inputs.person.years()) return Next::kNothing;
    cohort.invest(world);
    if (in_full) result.portfolio.record(cohort.weights(), std::span(&kRealBond, 1));
    return Next::kYear;
  });
  if (in_full)
    result.simulated_cec = remaining_welfare(flows, inputs.person.remaining_shares()).front().cec();
  return result;
}

}  // namespace

void pool(Autarky& total, const Autarky& part, double share) {
  pool(total.remaining, part.remaining, share);
  pool(total.simulated_cec, part.simulated_cec, share);
  pool(total.consumption, part.consumption, share);
  pool(total.cash, part.cash, share);
  pool(total.portfolio, part.portfolio, share);
}

Autarky live_in_autarky(const Inputs& inputs, bool in_full) {
  const Lattice lattice = lattice_for(inputs);
  const Problem problem = make_problem(inputs, {});
  const Solution solution = solve(problem, lattice, inputs.solver);
  Autarky life =
      simulate_in_blocks(inputs.solver.paths, inputs.solver.seed, {}, [&](const PathBlock& block) {
        return live_block(on_block(inputs, block), lattice, solution, in_full);
      });
  life.converged = solution.converged();
  if (in_full && !inputs.solver.is_preview) {
    const Solution rival = solve(problem, lattice, rival_of(inputs.solver));
    life.grid_error = grid_error(solution.log_cec(), rival.log_cec(), inputs.solver);
  }
  return life;
}

Inputs on_block(Inputs inputs, const PathBlock& block) {
  inputs.solver.paths = block.paths;
  inputs.solver.seed = block.seed;
  return inputs;
}

}  // namespace glidelab::sharing
