import { type ChartSpec, type Colour, meansOf } from "../../../charts/spec";
import { records, tableColumn } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { decimal, percent, plain, plainPercent } from "../../../format/numbers";
import { RATES, SHARES } from "../shared/charts";
import type { Lab } from "../shared/description";

const MONEY = {
  format: (value: number): string => decimal(value, 2),
  formatTick: (value: number): string => plain(value, 4),
};
const ASSETS: [name: string, label: string, colour: Colour][] = [
  ["stocks", "Stocks", 0],
  ["indexed", "Indexed bonds", 1],
  ["nominal", "Nominal bonds", 3],
];
const SCHEMES = { dc_: "defined contribution", db_: "defined benefit" };

function means(
  result: Result,
  title: string,
  caption: string,
  series: [string, string, Colour][],
): ChartSpec {
  return {
    kind: "lines",
    title,
    caption,
    xLabel: "Age",
    ...meansOf(result, series),
    ...MONEY,
    fromZero: true,
  };
}

function schemeCharts(result: Result, prefix: string, name: string): ChartSpec[] {
  const column = (key: string): number[] => tableColumn(result, `${prefix}portfolio_change`, key);
  // Where financial wealth passes zero, its shares dwarf all others.
  const moderate = (key: string): number[] =>
    column(key).map((change) => (Math.abs(change) < 0.25 ? change : Number.NaN));
  return [
    means(
      result,
      `Wealth under ${name}`,
      "Means. Pension wealth is future benefits less future taxes.",
      [
        [`${prefix}total_wealth`, "Total", 0],
        [`${prefix}financial_wealth`, "Financial", 1],
        [`${prefix}pension_wealth`, "Pension", 3],
      ],
    ),
    {
      kind: "lines",
      title: `Change in holdings under ${name}`,
      caption: "In money, against no scheme, on the path without shocks.",
      xLabel: "Age",
      xs: column("age"),
      lines: ASSETS.map(([asset, label, colour]) => ({
        label,
        colour,
        values: column(`amount_${asset}`),
      })),
      ...MONEY,
    },
    {
      kind: "lines",
      title: `Change in the stock share under ${name}`,
      caption:
        "Of financial wealth: the effect of pension wealth itself, and of the savings that it crowds out. Where financial wealth is near zero, changes over 25% are left out.",
      xLabel: "Age",
      xs: column("age"),
      lines: [
        { label: "Direct", colour: 0, values: moderate("direct_stocks") },
        { label: "Crowding out", colour: 1, values: moderate("crowding_stocks") },
      ],
      ...RATES,
    },
  ];
}

function charts(result: Result): ChartSpec[] {
  const ratios = records(result, "support_ratios");
  const effects = (key: string): number[] => ratios.map((row) => Number(row[key] ?? Number.NaN));
  return [
    {
      kind: "lines",
      title: "What each scheme is worth",
      caption:
        "Its effect on consumption at every age. Where a line crosses zero, the scheme breaks even.",
      xLabel: "Workers per retiree",
      xs: tableColumn(result, "support_ratios", "support_ratio"),
      lines: [
        { label: "Defined contribution", colour: 0, values: effects("dc_effect") },
        { label: "Defined benefit", colour: 1, values: effects("db_effect") },
      ],
      ...SHARES,
    },
    means(result, "Consumption", "The mean per year.", [
      ["consumption", "No scheme", 0],
      ["dc_consumption", "Defined contribution", 1],
      ["db_consumption", "Defined benefit", 3],
      ["plan_consumption", "Printed rule", 4],
    ]),
    means(result, "Wealth without a scheme", "Means. Human wealth is the value of future wages.", [
      ["total_wealth", "Total", 0],
      ["financial_wealth", "Financial", 1],
      ["human_wealth", "Human", 3],
    ]),
    means(result, "Holdings without a scheme", "Mean amounts. Below zero is borrowing.", ASSETS),
    ...Object.entries(SCHEMES).flatMap(([prefix, name]) => schemeCharts(result, prefix, name)),
  ];
}

export const paygLab: Lab = {
  model: "payg",
  title: "The state pension as an asset",
  citation: "Heeringa (2008), Optimal Life Cycle Investment with Pay-as-you-go Pension Schemes",
  paper: "heeringa-2008",
  question: "How should a state pension change the way you invest your own savings?",
  answer: [
    "A state pension is wealth that you already hold: like wages if the tax is fixed, and like indexed bonds if the benefit is.",
    "It also crowds out saving, so what is left of your own is best invested less cautiously.",
    "It leaves a starter better off only with about four workers or more to each retiree.",
  ],
  start: { preset: "heeringa-2008" },
  controls: [
    { path: "scheme.support_ratio", slider: [1, 6, 0.1] },
    { path: "scheme.tax_rate", slider: [0, 0.5, 0.01] },
    { path: "scheme.benefit", slider: [0, 20, 0.5] },
    { path: "person.age", slider: [25, 75, 1] },
    { path: "person.risk_aversion", slider: [1, 15, 0.5] },
  ],
  experiments: [
    {
      label: "An older society",
      note: "With two workers to a retiree, both schemes cost a starter much more.",
      scenario: { scheme: { support_ratio: 2 } },
    },
    {
      label: "A growing population",
      note: "With five workers to a retiree, both schemes pay for themselves.",
      scenario: { scheme: { support_ratio: 5 } },
    },
    {
      label: "Halfway through a career",
      note: "At 45 the taxes paid are bygones, so abolishing either scheme would hurt.",
      scenario: { person: { age: 45, wealth: 100 } },
    },
    {
      label: "A stock-like wage",
      note: "Wages now carry more stock risk than is wanted, so the young sell stocks short.",
      scenario: { income: { productivity_exposure: 0.08 } },
    },
    {
      label: "The printed consumption rule",
      note: "Equation 19 has a stray factor 2γ − 1. It makes people starve themselves and then feast.",
      scenario: { plan: { rule: "printed" } },
    },
  ],
  headlines: [
    { name: "dc_effect", label: "Effect of defined contribution", format: RATES.format },
    { name: "db_effect", label: "Effect of defined benefit", format: RATES.format },
    {
      name: "dc_break_even_ratio",
      label: "Break-even ratio, defined contribution",
      format: MONEY.format,
    },
    {
      name: "db_break_even_ratio",
      label: "Break-even ratio, defined benefit",
      format: MONEY.format,
    },
    { name: "support_ratio", label: "Workers per retiree", format: MONEY.format },
    { name: "stock_share", label: "Stocks, of total wealth", format: (share) => percent(share, 1) },
    { name: "indexed_share", label: "Indexed bonds", format: (share) => percent(share, 1) },
    { name: "nominal_share", label: "Nominal bonds", format: (share) => percent(share, 1) },
    {
      name: "plan_effect",
      label: "The printed rule against the best",
      format: (effect) => plainPercent(effect),
    },
  ],
  charts,
};
