import { expect, test } from "vitest";
import { loadCore } from "../../wasm/src/node";
import { exceptionsOf, householdNumber } from "../sweep/households";

const core = await loadCore();

const person = (born, wage, pot, contribution_rate, { scheme, ...rest } = {}) => ({
  born,
  wage,
  pot,
  scheme: {
    contribution_rate,
    own_share: 0,
    fee: 0,
    partner_pension: 0,
    payout: "real_annuity",
    ...scheme,
  },
  ...rest,
});
const a = (rest) => person("1974-12", 50000, 100000, 0.2, rest);
const RISKLESS = { stock_premium: 0, stock_volatility: 0 };

function figures(people, market = RISKLESS) {
  const { summary } = core.run({
    model: "planner",
    people,
    household: { mortality: "none", final_age: 89 },
    market: { preset: "constant", real_rate: 0.01, ...market },
  });
  return (name) => summary[name].value;
}

// From an independent calculation by months.
test.each([
  [[a()], { net_now: 39140, gross_p50: 32563, net_p50: 29244 }],
  [
    [a({ retirement_age: 64, scheme: { bridge: "gross" } })],
    { first_net_p50: 18517, net_p50: 24207 },
  ],
  [[a({ retirement_age: 64 })], { first_net_p50: 22358, net_p50: 23123 }],
  [[a({ retirement_age: 60 })], { first_net_p50: 15452, net_p50: 20175 }],
  [
    [
      person("1965-06", 0, 0, 0, {
        retirement_age: 64,
        rights: [{ amount: 24000, from_age: 67 }],
        scheme: { bridge: "none" },
      }),
    ],
    { first_net_p50: 15531, gross_p50: 42105, net_p50: 35680 },
  ],
  [
    [a(), person("1981-05", 36000, 30000, 0.25, { years_abroad: 5, scheme: { own_share: 0.4 } })],
    { net_now: 69476, gross_p50: 46595, net_p50: 43264 },
  ],
])("household %# meets its values in WebAssembly", (people, values) => {
  const figure = figures(people);
  for (const [name, value] of Object.entries(values))
    expect(Math.abs(figure(name) - value), name).toBeLessThan(2);
});

test("so does one with stock risk", () => {
  const figure = figures(
    [person("1986-12", 55000, 40000, 0.22, { plan: { rule: "fixed", stocks: 0.3 } })],
    {},
  );
  for (const [name, value] of Object.entries({
    net_p5: 31840,
    net_p50: 35400,
    net_p95: 39420,
    cec: 35160,
  }))
    expect(Math.abs(figure(name) / value - 1), name).toBeLessThan(0.01);
  expect(Math.abs(figure("plan_effect") + 0.039)).toBeLessThan(0.002);
});

test.each([
  [[], 55563],
  [
    [
      { amount: 10800, until: "2034-06" },
      { amount: 6000, from: "2030-12", until: "2040-12" },
    ],
    47604,
  ],
])(
  "a couple's sustainable spending with costs %j is that of a calculation by months",
  (costs, level) => {
    const retiring = (wage, retirement_age, amount, from_age) =>
      person("1966-12", wage, 0, 0, {
        retirement_age,
        rights: [{ amount, from_age, movable: false }],
      });
    const { summary } = core.run(
      JSON.stringify({
        model: "planner",
        people: [retiring(20000, 66, 16000, 67), retiring(60000, 64, 38000, 64)],
        household: { mortality: "none", final_age: 89, costs },
        savings: { amount: 30000, deposit: 3000 },
        rules: { preset: "none" },
        market: { preset: "constant", ...RISKLESS },
      }),
    );
    expect(summary.sustainable_spending_p50.value / level).toBeCloseTo(1, 3);
  },
);

test.each([...Array(24).keys()])(
  "the verdict on varied household %i holds up",
  (number) => {
    expect(
      exceptionsOf(householdNumber(number), (scenario) => core.run(JSON.stringify(scenario))),
    ).toEqual([]);
  },
  60_000,
);

test("what a run keeps for the next never changes a result", async () => {
  const warm = await loadCore();
  const changes = [
    {},
    { wage: 71_000 },
    { retirement_age: 64.25 },
    { retirement_age: 64.25, born: "1972-09" },
    { scheme: { payout: "real_annuity" }, retirement_age: 64.25 },
    { scheme: { payout: "nominal_annuity" }, retirement_age: 64.25 },
    { scheme: { fixed_decrease: 0.003 } },
    { scheme: { smoothing_years: 5 } },
    { scheme: { smoothing_years: 5, fixed_decrease: 0.006 } },
    { scheme: { partner_pension: 0.3 } },
    {},
  ];
  for (const change of changes) {
    const scenario = {
      model: "planner",
      today: "2026-04",
      people: [{ born: "1972-03", wage: 50_000, pot: 90_000, ...change }, { born: "1975-01" }],
      analysis: { best_plan: false, worlds: true },
      solver: { paths: 256 },
    };
    expect(warm.run(scenario)).toEqual((await loadCore()).run(scenario));
  }
});
