import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import fundPaper from "../../core/presets/published/beetsma-2010.json";
import chen from "../../core/presets/published/chen-2019.json";
import calibrationSchema from "../../wasm/generated/calibration-schema.json";
import presets from "../../wasm/generated/presets.json";
import schema from "../../wasm/generated/schema.json";
import { valueAt } from "../../web/src/engine/scenario";
import { dcLesson } from "../../web/src/pages/labs/dc/lesson";
import { fundLesson } from "../../web/src/pages/labs/fund/lesson";
import { lifecycleLesson, PAPERS_LOSSES } from "../../web/src/pages/labs/lifecycle/lesson";
import { paygLesson } from "../../web/src/pages/labs/payg/lesson";
import { scenarioOf, withField } from "../../web/src/pages/labs/shared/settings";
import { sharingLesson } from "../../web/src/pages/labs/sharing/lesson";
import verdicts from "../../web/src/pages/labs/verdicts.json";
import fields from "../../web/src/pages/labs/words/fields.nl.json";
import dutchVerdicts from "../../web/src/pages/labs/words/verdicts.nl.json";
import { DATA, glidelab, runNatively } from "../native";
import { CHECKS } from "./lesson-checks";

const PUBLISHED = new URL("../../core/presets/published/", import.meta.url);
const LESSONS = [lifecycleLesson, dcLesson, sharingLesson, paygLesson, fundLesson];
/** Enough to tell each sentence from its opposite, in a fraction of the page's time. */
const SOLVERS = { fund: { paths: 200 }, sharing: {} };
const placeholders = (text) => text.match(/\{[^}]*\}/g)?.sort() ?? [];

