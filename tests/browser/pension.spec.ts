import { runNatively } from "../native";
import {
  button,
  chooseFile,
  downloaded,
  enter,
  euros,
  expect,
  field,
  fixture,
  open,
  settled,
  stored,
  test,
} from "./support";

const calendar_year = new Date().getFullYear();
const participant = (changes = {}) => ({
  model: "dc",
  plan: { rule: "100-minus-age" },
  ...changes,
  person: { calendar_year, ...changes.person },
});
const storedScenario = async (page) => JSON.parse(await stored(page)).scenario;

test.beforeEach(({ page, site }) => open(page, site));

test("headline, table, export and saved file are the native program's one number", async ({
  page,
}) => {
  await enter(page, "Gross wage a year", "€ 45.000,50");
  await expect(field(page, "Gross wage a year")).toHaveValue("45,000.5");
  await enter(page, "Contribution", "23,5%");
  await settled(page);
  const { summary } = runNatively(
    participant({ income: { wage: 45000.5 }, scheme: { contribution_rate: 0.235 } }),
  );
  const monthly = ["pension_p5", "pension_p50", "pension_p95"].map((name) =>
    Math.round(summary[name].value / 12),
  );
  await expect(page.locator(".amount")).toHaveText(monthly.map(euros));
  await expect(page.locator(".weather.expected dd")).toHaveText([
    euros(1744),
    euros(monthly[1] - 1744),
  ]);
  await expect(page.getByTestId("plan-cost")).toHaveText(euros(summary.plan_cost_per_month.value));

  await button(page, "Show as table").first().click();
  await expect(page.getByRole("row", { name: /^67 / }).getByRole("cell")).toHaveText(
    monthly.map(euros),
  );
  const csv = await downloaded(page, () => button(page, "Export to a spreadsheet").click());
  expect(csv.toString()).toContain(`\r\n67,${monthly.join(",")},1744,`);
  const file = await downloaded(page, () => button(page, "Save as a file").click());
  expect(runNatively(JSON.parse(file)).summary.pension_p50).toEqual(summary.pension_p50);
  await expect(page.locator("main")).not.toContainText(/CEC|[α-ω]/);
});

test("one keystroke in a grouped amount keeps it an amount", async ({ page }) => {
  const wage = field(page, "Gross wage a year");
  for (const [key, meant] of [
    ["0", "500,000"],
    ["Backspace", "50,000"],
    ["Backspace", "5,000"],
  ]) {
    await wage.press("End");
    await wage.press(key);
    await wage.blur();
    await expect(wage).toHaveValue(meant);
  }
});

test("an empty or half-typed field leaves the last good result, marked stale", async ({ page }) => {
  const before = await page.locator(".amount").allTextContents();
  for (const text of ["", "19", "198x"]) {
    await field(page, "Year of birth").fill(text);
    await expect(page.locator(".run-status")).toContainText("Not up to date");
    await expect(page.locator(".error-text")).toContainText(
      `whole number from ${calendar_year - 100}`,
    );
    await expect(page.locator(".amount")).toHaveText(before);
  }
  await field(page, "Year of birth").fill("1970");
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
  const expected = euros(
    runNatively(participant({ income: { wage: 71000 } })).summary.pension_p50.value / 12,
  );
  await page.waitForTimeout(1500);
  expect(await page.getByTestId("expected").textContent()).toBe(expected);
});

test("early or fractional retirement is explained", async ({ page }) => {
  await enter(page, "Retirement age", "64,25");
  await expect(page.getByText("rounded to the nearest year")).toBeVisible();
  await expect(page.locator(".answer")).toContainText("At 64, in today's money");
  await expect(page.locator(".remark")).toContainText("state pension of €1,744 starts at 67");
});

test("a chart shows values under the pointer and saves as an image", async ({ page }) => {
  const chart = page.getByRole("figure").first();
  await chart.locator(".plot").hover();
  await expect(chart.locator('[aria-label="tip"]')).toContainText(/Age \d+.*Expected: €3,\d{3}/);
  const image = await downloaded(page, () => button(chart, "Save image").click());
  expect(image.subarray(1, 4).toString()).toBe("PNG");
  expect(image.length).toBeGreaterThan(20_000);
});

test("a plan is picked, edited or pasted, and has its cost", async ({ page }) => {
  const plans = page.getByRole("combobox", { name: "How is your pot invested now?" });
  await plans.selectOption("cautious");
  await plans.selectOption("own");
  await field(page.getByRole("group", { name: "Row 1" }), "Stocks").fill("55");
  expect((await storedScenario(page)).plan.table[0]).toEqual({ age: 40, stocks: 0.55 });

  await button(page, "Paste my provider's table").click();
  await page.getByRole("dialog").getByRole("textbox").fill("40 80 30");
  await expect(page.getByRole("dialog")).toContainText("between 0% and 100%");
  await page.getByRole("dialog").getByRole("textbox").fill("Leeftijd;Aandelen\n40;70%\n67;12,5%");
  await button(page, "Use this plan").click();
  await settled(page);
  const plan = {
    rule: "table",
    table: [
      { age: 40, stocks: 0.7 },
      { age: 67, stocks: 0.125 },
    ],
  };
  const cost = euros(runNatively(participant({ plan })).summary.plan_cost_per_month.value);
  await expect(page.getByTestId("plan-cost")).toHaveText(cost);

  await button(page.locator(".levers"), "Show as table").click();
  await expect(page.locator(".levers tbody tr")).toHaveCount(5);
  await expect(page.locator(".levers").getByRole("row", { name: /best path/ })).toContainText(
    `+${cost}`,
  );
  const worths = (await page.locator(".levers td").allTextContents()).map((text) =>
    Number(text.replace(/[+€,]/g, "")),
  );
  expect(worths).toEqual(worths.toSorted((a, b) => b - a));
});

