import { type ChartSpec, meansOf } from "../../../charts/spec";
import type { JsonObject, Result } from "../../../engine/types";
import { decimal, percent } from "../../../format/numbers";
import {
  AMOUNTS,
  amount,
  fan,
  MARKET_TABLES,
  marketCharts,
  mix,
  planAgainstBest,
  RATES,
  SHARES,
} from "../shared/charts";
import type { Lab } from "../shared/description";

function charts(result: Result): ChartSpec[] {
  return [
    mix(result, "", "Best glide path", "The mean share of the pot in each asset."),
    {
      ...fan(result, "stock_share"),
      title: "Spread of the stock share",
      caption: "The best mix depends on the pot and the market, not on age alone.",
      ...SHARES,
      fromZero: true,
    },
    ...planAgainstBest(result),
    mix(
      result,
      "mean_path_",
      "Along the mean path",
      "Figure 14: the market always at its long-run mean.",
    ),
    mix(
      result,
      "high_path_",
      "With a high short rate",
      "Figure 15: always one standard deviation above its mean.",
    ),
    mix(
      result,
      "low_path_",
      "With a low short rate",
      "Figure 16: always one standard deviation below its mean.",
    ),
    mix(
      result,
      "sample_path_",
      "Along one sample path",
      "Figure 13: another seed gives another history.",
    ),
    {
      kind: "lines",
      title: "The bond premium on that path",
      caption: "The share in bonds rises and falls with it.",
      xLabel: "Age",
      ...meansOf(result, [["sample_path_bond_premium", "Risk premium", 1]]),
      ...RATES,
    },
    {
      ...fan(result, "pot"),
      title: "The pot",
      caption: "At the start of each year, in today's money.",
      ...AMOUNTS,
      fromZero: true,
    },
    {
      ...fan(result, "pension"),
      title: "The pension",
      caption: "Total income per year, in today's money.",
      ...AMOUNTS,
      fromZero: true,
    },
  ];
}

const LUMP_SUM: JsonObject = { person: { wealth: 1, risk_aversion: 10 }, income: { wage: 0 } };
const CEC = { name: "cec", label: "Certainty-equivalent pension", format: amount };

function exposedWage(stock_exposure: number): JsonObject {
  return { income: { stock_exposure, volatility: 0 } };
}

export const dcLab: Lab = {
  model: "dc",
  title: "The best glide path",
  citation:
    "Meeuwis (2013), The Impact of Stochastic Interest Rates in a Defined Contribution Pension Scheme",
  paper: "meeuwis-2013",
  question: "How should a pension pot be invested when interest rates move too?",
  answer: [
    "Future contributions are like a bond, so the young hold only stocks and shift out of them as the pot grows.",
    "They shift into long bonds and not cash, because those hedge the price of the annuity.",
    "If bond returns can be predicted, timing them matters more than age does.",
  ],
  start: { preset: "meeuwis-2013" },
  controls: [
    { path: "person.age", slider: [20, 64, 1] },
    { path: "person.risk_aversion", slider: [1, 15, 0.5] },
    { path: "income.stock_exposure", slider: [-0.2, 0.2, 0.01] },
    { path: "market.preset" },
    { path: "scheme.payout" },
    { path: "plan" },
  ],
  experiments: [
    {
      label: "100 minus age",
      note: "The best-known rule, beside the best plan and the best that a provider could offer by age alone.",
      scenario: {
        plan: { rule: "100-minus-age" },
        analysis: { best_by_age: true, implied_risk_aversion: true },
      },
    },
    {
      label: "The constant-rate rule",
      note: "Chapter 2's rule ignores interest-rate risk, and holds cash where long bonds belong.",
      scenario: { plan: { rule: "constant-rate" } },
    },
    {
      label: "Constant rates",
      note: "Figure 1: with a real rate of 2% for ever, that rule is almost the best.",
      scenario: {
        market: {
          preset: "constant",
          real_rate: 0.02,
          stock_premium: 0.0558,
          stock_volatility: 0.227,
        },
        income: { volatility: 0 },
        plan: { rule: "constant-rate" },
      },
    },
    {
      label: "No wage, no annuity",
      note: "Figure 8, at risk aversion 10: bonds give way to cash as the date nears.",
      scenario: { ...LUMP_SUM, scheme: { payout: "lump_sum" } },
    },
    {
      label: "No wage, with annuity",
      note: "Figure 9, at risk aversion 10: the annuity keeps long bonds useful to the end.",
      scenario: LUMP_SUM,
    },
    {
      label: "No risk of your own",
      note: "Figure 10: without idiosyncratic wage risk, hardly anything changes.",
      scenario: exposedWage(0.02),
    },
    {
      label: "A stock-like wage",
      note: "Figure 11: if the wage moves with stocks, the young hold bonds.",
      scenario: exposedWage(0.2),
    },
    {
      label: "Predictable bond returns",
      note: "Chapter 8: the four-factor market, along four histories.",
      scenario: { preset: "meeuwis-4", analysis: { state_paths: true } },
    },
  ],
  headlines: [
    CEC,
    { name: "pension_p5", label: "5th percentile", format: amount },
    { name: "pension_p50", label: "Median", format: amount },
    { name: "pension_p95", label: "95th percentile", format: amount },
    {
      name: "financial_share",
      label: "Pot over total wealth",
      format: (share) => percent(share, 1),
    },
    { name: "plan_effect", label: "The plan against the best", format: RATES.format },
    {
      name: "plan_extra_contribution_rate",
      label: "Contribution to make up",
      format: RATES.format,
    },
    { name: "by_age_effect", label: "Best by age alone", format: RATES.format },
    {
      name: "implied_risk_aversion",
      label: "The plan suits risk aversion",
      format: (value) => decimal(value, 1),
    },
  ],
  charts,
  marketCharts,
  tables: MARKET_TABLES,
  methodFigures: [CEC],
};
