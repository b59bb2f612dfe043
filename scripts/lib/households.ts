import { execFileSync } from "node:child_process";

const PROGRAM = new URL("../../build/native/glidelab", import.meta.url).pathname;
/** Of the set of 2024 Q1, compounded yearly. */
const SETS_TEN_YEAR_YIELD = 0.024155;

function person(age: number, wage: number, pot: number, more: object = {}): object {
  return { born: `${2026 - age}-06`, wage, pot, ...more };
}

const stocks = (share: number): object => ({ plan: { rule: "fixed", stocks: share } });
const FIXED = { scheme: { payout: "nominal_annuity" } };

const HOUSEHOLDS: Record<string, object[]> = {
  "24, on 35,000": [person(24, 35_000, 0)],
  "28, on 60,000, all in stocks": [person(28, 60_000, 15_000, stocks(1))],
  "35, on 90,000, fixed annuity": [person(35, 90_000, 80_000, FIXED)],
  "40, on 48,000, 60% in stocks": [person(40, 48_000, 60_000, stocks(0.6))],
  "45, on 28,000, 20% in stocks": [person(45, 28_000, 25_000, stocks(0.2))],
  "50, on 130,000": [person(50, 130_000, 400_000)],
  "55, on 55,000, stops at 64": [person(55, 55_000, 220_000, { retirement_age: 64 })],
  "61, with a fund pension": [person(61, 58_000, 0, { rights: [{ amount: 20_000 }] })],
  "64, on 50,000, fixed annuity": [person(64, 50_000, 250_000, FIXED)],
  "42, self-employed": [
    person(42, 60_000, 20_000, { scheme: { contribution_rate: 0, fixed_contribution: 6000 } }),
  ],
  "A couple of 40": [person(40, 48_000, 60_000), person(39, 36_000, 40_000)],
  "A couple of 58 and 52": [person(58, 70_000, 300_000), person(52, 25_000, 30_000)],
};

export interface Comparison {
  name: string;
  /** Net income a year in bad, expected and good weather. */
  onSet: number[];
  /** The market's over those, less one. */
  gaps: number[];
}

function weathers(options: string[]): number[][] {
  const input = Object.values(HOUSEHOLDS)
    .map((people) => JSON.stringify({ model: "planner", people, analysis: { best_plan: false } }))
    .join("\n");
  const output = execFileSync(PROGRAM, ["run", "--lines", "--summary", ...options], {
    input,
    encoding: "utf8",
  });
  return output
    .trim()
    .split("\n")
    .map((line) =>
      ["net_p5", "net_p50", "net_p95"].map((name) => JSON.parse(line).summary[name].value),
    );
}

/** The market is the estimate's, or else nl-2026 started from the set's own curve. */
export function compareWithSet(set: string, estimate?: string): Comparison[] {
  const onSet = weathers(["--scenarios", set]);
  const start = estimate
    ? ["--with", estimate]
    : ["--set", `market.ten_year_yield=${SETS_TEN_YEAR_YIELD}`];
  const onMarket = weathers([...start, "--set", "solver.paths=20000"]);
  return Object.keys(HOUSEHOLDS).map((name, i) => ({
    name,
    onSet: onSet[i] ?? [],
    gaps: (onSet[i] ?? []).map((amount, weather) => (onMarket[i]?.[weather] ?? 0) / amount - 1),
  }));
}
