import { type ChartSpec, type Colour, meansOf } from "../../../charts/spec";
import { rowsAt } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { decimal, percent } from "../../../format/numbers";
import {
  AMOUNTS,
  amount,
  EFFECTS,
  fan,
  lossBySource,
  MARKET_TABLES,
  marketCharts,
  planAgainstBest,
  SHARES,
} from "../shared/charts";
import type { Lab } from "../shared/description";
import { STANDARD_PROBLEM } from "./standard-problem";

const BOND_COLOURS: Colour[] = [3, 1, 4];

function glidePath(result: Result): ChartSpec {
  const bonds = rowsAt(result.scenario, "bonds").map((bond, i): [string, string, Colour] => [
    `bond_${i + 1}_share`,
    `${bond.maturity}-year ${bond.kind === "nominal" ? "nominal" : "index-linked"}`,
    BOND_COLOURS[i] ?? 1,
  ]);
  return {
    kind: "stack",
    title: "Best glide path",
    caption: "The mean share of savings in each asset.",
    xLabel: "Age",
    ...meansOf(result, [["stock_share", "Stocks", 0], ...bonds, ["cash_share", "Cash", 2]]),
    ...SHARES,
  };
}

function charts(result: Result): ChartSpec[] {
  return [
    glidePath(result),
    lossBySource(result),
    {
      ...fan(result, "consumption"),
      title: "Consumption",
      caption: "Per year, in today's money.",
      ...AMOUNTS,
      fromZero: true,
    },
    {
      ...fan(result, "wealth"),
      title: "Wealth",
      caption: "At the start of each year, before its income.",
      ...AMOUNTS,
      fromZero: true,
    },
    ...planAgainstBest(result),
    {
      kind: "lines",
      title: "Certainty-equivalent consumption",
      caption:
        "The sure, level consumption that is as good as the life that remains, as seen today.",
      xLabel: "Age",
      ...meansOf(result, [
        ["cec", "As given", 0],
        ["hedged_cec", "All inflation hedged", 1],
      ]),
      ...AMOUNTS,
    },
    {
      ...fan(result, "duration"),
      title: "Duration",
      caption: "Of the whole portfolio in years, with stocks as zero and cash as one.",
      format: (years) => decimal(years, 1),
      fromZero: true,
    },
    {
      ...fan(result, "income"),
      title: "Income",
      caption: "The wage, and then the pensions.",
      ...AMOUNTS,
      fromZero: true,
    },
  ];
}

function bonds(kind: string, ...maturities: number[]): JsonObject {
  return { bonds: maturities.map((maturity) => ({ kind, maturity })) };
}

const CEC = { name: "cec", label: "Certainty-equivalent consumption", format: amount };
const EFFECT = {
  name: "inflation_effect",
  label: "Effect of unhedgeable inflation",
  format: EFFECTS.format,
};

export const lifecycleLab: Lab = {
  model: "lifecycle",
  title: "Inflation that cannot be hedged",
  citation:
    "Chen, Beetsma and van Wijnbergen (2019), Unhedgeable Inflation Risk within Pension Schemes",
  paper: "chen-2019",
  question: "What does it cost a saver that no bond follows the prices they really pay?",
  answer: [
    "A wage keeps up with those prices and savings do not, so saving for old age gets riskier, and the loss grows with risk aversion.",
    "The paper puts it at 0.25% of lifetime consumption, and at 6% for the very cautious.",
    "We find losses about ten to sixty times smaller, most likely because the paper's method has sampling noise.",
  ],
  start: { preset: "chen-2019" },
  controls: [
    { path: "person.age", slider: [20, 80, 1] },
    { path: "person.wealth", slider: [0, 20, 0.25] },
    { path: "person.risk_aversion", slider: [1, 15, 0.5] },
    { path: "inflation.unhedgeable_volatility", slider: [0, 0.03, 0.0002] },
    { path: "inflation.group_volatility", slider: [0, 0.03, 0.0002] },
    { path: "market.preset" },
    { path: "plan" },
  ],
  experiments: [
    {
      label: "A very cautious saver",
      note: "At risk aversion 10 the two sources still simply add up. The paper has 1.09% and 1.05% making 6.07%.",
      scenario: { person: { risk_aversion: 10 } },
    },
    {
      label: "A retiree",
      note: "With no wage to lean on, the loss is larger. Slide risk aversion to 2, where it vanishes.",
      scenario: { person: { age: 65, wealth: 12 } },
    },
    {
      label: "Only nominal bonds",
      note: "Without index-linked bonds, certainty-equivalent consumption falls by far more than unhedgeable inflation costs.",
      scenario: bonds("nominal", 5, 30),
    },
    {
      label: "A realistic wage",
      note: "Section 5.4: the wage rises with age, has yearly shocks, and misses a year's surprise inflation.",
      scenario: { preset: "chen-2019-wage", income: { indexation: 0 } },
    },
    {
      label: "A fixed contribution",
      note: "Section 6: saving 7.9% of the wage whatever happens leaves no way to adjust to a price shock.",
      scenario: { preset: "chen-2019-wage", scheme: { contribution_rate: 0.079 } },
    },
    {
      label: "A wage on euro-area prices",
      note: "If the wage follows only the hedgeable index, workers bear the risk as well.",
      scenario: { income: { wage_index: "hedgeable" } },
    },
    {
      label: "Higher stock premium",
      note: "Appendix B.2, here with 7% instead of 5.23%: more stocks at every age.",
      scenario: { market: { stock_premium: 0.07 } },
    },
    {
      label: "Calmer interest rates",
      note: "Appendix B.2, here with half the short rate's loadings.",
      scenario: { market: { short_rate_loadings: [0.0073, -0.0005, 0.006] } },
    },
    {
      label: "5 and 10-year bonds",
      note: "Appendix B.2: a 10-year bond in place of the 30-year one.",
      scenario: bonds("index_linked", 5, 10),
    },
    {
      label: "3 and 5-year bonds",
      note: "Appendix B.2: the 5-year bond is now the longest, and takes over.",
      scenario: bonds("index_linked", 3, 5),
    },
    ...STANDARD_PROBLEM,
  ],
  headlines: [
    CEC,
    EFFECT,
    { name: "inflation_effect_retired", label: "The same, in retirement", format: EFFECTS.format },
    { name: "consumption_now", label: "Consumption this year", format: amount },
    { name: "stock_share_now", label: "Stocks this year", format: (share) => percent(share) },
    {
      name: "plan_effect",
      label: "The plan against the best",
      format: (effect) => percent(effect, 2),
    },
  ],
  charts,
  marketCharts,
  tables: MARKET_TABLES,
  methodFigures: [EFFECT, CEC],
};
