#pragma once

#include <functional>
#include <vector>

#include "base/progress.hpp"
#include "models/dc/convergence.hpp"
#include "solver/forward.hpp"
#include "solver/welfare.hpp"

namespace glidelab::dc {

/// What a simulation keeps beyond welfare.
struct Trajectories {
  PortfolioFans portfolio;
  /// At the start of each year in which there is a pot.
  std::vector<Fan> pot;
  /// Total income in each year of retirement.
  std::vector<Fan> pension;
  /// The 5th, 50th and 95th percentiles of the first year's.
  std::array<Estimate, 3> first_pension;
  /// The chance that the pot cannot stand in for the whole state pension until that starts.
  Estimate bridge_falls_short;

  void members(auto& visit) { visit(portfolio, pot, pension, first_pension, bridge_falls_short); }
};

/// The members' position as they invest, in the solver's units.
struct Position {
  int year;
  std::span<const double> arrived_with;
  std::span<const double> savings;
  /// Empty where the unit is 1.
  std::span<const double> units;
  /// Empty where the account has no own states.
  std::span<const OwnState> own;
  /// By market path; empty without importance sampling.
  std::span<const double> log_likelihood;
  const Features& features;
};

struct SimulationOptions {
  /// Followed in place of the solution's own.
  const Policy* policy = nullptr;
  /// If above zero, this many paths are importance-sampled. They give welfare, and no trajectories.
  int tail_paths = 0;
  bool keep_trajectories = false;
  /// Stops after this year's investment, or after the last year of life.
  int last_year = 1000;
  /// Sees each year of each block of paths.
  std::function<void(const Position&)> observe;
};

struct Simulation {
  /// Of the simulated retirement income. Empty unless the simulation ran to the end.
  Welfare realised;
  Trajectories trajectories;
};

void pool(Simulation& total, const Simulation& part, double share);

/// Follows members under the true wage and price processes. The same seed gives the same shocks in
/// any account, so that differences between accounts have little noise.
Simulation simulate(const Solved& solved, const SimulationOptions& options,
                    const Progress& progress = {});

}  // namespace glidelab::dc
