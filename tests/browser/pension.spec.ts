import { runNatively } from "../native";
import {
  answered,
  button,
  chooseFile,
  downloaded,
  enter,
  euros,
  example,
  expect,
  field,
  fixture,
  monthly,
  open,
  previewed,
  savedScenario,
  settled,
  show,
  storedScenario,
  test,
  unfold,
} from "./support";

const WAGE = "Gross wage a year";
const STOP = "Stop work at";
const person = async (page) => (await storedScenario(page)).people[0];

test.beforeEach(({ page, site }) => open(page, site));

test("headline, chart, phases, export and saved file are the native program's one number", async ({
  page,
}) => {
  await enter(page, WAGE, "€ 45.000,50");
  await expect(field(page, WAGE)).toHaveValue("45,000.5");
  await page.getByText("Contribution and fees").click();
  await enter(page, "Contribution", "23,5%");
  await enter(page, STOP, "70");
  await answered(page);
  const first = await page.locator(".amount").allTextContents();
  await settled(page);
  const { summary } = example({
    wage: 45000.5,
    retirement_age: 70,
    scheme: { contribution_rate: 0.235 },
  });
  const net = [summary.net_p5, summary.net_p50, summary.net_p95];
  const [bad, expected, good] = net.map(monthly);
  expect(first).toEqual([bad, expected, good]);
  await expect(page.locator(".amount")).toHaveText(first);
  await expect(page.locator(".phases li").last()).toContainText(
    `Net a month${expected}Bad weather ${bad} · Good weather ${good}`,
  );

  await button(page, "Show as table").first().click();
  const cells = await page
    .locator(".through-life")
    .getByRole("row", { name: /^70 / })
    .first()
    .getByRole("cell")
    .allTextContents();
  expect(cells.slice(-3, -1)).toEqual([bad, good]);
  const stacked = cells
    .slice(0, -3)
    .reduce((sum, text) => sum + Number(text.replace(/\D/g, "")), 0);
  expect(Math.abs(stacked - summary.net_p50.value / 12)).toBeLessThan(1.5);

  const csv = await downloaded(page, () => button(page, "Export to a spreadsheet").click());
  expect(csv.toString()).toContain(
    `\r\n2056-06,70,Retired,${net.map(({ value }) => Math.round(value / 12)).join(",")},`,
  );
  const file = await downloaded(page, () => button(page, "Save as a file").click());
  expect(runNatively(JSON.parse(file)).summary.net_p50).toEqual(summary.net_p50);
  await show(page, "Enough?");
  await button(page.locator(".stopping"), "Show as table").click();
  await expect(
    page.locator(".stopping").getByRole("row", { name: /^70 / }).getByRole("cell").first(),
  ).toHaveText(expected);
  await show(page, "Overview");
  await button(page, "Gross").click();
  await expect(page.getByTestId("expected")).toHaveText(monthly(summary.gross_p50));
  await expect(page.locator("main")).not.toContainText(/CEC|[α-ω]/);
});

test("an example's value stays marked until it is changed or confirmed", async ({ page }) => {
  await enter(page, WAGE, "30000");
  await page.reload();
  await expect(page.locator(".example-banner")).toContainText(
    "Month of birth: June 1986; Pension pot: €60,000; Investment plan: Neutral",
  );
  await expect(page.locator(".inputs .badge")).toHaveCount(2);
  await enter(page, "Month of birth", "mei 1990");
  await expect(field(page, "Month of birth")).toHaveValue("05-1990");
  await expect(page.locator(".inputs .badge")).toHaveCount(1);
  await button(page, "These are right").click();
  await expect(page.locator(".example-banner")).toHaveCount(0);
});

test("a wage of 3,200 raises the question whether it is a month's", async ({ page }) => {
  await enter(page, WAGE, "3200");
  await expect(page.getByText("Is €3,200 what you earn in a month?")).toBeVisible();
  await button(page, "Yes: make it €41,472 a year").click();
  await expect(field(page, WAGE)).toHaveValue("41,472");
});

test("the opening questions do not go on without an answer", async ({ page }) => {
  await button(page, "Make it mine").click();
  const dialog = page.getByRole("dialog");
  await button(dialog, "Alone").click();
  await expect(dialog.getByRole("alert")).toContainText("month and year of birth");
  await field(dialog, "Month of birth").fill("1990");
  await button(dialog, "Alone").click();
  await expect(dialog).toContainText("Enter a month and a year");
  await button(dialog, "Cancel").click();
  await settled(page);
  await expect(page.getByText("This is an example")).toBeVisible();
});

