// A worker's memory over many varied runs. WebAssembly's memory never shrinks, so the last is the most.
import { loadCore } from "../../wasm/src/node.js";
import { printTable } from "./measure.js";

const RUNS = 1000;

/** Lists of unequal length, so that their combinations keep changing. */
function inTurn<Value>(run: number, ...values: Value[]): Value | undefined {
  return values[run % values.length];
}

function household(run: number): object {
  const person = (born: number, turn: number): object => ({
    born: `${born}-${String(1 + (run % 12)).padStart(2, "0")}`,
    wage: 20_000 + 97 * run,
    pot: 300 * run,
    scheme: inTurn<object>(
      turn,
      {},
      { preset: "abp" },
      { payout: "nominal_annuity" },
      { smoothing_years: 5 },
      {},
    ),
  });
  const born = 1961 + ((7 * run) % 43);
  const analyses = inTurn(
    run,
    "",
    "best_plan",
    "",
    "earliest_retirement",
    "",
    "best_plan worlds",
    "",
    "best_plan inflation",
    "",
    "best_plan loss_curve payouts",
    "extra_saving levers",
  );
  return {
    model: "planner",
    today: "2026-01",
    people: [person(born, run), ...(run % 2 ? [person(born + 3, 3 * run)] : [])],
    savings: inTurn<object>(run, {}, {}, { amount: 80_000, stocks: 0.4 }),
    market: { preset: "nl-2026", ...(run % 50 >= 25 && { ten_year_yield: 0.02 }) },
    analysis: {
      best_plan: false,
      ...Object.fromEntries(analyses?.match(/\S+/g)?.map((name) => [name, true]) ?? []),
    },
    solver: { quality: analyses ? "full" : inTurn(run, "preview", "quick", "preview") },
  };
}

function saver(run: number): object {
  return {
    model: inTurn(run, "dc", "lifecycle"),
    person: { age: 25 + ((7 * run) % 39), risk_aversion: inTurn(run, 2, 3, 5, 7, 10) },
    solver: { quality: run % 21 === 0 ? "full" : inTurn(run, "preview", "quick", "preview") },
  };
}

export async function benchmarkMemory(): Promise<void> {
  const rows = [];
  for (const [name, scenarioOf] of Object.entries({ Households: household, Savers: saver })) {
    const core = await loadCore();
    for (let run = 0; run < RUNS; run += 1) core.run(JSON.stringify(scenarioOf(run)));
    rows.push([name, core.memorySize() / 1e6]);
  }
  printTable([`After ${RUNS} varied runs`, "Memory (MB)"], rows);
}
