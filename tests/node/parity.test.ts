import { describe, expect, test } from "vitest";
import knownAnswers from "../../wasm/generated/known-answers.json";
import presets from "../../wasm/generated/presets.json";
import schema from "../../wasm/generated/schema.json";
import { loadCore } from "../../wasm/src/node";
import { runNatively } from "../native";

const core = await loadCore();
const quick = { quality: "quick" };
const markets = Object.keys(presets.market).filter((name) => name !== "custom");

const scenarios = [
  ...Object.values(knownAnswers).map(({ scenario }) => scenario),
  ...schema.oneOf.flatMap(({ title: model }) =>
    Object.keys(presets[model]).map((preset) => ({ model, preset })),
  ),
  ...["lifecycle", "dc"].flatMap((model) => [
    ...markets.map((preset) => ({
      model,
      market: { preset },
      plan: { rule: "100-minus-age" },
      solver: quick,
    })),
    {
      model,
      market: { preset: "nl-2022" },
      solver: { ...quick, method: "regression", paths: 200 },
    },
  ]),
];

describe("native and WebAssembly", () => {
  test.each(scenarios)("agree on %j", (scenario) => {
    const native = runNatively(scenario);
    const wasm = core.run(scenario);
    expect(wasm.scenario).toEqual(native.scenario);
    expect(Object.keys(wasm.summary)).toEqual(Object.keys(native.summary));
    for (const [name, { value }] of Object.entries(native.summary)) {
      // Relative, down to figures as small as the smallest welfare effects.
      const allowed = 1e-5 * Math.max(Math.abs(value), 1e-3);
      expect(Math.abs(wasm.summary[name].value - value), name).toBeLessThan(allowed);
    }
  });
});

test.each(["dc", "lifecycle"])(
  "parts of %s from other modules give the whole run",
  async (model) => {
    const scenario = { model, plan: { rule: "100-minus-age" }, solver: quick };
    const others = await Promise.all([loadCore(), loadCore()]);
    const parts = others.flatMap((other, part) => [...other.runPart(scenario, part, 2)]);
    expect(core.combine(scenario, Float64Array.from(parts))).toEqual(core.run(scenario));
  },
);

test("bad input leaves the WebAssembly core working", () => {
  const model = "lifecycle";
  for (const [scenario, code, path] of [
    ['{"model": ', "malformed_json", ""],
    [{ model, persn: {} }, "unknown_field", "persn"],
    [{ model, person: { age: 400 } }, "out_of_range", "person.age"],
    [{ model, market: { state: [] } }, "impossible_market", "market.state"],
  ]) {
    expect(() => core.run(scenario)).toThrow(expect.objectContaining({ code, path }));
  }
  expect(core.run({ model, solver: quick }).summary.cec.value).toBeCloseTo(1.047, 2);
});