describe.each(LESSONS)("the $model lesson", (lesson) => {
  const known = new Map();
  function run(scenario) {
    const key = JSON.stringify(scenario);
    if (!known.has(key)) {
      const solver = SOLVERS[lesson.model] ?? { quality: "quick" };
      const result = runNatively({ ...scenarioOf(lesson, { scenario }), solver });
      const figures = Object.entries(result.summary).map(([name, { value }]) => [name, value]);
      expect(result.warnings.map(({ code }) => code)).not.toContain("solver_check");
      known.set(key, { ...result, ...Object.fromEntries(figures) });
    }
    return known.get(key);
  }
  const checks = CHECKS[lesson.model];

  test.each(lesson.answer.map(([text], i) => [text, i]))("%s", (_, i) => {
    expect.hasAssertions();
    checks.answer[i]({ o: run({}), run });
  });

  test.each([...lesson.experiments, ...lesson.exercises])("$id", (setting) => {
    const { id, scenario, answer, from = {} } = setting;
    const [r, o] = [run(scenario), run(from)];
    checks[id]({ r, o, run });
    if (!answer) return;
    expect(placeholders(answer[1])).toEqual(placeholders(answer[0]));
    for (const [, isOpening, name] of answer[0].matchAll(/\{(opening\.)?(\w+):/g))
      expect((isOpening ? o : r)[name], name).toBeTypeOf("number");
  });

  test.each(lesson.exercises)("$id is what a student gets with the controls", (exercise) => {
    const byHand = lesson.controls.reduce((scenario, { path }) => {
      const value = valueAt(exercise.scenario, path);
      return value === undefined ? scenario : withField(lesson, scenario, path, value);
    }, scenarioOf(lesson));
    expect(byHand).toEqual(scenarioOf(lesson, exercise));
  });

  const sliders = lesson.controls.filter(({ slider }) => slider);
  const ends = sliders.flatMap(({ path, slider }) => slider.slice(0, 2).map((end) => [path, end]));
  test("no two sliders at their ends give an error, or an effect beyond all measure", () => {
    const pairs = ends.flatMap((one) =>
      ends.filter(([path]) => path !== one[0]).map((other) => [one, other]),
    );
    const solver = {
      quality: "preview",
      outputs: ["summary"],
      ...(lesson.model === "fund" && { paths: 2 }),
    };
    const lines = pairs.map((steps) =>
      JSON.stringify({
        ...steps.reduce(
          (scenario, [path, end]) => withField(lesson, scenario, path, end),
          scenarioOf(lesson),
        ),
        solver,
      }),
    );
    const results = glidelab(["run", "--lines"], lines.join("\n")).stdout.trim().split("\n");
    const faults = results.map(JSON.parse).flatMap(({ error, summary }, i) => {
      const wild = Object.entries(summary ?? {}).find(
        ([name, { value }]) => name.endsWith("_effect") && Math.abs(value) > 10,
      );
      return error || wild ? `${pairs[i]}: ${error?.message ?? JSON.stringify(wild)}` : [];
    });
    expect(results).toHaveLength(pairs.length);
    expect(faults).toEqual([]);
  });
});

test("every label, hint and verdict of the core's has its Dutch", () => {
  const sentences = (field) =>
    field
      ? [
          field.title,
          field.description,
          ...[
            ...Object.values(field.properties ?? {}),
            field.items,
            ...(field.anyOf ?? []),
          ].flatMap(sentences),
        ]
      : [];
  const english = [
    ...LESSONS.flatMap(({ model }) => {
      const {
        version,
        model: _,
        label,
        $schema,
        ...shown
      } = schema.oneOf.find(({ title }) => title === model).properties;
      return [
        ...Object.values(shown).flatMap(sentences),
        ...Object.values(presets[model]).map(({ description }) => description),
      ];
    }),
    ...calibrationSchema.oneOf.flatMap(sentences),
    ...readdirSync(PUBLISHED).flatMap((name) =>
      [
        ...readFileSync(new URL(name, PUBLISHED), "utf8").matchAll(/"(?:reason|title)": (".*")/g),
      ].map(([, text]) => JSON.parse(text)),
    ),
    ...verdicts.papers.flatMap(({ main_reason, claims }) => [
      main_reason,
      ...claims.flatMap(({ claim, verdict, reason, evidence }) => [
        claim,
        verdict,
        reason,
        ...evidence.map(({ label }) => label),
      ]),
    ]),
  ];
  expect(english.filter((text) => text && !fields[text] && !dutchVerdicts[text])).toEqual([]);
});

test("Calibrate's example is the preset's own path, and the estimate finds the preset", () => {
  const text = readFileSync(
    new URL("../../web/src/pages/labs/calibrate/example.csv", import.meta.url),
    "utf8",
  );
  const rowsOf = (csv) =>
    csv
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").map(Number));
  const path = rowsOf(
    glidelab(["paths", "--set", "market.preset=knw-2019", "--paths", "4", "--years", "100"]).stdout,
  );
  for (const [year, row] of rowsOf(text).entries())
    expect(Math.abs(row[5] - 100 * path[year][13])).toBeLessThan(0.00501);

  const estimate = (...more) =>
    JSON.parse(
      glidelab(
        ["calibrate", "market", "-", "--factors", "2", "--yield-kind", "zero", ...more],
        text,
      ).stdout,
    ).summary;
  const [century, thirty] = [estimate(), estimate("--years", "1990:2020")];
  for (const name of ["short_rate_mean", "inflation_mean", "stock_premium"]) {
    const { value, std_error } = century[name];
    expect(Math.abs(value - presets.market["knw-2019"].values[name])).toBeLessThan(2 * std_error);
  }
  expect(thirty.stock_premium.std_error).toBeGreaterThan(1.5 * century.stock_premium.std_error);
  for (const name of ["short_rate_mean", "inflation_mean"])
    expect(thirty[name].std_error).toBeLessThan(century[name].std_error);
});

test("the paper's points on the loss curve are those of its table 2", () => {
  const { columns, rows } = chen.values.tables.find(({ name }) => name === "Table 2");
  const { printed } = rows.find(({ label }) => label === "Both, lifetime");
  expect(
    PAPERS_LOSSES.map(([riskAversion, loss]) => [riskAversion, (-100 * loss).toFixed(2)]),
  ).toEqual(columns.map(({ scenario }, i) => [scenario.person.risk_aversion, printed[i]]));
});

test("the fund's claims are tested on the reading that its verdict names", () => {
  for (const { scenario } of fundPaper.values.claims)
    expect(scenario.preset).toBe(fundLesson.reading);
});

test("the price risk through 2022 is our estimator's, on the World Bank's data", ({ skip }) => {
  const file = `${DATA}/world-bank-inflation.csv`;
  if (!existsSync(file)) skip();
  const estimate = (years) =>
    JSON.parse(
      glidelab([
        "calibrate",
        "inflation",
        file,
        "--own",
        "Netherlands",
        "--hedge",
        "Euro area",
        "--own-unit",
        "percent",
        "--hedge-unit",
        "percent",
        "--years",
        years,
      ]).stdout,
    ).summary.unhedgeable_volatility.value;
  const { scenario } = lifecycleLesson.experiments.find(({ id }) => id === "through-2022");
  expect(scenario.inflation.unhedgeable_volatility).toBeCloseTo(estimate("1999:2023"), 4);
  expect(estimate("1999:2017")).toBeCloseTo(0.009, 4);
});
