// Writes what TypeScript needs to know of the core: its schema, presets, papers and types.
import { writeFile } from "node:fs/promises";
import { compile } from "json-schema-to-typescript";
import { loadCalibrator, loadCore } from "./src/node.js";

const core = await loadCore();

function write(name: string, text: string): Promise<void> {
  return writeFile(new URL(`generated/${name}`, import.meta.url), text);
}

/** Every title would become a named type, and every range a tuple. */
function withoutLabels(key: string, value: unknown): unknown {
  return (key === "title" && typeof value === "string") || key === "minItems" || key === "maxItems"
    ? undefined
    : value;
}

type Preset = { values: Record<string, unknown> };
const presets = core.presets() as {
  dc: { participant: Preset };
  planner: Record<string, Preset>;
  rules: Record<string, Preset>;
};
const countries = Object.entries(presets.rules).map(([name, { values }]) => [
  name,
  {
    currency: values.currency,
    limits: values.limits,
    usual: values.usual,
    people: presets.planner[name]?.values.people,
  },
]);
await write("schema.json", JSON.stringify(core.schema()));
await write("calibration-schema.json", JSON.stringify((await loadCalibrator()).schema()));
await write("presets.json", JSON.stringify(presets));
await write("participant.json", JSON.stringify(presets.dc.participant.values));
await write(
  "countries.json",
  JSON.stringify(Object.fromEntries(countries), (key, value) =>
    key === "source" ? undefined : value,
  ),
);
/** One for each of the site's solving modules. Each takes a few milliseconds. */
const SMALL_SCENARIOS = {
  planner: {
    model: "planner",
    today: "2026-01",
    people: [{ born: "1962-03", wage: 50_000, pot: 200_000 }],
    analysis: { best_plan: false },
  },
  savers: { model: "dc", person: { age: 63 } },
  generations: { model: "payg" },
};
const knownAnswers = Object.entries(SMALL_SCENARIOS).map(([name, fields]) => {
  const scenario = { ...fields, solver: { quality: "quick", paths: 64 } };
  return [name, { scenario, summary: core.run(JSON.stringify(scenario)).summary }];
});
await write("known-answers.json", JSON.stringify(Object.fromEntries(knownAnswers)));
await write("papers.json", JSON.stringify(core.papers()));
await write(
  "scenario.d.ts",
  await compile(JSON.parse(JSON.stringify(core.schema(), withoutLabels)), "Scenario", {
    bannerComment: "// Generated from the core's field declarations.",
  }),
);