test("one keystroke in a grouped amount keeps it an amount", async ({ page }) => {
  const wage = field(page, WAGE);
  for (const [key, meant] of [
    ["0", "480,000"],
    ["Backspace", "48,000"],
    ["Backspace", "4,800"],
  ]) {
    await wage.press("End");
    await wage.press(key);
    await wage.blur();
    await expect(wage).toHaveValue(meant);
  }
});

test("an empty or half-typed field leaves the last good result, marked stale", async ({ page }) => {
  const before = await page.locator(".amount").allTextContents();
  for (const text of ["", "06-19", "13-1980"]) {
    await enter(page, "Month of birth", text);
    await expect(page.locator(".run-status")).toContainText("Not up to date");
    await expect(page.locator(".error-text")).toContainText("Enter a month and a year, from");
    await expect(page.locator(".amount")).toHaveText(before);
  }
  await field(page, "Month of birth").fill("031970");
  await settled(page);
  await expect(page.locator(".amount")).not.toHaveText(before);
});

test("the last position of a dragged slider wins", async ({ page }) => {
  await page.getByRole("slider", { name: "Gross wage" }).evaluate(async (slider) => {
    // One pause is long enough for a full solve to start, which must then be cancelled.
    for (const [wage, pause] of [
      [140, 5],
      [30, 450],
      [120, 5],
      [90, 20],
      [71, 0],
    ]) {
      slider.value = String(1000 * wage);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resume) => setTimeout(resume, pause));
    }
  });
  await settled(page);
  const expected = monthly(example({ wage: 71000 }).summary.net_p50);
  await page.waitForTimeout(1500);
  expect(await page.getByTestId("expected").textContent()).toBe(expected);
});

test("early retirement shows each phase, and an age outside the law offers the nearest", async ({
  page,
}) => {
  await enter(page, STOP, "64y3m");
  await expect(page.locator(".phase-summary th")).toHaveText([/^From 64y\s3m/, /^From 69 /]);
  await enter(page, STOP, "55");
  await expect(page.locator(".run-status")).toHaveAttribute("data-state", "stale");
  // Ten years before the state pension age of 2044.
  await page.getByRole("button", { name: /^Start the pension at 58/ }).click();
  await expect(page.getByText("no wage or pension at all")).toBeVisible();
  await expect(page.getByTestId("enough")).toHaveText("No");
  expect((await savedScenario(page)).people[0]).toMatchObject({
    retirement_age: 55,
    pension_age: 58.25,
  });
});

test("what closes the gap to a target does close it", async ({ page }) => {
  await show(page, "Enough?");
  await enter(page, "Target, net a month", "2600");
  await settled(page);
  const closers = await page.locator(".enough li").allTextContents();
  expect(closers).toEqual([
    expect.stringMatching(/^Pay in €\d+ a month more/),
    expect.stringMatching(/^Work until/),
  ]);
  await enter(page, "Own extra payment a month", closers[0].match(/\d+/)[0]);
  await expect(page.locator(".enough .verdict")).toContainText(/keep up is €2,60[0-2]/);
  await expect(page.locator(".enough li")).toHaveCount(0);
});

test("a partner is added, marked as unknown, and removed", async ({ page }) => {
  await button(page, "Add a partner").click();
  await expect(page.locator(".example-banner")).toContainText("Gross wage a year (partner): €0");
  await enter(page, WAGE, "30000");
  await enter(page, "Month of birth", "02-1990");
  const [first] = (await storedScenario(page)).people;
  const { summary } = example({}, { people: [first, { born: "1990-02", wage: 30000 }] });
  await expect(page.getByTestId("expected")).toHaveText(monthly(summary.net_p50));
  await button(page, "Remove the partner").click();
  await expect(page.getByTestId("expected")).toHaveText(monthly(example().summary.net_p50));
});

