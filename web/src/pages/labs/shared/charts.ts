import { type ChartSpec, fanOf, meansOf } from "../../../charts/spec";
import { tableColumn } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { decimal, percent, plain, plainPercent } from "../../../format/numbers";
import type { ResultTable } from "./description";

/** Four decimals for amounts in wages, and none for real money. */
export function amount(value: number): string {
  return decimal(value, Math.abs(value) < 100 ? 4 : 0);
}

export const AMOUNTS = { format: amount, formatTick: (value: number): string => plain(value, 4) };
export const SHARES = {
  format: (value: number): string => percent(value, 1),
  formatTick: plainPercent,
};
export const RATES = {
  format: (value: number): string => percent(value, 2),
  formatTick: plainPercent,
};
export const EFFECTS = {
  format: (value: number): string => percent(value, 3),
  formatTick: plainPercent,
};

export function fan(
  result: Result,
  name: string,
): Pick<ChartSpec, "kind" | "xs" | "lines" | "xLabel"> {
  return {
    ...fanOf(result, name, ["5th percentile", "Median", "95th percentile"]),
    xLabel: result.series[name]?.age ? "Age" : "Year",
  };
}

/** Stocks, bonds and cash by age, from the series whose names start with `prefix`. */
export function mix(result: Result, prefix: string, title: string, caption: string): ChartSpec {
  return {
    kind: "stack",
    title,
    caption,
    xLabel: "Age",
    ...meansOf(result, [
      [`${prefix}stock_share`, "Stocks", 0],
      [`${prefix}bond_share`, "Bonds", 1],
      [`${prefix}cash_share`, "Cash", 2],
    ]),
    ...SHARES,
  };
}

export function planAgainstBest(result: Result): ChartSpec[] {
  if (!result.series.plan_stock_share && !result.series.by_age_stock_share) return [];
  return [
    {
      kind: "lines",
      title: "Plans against the best",
      caption: "The mean stock share of each.",
      xLabel: "Age",
      ...meansOf(result, [
        ["stock_share", "Best", 0],
        ["plan_stock_share", "Plan", 1],
        ["by_age_stock_share", "Best by age alone", 3],
      ]),
      ...SHARES,
      fromZero: true,
    },
  ];
}

export function marketCharts(result: Result): ChartSpec[] {
  const curve = (table: string, key: string): number[] => tableColumn(result, table, key);
  const noLimit = result.warnings.find(({ code }) => code === "no_ultimate_forward_rate");
  const limit = result.summary.ultimate_forward_rate;
  const ahead = (name: string, title: string, caption: string): ChartSpec => ({
    ...fan(result, name),
    title,
    caption,
    ...RATES,
  });
  return [
    {
      kind: "lines",
      title: "Today's yield curve",
      caption: `Continuously compounded zero-coupon yields. ${
        limit ? `The ultimate forward rate is ${percent(limit.value, 2)}.` : noLimit?.message
      }`,
      xLabel: "Maturity",
      xs: curve("yield_curve", "maturity"),
      lines: [
        { label: "Nominal", colour: 0, values: curve("yield_curve", "nominal") },
        { label: "Real", colour: 1, values: curve("yield_curve", "real") },
      ],
      ...RATES,
    },
    {
      kind: "dots",
      title: "Fit to the given yields",
      caption: "Yearly compounded yields, as given and at the state that fits them best.",
      xLabel: "Maturity",
      xs: curve("curve_fit", "maturity"),
      lines: [
        { label: "Given", colour: 0, values: curve("curve_fit", "given") },
        { label: "Fitted", colour: 1, values: curve("curve_fit", "fitted") },
      ],
      ...RATES,
    },
    ahead("one_year_yield", "One-year yield", "Its distribution in each year ahead."),
    ahead("ten_year_yield", "Ten-year yield", "Its distribution in each year ahead."),
    ahead("inflation", "Inflation", "The yearly change in the log of the hedgeable price index."),
    ahead("stock_return", "Stock return", "The yearly change in the log of the stock index."),
  ];
}

export const MARKET_TABLES: ResultTable[] = [
  {
    name: "bond_returns",
    title: "Bond returns",
    caption:
      "One-year returns at today's state: the exposure to each shock, and the premium's slope in each factor.",
    format: (value, column) =>
      column.startsWith("premium_on") ? decimal(value, 3) : percent(value, 2),
  },
  {
    name: "correlations",
    title: "Correlations",
    caption:
      "Of one-year returns with each other, and with next year's short rate and risk premia.",
    format: (value) => decimal(value, 3),
  },
];

export function lossBySource(result: Result): ChartSpec {
  return {
    kind: "lines",
    title: "Welfare loss by age and source",
    caption:
      "The change in certainty-equivalent consumption over the life that remains at each age, as seen today. Below zero is a loss; the bands are sampling error. People save a little more against the risk, so late life can even gain.",
    xLabel: "Age",
    ...meansOf(result, [
      ["inflation_effect", "Both", 0],
      ["overall_effect", "Overall index", 1],
      ["group_effect", "Group index", 3],
    ]),
    ...EFFECTS,
    fromZero: true,
  };
}
