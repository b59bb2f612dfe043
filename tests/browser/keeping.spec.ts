import {
  button,
  chooseFile,
  downloaded,
  enter,
  expect,
  field,
  open,
  settled,
  show,
  stored,
  test,
  withStore,
} from "./support";

const WAGE = "Gross wage a year";

test("settings survive a reload, with undo, reset and erase", async ({ page, site }) => {
  await open(page, site);
  await enter(page, WAGE, "61 000");
  await page.reload();
  await expect(field(page, WAGE)).toHaveValue("61,000");
  await button(page, "Start again").click();
  await expect(field(page, WAGE)).toHaveValue("48,000");
  await button(page, "Undo").click();
  await expect(field(page, WAGE)).toHaveValue("61,000");
  await button(page, "Switch to the dark theme").click();
  await button(page, "Erase my data").click();
  await button(page, "Erase everything").click();
  await expect(field(page, WAGE)).toHaveValue("48,000");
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

test("a store that is damaged or newer is reported and left alone", async ({ page, site }) => {
  for (const [text, message] of [
    ['{"version":1,"scen', "cannot be read"],
    ['{"version":4}', "newer Glidelab"],
  ]) {
    await withStore(page, site, text);
    await expect(page.getByRole("alert")).toContainText(message);
    await enter(page, WAGE, "70000");
    expect(await stored(page)).toBe(text);
  }
});

test("the printed report has its date, the answer, the inputs and the assumptions, and no form", async ({
  page,
  site,
}) => {
  await open(page, site);
  await enter(page, WAGE, "61000");
  await settled(page);
  await page.emulateMedia({ media: "print" });
  const text = await page.locator("main").innerText();
  expect(text).toContain(
    `Pension report of ${new Date().toLocaleDateString("en-GB", { dateStyle: "long" })}`,
  );
  expect(text).toContain(await page.getByTestId("expected").textContent());
  expect(text).toMatch(/What you entered\s+Gross wage a year\s+€61,000/);
  expect(text).toMatch(
    /Pension pot Example\s+€60,000.*Franchise\s+€19,172.*Return on stocks\s+5.54%/s,
  );
  expect(text).not.toMatch(/If empty|Tap a value|Show as table/);
  for (const role of ["textbox", "slider", "combobox"])
    await expect(page.getByRole(role)).toHaveCount(0);
});

test("a label with markup, or that starts like a formula, stays text", async ({ page, site }) => {
  const label = '=1+1 <img src="x"><b>mine</b>';
  await open(page, site);
  await chooseFile(page, "Open a file", JSON.stringify({ model: "dc", label }));
  await expect(page.getByText(/^The file (is|was|has been) open/)).toBeVisible();
  await settled(page);
  await show(page, "Compare");
  await button(page, "Pin this situation").click();
  await enter(page, "Name of what-if 1", label);
  const csv = await downloaded(page, () => button(page, "Export to a spreadsheet").click());
  expect(csv.toString()).toContain(`\r\n"'${label.replaceAll('"', '""')}"`);
  await page.emulateMedia({ media: "print" });
  await expect(field(page, "Name of what-if 1")).toHaveValue(label);
  await expect(page.locator("main img, main b")).toHaveCount(0);
});
