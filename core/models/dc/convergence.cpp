#include "models/dc/convergence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/diagnostics.hpp"
#include "solver/refinement.hpp"

namespace glidelab::dc {
namespace {

/// In look-ups of next year's welfare, which take about 25 ns each on a desktop core.
constexpr double kMostRefinedWork = 4e8;
/// A year's investments take 300 bytes each.
constexpr double kMostInvestments = 4e6;
constexpr int kMostRefinements = 3;
constexpr int kCrashNodes = 5;

struct Size {
  double work = 0;
  double widest_year = 0;
};

Size size_of(const Problem& problem, const Lattice& lattice) {
  Size size;
  for (int t = 0; t + 1 < count_of(problem.years); ++t) {
    const double investments = 1.0 * lattice.bases[t].nodes() * problem.years[t].own.layers() *
                               problem.years[t + 1].grid.value_or(LogGrid()).size();
    size.work += investments * count_of(lattice.shocks);
    size.widest_year = std::max(size.widest_year, investments);
  }
  return size;
}

Lattice lattice_for(const Account& account) {
  const Inputs& inputs = account.inputs();
  return {inputs.market, account.problem().assets, inputs.invested_years() + 1, inputs.solver};
}

/// Whether the account can be solved in some seconds, if it is `growth` times as large.
bool is_affordable(const Account& account, const Lattice& lattice, double growth) {
  const Size size = size_of(account.problem(), lattice);
  return growth * size.work <= kMostRefinedWork && growth * size.widest_year <= kMostInvestments;
}

Solution solve_account(const Account& account, const Lattice& lattice, const GlidePath& path,
                       const Progress& progress) {
  const SolverOptions& options = account.inputs().solver;
  const double widest = size_of(account.problem(), lattice).widest_year;
  if (widest > kMostInvestments) {
    throw InputError(
        "too_large", "solver.savings_points",
        fmt::format("{} is not allowed with solver.state_degree {} here, where the wage or the "
                    "price level is a state too. A year would take {:.0f} points, and the limit "
                    "is {:.0f}. Lower either.",
                    options.savings_points, options.state_degree, widest, kMostInvestments));
  }
  Problem problem = account.problem();
  problem.plan = account.plan_for(path);
  return solve(problem, lattice, options, progress);
}

/// Whether a crash of one standard deviation can multiply marginal utility by more than e, where
/// the usual rule for the shocks starts to err. The best policy avoids that, except beside an edge.
bool fears_crashes(const Account& account, const GlidePath& path) {
  const Inputs& inputs = account.inputs();
  const double volatility = std::sqrt(inputs.market.physical().stock_return.variance());
  return (path.given() || account.is_steep()) && (inputs.person.risk_aversion - 1) * volatility > 1;
}

Inputs with(Inputs inputs, const SolverOptions& options) {
  inputs.solver = options;
  return inputs;
}

}  // namespace

bool is_affordable(const Inputs& inputs) {
  const Account account(inputs);
  return is_affordable(account, lattice_for(account), 1);
}

Solved::Solved(Inputs inputs, const GlidePath& path, const Progress& progress)
    : account(std::move(inputs)),
      lattice(lattice_for(account)),
      solution(solve_account(account, lattice, path, progress)) {}

double Solved::stock_share_now() const {
  const Inputs& inputs = account.inputs();
  if (inputs.invested_years() == 0) return 0;
  const Year& first = account.problem().years.front();
  const double cash = inputs.person.wealth + first.arrivals.front().income;
  const std::array savings{cash - first.payout(inputs.market.initial_state())(cash).value};
  std::array<Weights, 1> weights{Weights{1}};
  solution.allocate(0, savings, std::array<OwnState, 1>{}, Features{1, {1}}, weights);
  return weights[0][1];
}

bool Solved::can_refine() const {
  return is_affordable(account, lattice, kRefinement * kRefinement);
}

Converged converge(const Inputs& inputs, const GlidePath& path, const Scrutiny& scrutiny,
                   const Progress& progress) {
  const auto solved = [&](const SolverOptions& options, const Progress& part = {}) {
    return std::make_unique<Solved>(with(inputs, options), path, part);
  };
  SolverOptions options = inputs.solver;
  if (options.is_preview) {
    if (fears_crashes(Account(inputs), path)) options.crash_nodes = kCrashNodes;
    std::unique_ptr<Solved> first = solved(options, progress);
    if (!first->account.is_steep()) return {std::move(first)};
    options.fineness *= kRefinement;
    std::unique_ptr<Solved> finer = solved(options);
    const double step = std::abs(finer->cec() - first->cec());
    return {std::move(finer), kShareOfGridStep * step};
  }
  std::unique_ptr<Solved> coarse = solved(coarser(options), progress.part(0, 0.2));
  std::unique_ptr<Solved> fine = solved(options, progress.part(0.2, 0.7));
  const auto is_small = [&](double error) {
    return error <= options.tolerance * std::max(fine->cec(), scrutiny.yardstick);
  };
  const auto grid_error = [&] { return kShareOfGridStep * std::abs(fine->cec() - coarse->cec()); };
  for (int round = 0; round < kMostRefinements && !is_small(grid_error()) && fine->can_refine();
       ++round) {
    options.fineness *= kRefinement;
    coarse = std::exchange(fine, solved(options));
  }
  // Beside an edge errors swing in sign, so two grids can agree by chance.
  const double least_error = fine->account.is_steep() ? options.tolerance / 4 * fine->cec() : 0;
  const double error = std::max(grid_error(), least_error);
  const double share_error = std::abs(fine->stock_share_now() - coarse->stock_share_now());

  SolverOptions rival = with_other_degree(coarser(options));
  if (fears_crashes(fine->account, path))
    rival.crash_nodes = std::max(options.crash_nodes, kCrashNodes);
  const bool varies = inputs.market.factors() > 0 || rival.crash_nodes != options.crash_nodes;
  if (!scrutiny.market_too || !varies || inputs.invested_years() == 0) {
    return {std::move(fine), error, share_error};
  }
  if (!is_affordable(with(inputs, rival))) rival.state_degree = 2;
  double market_error = std::abs(solved(rival, progress.part(0.7, 1))->cec() - coarse->cec());
  SolverOptions richer = options;
  richer.state_degree = std::max(options.state_degree, rival.state_degree);
  richer.crash_nodes = rival.crash_nodes;
  if (richer == options) {
    market_error *= kShareOfMarketStep;
  } else if (!is_small(market_error) && is_affordable(with(inputs, richer))) {
    fine = solved(richer);
    market_error *= kShareOfMarketStep;
  }
  return {std::move(fine), std::hypot(error, market_error), share_error};
}

}  // namespace glidelab::dc
