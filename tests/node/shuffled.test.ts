// No result may depend on the runs before it, and each holds just what its model declares.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import createModule from "../../wasm/generated/glidelab.js";
import presets from "../../wasm/generated/presets.json";
import declarations from "../../wasm/generated/result-schema.json";
import schema from "../../wasm/generated/schema.json";
import { instantiate } from "../../wasm/src/core";
import { glidelab, runNatively } from "../native";

const read = (path) => readFileSync(new URL(path, import.meta.url));
const compiled = await WebAssembly.compile(read("../../wasm/generated/glidelab.wasm"));
const freshCore = () => instantiate(compiled, createModule);

// Few values for each field, so that scenarios often differ in just one: that is what a key misses.
const market = fc.constantFrom(
  ...Object.keys(presets.market)
    .filter((name) => name !== "custom")
    .map((preset) => ({ preset })),
  { preset: "meeuwis-3", risk_prices: [-0.05, -0.21, 0.29] },
  { preset: "nl-2026", ten_year_yield: 0.02 },
  { preset: "nl-2026", long_run_yield: 0.03 },
);
const solver = fc.record({
  quality: fc.constant("quick"),
  paths: fc.constant(64),
  seed: fc.constantFrom(1, 2),
});
const bond = fc.record({ maturity: fc.constantFrom(1, 10) });
const person = fc.record({
  born: fc.constantFrom("1962-03", "1970-06"),
  wage: fc.constant(50000),
  pot: fc.constant(200000),
  retirement_age: fc.constantFrom(65, 67.5),
  scheme: fc.record({
    payout: fc.constantFrom("variable_annuity", "nominal_annuity", "real_annuity"),
    partner_pension: fc.constantFrom(0, 0.7),
    smoothing_years: fc.constantFrom(1, 5),
  }),
});
const planner = fc.record({
  people: fc.array(person, { minLength: 1, maxLength: 2 }),
  household: fc.record({ mortality: fc.constantFrom("cohort", "period", "none") }),
  analysis: fc.record({ best_plan: fc.boolean(), worlds: fc.boolean(), levers: fc.boolean() }),
  market,
  bond,
  solver,
});
const saver = fc.record({
  person: fc.record({ age: fc.constantFrom(58, 62) }),
  market,
  solver,
});
const MODELS = {
  planner,
  dc: fc.tuple(saver, bond).map(([fields, bond]) => ({ ...fields, bond })),
  lifecycle: saver,
  sharing: fc.record({ solver }),
  payg: fc.record({ solver }),
  fund: fc.record({ solver: solver.map(({ paths: _, ...rest }) => rest) }),
};

const drawn = Object.entries(MODELS).flatMap(([model, fields]) =>
  fc
    .sample(fields, { seed: 1, numRuns: model === "planner" ? 8 : 2 })
    .map((each) => ({ model, ...each })),
);
/** The same household on each of several markets, and with each of several terms. */
const neighbours = fc.sample(planner, { seed: 2, numRuns: 8 }).flatMap(({ market, people }) => [
  { ...drawn[0], market },
  { ...drawn[0], people },
]);
/** A slider's steps: each differs from the one before in a field that some kept result depends on, or not. */
function steps(model, first, changes) {
  const all = [{ model, solver: { quality: "quick", paths: 64 }, ...first }];
  for (const change of changes) all.push({ ...all.at(-1), ...change });
  return all;
}
const savers = ["lifecycle", "dc"].flatMap((model) =>
  steps(model, { person: { age: 58 } }, [
    { plan: { rule: "100-minus-age" } },
    { inflation: { unhedgeable_volatility: 0.01, group_volatility: 0.005 } },
    { inflation: { unhedgeable_volatility: 0.01, group_volatility: 0.01 } },
    { person: { age: 58, risk_aversion: 3 } },
    { income: { wage: 2 } },
  ]),
);
const sharers = steps("sharing", {}, [
  { contract: { share: 0.6 } },
  { inflation: { group_volatility: 0.01 } },
  { person: { risk_aversion: 3 } },
]);
const leaking = String(read("../fixtures/inputs/cache-leak.jsonl"))
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const scenarios = [...drawn, ...neighbours, ...savers, ...sharers, ...leaking];

const indices = [...scenarios.keys()];
const order = [
  ...indices,
  ...fc
    .sample(fc.shuffledSubarray(indices, { minLength: indices.length }), { seed: 3, numRuns: 2 })
    .flat(),
];

test("the draw has every model", () => {
  expect(Object.keys(MODELS).sort()).toEqual(schema.oneOf.map(({ title }) => title).sort());
});

test("natively, shuffled runs on one thread equal fresh ones", () => {
  const fresh = scenarios.map(runNatively);
  const input = order.map((i) => JSON.stringify(scenarios[i])).join("\n");
  const lines = glidelab(["run", "--lines", "--threads", "1"], input).stdout.trim().split("\n");
  expect(lines.length).toBe(order.length);
  for (const [place, i] of order.entries())
    expect(JSON.parse(lines[place]).summary, JSON.stringify(scenarios[i])).toEqual(
      fresh[i].summary,
    );
  for (const result of fresh) expectAsDeclared(result);
});

test("in WebAssembly, shuffled runs in one instance equal fresh ones", async () => {
  const fresh = [];
  for (const scenario of scenarios) fresh.push(JSON.stringify((await freshCore()).run(scenario)));
  const core = await freshCore();
  for (const i of order)
    expect(JSON.stringify(core.run(scenarios[i])) === fresh[i], JSON.stringify(scenarios[i])).toBe(
      true,
    );
});

test("the site's modules together declare what the whole core does", async () => {
  const core = await freshCore();
  expect(schema).toEqual(core.schema());
  expect(presets).toEqual(core.presets());
  expect(JSON.parse(String(read("../../wasm/generated/papers.json")))).toEqual(core.papers());
  expect(declarations).toMatchObject(core.resultSchema());
});

function expectAsDeclared(result) {
  for (const [part, outputs] of Object.entries(declarations[result.scenario.model])) {
    const names = Object.keys(result[part]);
    const patterns = outputs.map(({ name }) => new RegExp(`^${name.replace("#", "\\d+")}$`));
    expect(names.filter((name) => !patterns.some((pattern) => pattern.test(name)))).toEqual([]);
    expect(outputs.filter(({ name, when }) => !when && !names.includes(name))).toEqual([]);
  }
}
