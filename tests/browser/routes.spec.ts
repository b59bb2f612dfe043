// Side routes through My pension. Those that need no page are in tests/page/routes.test.ts.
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
  importOverview,
  open,
  savedScenario,
  settled,
  show,
  storedScenario,
  test,
  unfold,
  withStore,
} from "./support";

const year = new Date().getFullYear();
const dialog = (page) => page.getByRole("dialog").first();
const storeOf = (people, rest = {}) =>
  JSON.stringify({
    version: 2,
    scenario: {
      model: "planner",
      rules: { preset: "nl" },
      today: `${year}-${String(new Date().getMonth() + 1).padStart(2, "0")}`,
      people,
      ...rest,
    },
  });

async function beginOpening(page, site, age) {
  await open(page, site);
  await button(page, "Make it mine").click();
  await field(dialog(page), "Month of birth").fill(`01-${year - age}`);
  await button(dialog(page), "Alone").click();
  await field(dialog(page), "Gross wage a month").fill("3000");
}

test("Back goes a question back, and a double tap skips none", async ({ page, site }) => {
  await beginOpening(page, site, 45);
  await button(page, "Next").dblclick();
  await expect(dialog(page)).toContainText("What have you built up so far?");
  await page.goBack();
  await expect(field(dialog(page), "Gross wage a month")).toHaveValue("3,000");
  await page.goBack();
  await page.goBack();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.getByText("This is an example")).toBeVisible();
});

test("a refused stop age shows no amounts, and its remedy goes with it", async ({ page, site }) => {
  await beginOpening(page, site, 45);
  await field(dialog(page), "Wants to stop work at").fill("50");
  await button(page, "Next").click();
  await button(page, "Show my pension").click();
  await expect(page.getByRole("alert")).toContainText("The law does not let a pension start");
  await expect(page.getByTestId("expected")).toHaveText("…");
  await page
    .getByRole("button", { name: /^Start the pension at/ })
    .first()
    .click();
  await settled(page);
  await enter(page, "Stop work at", "");
  await settled(page);
  expect((await savedScenario(page)).people[0]).toEqual({
    born: `${year - 45}-01`,
    wage: 38880,
    scheme: undefined,
  });
});

test("an assumed contribution shows beside the headline", async ({ page, site }) => {
  await beginOpening(page, site, 30);
  await button(page, "Next").click();
  await button(page, "Show my pension").click();
  await expect(page.getByTestId("weighty").first()).toContainText(
    /We assume a contribution of 22%. At 11% you get €\d+ a month less/,
  );
});

test("a stop age that has just passed is a question", async ({ page, site }) => {
  const month = new Date(year - 62, new Date().getMonth() - 9, 15).toISOString().slice(0, 7);
  await withStore(
    page,
    site,
    storeOf([{ born: month, wage: 40000, pot: 200000, retirement_age: 62 }]),
  );
  await button(page, "I stop now").click();
  await expect(field(page, "Stop work at")).toHaveValue(/62y.9m/);
  await expect(page.locator(".enough")).not.toContainText("€0 a month");
});

for (const advice of ["Pay in", "Work until"]) {
  test(`the advice "${advice}" leads to a yes on the same target`, async ({ page, site }) => {
    await withStore(
      page,
      site,
      storeOf([{ born: `${year - 45}-03`, wage: 70000, pot: 20000, retirement_age: 66 }]),
    );
    await show(page, "Enough?");
    await expect(page.getByTestId("enough")).toHaveText(/^No/);
    const target = await field(page, "Target, net a month").getAttribute("placeholder");
    await page.getByRole("button", { name: `Do this: ${advice}` }).click();
    await settled(page);
    await expect(page.getByTestId("enough")).toHaveText("Yes");
    await expect(field(page, "Target, net a month")).toHaveAttribute("placeholder", target);
  });
}

test("years and months can be typed as the page writes them, or with digits alone", async ({
  page,
  site,
}) => {
  await open(page, site);
  for (const [text, age] of [
    ["72 and 10 months", 72 + 10 / 12],
    ["71.10", 71 + 10 / 12],
    ["68,03", 68.25],
    ["66.5", 66.5],
  ]) {
    await enter(page, "Stop work at", text);
    expect((await storedScenario(page)).people[0].retirement_age).toBeCloseTo(age, 9);
  }
  await enter(page, "Stop work at", "67.3");
  await page.getByRole("button", { name: /^67y.3m$/ }).click();
  expect((await storedScenario(page)).people[0].retirement_age).toBe(67.25);
});

test("the headline shows no amount of another kind, and a rise with longer lives is explained", async ({
  page,
  site,
}) => {
  const person = {
    born: `${year - 60}-03`,
    wage: 50000,
    retirement_age: 62,
    rights: [{ amount: 30000 }],
    scheme: { contribution_rate: 0 },
  };
  await withStore(page, site, storeOf([person], { savings: { amount: 250000 } }));
  await expect(page.locator(".finding", { hasText: "Savings" })).not.toContainText("€");
  await expect(page.locator(".worlds")).toContainText("That is why your amount rises here");
});

test("dragging the own path moves the loss to what the command gives", async ({ page, site }) => {
  await open(page, `${site}#/investing`);
  const handle = page.getByRole("slider", { name: "Stocks at 67" });
  const before = await page.getByTestId("plan-cost").textContent();
  await handle.hover();
  const { x, y } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 18, y - 60, { steps: 5 });
  await expect(page.getByTestId("plan-cost")).not.toHaveText(before);
  await page.mouse.up();
  await handle.press("ArrowUp");
  const { plan } = (await storedScenario(page)).people[0];
  expect(plan.table.find(({ age }) => age === 67).stocks).toBeGreaterThan(0.4);
  await expect(page.getByTestId("plan-cost")).toHaveText(
    euros(example({ plan }).summary.plan_cost_per_month.value),
  );
});

