import { runNatively } from "../native";
import {
  button,
  chooseFile,
  downloaded,
  enter,
  expect,
  field,
  fixture,
  open,
  settled,
  stored,
  test,
} from "./support";

const WAGE = "Gross wage a year";

async function withStore(page, site, text) {
  await page.goto(`${site}#/labs`);
  await page.evaluate((value) => localStorage.setItem("glidelab.pension", value), text);
  await page.goto(site);
  await page.reload();
  await settled(page);
}

test("settings survive a reload, with undo, reset and erase", async ({ page, site }) => {
  await open(page, site);
  await enter(page, WAGE, "61 000");
  await page.reload();
  await expect(field(page, WAGE)).toHaveValue("61,000");
  await button(page, "Reset").click();
  await expect(field(page, WAGE)).toHaveValue("50,000");
  await button(page, "Undo").click();
  await expect(field(page, WAGE)).toHaveValue("61,000");
  await button(page, "Switch to the dark theme").click();
  await button(page, "Erase my data").click();
  await button(page, "Erase everything").click();
  await expect(field(page, WAGE)).toHaveValue("50,000");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("a share link opens without touching the visitor's plan", async ({ page, site }) => {
  await open(page, site);
  await enter(page, WAGE, "88000");
  await button(page, "Share a link").click();
  const link = await field(page, "Link").inputValue();
  await button(page, "Close").click();
  await enter(page, WAGE, "33000");
  const own = await stored(page);

  await page.goto(link);
  await expect(field(page, WAGE)).toHaveValue("88,000");
  await enter(page, WAGE, "99000");
  expect(await stored(page)).toBe(own);
  await button(page, "Back to my plan").click();
  await expect(field(page, WAGE)).toHaveValue("33,000");

  for (const [damaged, message] of [
    [link.slice(0, -20), "incomplete"],
    [link.replace("s=1.", "s=7."), "newer version"],
  ]) {
    await page.goto(damaged);
    await expect(page.getByRole("alert")).toContainText(message);
    expect(await stored(page)).toBe(own);
  }
  await page.goto(link);
  await button(page, "Make it my plan").click();
  await page.reload();
  await expect(field(page, WAGE)).toHaveValue("88,000");
});

test("format version 1 opens as a file, a link and a store", async ({ page, site }) => {
  const expectThePlan = async () => {
    await expect(field(page, WAGE)).toHaveValue("43,210");
    await settled(page);
    const saved = JSON.parse(await downloaded(page, () => button(page, "Save as a file").click()));
    expect(saved).toMatchObject(JSON.parse(await fixture("v1-scenario.json")));
  };
  expect(runNatively(JSON.parse(await fixture("v1-scenario.json"))).scenario.income.wage).toBe(
    43210,
  );
  await page.goto(site + (await fixture("v1-link.txt")).trim());
  await expectThePlan();
  await button(page, "Back to my plan").click();
  await expect(field(page, WAGE)).toHaveValue("50,000");
  await chooseFile(page, "Open a file", await fixture("v1-scenario.json"));
  await expectThePlan();
  const csv = await downloaded(page, () => button(page, "Export to a spreadsheet").click());
  expect(csv.toString()).toContain("\r\n'=1+1 <b>mine</b>");
  await withStore(page, site, await fixture("v1-store.json"));
  await expectThePlan();
  await expect(field(page, "Name of what-if 1")).toHaveValue("Later");
});

test("a file that is no scenario changes nothing, and another model's opens in its lab", async ({
  page,
  site,
}) => {
  await open(page, site);
  for (const [content, message] of [
    ["{", "not a Glidelab scenario"],
    ['{"model":"dc","version":2}', "newer version"],
    ['{"model":"dc","person":{"age":3}}', "person.age: 3"],
  ]) {
    await chooseFile(page, "Open a file", content);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  expect(await stored(page)).toBeNull();
  await chooseFile(page, "Open a file", '{"model":"lifecycle","person":{"age":33}}');
  await expect(field(page, "Age")).toHaveValue("33");
});

test("a plan from an earlier year offers to update the age", async ({ page, site }) => {
  await page.clock.setFixedTime(new Date("2028-03-01"));
  await withStore(page, site, await fixture("v1-store.json"));
  await expect(field(page, "Year of birth")).toHaveValue("1979");
  await button(page, "Update my age").click();
  expect(JSON.parse(await stored(page)).scenario.person).toMatchObject({
    age: 49,
    calendar_year: 2028,
  });
  await expect(field(page, "Year of birth")).toHaveValue("1979");
});

test("a store that is damaged or newer is reported and left alone", async ({ page, site }) => {
  for (const [text, message] of [
    ['{"version":1,"scen', "cannot be read"],
    ['{"version":2}', "newer Glidelab"],
  ]) {
    await withStore(page, site, text);
    await expect(page.getByRole("alert")).toContainText(message);
    await enter(page, WAGE, "70000");
    expect(await stored(page)).toBe(text);
  }
});

test("the printed report has the answer and every setting, and no controls", async ({
  page,
  site,
}) => {
  await open(page, site);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByTestId("expected")).toBeVisible();
  await expect(field(page, "Franchise")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("slider")).toHaveCount(0);
});

test("a label with markup, or that starts like a formula, stays text", async ({ page, site }) => {
  const label = '=1+1 <img src="x"><b>mine</b>';
  await open(page, site);
  await chooseFile(page, "Open a file", JSON.stringify({ model: "dc", label }));
  await expect(page.getByText(/^The file (is|was|has been) open/)).toBeVisible();
  await settled(page);
  await button(page, "Pin this situation").click();
  await enter(page, "Name of what-if 1", label);
  const csv = await downloaded(page, () => button(page, "Export to a spreadsheet").click());
  expect(csv.toString()).toContain(`\r\n"'${label.replaceAll('"', '""')}"`);
  await page.emulateMedia({ media: "print" });
  await expect(field(page, "Name of what-if 1")).toHaveValue(label);
  await expect(page.locator("main img, main b")).toHaveCount(0);
});