test("savings take a one-off amount, and say when they run out", async ({ page }) => {
  await show(page, "Enough?");
  await enter(page, "Target, net a month", "4000");
  await page.locator("summary", { hasText: "Savings" }).click();
  await enter(page, "Saved a month", "100");
  await button(page, "Add an amount").click();
  await enter(page, "Month", "01-2050");
  await enter(page, "Amount", "50k");
  const savings = { deposit: 1200, one_offs: [{ date: "2050-01", amount: 50000 }] };
  const { summary } = example({}, { savings, household: { target: 48000 } });
  await expect(page.locator(".enough .verdict")).toContainText(
    `keep up is ${monthly(summary.sustainable_at_confidence)}`,
  );
  await unfold(page, "What happens to my savings?");
  await expect(
    page
      .getByRole("row", { name: /^Run out at/ })
      .getByRole("cell")
      .nth(1),
  ).toHaveText(String(Math.floor(summary.savings_run_out_age_p50.value)));
});

test("a chart shows values under the pointer and saves as an image", async ({ page }) => {
  const chart = page.getByRole("figure").first();
  await chart.locator(".plot").hover();
  await expect(chart.locator(".readout")).toContainText(/Your age \d+.*Target: €2,\d{3}/);
  const image = await downloaded(page, () => button(chart, "Save image").click());
  expect(image.subarray(1, 4).toString()).toBe("PNG");
  expect(image.length).toBeGreaterThan(20_000);
});

test("a plan is picked, edited or pasted, and has the command's cost", async ({ page }) => {
  await show(page, "Investing");
  await expect(page.locator(".plan-cost tbody th")).toHaveText([
    "Best path",
    "Your plan",
    "Cautious",
    "Neutral",
    "Bold",
  ]);
  const plans = page.getByRole("combobox", { name: "How is your pot invested?" });
  await plans.selectOption("cautious");
  await answered(page);
  await plans.selectOption("own");
  await unfold(page, "Type the shares");
  await field(page.getByRole("group", { name: "Row 1" }), "Stocks").fill("55");
  expect((await person(page)).plan.table[0].stocks).toBe(0.55);

  await button(page, "Paste my provider's table").click();
  await page.getByRole("dialog").getByRole("textbox").fill("40 80 30");
  await expect(page.getByRole("dialog")).toContainText("between 0% and 100%");
  await page.getByRole("dialog").getByRole("textbox").fill("Leeftijd;Aandelen\n40;70%\n67;12,5%");
  await button(page, "Use this plan").click();
  await button(page, "Compare my provider's own profiles").click();
  await field(page, "Name of the profile").fill("<b>Mine</b>");
  await page.getByRole("dialog").locator("textarea").fill("40 100\n67 60");
  await button(page, "Use this plan").click();
  await settled(page);
  const table = (young, old) => ({
    rule: "table",
    table: [
      { age: 40, stocks: young },
      { age: 67, stocks: old },
    ],
  });
  const profiles = [{ name: "", plan: table(1, 0.6) }];
  const { summary, tables } = example({ plan: table(0.7, 0.125) }, { analysis: { profiles } });
  await expect(page.getByTestId("plan-cost")).toHaveText(euros(summary.plan_cost_per_month.value));
  await page.locator(".plan-cost summary").last().click();
  await expect(page.getByRole("row", { name: "<b>Mine</b>" }).getByRole("cell").last()).toHaveText(
    euros(tables.profiles.rows[0][tables.profiles.columns.indexOf("cost_per_month")]),
  );
  const changes = (await page.locator(".lever-list strong").allTextContents()).map((text) =>
    Number(text.replace("−", "-").replace(/[+€,]/g, "")),
  );
  expect(changes).toHaveLength(5);
  expect(changes).toEqual(changes.toSorted((a, b) => b - a));
});

test("a pasted table shows how each column was taken, which can be changed", async ({ page }) => {
  await show(page, "Investing");
  await button(page, "Paste my provider's table").click();
  const dialog = page.getByRole("dialog");
  const column = (name) => dialog.getByRole("combobox", { name });
  await dialog.getByRole("textbox").fill(await fixture("inputs/glide-property.txt"));
  await expect(column("Vastgoed")).toHaveValue("stocks");
  await expect(dialog).toContainText("count as the nearest");
  await column("Vastgoed").selectOption("bonds");
  await expect(dialog.getByRole("row", { name: /^30/ })).toHaveText("3076.0%24.0%");

  await dialog.getByRole("textbox").fill(await fixture("inputs/glide-fund-names.txt"));
  await expect(dialog).toContainText("It is not clear which columns");
  await expect(button(page, "Use this plan")).toBeDisabled();
  for (const [name, asset] of Object.entries({ Eik: "bonds", Berk: "stocks", Wilg: "cash" }))
    await column(name).selectOption(asset);
  await button(page, "Use this plan").click();
  expect((await person(page)).plan.table[0]).toEqual({ age: 30, stocks: 0.45, bonds: 0.15 });
});

