import { loadCore } from "../../wasm/src/node.js";
import { figure, median, printTable, time } from "./measure.js";

export const COUPLE = {
  model: "planner",
  people: [
    { born: "1986-06", wage: 48_000, pot: 60_000 },
    { born: "1986-11", wage: 36_000, pot: 40_000 },
  ],
} as const;
export const SAVINGS = { savings: { amount: 150_000, deposit: 3000, stocks: 0.5 } };
const MEMBERS = {
  people: COUPLE.people.map((person) => ({ ...person, scheme: { contract: "solidarity" } })),
};
const ROUNDS = 15;

/** A run keeps its market paths for the next one, so a new seed each time shows a first run. */
export async function benchmarkPlanner(): Promise<void> {
  const core = await loadCore();
  const timeOf = (
    best_plan: boolean,
    quality: string,
    seedOf: (round: number) => number,
    more: object = {},
  ): number =>
    median(
      Array.from({ length: ROUNDS }, (_, round) => {
        const scenario = {
          ...COUPLE,
          ...more,
          analysis: { best_plan },
          solver: { quality, seed: seedOf(round) },
        };
        return time(() => core.run(JSON.stringify(scenario)));
      }),
    );
  const again = (): number => 1;
  const anew = (round: number): number => round + 2;
  // The engine compiles the hot loops again during the first runs.
  timeOf(true, "quick", again);
  const projection = timeOf(false, "quick", again);
  const search = (quality: string): number => timeOf(true, quality, again) - projection;
  const { summary } = core.run(JSON.stringify(COUPLE));
  const error = (name: string): string =>
    `${figure((100 * (summary[name]?.std_error ?? 0)) / (summary[name]?.value ?? 1))}%`;
  printTable(
    ["A couple of 40, in wasm", "Result"],
    [
      ["Projection, after a change to the household (ms)", projection],
      ["The same with savings (ms)", timeOf(false, "quick", again, SAVINGS)],
      ["The same in a solidarity fund (ms)", timeOf(false, "quick", again, MEMBERS)],
      ["Projection, after a change to the market (ms)", timeOf(false, "quick", anew)],
      ["Search at `quick` (ms)", search("quick")],

      ["Search at `full` (ms)", search("full")],
      ["Sampling error of the median", error("net_p50")],
      ["Of bad and good weather", `${error("net_p5")} and ${error("net_p95")}`],
    ],
  );
}