test("an own table outlasts a ready profile, and a long one stays short", async ({
  page,
  site,
}) => {
  const table = Array.from({ length: 43 }, (_, i) => ({ age: 25 + i, stocks: (90 - i) / 100 }));
  await withStore(
    page,
    site,
    storeOf([{ born: "1986-06", wage: 48000, plan: { rule: "table", table } }]),
  );
  await show(page, "Investing");
  const choice = page.getByRole("combobox", { name: "How is your pot invested?" });
  await choice.selectOption("offensive");
  await page.reload();
  await choice.selectOption("own");
  expect((await storedScenario(page)).people[0].plan.table).toEqual(table);
  await unfold(page, "Type the shares");
  expect((await page.locator(".plan-editor").boundingBox()).height).toBeLessThan(740);
});

test("a second overview goes to the partner, and the dialog says so", async ({ page, site }) => {
  await open(page, site);
  await importOverview(page, await fixture("overview.json"));
  await page.getByRole("checkbox", { name: "I live with a partner" }).check();
  await button(page, "Use these figures").click();
  await importOverview(page, await fixture("inputs/overview-single-supplement.json"));
  await expect(dialog(page)).toContainText("your partner's overview");
  await button(page, "Use these figures").click();
  const { people } = await savedScenario(page);
  expect(people.map(({ rights }) => rights[0].amount)).toEqual([3000, 5200]);
});

test("a saved file is a full copy that the command runs", async ({ page, site, browser }) => {
  await open(page, `${site}#/compare`);
  await button(page, "Compare a day less").click();
  await enter(page, "Gross wage a year", "61000");
  await settled(page);
  const file = await savedScenario(page);
  await expect(page.getByTestId("expected")).toHaveText(
    euros(runNatively(file).summary.net_p50.value / 12),
  );
  const other = await (await browser.newContext({ locale: "en-GB" })).newPage();
  await open(other, `${site}#/compare`);
  await chooseFile(other, "Open a file", JSON.stringify(file));
  await expect(field(other, "Name of what-if 1")).toHaveValue("A day less from 60");
  await expect(other.locator(".example-banner")).toContainText("Pension pot: €60,000");
  await other.close();
});

test("the spreadsheet is dated and whole, and waits until it is", async ({ page, site }) => {
  await withStore(
    page,
    site,
    storeOf([
      { born: "1980-01", wage: 50000 },
      { born: "1984-01", wage: 40000 },
    ]),
  );
  const text = String(
    await downloaded(page, () => button(page, "Export to a spreadsheet").click()),
  );
  const [head, first] = text.split(/\r?\n/);
  expect(head).toContain("Best path (partner)");
  expect(first).toMatch(/(,\d+){4}$/);
  expect(text).toContain(
    `Pension report of ${new Date().toLocaleDateString("en-GB", { dateStyle: "long" })}`,
  );
});

test("a dark page prints in the light colours, with every view", async ({ page, site }) => {
  await open(page, `${site}#/?theme=dark`);
  await expect(button(page, "Print a report")).toBeEnabled();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".through-life .line-labels")).toHaveCSS("fill", "rgb(0, 0, 0)");
  for (const title of [
    "What you miss out on with one fixed mix",
    "When can I stop?",
    "What do I miss through inflation?",
  ])
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
});

test("a refused value is said in Dutch, without a path", async ({ page, site }) => {
  await open(page, `${site}#/?lang=nl`);
  await unfold(page, "Uitkering");
  await enter(page, "Vaste daling", "2");
  await expect(page.locator(".error-text")).toHaveText(
    /^Vaste daling kan niet ‘2’ zijn. .* hooguit 0,\d+% zijn.$/,
  );
  await expect(page.locator("main")).not.toContainText(/people\[|allowed/);
  await enter(page, "Vaste daling", "0");
  await unfold(page, "Opgebouwd pensioen en AOW");
  await button(page, "Voeg een pensioen toe").click();
  await enter(page, "Tot leeftijd", "60");
  await expect(page.locator(".error-text")).toHaveText(/^Tot leeftijd kan niet .60. zijn/);
});

const COUPLE = [
  {
    born: "1966-06",
    wage: 62000,
    retirement_age: 64,
    scheme: { preset: "abp" },
    rights: [{ amount: 21000, fund: "other" }],
  },
  {
    born: "1968-02",
    wage: 30000,
    pot: 70000,
    self_employed: true,
    plan: { rule: "fixed", stocks: 0.3 },
  },
];

for (const [who, store] of [
  ["the example"],
  ["a couple", storeOf(COUPLE, { savings: { amount: 30000 } })],
]) {
  test(`each view of ${who} is at most three phone screens, and fits 320 pixels`, async ({
    page,
    site,
  }) => {
    await (store ? withStore(page, site, store) : open(page, site));
    await expect(button(page, "Print a report")).toBeEnabled();
    for (const view of ["", "enough", "investing", "risks", "compare"]) {
      await page.setViewportSize({ width: 390, height: 844 });
      await page.goto(`${site}#/${view}?lang=nl`);
      await answered(page);
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollHeight), { message: view })
        .toBeLessThanOrEqual(3 * 844);
      await page.setViewportSize({ width: 320, height: 640 });
      const cutOff = () =>
        page.evaluate(() =>
          [document.documentElement, ...document.querySelectorAll(".table-box, button, .view-tabs")]
            .filter(
              (each) =>
                each.checkVisibility({ visibilityProperty: true }) &&
                each.scrollWidth > each.clientWidth + 1,
            )
            .map((each) => each.textContent.slice(0, 40)),
        );
      await expect.poll(cutOff, { message: view }).toEqual([]);
    }
  });
}
