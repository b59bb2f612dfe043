import type { ChartSpec } from "../../../charts/spec";
import type { Result } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { AMOUNTS, amount, EFFECTS, fan, lossBySource, mix, RATES } from "../shared/charts";
import type { Lab } from "../shared/description";
import { ContractGrid } from "./ContractGrid";

function charts(result: Result): ChartSpec[] {
  return [
    {
      ...fan(result, "transfer"),
      title: "Yearly transfer",
      caption: "From the young to the retirees, over the wealth of both.",
      ...RATES,
    },
    {
      ...fan(result, "cumulative_transfer"),
      title: "Transfers so far",
      caption: "The same, added up. A Dutch solidarity reserve may hold at most 15% of assets.",
      ...RATES,
    },
    lossBySource(result),
    mix(
      result,
      "",
      "Glide path without a contract",
      "The mean share of savings in stocks, real bonds and nominal cash.",
    ),
    {
      ...fan(result, "consumption"),
      title: "Consumption without a contract",
      caption: "Per year, in starting wages.",
      ...AMOUNTS,
      fromZero: true,
    },
    {
      ...fan(result, "cash"),
      title: "Wealth without a contract",
      caption: "Including each year's wage.",
      ...AMOUNTS,
      fromZero: true,
    },
  ];
}

const BOTH_RISKS = { group_volatility: 0.006 };

export const sharingLab: Lab = {
  model: "sharing",
  title: "Sharing inflation risk between generations",
  citation:
    "Chen, Beetsma and van Wijnbergen (2022), Intergenerational Sharing of Unhedgeable Inflation Risk",
  paper: "chen-2022",
  question:
    "Can workers insure retirees against inflation that markets do not cover, so that both gain?",
  answer: [
    "Yes: a wage keeps up with prices, so the young can carry part of the retirees' risk for a small premium.",
    "If the contract lasts, they are insured in turn, and need little or no premium.",
    "The gains are some hundredths of a percent, and the transfers stay far below the legal limit of a reserve.",
  ],
  start: { preset: "chen-2022" },
  controls: [
    { path: "contract.share", slider: [0, 1, 0.05] },
    { path: "contract.premium", slider: [0, 0.0003, 0.00001] },
    { path: "contract.horizon" },
    { path: "person.risk_aversion", slider: [1, 15, 0.5] },
    { path: "inflation.unhedgeable_volatility", slider: [0, 0.02, 0.0002] },
    { path: "inflation.group_volatility", slider: [0, 0.02, 0.0002] },
  ],
  experiments: [
    {
      label: "A lasting contract",
      note: "Section 3.5: the young are insured in turn, so the region where everyone gains widens.",
      scenario: { contract: { horizon: "infinite" } },
    },
    {
      label: "Retirees' own prices",
      note: "Section 3.6: the two groups' indices move apart, which is one more risk to share.",
      scenario: { inflation: BOTH_RISKS },
    },
    {
      label: "Sharing by source",
      note: "Section 3.6.3: all group risk is shared, and the premium is paid on both shares. The best pairs are at the bottom.",
      scenario: {
        inflation: BOTH_RISKS,
        contract: { group_share: 1 },
        analysis: { best_contract: "by_source" },
      },
    },
    {
      label: "Sharing that varies with age",
      note: "Section 3.8: the share falls to 20% over retirement. The best pairs are at the bottom.",
      scenario: {
        inflation: BOTH_RISKS,
        contract: { end_share: 0.2 },
        analysis: { best_contract: "by_age" },
      },
    },
    {
      label: "Three generations",
      note: "Section 3.7.3: 40 working years, and only the youngest insure the retirees.",
      scenario: { person: { retirement_age: 65 }, inflation: BOTH_RISKS },
    },
    {
      label: "Doubled volatility",
      note: "Section 3.7.2: all rates and price risks double. Our losses about quadruple; the paper's double.",
      scenario: {
        person: { time_preference: 0.04 },
        economy: { nominal_rate: 0.04, inflation: 0.04, inflation_volatility: 0.054 },
        inflation: { unhedgeable_volatility: 0.0144, group_volatility: 0.012 },
        contract: { social_discount: 0.04 },
      },
    },
    {
      label: "A risky wage",
      note: "Section 4: starters earn little, and surprise inflation lowers their wage for good, so they can insure less.",
      scenario: { preset: "chen-2022-wage" },
    },
  ],
  headlines: [
    { name: "worker_effect", label: "Workers' gain", format: EFFECTS.format },
    { name: "retiree_effect", label: "Retirees' gain", format: EFFECTS.format },
    { name: "social_effect", label: "Society's gain", format: EFFECTS.format },
    {
      name: "inflation_effect",
      label: "Effect of the risk without a contract",
      format: EFFECTS.format,
    },
    { name: "cec", label: "Certainty-equivalent consumption then", format: amount },
    { name: "cap_probability", label: "Chance that the cap ever binds", format: RATES.format },
    {
      name: "reserve_probability",
      label: "Chance that transfers pass 15% of assets",
      format: RATES.format,
    },
  ],
  charts,
  tables: [
    {
      name: "best_contracts",
      title: "The best contracts at this premium",
      caption: "In steps of 10%.",
      format: (value, column) => percent(value, column === "effect" ? 3 : 0),
    },
  ],
  Extra: ContractGrid,
};
