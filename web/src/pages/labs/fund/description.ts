import { type ChartSpec, meansOf } from "../../../charts/spec";
import type { Result } from "../../../engine/types";
import { plain } from "../../../format/numbers";
import { fan, SHARES } from "../shared/charts";
import type { Lab } from "../shared/description";
import { Members } from "./Members";

function againstBenchmark(result: Result, name: string, title: string, caption: string): ChartSpec {
  return {
    kind: "lines",
    title,
    caption,
    xLabel: "Year",
    ...meansOf(result, [
      [name, "This policy", 0],
      [`benchmark_${name}`, "Benchmark", 1],
    ]),
    ...SHARES,
    fromZero: true,
  };
}

function charts(result: Result): ChartSpec[] {
  return [
    {
      ...fan(result, "funding_ratio"),
      title: "Funding ratio",
      caption: "Assets over liabilities at market rates, across the runs.",
      ...SHARES,
    },
    {
      kind: "lines",
      title: "How far the board must go",
      caption: "The share of runs in which each step is the harshest that is taken.",
      xLabel: "Year",
      ...meansOf(result, [
        ["less_indexation", "Less indexation", 0],
        ["higher_contribution", "Higher contribution", 1],
        ["falling_short", "Highest contribution", 2],
        ["cut", "Cut", 3],
        ["undoing_cuts", "Undoing a cut", 4],
      ]),
      ...SHARES,
      fromZero: true,
    },
    againstBenchmark(
      result,
      "contribution_rate",
      "Contribution",
      "The mean, as a share of the wage above the franchise.",
    ),
    againstBenchmark(
      result,
      "indexation",
      "Indexation",
      "The mean yearly rise of rights and pensions.",
    ),
  ];
}

export const fundLab: Lab = {
  model: "fund",
  title: "A collective fund with indexed debt",
  citation:
    "Beetsma and Bucciol (2010), The Consequences of Indexed Debt for Welfare and Funding Ratios in the Dutch Pension System",
  paper: "beetsma-2010",
  question: "Is a pension fund steadier if its bonds follow prices, wages or longevity?",
  answer: [
    "Against the one shock that they follow, yes. Under all shocks the paper finds a small gain.",
    "We find none: interest rates matter far more, and nominal bonds hedge those better.",
    "Every figure here compares the fund's policy with a benchmark on the same shocks.",
  ],
  start: { preset: "beetsma-2010", fund: { debt: "price" } },
  inParts: true,
  controls: [
    { path: "fund.debt" },
    { path: "fund.shocks" },
    { path: "fund.stock_share", slider: [0, 1, 0.05] },
    { path: "benchmark.debt" },
    { path: "person.age", slider: [0, 99, 1] },
    { path: "person.income_group", slider: [1, 10, 1] },
    { path: "person.history" },
  ],
  experiments: [
    {
      label: "Price shocks alone",
      note: "Table 2: only inflation is uncertain.",
      scenario: { fund: { shocks: "price" } },
    },
    {
      label: "Longevity bonds",
      note: "Only births and mortality are uncertain, and the bonds pay more when people live longer.",
      scenario: { fund: { debt: "longevity", shocks: "demographic" } },
    },
    {
      label: "A fixed short rate",
      note: "Without shocks to the one-year rate, the paper's small gain from indexed debt returns.",
      scenario: {
        economy: {
          persistence: [
            [0.7685, -0.1757, 0.067, -0.0062],
            [0.5258, 0.0108, 0.0479, -0.0133],
            [0, 0, 0, 0],
            [-0.3263, -2.7298, 0.8933, -0.0123],
          ],
          covariance: [
            [0.000107, 0.000037, 0, -0.000396],
            [0.000037, 0.000114, 0, -0.000102],
            [0, 0, 0, 0],
            [-0.000396, -0.000102, 0, 0.020449],
          ],
        },
      },
    },
    {
      label: "Fewer stocks",
      note: "Beyond the paper: 25% stocks against 50%. The fund is steadier, and earns less.",
      scenario: { fund: { debt: "nominal", stock_share: 0.25 }, benchmark: { stock_share: 0.5 } },
    },
    {
      label: "Retire at 67",
      note: "Beyond the paper: 67 against 65. The model puts no value on leisure.",
      scenario: {
        fund: { debt: "nominal", retirement_age: 67 },
        benchmark: { retirement_age: 65 },
      },
    },
  ],
  headlines: [
    {
      name: "funding_ratio_variation",
      label: "Variation of the funding ratio",
      format: SHARES.format,
    },
    {
      name: "benchmark_funding_ratio_variation",
      label: "The same in the benchmark",
      format: SHARES.format,
    },
    {
      name: "underfunding_probability",
      label: "Years below the lower threshold",
      format: SHARES.format,
    },
    { name: "mean_contribution_rate", label: "Mean contribution", format: SHARES.format },
    { name: "share_better_off", label: "Members better off", format: SHARES.format },
    { name: "runs", label: "Runs so far", format: plain },
  ],
  charts,
  Extra: Members,
};
