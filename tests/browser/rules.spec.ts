import { runNatively } from "../native";
import {
  answered,
  button,
  enter,
  expect,
  field,
  fixture,
  monthly,
  planned,
  settled,
  stored,
  test,
  withStore,
} from "./support";

test("a plan of December 2026 gives its old answer in January 2027, and is updated with its what-ifs", async ({
  page,
  site,
}) => {
  await page.clock.setFixedTime(new Date(2027, 0, 15));
  const text = await fixture("v2-store.json");
  const { scenario } = JSON.parse(text);
  const before = runNatively({ ...scenario, analysis: { best_plan: false } }).summary;
  const after = runNatively({
    ...scenario,
    today: "2027-01",
    rules: { preset: "nl-2027" },
    analysis: { best_plan: false },
  }).summary;
  await withStore(page, site, text);
  await expect(page.getByTestId("expected")).toHaveText(monthly(before.net_p50));
  await expect(page.getByTestId("update-changes")).toContainText(
    `from ${monthly(before.net_p50)} to ${monthly(after.net_p50)}`,
  );

  await button(page, "Use the rules of 2027").click();
  await expect(page.getByTestId("expected")).toHaveText(monthly(after.net_p50));
  await expect(page.getByTestId("rules-used")).toContainText(
    "2027. Some of their figures are not final",
  );
  await expect.poll(async () => JSON.parse(await stored(page)).scenario.today).toBe("2027-01");
  const { pins } = JSON.parse(await stored(page));
  expect(pins.length).toBeGreaterThan(0);
  for (const { scenario: pin } of pins)
    expect([pin.today, pin.rules.preset]).toEqual(["2027-01", "nl"]);
  await expect(button(page, "Use the rules of 2027")).toHaveCount(0);
});

test("past the newest rules, the page says which year it used", async ({ page, site }) => {
  await page.clock.setFixedTime(new Date(2060, 0, 15));
  await page.goto(site);
  await answered(page);
  await expect(page.getByTestId("rules-used")).toContainText(
    /rules of 20\d\d. They may have changed/,
  );
});

test("a member of a fund sees what it does, what is assumed, and no cost of a plan", async ({
  page,
  site,
}) => {
  await page.goto(site);
  await page.getByText("Contribution and fees").click();
  await page.getByLabel("Where your pension is built up", { exact: true }).selectOption("pfzw");
  await settled(page);
  const { summary } = planned([
    { born: "1986-06", wage: 48000, pot: 60000, scheme: { preset: "pfzw" } },
  ]);
  await expect(page.getByTestId("expected")).toHaveText(monthly(summary.net_p50));
  await expect(page.getByText("We do not know all of your fund's terms")).toBeVisible();
  await expect(page.getByTestId("cuts")).toContainText(
    `${Math.round(100 * summary.cut_probability.value)}%`,
  );
  await expect(page.locator(".plan-cost")).toHaveCount(0);
});

test("the income of the self-employed is called profit, and taxed as such", async ({
  page,
  site,
}) => {
  await page.goto(site);
  await page.getByText("Work and wage").click();
  await page.getByLabel("I am self-employed").check();
  await enter(page, "Profit a year", "50000");
  const { summary } = planned([{ born: "1986-06", wage: 50000, self_employed: true }]);
  await expect(page.getByTestId("now")).toHaveText(monthly(summary.net_now));
  await expect(field(page, "Gross wage a year")).toHaveCount(0);
});
