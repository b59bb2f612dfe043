// Four participants, each on a phone and from an empty browser, with only what their statement says.
import { perform } from "./five-people";
import {
  answered,
  euros,
  expect,
  monthly,
  planned,
  rowsOf,
  settled,
  show,
  TODAY,
  test,
  unfold,
} from "./support";

test.use({ viewport: { width: 360, height: 740 } });

const year = new Date().getFullYear();
const born = (age) => `${year - age}-01`;
const start = (age, household = "Alone") => [
  ["tap", "Make it mine"],
  ["type", "Month of birth", `01-${year - age}`],
  ["tap", household],
];
const next = ["tap", "Next"];
const finish = ["tap", "Show my pension"];
const canStop = ["tap", "Can I stop at 64?"];
const scheme = (name) => ["choose", "Where your pension is built up", name];
const earned = (amount) => ["type", "Or: pension earned, a year", amount];
/** ABP converts in January 2027. */
const CONVERTS = TODAY < "2027-01" ? "2027-01" : TODAY;

/** Every tap, choice and filled field counts as an input. */
async function walk(page, site, steps, further = []) {
  expect(steps.length + further.length).toBeLessThanOrEqual(15);
  await page.goto(site);
  await answered(page);
  await follow(page, steps);
}

async function follow(page, steps) {
  for (const step of steps) {
    if (step[0] === "view") await show(page, step[1]);
    else if (step[0] === "unfold") await unfold(page, step[1]);
    else await perform(page, step);
    if (step !== finish && step !== canStop) continue;
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await settled(page);
  }
  await settled(page);
}

async function expectWeathers(page, { summary }) {
  await expect(page.locator(".amount")).toHaveText(
    [summary.net_p5, summary.net_p50, summary.net_p95].map(monthly),
  );
}

test("a nurse learns what a day less from 60 costs in those years", async ({ page, site }) => {
  const steps = [
    ...start(52),
    ["type", "Gross wage a month", "3300"],
    ["type", "Hours a week", "28"],
    scheme("pfzw"),
    next,
    earned("11000"),
    ["type", "Rent a month", "750"],
    finish,
    ["view", "Compare"],
    ["tap", "Compare a day less"],
  ];
  await walk(page, site, steps);
  const nurse = {
    born: born(52),
    wage: Math.round((42768 * 36) / 28),
    work_share: 28 / 36,
    scheme: { preset: "pfzw" },
    rights: [{ amount: 11000, conversion: { date: TODAY, uplift: 0 } }],
  };
  const rest = { household: { rent: 9000, benefits: true } };
  const less = [
    { age: 52, value: 28 / 36 },
    { age: 60, value: 28 / 36 - 0.2 },
  ];
  const results = [planned([nurse], rest), planned([{ ...nurse, work_share: less }], rest)];
  const [before, after] = results.map(({ tables }) =>
    Math.round(rowsOf(tables.timeline).find(({ age }) => age >= 60).net_p50 / 12),
  );
  await expectWeathers(page, results[0]);
  expect(before - after).toBeGreaterThan(400);
  await expect(page.getByRole("row", { name: /^From 60/ })).toHaveText(
    `From 60${euros(before)}−${euros(before - after)}`,
  );
  await show(page, "Investing");
  await expect(
    page.getByRole("heading", { name: "What does your fund do for you?" }),
  ).toBeVisible();
  await expect(page.locator(".plan-cost")).toHaveCount(0);
});