test("a poor plan for a tiny pension is not called as good as the best", async ({ page }) => {
  const scenario = { model: "dc", preset: "meeuwis-2013", plan: { rule: "fixed", stocks: 0 } };
  await chooseFile(page, "Open a file", JSON.stringify(scenario));
  await expect(page.getByTestId("plan-cost")).toHaveText("€0");
  await expect(page.getByText("as good as the best")).toHaveCount(0);
});

test("three choices set the risk aversion", async ({ page }) => {
  for (const [start, choice, riskAversion] of [
    ["Make three choices", /for certain/, 15],
    ["Choose again", /toss of a coin/, 1],
  ]) {
    await button(page, start).click();
    for (let i = 0; i < 3; i += 1) await page.getByRole("button", { name: choice }).press("Enter");
    expect((await storedScenario(page)).person.risk_aversion).toBe(riskAversion);
  }
});

test("up to three what-ifs stand side by side, and survive a reload", async ({ page }) => {
  const pensions = [];
  for (const age of ["65", "66", "70"]) {
    await enter(page, "Retirement age", age);
    await settled(page);
    pensions.push(await page.getByTestId("expected").textContent());
    await button(page, "Pin this situation").click();
  }
  await expect(page.getByRole("button", { name: /Three are pinned/ })).toBeDisabled();
  await field(page, "Name of what-if 1").fill("<img src=x>");
  await page.reload();
  await expect(field(page, "Name of what-if 1")).toHaveValue("<img src=x>");
  const row = page.locator(".what-ifs").getByRole("row", { name: /^Expected/ });
  await expect(row.getByRole("cell")).toHaveText([pensions[2], ...pensions]);
  await button(page, "Use").first().click();
  await expect(field(page, "Retirement age")).toHaveValue("65");
});

test("the assumptions show what the market implies, and can be changed", async ({ page }) => {
  await page.getByText("Returns, interest and inflation").click();
  await expect(field(page, "Return on stocks")).toHaveValue("5.2");
  await enter(page, "Return on stocks", "4");
  await settled(page);
  const { summary } = runNatively(participant({ market: { stock_return: 0.04 } }));
  await expect(page.getByTestId("expected")).toHaveText(euros(summary.pension_p50.value / 12));
});

test.describe("Mijnpensioenoverzicht", () => {
  const IMPORT = "Import from Mijnpensioenoverzicht";

  test("JSON counts each right once, and keeps no name or number", async ({ page }) => {
    await chooseFile(page, IMPORT, await fixture("overview.json"));
    await expect(
      page.getByRole("checkbox", { name: "Voorbeeldfonds <b>A</b>: €3,000 a year from 65" }),
    ).toBeChecked();
    await expect(page.getByRole("checkbox", { name: /Voorbeeld-PPI/ })).not.toBeChecked();
    expect(await stored(page)).toBeNull();
    await page
      .getByRole("combobox", { name: "State pension from age 67.25" })
      .selectOption("together");
    await button(page, "Use these figures").click();
    expect((await storedScenario(page)).income).toMatchObject({
      state_pension: 14400,
      state_pension_age: 67.25,
      other_pensions: [
        { amount: 3000, from_age: 65, indexed: true },
        { amount: 1200, from_age: 65, until_age: 67.25, indexed: true },
      ],
    });
    expect(await stored(page)).not.toMatch(/Voorbeeld|NR-/);
    await settled(page);
  });

  test("XML with single elements, in UTF-16, says that it is incomplete", async ({ page }) => {
    await chooseFile(
      page,
      IMPORT,
      Buffer.from(`\uFEFF${await fixture("overview.xml")}`, "utf16le"),
    );
    await expect(page.getByRole("dialog")).toContainText("incomplete");
    await button(page, "Use these figures").click();
    expect((await storedScenario(page)).income).toMatchObject({
      state_pension_age: 68,
      other_pensions: [{ amount: 4100.5, from_age: 68 }],
    });
  });

  test("any other file changes nothing", async ({ page }) => {
    for (const content of ["%PDF-1.7", '{"model": "dc"}', "<html></html>", "null"]) {
      await chooseFile(page, IMPORT, content);
      await expect(page.getByRole("alert")).toContainText("This is not the JSON or XML download");
    }
    expect(await stored(page)).toBeNull();
  });
});
