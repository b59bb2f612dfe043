import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import calibrationSchema from "../../wasm/generated/calibration-schema.json";
import presets from "../../wasm/generated/presets.json";
import schema from "../../wasm/generated/schema.json";
import { dcLesson } from "../../web/src/pages/labs/dc/lesson";
import { fundLesson } from "../../web/src/pages/labs/fund/lesson";
import { lifecycleLesson } from "../../web/src/pages/labs/lifecycle/lesson";
import { paygLesson } from "../../web/src/pages/labs/payg/lesson";
import { scenarioOf } from "../../web/src/pages/labs/shared/settings";
import { sharingLesson } from "../../web/src/pages/labs/sharing/lesson";
import verdicts from "../../web/src/pages/labs/verdicts.json";
import fields from "../../web/src/pages/labs/words/fields.nl.json";
import dutchVerdicts from "../../web/src/pages/labs/words/verdicts.nl.json";
import { glidelab, runNatively } from "../native";
import { CHECKS } from "./lesson-checks";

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

  test.each([...lesson.experiments, ...lesson.exercises])("$id", ({ id, scenario, answer }) => {
    const [r, o] = [run(scenario), run({})];
    checks[id]({ r, o, run });
    if (!answer) return;
    expect(placeholders(answer[1])).toEqual(placeholders(answer[0]));
    for (const [, isOpening, name] of answer[0].matchAll(/\{(opening\.)?(\w+):/g))
      expect((isOpening ? o : r)[name], name).toBeTypeOf("number");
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
  expect(thirty.stock_premium.std_error).toBeGreaterThan(thirty.stock_premium.value / 3);
});
