// Computes the front page's example, so that it shows before any WebAssembly has arrived.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { MODULES } from "../../wasm/generate/modules.js";
import { atQuality } from "../../web/src/engine/scenario.js";
import { projectionOf } from "../../web/src/pages/pension/store/countries.js";
import { examplePlan, scenarioOf } from "../../web/src/pages/pension/store/plan.js";

const FOLDER = "wasm/generated/examples";
/** The example grows older, so each month has its own answer. A site older than this has none. */
const MONTHS = 24;

/** Six digits are enough for the moment that it shows, and halve the download. */
function shortened(figures: object): object {
  return JSON.parse(JSON.stringify(figures), (_, value) =>
    typeof value === "number" ? Number(value.toPrecision(6)) : value,
  );
}

const now = new Date();
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
// From last month on, since it may still be that where the visitor is.
for (let ahead = -1; ahead < MONTHS; ahead += 1) {
  const month = new Date(Date.UTC(now.getFullYear(), now.getMonth() + ahead));
  const today = month.toISOString().slice(0, 7);
  const household = { ...scenarioOf(examplePlan("nl")), today };
  const scenario = atQuality("quick", projectionOf(household));
  const result = MODULES.planner.run(JSON.stringify(scenario));
  const drawn = { series: shortened(result.series), tables: shortened(result.tables) };
  writeFileSync(
    `${FOLDER}/${today}.json`,
    JSON.stringify({ scenario, result: { ...result, ...drawn } }),
  );
}
