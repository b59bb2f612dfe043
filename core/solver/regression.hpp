#pragma once

#include "base/diagnostics.hpp"
#include "base/progress.hpp"
#include "numerics/statistics.hpp"
#include "solver/options.hpp"
#include "solver/regression_policy.hpp"

namespace glidelab {

/// The papers' own method, least-squares Monte Carlo: appendix B.1 of Chen, Beetsma and van
/// Wijnbergen (2019) and chapter 6 of Meeuwis (2013).
///
/// Going backward, at each savings point: find marginal utility on every training path for every
/// test portfolio (all mixes in steps of 20%), regress the first-order conditions on the state and
/// the weights, solve them per path, and fit the log of expected marginal utility at that optimum.
/// Training paths are not those of `options.seed`, so simulating with that seed is a fresh test.
RegressionPolicy solve_by_regression(const Problem& problem, const Market& market,
                                     const Lattice& lattice, const SolverOptions& options,
                                     const Progress& progress = {});

/// Throws InputError if training this many policies is too much work.
void limit_training(const SolverOptions& options, int years, int assets, int policies);

/// A policy that loses more than this share of the default solver's welfare has broken down.
/// At the papers' settings, a sound one loses under 1%.
constexpr double kBreakdownLoss = 0.05;

/// Warns if it has. `concave_share` is the policy's.
void check_for_breakdown(double concave_share, const Estimate& simulated_cec, double quadrature_cec,
                         Warnings& warnings);

}  // namespace glidelab
