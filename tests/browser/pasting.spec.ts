// Providers' tables and overviews of the hard kinds, as the page reads them back.
import {
  answered,
  button,
  expect,
  fixture,
  importOverview,
  open,
  savedScenario,
  test,
} from "./support";

async function paste(page, site, language = "en") {
  await open(page, `${site}#/investing?lang=${language}`);
  await page.getByRole("button", { name: /^(Paste my provider's table|Plak de tabel)/ }).click();
  const dialog = page.getByRole("dialog");
  return [
    dialog,
    async (name) => dialog.locator("textarea").fill(await fixture(`inputs/glide-${name}.txt`)),
  ];
}

test.beforeEach(({ page }) => page.clock.setFixedTime(new Date("2026-12-15")));

test("each table shows back as a chart beside its cells", async ({ page, site }) => {
  const [dialog, fill] = await paste(page, site);
  // The example retires at 69.
  for (const [name, age, cells] of [
    ["months", 59, "80.0%20.0%"],
    ["looptijd", 49, "75.0%25.0%"],
    ["last-row-in-words", 69, "20.0%80.0%"],
    ["last-column-in-words", 69, "10.0%90.0%"],
    ["heading-with-age", 59, "70.0%30.0%"],
    ["expected-return", 50, "70.0%30.0%"],
    ["birth-years", 47, "60.0%40.0%"],
    ["outer-bars", 45, "70.0%30.0%"],
    ["cell-a-line", 67, "25.0%75.0%"],
    ["three-profiles", 55, "35.0%55.0%75.0%"],
    ["hedge-ratio", 55, "70.0%50.0%"],
    ["allocation-rules", 34, "125.0%10.0%"],
  ]) {
    await fill(name);
    await expect(dialog.getByRole("row", { name: new RegExp(`^${age} `) }), name).toHaveText(
      `${age}${cells}`,
    );
    await expect(dialog.locator(".plot")).toBeVisible();
  }
  await button(dialog, "Use this plan").click();
  await answered(page);
  expect((await savedScenario(page)).people[0].scheme).toMatchObject({
    contract: "solidarity",
    solidarity: { excess_share: expect.arrayContaining([{ age: 34, value: 1.25 }]) },
  });
});

test("a path that rises is a question, which the first column's meaning answers", async ({
  page,
  site,
}) => {
  const [dialog] = await paste(page, site);
  await dialog.locator("textarea").fill("Age\tStocks\n40\t90%\n20\t30%");
  await expect(dialog).toContainText("rises with age");
  await expect(button(dialog, "Use this plan")).toBeDisabled();
  await dialog.getByRole("combobox", { name: "The first column counts" }).selectOption("years");
  await expect(dialog.getByRole("row", { name: /^29 / })).toHaveText("2990.0%10.0%");
});

test("a column that is left out is named in Dutch", async ({ page, site }) => {
  const [dialog, fill] = await paste(page, site, "nl");
  await fill("expected-return");
  await expect(dialog.locator(".notice")).toContainText(/rendement/i);
  await expect(dialog).not.toContainText(/\b(the|column|left out)\b/);
});

for (const [name, right] of [
  ["in-payment", { amount: 18400 }],
  ["net-pension", { amount: 20000 }],
  ["partner-insured", { amount: 15000, partner_pension: 10500 }],
  ["partner-unmatched", { amount: 8000, partner_pension: 5600 }],
]) {
  test(`the overview ${name} loses nothing on the page`, async ({ page, site }) => {
    await open(page, site);
    await importOverview(page, await fixture(`inputs/overview-${name}.json`));
    await button(page, "Use these figures").click();
    await answered(page);
    expect((await savedScenario(page)).people[0].rights).toMatchObject([right]);
  });
}