test("a teacher learns whether they can stop at 64 and spend more at first", async ({
  page,
  site,
}) => {
  const steps = [
    ...start(60, "With a partner"),
    ["type", "Gross wage a month", "5200"],
    scheme("abp"),
    ["type", "Wants to stop work at", "64"],
    ["type", "Month of birth", `01-${year - 59}`],
    ["type", "Gross wage a month", "2000", "Your partner"],
    next,
    earned("27000"),
    ["type", "Partner's pension a year", "18900"],
    ["type", "Mortgage a month", "800"],
    ["type", "Ends in", `01-${year + 8}`],
    canStop,
    ["tap", /^Spend .* more at first$/],
  ];
  await walk(page, site, steps);
  const extra = await page.getByLabel("Extra at first a month", { exact: true }).inputValue();
  const right = {
    amount: 27000,
    partner_pension: 18900,
    conversion: { date: CONVERTS, uplift: 0 },
  };
  const costs = [
    { amount: 9600, until: `${year + 8}-01`, indexed: false },
    { amount: 12 * Number(extra), from: `${year + 4}-01`, until: `${year + 14}-01` },
  ];
  const result = planned(
    [
      {
        born: born(60),
        wage: 67392,
        retirement_age: 64,
        scheme: { preset: "abp" },
        rights: [right],
      },
      { born: born(59), wage: 25920, contributed_since: 25 },
    ],
    { household: { costs } },
  );
  const { summary } = result;
  expect(Math.abs(Number(extra) - summary.target.value / 120)).toBeLessThanOrEqual(25);
  await expect(page).toHaveURL(/#\/enough$/);
  await expectWeathers(page, result);
  expect(summary.net_p5.value).toBeLessThan(0.92 * summary.net_p50.value);
  await expect(page.getByTestId("enough")).toHaveText(summary.meets_target.value ? /^Yes/ : /^No/);
  await expect(page.locator(".enough")).toContainText(
    `keep up is ${monthly(summary.sustainable_at_confidence)}`,
  );
  await expect(page.getByTestId("survivor")).toContainText(monthly(summary.survivor_net_p50));
});

test("someone at an insurer learns which profile and which payout suit him", async ({
  page,
  site,
}) => {
  const steps = [
    ...start(35),
    ["type", "Gross wage a month", "4500"],
    scheme("individual"),
    ["type", "Contribution", "12"],
    next,
    ["type", "Pension pot", "14000"],
    ["type", "Pot from an earlier job", "6000"],
    ["type", "Pot from earlier job 2", "9000"],
    ["type", "Pot from earlier job 3", "3000"],
    finish,
    ["view", "Investing"],
  ];
  const further = [
    ["tap", "Choose Bold"],
    ["unfold", "A fixed or a variable pension?"],
  ];
  await walk(page, site, steps, further);
  const person = {
    born: born(35),
    wage: 58320,
    pot: 14000,
    scheme: { contribution_rate: 0.12 },
    other_pots: [6000, 9000, 3000].map((amount) => ({ amount })),
  };
  await expectWeathers(page, planned([person]));
  await expect(page.getByTestId("best-profile")).toContainText("“Bold” suits you best");
  await follow(page, further);
  const plan = {
    rule: "table",
    table: [
      { age: 45, stocks: 1 },
      { age: 67, stocks: 0.5 },
    ],
  };
  const { summary, tables } = planned([{ ...person, plan }], { analysis: { payouts: true } });
  await expect(page.getByTestId("plan-cost")).toHaveText(euros(summary.plan_cost_per_month.value));
  const [, fixed, variable] = rowsOf(tables.payouts).map((row) => euros(row.net_p50_at_90 / 12));
  expect(fixed).not.toBe(variable);
  await expect(page.getByRole("row", { name: `At 90 ${fixed} ${variable}` })).toBeVisible();
});

test("someone with a fixed pension learns what inflation costs her", async ({ page, site }) => {
  const steps = [
    ...start(70),
    ["tap", "Retired"],
    ["type", "Gross pension a month", "1500"],
    ["choose", "Kind of pension", "nominal_annuity"],
    ["type", "Stopped work at", "66"],
    next,
    finish,
    ["view", "Risks"],
  ];
  await walk(page, site, steps);
  const person = {
    born: born(70),
    retirement_age: 66,
    pension_now: 18000,
    scheme: { payout: "nominal_annuity" },
  };
  const { summary, tables } = planned([person], { analysis: { inflation: true, worlds: true } });
  const total = summary.inflation_cost_per_month.value;
  const parts = rowsOf(tables.inflation_costs)
    .slice(1)
    .reduce((sum, row) => sum + row.cost_per_month, 0);
  expect(total / parts).toBeCloseTo(1, 1);
  await expect(page.getByTestId("inflation-cost")).toHaveText(euros(total));
  const later = (name) => rowsOf(tables.worlds).find(({ world }) => world === name).later_net_p50;
  await expect(page.locator(".inflation")).toContainText(
    `a further ${euros((later("as_given") - later("inflation_spike")) / 12)}`,
  );
});