test("a poor plan for a tiny pension is not called as good as the best", async ({ page }) => {
  const people = [{ born: "1990-01", pot: 5, plan: { rule: "fixed", stocks: 0, bonds: 0 } }];
  await chooseFile(
    page,
    "Open a file",
    JSON.stringify({ model: "planner", rules: { preset: "none" }, people }),
  );
  await expect(page.getByTestId("plan-cost")).toHaveText("€0");
  await expect(page.getByText("as good as the best")).toHaveCount(0);
});

test("three choices set the risk aversion", async ({ page }) => {
  await show(page, "Investing");
  await unfold(page, "How much risk suits me?");
  for (const [start, choice, riskAversion] of [
    ["Make three choices", /for certain/, 15],
    ["Choose again", /toss of a coin/, 1],
  ]) {
    await button(page, start).click();
    for (let i = 0; i < 3; i += 1) await page.getByRole("button", { name: choice }).press("Enter");
    expect((await storedScenario(page)).household.risk_aversion).toBe(riskAversion);
  }
});

test("up to three what-ifs stand side by side on a phone, and survive a reload", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await unfold(page, "Change my figures");
  for (const age of ["65", "66", "70"]) {
    await enter(page, STOP, age);
    await answered(page);
    await show(page, "Compare");
    await button(page, "Pin this situation").click();
  }
  await expect(page.getByRole("button", { name: /Three are pinned/ })).toBeDisabled();
  await field(page, "Name of what-if 1").fill("<img src=x>");
  await page.reload();
  await expect(field(page, "Name of what-if 1")).toHaveValue("<img src=x>");
  const [early, , late] = [65, 66, 70].map((retirement_age) =>
    Math.round(example({ retirement_age }).summary.net_p5.value / 12),
  );
  await expect(page.getByRole("row", { name: /^Pension in bad weather/ })).toContainText(
    `${euros(late)}−${euros(late - early)}`,
  );
  await expect(page.locator(".what-ifs")).toContainText("Stop work at: 65");
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  await button(page, "Use").first().click();
  await unfold(page, "Change my figures");
  await expect(field(page, STOP)).toHaveValue("65");
});

test("each assumption leads to its field, and the market can be changed", async ({ page }) => {
  await page.getByRole("link", { name: "Phases and assumptions" }).click();
  await button(page, "0.3%: change Fees").click();
  await expect(field(page, "Fees")).toBeFocused();
  await page.getByText("Returns, interest and inflation").click();
  await expect(field(page, "Return on stocks")).toHaveValue("5.54");
  await enter(page, "Return on stocks", "4");
  const { summary } = example({}, { market: { stock_return: 0.04 } });
  await expect(page.getByTestId("expected")).toHaveText(monthly(summary.net_p50));
});

test("a preview gives a clear verdict at once, and leaves a near one open", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 1400 });
  await settled(page);
  expect(await previewed(page, /wage/i, ["verdict"])).toEqual([expect.stringMatching(/^Yes/)]);
  await settled(page);
  const scenario = await savedScenario(page);
  const target = runNatively(scenario).summary.sustainable_at_confidence.value;
  await chooseFile(
    page,
    "Open a file",
    JSON.stringify({ ...scenario, household: { ...scenario.household, target } }),
  );
  await settled(page);
  await page.getByTestId("verdict").scrollIntoViewIfNeeded();
  await settled(page);
  expect(await previewed(page, /^Pension pot/, ["verdict"])).toEqual(["…"]);
  await settled(page);
  await expect(page.getByTestId("verdict")).toHaveText(/^Yes/);
  await chooseFile(
    page,
    "Open a file",
    JSON.stringify({ ...scenario, household: { ...scenario.household, target: 1.3 * target } }),
  );
  await settled(page);
  await page.getByTestId("verdict").scrollIntoViewIfNeeded();
  await settled(page);
  const [grounds] = await previewed(page, /^Pension pot/, ["verdict-grounds"]);
  expect(grounds).toContain("when you are …, by about … a month");
  await settled(page);
  await expect(page.getByTestId("verdict-grounds")).toContainText(/by about €\d/);
});
