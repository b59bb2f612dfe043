import { readFileSync } from "node:fs";
import { Key } from "selenium-webdriver";
import { afterAll, beforeEach, expect, test } from "vitest";
import { SITE, serveFiles } from "../../scripts/lib/file-server";
import { thisMonth } from "../../web/src/format/months";
import { en } from "../../web/src/i18n/en";
import { scenarioOf } from "../../web/src/pages/pension/store/plan";
import { encodeLink } from "../../web/src/sharing/link";
import { fivePeople } from "../browser/five-people";
import { runNatively } from "../native";
import { startWebKit } from "./browser";

const WAGE = "Gross wage a year";
const FIGURES = "Change my figures";
const PATIENT = { timeout: 60_000 };
const server = await serveFiles(SITE);
const page = await startWebKit();

afterAll(async () => {
  await page.quit();
  await server.close();
});

beforeEach(async () => {
  await page.driver.get(`${server.address}icon.svg`);
  await page.driver.executeScript("localStorage.clear()");
});

async function open(route = "") {
  await page.driver.get(`${server.address}#/${route}`);
  await page.settled();
}

const storedPlan = async () =>
  scenarioOf(
    JSON.parse(await page.driver.executeScript('return localStorage["glidelab.pension"]')),
  );

/** The three weathers are the command's, and a chart is drawn. */
async function expectAnswerFor(scenario) {
  const { summary } = runNatively(scenario);
  await page.settled();
  for (const [weather, name] of Object.entries({ bad: "p5", expected: "p50", good: "p95" })) {
    const shown = await page.text(`[data-testid="${weather}"]`);
    expect(Number(shown.replace(/\D/g, ""))).toBe(Math.round(summary[`net_${name}`].value / 12));
  }
  await page.find(".plot path");
  const overflow = "return document.documentElement.scrollWidth - innerWidth";
  expect(await page.driver.executeScript(overflow)).toBeLessThanOrEqual(0);
}

const { retired, ...working } = fivePeople(en);

async function answerQuestions(steps) {
  await open();
  for (const [action, ...values] of steps) await page[action](...values);
}

test.each(Object.entries(working))("%s gets the command's answer", async (_, person) => {
  await answerQuestions(person.steps);
  const { people, rest } = person;
  await expectAnswerFor({ model: "planner", today: thisMonth(), people, ...rest });
});

test("a retired person sees the command's income now", async () => {
  await answerQuestions(retired.steps);
  await page.settled();
  const { summary } = runNatively({ model: "planner", today: thisMonth(), people: retired.people });
  const shown = await page.text('[data-testid="now"]');
  expect(Number(shown.replace(/\D/g, ""))).toBe(Math.round(summary.net_now.value / 12));
});

test("typing and a slider change the plan, which is kept and offered as a file", async () => {
  await open();
  await page.tap(FIGURES);
  await page.type(WAGE, `70.000${Key.TAB}`);
  await (await page.find("input[type=range]")).sendKeys(Key.RIGHT, Key.RIGHT, Key.RIGHT);
  expect((await storedPlan()).people[0].wage).toBe(73_000);
  await expectAnswerFor(await storedPlan());
  expect(await page.text(".input-area .notice")).toContain(en.keeping.saveCopy);
  await page.driver.navigate().refresh();
  expect(await (await page.field(WAGE)).getAttribute("value")).toBe("73,000");
  await expectAnswerFor(await storedPlan());
});

test("a link and a file open", async () => {
  const plan = (wage) => ({
    model: "planner",
    today: thisMonth(),
    people: [{ born: "1975-02", wage }],
  });
  await open(`?s=${encodeLink({ scenario: plan(39_000) })}`);
  await expect
    .poll(async () => (await page.field(WAGE)).getAttribute("value"), PATIENT)
    .toBe("39,000");
  await expectAnswerFor(plan(39_000));
  await page.pick(
    'input[accept=".json,application/json"]',
    "plan.json",
    JSON.stringify(plan(52_000)),
  );
  await expect
    .poll(async () => (await page.field(WAGE)).getAttribute("value"), PATIENT)
    .toBe("52,000");
  await expectAnswerFor(plan(52_000));
});

test("the pension overview is read", async () => {
  await open();
  await page.tap(FIGURES);
  await page.tap("More about my pension");
  await page.tap("Import from Mijnpensioenoverzicht");
  const overview = readFileSync(new URL("../fixtures/overview.json", import.meta.url), "utf8");
  await page.pick("dialog input[type=file]", "overview.json", overview);
  await page.tap("Use these figures");
  expect((await storedPlan()).people[0].rights.length).toBeGreaterThan(0);
  await expectAnswerFor(await storedPlan());
});

test.each(["lifecycle", "dc", "sharing", "payg", "fund"])(
  "the %s lab solves and draws",
  async (lab) => {
    await open(`labs/${lab}`);
    expect(await page.text(".answer")).toMatch(/\d/);
    await page.find(".plot path");
    expect(
      await page.driver.executeScript('return document.querySelector("[role=alert]")'),
    ).toBeNull();
  },
);

test("Calibrate estimates from a file", async () => {
  await page.driver.get(`${server.address}#/labs/calibrate`);
  await page.choose("What to estimate", "wage");
  const wages = "Age,Wage\n25,30\n30,35\n35,39\n40,42\n45,43\n50,44\n55,43\n60,41";
  await page.pick("input[type=file]", "wages.csv", wages);
  await expect.poll(() => page.text("main"), PATIENT).toContain("Save the estimate");
});
