// Previews, and results that hold only what was asked for.
import { expect, test } from "vitest";
import { headlinePeriod, incomeIn, WEATHERS } from "../../web/src/pages/pension/answers/figures";
import { glidelab, runNatively } from "../native";
import { householdNumber } from "../sweep/households";

const SCENARIOS = [
  [{ model: "lifecycle", plan: { rule: "100-minus-age" } }, "cec"],
  [{ model: "lifecycle", preset: "cocco-2005" }, "cec"],
  [{ model: "dc", plan: { rule: "100-minus-age" } }, "cec"],
  // Beside a steep edge: the pot only just pays the years until the state pension.
  [
    { model: "dc", person: { age: 60, retirement_age: 61, wealth: 110000, risk_aversion: 10 } },
    "cec",
  ],
  [{ model: "sharing" }, "retiree_effect"],
  [{ model: "payg" }, "dc_effect"],
  [
    { model: "fund", fund: { debt: "price", shocks: "price", years: 80 } },
    "mean_contribution_rate",
  ],
  [{ model: "planner" }, "net_p50"],
];
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const at = (scenario, solver) => runNatively({ ...scenario, solver });

test.each(SCENARIOS)("a preview of %j says so, and is near the checked %s", (scenario, name) => {
  const [preview, checked] = ["preview", "quick"].map((quality) => at(scenario, { quality }));
  expect(codes(preview)).toContain("preview");
  expect(codes(checked)).not.toContain("preview");
  expect(Math.abs(preview.summary[name].value / checked.summary[name].value - 1)).toBeLessThan(
    0.005,
  );
});

test.each(SCENARIOS.filter(([{ person }]) => !person))(
  "an output of %j is the same when it is asked for alone",
  (scenario) => {
    const whole = at(scenario, { quality: "quick" });
    const asked = ["summary", "series", "tables"].flatMap((part) =>
      Object.keys(whole[part]).map((name) => [part, name]),
    );
    const lines = asked.map(([, name]) =>
      JSON.stringify({ ...scenario, solver: { quality: "quick", outputs: [name] } }),
    );
    const results = glidelab(["run", "--lines"], lines.join("\n")).stdout.trim().split("\n");
    for (const [i, [part, name]] of asked.entries()) {
      const result = JSON.parse(results[i]);
      expect(result[part], name).toEqual({ [name]: whole[part][name] });
    }
  },
);

/** My pension takes them from the timeline. */
const amountsShown = (result) =>
  ["net", "gross"].flatMap((basis) =>
    WEATHERS.map((weather) => incomeIn(headlinePeriod(result), weather, basis)),
  );

test("a household's preview has the checked headline, and its summary alone is the same", () => {
  const retired = { model: "planner", people: [{ born: "1955-03", pot: 200000 }] };
  for (const household of [...Array.from({ length: 12 }, (_, i) => householdNumber(i)), retired]) {
    const whole = JSON.parse(
      glidelab(["run", "--lines"], JSON.stringify({ ...household, solver: {} })).stdout,
    );
    if (whole.error) continue;
    const preview = at(household, { quality: "preview" });
    expect(preview.summary.net_p50).toEqual(whole.summary.net_p50);
    expect(amountsShown(preview)).toEqual(amountsShown(whole));
    const { summary, warnings } = at(household, { outputs: ["summary"] });
    expect({ summary, warnings }).toEqual({ summary: whole.summary, warnings: whole.warnings });
  }
});

test.each([
  { model: "dc", solver: { method: "regression" } },
  { model: "lifecycle", solver: { method: "regression" } },
])("a preview that cannot be trusted holds no figures: %j", (scenario) => {
  const result = at(scenario, { ...scenario.solver, quality: "preview" });
  expect(result).toMatchObject({ warnings: [{ code: "preview_withheld" }] });
  expect([result.summary, result.series, result.tables]).toEqual([{}, {}, {}]);
});

const roughIn = ({ summary }) => Object.keys(summary).filter((name) => summary[name].is_rough);

test.each([
  [{ model: "fund", fund: { debt: "price", shocks: "price" } }, "funding_ratio_spread", "runs"],
  [{ model: "fund" }, "underfunding_probability", "dependency_ratio"],
  [{ model: "dc", plan: { rule: "100-minus-age" } }, "plan_pension_p5", "plan_effect"],
  [{ model: "lifecycle" }, "equivalent_contribution_rate", "inflation_effect"],
  [{ model: "planner" }, "savings_left_p5", "net_p50"],
])("a preview of %j marks %s as rough, but not %s", (scenario, rough, steady) => {
  const marked = roughIn(at(scenario, { quality: "preview" }));
  expect(marked).toContain(rough);
  expect(marked).not.toContain(steady);
  expect(roughIn(at(scenario, { quality: "quick" }))).toEqual([]);
});

test.each([
  { model: "fund", fund: { debt: "price", shocks: "price", years: 80 } },
  { model: "lifecycle" },
  { model: "planner" },
  { model: "planner", household: { target: 40000, benefits: true }, savings: { amount: 80000 } },
])("in a preview of %j, a figure without that mark is near the checked one", (scenario) => {
  const preview = at(scenario, { quality: "preview", outputs: ["summary"] }).summary;
  const checked = at(scenario, { outputs: ["summary"] }).summary;
  // A chance of zero only says that so few runs saw nothing.
  const shown = Object.keys(preview).filter(
    (name) => !preview[name].is_rough && preview[name].value !== 0 && name !== "runs",
  );
  expect(shown).not.toEqual([]);
  for (const name of shown) {
    const base = name.includes("effect") ? 1 : 0;
    const ratio = (base + preview[name].value) / (base + checked[name].value);
    expect(Math.abs(ratio - 1), name).toBeLessThan(0.02);
  }
});

test("an unknown output is refused by name", () => {
  const { stderr } = glidelab(["run", "--set", "model=dc", "--set", 'solver.outputs=["cecc"]']);
  expect(stderr).toMatch(/solver\.outputs: "cecc" is not allowed.*Did you mean "cec"/);
});
