import { cpus } from "node:os";
import { benchmarkMemory } from "./memory.js";
import { benchmarkModels } from "./models.js";
import { benchmarkPages } from "./pages.js";
import { benchmarkPlanner } from "./planner.js";
import { benchmarkPreviews } from "./previews.js";
import { benchmarkRatios } from "./ratios.js";
import { benchmarkSolvers } from "./solvers.js";
import { benchmarkTurns } from "./turns.js";

const PARTS: Record<string, () => Promise<void> | void> = {
  turns: benchmarkTurns,
  ratios: benchmarkRatios,
  models: benchmarkModels,
  planner: benchmarkPlanner,
  previews: benchmarkPreviews,
  memory: benchmarkMemory,
  solvers: benchmarkSolvers,
  pages: benchmarkPages,
};

const chosen = process.argv.slice(2);
if (!chosen.every((name) => name in PARTS)) {
  console.error(`Unknown part in "${chosen.join(" ")}"; choose from ${Object.keys(PARTS)}.`);
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}.\n`);
for (const [name, part] of Object.entries(PARTS)) {
  if (chosen.length === 0 || chosen.includes(name)) await part();
}
