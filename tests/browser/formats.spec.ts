import { PAGE_ASSUMES } from "../../web/src/pages/pension/store/plan";
import { decodeLink, encodeLink } from "../../web/src/sharing/link";
import { runNatively } from "../native";
import {
  answered,
  button,
  chooseFile,
  downloaded,
  enter,
  expect,
  field,
  fixture,
  monthly,
  settled,
  show,
  stored,
  storedScenario,
  test,
  unfold,
  withStore,
} from "./support";

const WAGE = "Gross wage a year";
const FULL_TIME = "Full-time wage a year";
const saved = async (page, name) =>
  JSON.parse(await downloaded(page, () => button(page, name).click()));

test.beforeEach(({ page }) => page.clock.setFixedTime(new Date("2026-12-15")));

test("format version 1 opens whole as a file, a link and a store", async ({ page, site }) => {
  const original = JSON.parse(await fixture("v1-scenario.json"));
  const { income, scheme, plan, market, bond, label } = original;
  const expectThePlan = async () => {
    await expect(field(page, FULL_TIME)).toHaveValue("43,210");
    await expect(page.locator(".conversion")).toContainText("You were born in July 1979");
    await expect(page.locator(".conversion")).toContainText("no place for: price differences");
    const household = await saved(page, "Save as a file");
    expect(household).toMatchObject({
      label,
      market,
      bond,
      household: { risk_aversion: 4, time_preference: 0.02, mortality: "cohort" },
      people: [
        {
          born: "1979-07",
          retirement_age: 66,
          pot: 85000,
          wage: 43210,
          real_growth: income.real_growth,
          work_share: income.work_share,
          state_pension: 14379,
          state_pension_age: 68,
          rights: income.other_pensions,
          scheme: {
            contribution_rate: scheme.contribution_rate,
            fee: scheme.fee,
            payout: scheme.payout,
          },
          plan,
        },
      ],
    });
    await expect(page.getByTestId("expected")).toHaveText(
      monthly(runNatively(household).summary.net_p50),
    );
    expect(await saved(page, "Save the original")).toMatchObject(original);
  };
  expect(runNatively(original).scenario.income.wage).toBe(43210);
  await page.goto(site + (await fixture("v1-link.txt")).trim());
  await expectThePlan();
  await button(page, "Back to my plan").click();
  await expect(field(page, WAGE)).toHaveValue("48,000");
  await chooseFile(page, "Open a file", await fixture("v1-scenario.json"));
  await expectThePlan();
  const csv = await downloaded(page, () => button(page, "Export to a spreadsheet").click());
  expect(csv.toString()).toContain("\r\n'=1+1 <b>mine</b>");
  await withStore(page, site, await fixture("v1-store.json"));
  await expectThePlan();
  await show(page, "Compare");
  await expect(field(page, "Name of what-if 1")).toHaveValue("Later");
  await expect(page.locator(".what-ifs")).toContainText("Stop work at: 69");
});

test("the original of a store stays through edits and confirming, and opens in the lab", async ({
  page,
  site,
}) => {
  const text = await fixture("v1-store.json");
  const { scenario, pins } = JSON.parse(text);
  await withStore(page, site, text);
  expect(await stored(page)).toBe(text);
  await enter(page, FULL_TIME, "50000");
  await button(page, "I have checked this").click();
  await page.reload();
  await expect(field(page, FULL_TIME)).toHaveValue("50,000");
  await expect(page.locator(".conversion")).toHaveCount(0);
  expect(JSON.parse(await stored(page))).toMatchObject({
    version: 3,
    original: { scenario, pins },
  });
  // The link moves down while the answers above it come in.
  await settled(page);
  await page.getByRole("link", { name: "Open the original in the lab" }).click();
  await expect(page).toHaveURL(/labs\/dc/);
  expect(decodeLink(page.url().split("s=")[1]).scenario).toEqual(scenario);
  await settled(page);
});

