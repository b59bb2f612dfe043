const HEDGED = { unhedgeable_volatility: 0, group_volatility: 0 };

/** Without unhedgeable inflation there are no variants to compare, and so just one solve. */
export const ONE_SOLVE = { model: "lifecycle", inflation: HEDGED };

const FINE_GRIDS = { savings_points: 128, state_degree: 4 };

export interface Case {
  name: string;
  scenario: object;
  /** The summary whose error is reported, and the solver's settings for its much finer value. */
  figure: string;
  fine: object;
}

export const CASES: Case[] = [
  { name: "`chen-2019`: one solve", scenario: ONE_SOLVE, figure: "cec", fine: FINE_GRIDS },
  {
    name: "`chen-2019`: four solves",
    scenario: { model: "lifecycle" },
    figure: "cec",
    fine: FINE_GRIDS,
  },
  {
    name: "One solve on `constant`",
    scenario: { ...ONE_SOLVE, market: { preset: "constant" } },
    figure: "cec",
    fine: FINE_GRIDS,
  },
  {
    name: "`cocco-2005`",
    scenario: { model: "lifecycle", preset: "cocco-2005" },
    figure: "cec",
    fine: FINE_GRIDS,
  },
  { name: "`participant`", scenario: { model: "dc" }, figure: "cec", fine: FINE_GRIDS },
  {
    name: "`meeuwis-4`",
    scenario: { model: "dc", preset: "meeuwis-4" },
    figure: "cec",
    fine: FINE_GRIDS,
  },
  {
    name: "`sharing`",
    scenario: { model: "sharing" },
    figure: "cec",
    fine: { savings_points: 200 },
  },
  // Its solution is a closed form, so only the simulation has an error.
  { name: "`payg`", scenario: { model: "payg" }, figure: "simulated_cec", fine: { paths: 1e6 } },
  {
    name: "`fund`",
    scenario: { model: "fund" },
    figure: "mean_contribution_rate",
    fine: { paths: 10_000, seed: 2 },
  },
];
