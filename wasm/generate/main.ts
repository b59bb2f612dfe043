// Writes what TypeScript needs to know of the core: its schema, presets, papers and types.
import { writeFile } from "node:fs/promises";
import { compile } from "json-schema-to-typescript";
import type { Schema } from "../src/schema.js";
import { limitsIn } from "./field-limits.js";
import { calibrator, MODULES } from "./modules.js";
import { resultTypes } from "./result-types.js";

function write(name: string, text: string): Promise<void> {
  return writeFile(new URL(`../generated/${name}`, import.meta.url), text);
}

/** With a type, where TypeScript would infer a useless one from the text. */
async function writeTyped(name: string, value: object, type: string): Promise<void> {
  await write(`${name}.json`, JSON.stringify(value));
  await write(`${name}.d.json.ts`, `declare const value: ${type};\nexport default value;\n`);
}

const cores = Object.values(MODULES);

/** A module knows the others' models by name only, so the fullest entry is the owner's. */
function joined<Entry>(parts: Record<string, Entry>[]): Record<string, Entry> {
  const size = (entry: Entry | undefined): number => JSON.stringify(entry ?? null).length;
  const all: Record<string, Entry> = {};
  for (const [name, entry] of parts.flatMap((part) => Object.entries(part))) {
    if (size(entry) > size(all[name]) || !(name in all)) all[name] = entry;
  }
  return all;
}

function modelsIn(root: Schema): Record<string, Schema> {
  return Object.fromEntries((root.oneOf ?? []).map((model) => [model.title, model]));
}

const models = joined(cores.map((core) => modelsIn(core.schema())));
const schema = { ...MODULES.planner.schema(), oneOf: Object.values(models) };
const results = {
  ...joined(cores.map((core) => core.resultSchema())),
  calibrate: calibrator.resultSchema(),
};

/** Every title would become a named type, and every range a tuple. */
function withoutLabels(key: string, value: unknown): unknown {
  return (key === "title" && typeof value === "string") || key === "minItems" || key === "maxItems"
    ? undefined
    : value;
}

type Preset = { values: Record<string, unknown> };
const presets = joined(cores.map((core) => ({ ...core.presets() }))) as {
  dc: { participant: Preset };
  planner: Record<string, Preset>;
  rules: Record<string, Preset>;
  scheme: Record<string, Preset & { name: string; converts_on: string; uplift?: number }>;
};
const endsOf = (rows?: object[]): unknown => rows && [rows[0], rows.at(-1)];
const countries = Object.entries(presets.rules).map(([name, { values }]) => [
  name,
  {
    country: values.country,
    year: values.year,
    first_month: values.first_month,
    currency: values.currency,
    limits: values.limits,
    state_pension_ages: endsOf((values.state_pension as { ages?: object[] } | undefined)?.ages),
    usual: values.usual,
    market: presets.planner[name]?.values.market,
    people: values.year ? undefined : presets.planner[name]?.values.people,
  },
]);
const SCHEMA_TYPE = '{ oneOf: import("../src/schema.js").Schema[] }';
await writeTyped("schema", schema, SCHEMA_TYPE);
await writeTyped("calibration-schema", calibrator.schema(), SCHEMA_TYPE);
await writeTyped(
  "result-schema",
  results,
  'Record<string, import("../src/types.js").ResultSchema>',
);
await write("outputs.d.ts", resultTypes(results));
// The page has no fields for the rules.
const limits = limitsIn(models.planner ?? {}).filter(([path]) => !path.startsWith("rules."));
await writeTyped(
  "planner-fields",
  Object.fromEntries(limits),
  'Record<string, import("../generate/field-limits.js").Limits>',
);
await write("presets.json", JSON.stringify(presets));
const funds = Object.entries(presets.scheme).map(([preset, { name, converts_on, uplift }]) => ({
  preset,
  name,
  converts_on,
  uplift: uplift ?? 0,
}));
await write("funds.json", JSON.stringify(funds));
await write("participant.json", JSON.stringify(presets.dc.participant.values));
await write(
  "countries.json",
  JSON.stringify(Object.fromEntries(countries), (key, value) =>
    key === "source" ? undefined : value,
  ),
);
/** One for each of the site's solving modules. Each takes a few milliseconds. */
const SMALL_SCENARIOS: Record<string, object> = {
  planner: {
    model: "planner",
    today: "2026-01",
    people: [{ born: "1962-03", wage: 50_000, pot: 200_000 }],
    analysis: { best_plan: false },
  },
  savers: { model: "dc", person: { age: 63 } },
  generations: { model: "payg" },
};
const knownAnswers = Object.entries(MODULES).map(([name, core]) => {
  const scenario = { ...SMALL_SCENARIOS[name], solver: { quality: "quick", paths: 64 } };
  return [name, { scenario, summary: core.run(JSON.stringify(scenario)).summary }];
});
await write("known-answers.json", JSON.stringify(Object.fromEntries(knownAnswers)));
const papers = [MODULES.savers, MODULES.generations]
  .flatMap((core) => core.papers().papers)
  .sort((a, b) => a.name.localeCompare(b.name));
await write("papers.json", JSON.stringify({ ...MODULES.savers.papers(), papers }));
await write(
  "scenario.d.ts",
  await compile(JSON.parse(JSON.stringify(schema, withoutLabels)), "Scenario", {
    bannerComment: "// Generated from the core's field declarations.",
  }),
);