test("every kind of dc scenario converts to one that runs, and says what has no place", async ({
  page,
  site,
}) => {
  for (const [fields, said, currency] of [
    [{}, "Gross wage a year: €50,000"],
    [
      { scheme: { payout: "lump_sum", contribution_rate: 0.4 } },
      /pot at once.*above the legal limit/,
    ],
    [
      { preset: "meeuwis-4", plan: { rule: "constant-rate" } },
      /wage uncertainty.*constant interest/,
    ],
    [
      { person: { retirement_age: 45 }, income: { age_profile: [0.1, -0.03, 0.002] } },
      "wage curve",
    ],
    [
      { person: { retirement_age: 80, final_age: 120 }, scheme: { wage_cap: 1e6 } },
      /highest wage.*highest age/,
    ],
    [{ person: { age: 18, wealth: 0 } }, "You were born in December 2008"],
    [{ person: { age: 85, retirement_age: 62 } }, "You were born in July 1941"],
    [{ person: { age: 50, retirement_age: 48 } }, "Pension from the pot"],
    [{}, "State pension£1,046", "GBP"],
    [{ income: { state_pension: 12000 } }, "State pension$1,000", "USD"],
  ]) {
    await page.goto(`${site}#/labs`);
    await page.goto(
      `${site}#/?s=${encodeLink({ scenario: { model: "dc", ...fields }, currency })}`,
    );
    await expect(page.locator(".conversion")).toBeVisible();
    await expect(page.locator("main")).toContainText(said);
    await answered(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("store version 2, and a planner's file and link, open whole", async ({ page, site }) => {
  const household = JSON.parse(await fixture("v2-scenario.json"));
  const expectThePlan = async () => {
    await expect(page.getByRole("textbox", { name: /wage a year$/ })).toHaveValue("52,300");
    await expect(page.getByTestId("expected")).toHaveText(
      monthly(runNatively(household).summary.net_p50),
    );
    const { page: _, ...scenario } = await saved(page, "Save as a file");
    expect(scenario).toEqual({
      ...household,
      household: { ...PAGE_ASSUMES, ...household.household },
    });
  };
  await page.goto(site + (await fixture("v2-link.txt")).trim());
  await expectThePlan();
  await expect(page.locator(".example-banner")).toContainText("Pension pot (you): €60,000");
  await button(page, "Back to my plan").click();
  await chooseFile(page, "Open a file", await fixture("v2-scenario.json"));
  await expectThePlan();
  await withStore(page, site, await fixture("v2-store.json"));
  await expectThePlan();
  await expect(page.locator(".example-banner")).toContainText("Pension pot (you): €60,000");
  await show(page, "Compare");
  await expect(field(page, "Name of what-if 1")).toHaveValue("Later");
  expect(await saved(page, "Save the original")).toEqual(
    JSON.parse(await fixture("v1-scenario.json")),
  );
});

test("format version 3 opens whole as a file and a store", async ({ page, site }) => {
  const file = await fixture("v3-scenario.json");
  const expectThePlan = async () => {
    await expect(page.getByTestId("expected")).toHaveText(
      monthly(runNatively(JSON.parse(file)).summary.net_p50),
    );
    await expect(page.locator(".example-banner")).toContainText("Month of birth: June 1986");
    await unfold(page, "Earned pensions and AOW");
    await expect(page.locator("main")).toContainText("Voorbeeldfonds <b>A</b>");
    await show(page, "Compare");
    await expect(field(page, "Name of what-if 1")).toHaveValue("Later");
    await expect(page.locator(".what-ifs")).toContainText("Stop work at: 70");
  };
  await page.goto(site);
  await chooseFile(page, "Open a file", file);
  await expectThePlan();
  await withStore(page, site, await fixture("v3-store.json"));
  await expectThePlan();
});

test("a plan from an earlier year offers to update the age", async ({ page, site }) => {
  await page.clock.setFixedTime(new Date("2028-03-15"));
  await withStore(page, site, await fixture("v1-store.json"));
  await button(page, "Use the rules of 2027").click();
  expect(await storedScenario(page)).toMatchObject({
    today: "2028-03",
    people: [{ born: "1979-07" }],
  });
  await expect(
    page.getByText("We used the tax rules of 2027. They may have changed"),
  ).toBeVisible();
});
