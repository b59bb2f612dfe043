import { en } from "../../web/src/i18n/en";
import { fivePeople, perform } from "./five-people";
import {
  answered,
  euros,
  expect,
  monthly,
  planned,
  rowsOf,
  settled,
  show,
  test,
  unfold,
} from "./support";

test.use({ viewport: { width: 360, height: 740 } });

const ANALYSIS = { best_plan: false, earliest_retirement: true, levers: true };
const weathers = (summary) => [summary.net_p5, summary.net_p50, summary.net_p95].map(monthly);

/** Walks one of them from an empty browser to their answer, and gives the command's result. */
async function walk(page, site, name) {
  const { steps, people, rest } = fivePeople(en)[name];
  expect(steps.length).toBeLessThanOrEqual(12);
  await page.goto(site);
  await answered(page);
  await expect(page.getByText("This is an example")).toBeInViewport();
  await expect(page.getByTestId("expected")).toBeInViewport();
  for (const step of steps) await perform(page, step);
  await settled(page);
  await expect(page.locator("main")).not.toContainText(/This is an example|Not yet your own/);
  await expect(page.getByTestId("expected")).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  return planned(people, { ...rest, analysis: ANALYSIS });
}

test("a starter who knows only a monthly wage learns what they get, and whether it is enough", async ({
  page,
  site,
}) => {
  const { summary } = await walk(page, site, "starter");
  await expect(page.locator(".amount")).toHaveText(weathers(summary));
  await expect(page.getByTestId("now")).toHaveText(monthly(summary.net_now));
  await expect(page.locator(".answer .lead")).toHaveText(
    "Net, in today's money, from when you are 70",
  );
  await expect(page.getByTestId("enough")).toHaveText("Yes, almost surely");
  await expect(page.locator(".enough")).toContainText(euros((0.7 * summary.net_now.value) / 12));
  await expect(page.getByTestId("plan-cost")).toHaveCount(0);
});

test("a married person with a fund pension learns whether they can stop at 64", async ({
  page,
  site,
}) => {
  const { summary, tables } = await walk(page, site, "married");
  await expect(page.locator(".amount")).toHaveText(weathers(summary));
  await expect(page.locator(".phase-summary").getByRole("row", { name: /^From 64/ })).toContainText(
    monthly(summary.first_net_p50),
  );
  await expect(page.locator(".stopping")).toContainText(
    `You are then ${Math.floor(summary.earliest_retirement_age.value)}`,
  );
  await expect(page.getByTestId("survivor")).toContainText(monthly(summary.survivor_net_p50));
  // The pension is lower for starting early, and the state pension is a couple's.
  const retired = rowsOf(tables.phases).find(({ kind }) => kind === "retired");
  expect(retired.rights).toBeLessThan(0.87 * 24000);
  await expect(page.locator(".phases")).toContainText(`AOW${euros((2 * 14571) / 12)}`);
  await show(page, "Compare");
  await unfold(page, "Changes and what they do");
  const loss = page.locator(".lever-list .loss", { hasText: "Stop a year earlier (you)" });
  await expect(loss.locator("strong")).toHaveText(/^−€\d+$/);
  const [bar, axis] = await Promise.all(
    [".bar span", ".bar"].map((part) => loss.locator(part).boundingBox()),
  );
  expect(bar.x + bar.width).toBeCloseTo(axis.x + axis.width / 2, 0);
});

test("a retired person with a variable annuity learns how far their income can fall", async ({
  page,
  site,
}) => {
  const { summary, series } = await walk(page, site, "retired");
  const now = Math.round(summary.net_now.value / 12);
  const inYear = (year, weather) => Math.round(series.net_income[weather][year] / 12);
  await expect(page.locator(".answer .lead")).toContainText("10 years from now");
  await expect(page.locator(".amount")).toHaveText(
    ["p5", "p50", "p95"].map((each) => euros(inYear(10, each))),
  );
  await expect(page.locator(".finding")).toHaveText(
    `In bad weather your net income is ${euros(now - inYear(10, "p5"))} a month lower than now. After one year it is ${euros(now - inYear(1, "p5"))} lower.`,
  );
  await expect(page.locator(".stopping")).toHaveCount(0);
});

test("a self-employed person learns what 500 a month and their savings get them", async ({
  page,
  site,
}) => {
  const { summary } = await walk(page, site, "selfEmployed");
  const [person] = fivePeople(en).selfEmployed.people;
  const without = planned([{ ...person, scheme: { contribution_rate: 0 } }]).summary;
  const gain = euros((summary.net_p50.value - without.net_p50.value) / 12);
  await expect(page.locator(".amount")).toHaveText(weathers(summary));
  await expect(page.locator(".answer")).toContainText(
    `Your own €500 a month gets you ${gain} of this`,
  );
  await expect(page.locator(".answer")).toContainText(
    `costs you ${euros((without.net_now.value - summary.net_now.value) / 12)} net`,
  );
  await expect(page.locator(".enough")).toContainText(
    `What you can keep up is ${monthly(summary.sustainable_at_confidence)}`,
  );
  await show(page, "Compare");
  await unfold(page, "do most?");
  await expect(
    page.getByRole("region", { name: "The pot against savings" }).getByRole("row"),
  ).toHaveCount(3);
});

test("someone in the United Kingdom gets British rules, and no Dutch amount", async ({
  page,
  site,
}) => {
  const { summary } = await walk(page, site, "british");
  await expect(page.locator(".amount")).toHaveText(
    weathers(summary).map((text) => text.replace("€", "£")),
  );
  await expect(page.locator(".answer .lead")).toContainText("when you are 68");
  await expect(page.locator(".phases")).toContainText("State pension£1,046");
  await expect(page.locator("main")).not.toContainText(/€|AOW/);
});
