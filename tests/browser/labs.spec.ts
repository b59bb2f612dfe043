import { runNatively } from "../native";
import { button, chooseFile, enter, expect, field, LABS, open, settled, test } from "./support";

test("a changed input gives the native program's number", async ({ page, site }) => {
  await open(page, `${site}#/labs/lifecycle`);
  await enter(page, "Age", "40");
  await enter(page, "Wealth", "3,125");
  await expect(page.getByText("Which do you mean?")).toBeVisible();
  await button(page, "3.125").click();
  await settled(page);
  const { summary } = runNatively({ model: "lifecycle", person: { age: 40, wealth: 3.125 } });
  await expect(page.getByTestId("cec")).toHaveText(
    summary.cec.value.toFixed(Math.min(4, Math.ceil(-Math.log10(summary.cec.std_error)))),
  );
  await expect(page.getByTestId("inflation_effect")).toHaveText(
    `${(100 * summary.inflation_effect.value).toFixed(3)}%`,
  );
});

test("bad input gets its message, and the last good result stays", async ({ page, site }) => {
  await open(page, `${site}#/labs/lifecycle`);
  const before = await page.getByTestId("cec").textContent();
  for (const [content, message] of [
    ["{", "not valid JSON"],
    ['{"model":"lifecycle","persn":{}}', 'Did you mean "person"?'],
  ]) {
    await chooseFile(page, "Open scenario", content);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  await enter(page, "Risk aversion", "500");
  await expect(page.locator(".error-text")).toContainText("from 0.2 to 40");
  await enter(page, "Risk aversion", "5");
  await settled(page);

  await page.getByText("All other settings").click();
  await page.locator("summary", { hasText: "Market" }).click();
  await field(page, "Mean reversion").fill("[[-1, 0, 0], [0, 1, 0], [0, 0, 1]]");
  await expect(page.locator(".json-field .error-text")).toContainText("eigenvalue of -1");
  await expect(page.locator(".run-status")).toHaveAttribute("data-state", "stale");
  await expect(page.getByTestId("cec")).toHaveText(before);
  await page.getByRole("combobox", { name: "Market", exact: true }).selectOption("constant");
  await settled(page);
  await expect(page.getByTestId("cec")).not.toHaveText(before);
});

for (const title of LABS) {
  test(`every experiment of the ${title} lab runs and draws`, { tag: "@long" }, async ({
    page,
    site,
  }) => {
    await open(page, `${site}#/labs/${title}`);
    const buttons = await page.locator(".experiments button").all();
    expect(buttons).toHaveLength(5);
    const more = page.locator(".experiments select");
    const folded = Array.from(
      { length: (await more.locator("option").count()) - 1 },
      (_, i) => () => more.selectOption({ index: i + 1 }),
    );
    for (const choose of [...buttons.slice(1).map((each) => () => each.click()), ...folded]) {
      await choose();
      await expect(page.locator(".experiments p")).not.toBeEmpty();
      await expect(page.locator(".run-status")).toHaveAttribute("data-state", /refining|done/);
      await expect(page.locator(".plot").first()).toBeVisible();
      await expect(page.locator("main")).not.toContainText(/NaN|undefined/);
    }
  });
}

test("a paper's table is computed live, and can be cancelled", { tag: "@long" }, async ({
  page,
  site,
}) => {
  await open(page, `${site}#/labs/lifecycle`);
  await button(page, "Compute and compare").click();
  await expect(page.getByRole("progressbar", { name: "Progress" })).toBeVisible();
  await button(page, "Cancel").click();
  await page.getByRole("combobox", { name: "Table" }).selectOption("Table 2");
  await button(page, "Compute and compare").click();
  await expect(page.locator(".reproduction tbody tr")).toHaveCount(24);
  await expect(page.getByRole("row", { name: "Both, lifetime, γ = 5" })).toContainText(
    /-0\.25%-0\.02\d%.*differs/,
  );
});

test("both methods stand side by side over seeds", { tag: "@long" }, async ({ page, site }) => {
  await open(page, `${site}#/labs/dc`);
  await button(page, "Run both methods").click();
  await expect(button(page, "Run both methods")).toBeVisible();
  await expect(page.locator(".methods figcaption")).toContainText(
    /Quadrature gives (1\.08\d+) to \1\. Regression gives 1\.\d+ to 1\.\d+/,
  );
});

test("the grid of contracts fills in, and a click picks one", { tag: "@long" }, async ({
  page,
  site,
}) => {
  await open(page, `${site}#/labs/sharing`);
  await expect(page.locator(".contract-grid")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator(".heat-cell:not(.pending)")).toHaveCount(3 * 77);
  const cell = page
    .getByRole("group", { name: "Retirees" })
    .getByRole("button", { name: /^Share 40%, premium 0.015%/ });
  await expect(cell).toHaveAccessibleName(/everyone gains/);
  await cell.click();
  await expect(field(page, "Share insured")).toHaveValue("40");
  await settled(page);
  const { summary } = runNatively({ model: "sharing", contract: { share: 0.4, premium: 0.00015 } });
  await expect(page.getByTestId("retiree_effect")).toHaveText(
    `${(100 * summary.retiree_effect.value).toFixed(3)}%`,
  );
});

test("the fund's runs, split over the workers, give the native number", async ({ page, site }) => {
  const scenario = { model: "fund", fund: { debt: "wage", years: 80 }, solver: { paths: 55 } };
  await open(page, `${site}#/labs/fund`);
  await chooseFile(page, "Open scenario", JSON.stringify(scenario));
  await expect(page.getByTestId("runs")).toHaveText("55");
  await settled(page);
  const { value, std_error } = runNatively(scenario).summary.funding_ratio_variation;
  await expect(page.getByTestId("funding_ratio_variation")).toHaveText(
    `${(100 * value).toFixed(std_error < 0.01 ? 1 : 0)}%`,
  );
  await page.getByRole("button", { name: /^Age 65, income group 9:/ }).click();
  await expect(page.locator("figcaption", { hasText: "like me" })).toContainText(
    "aged 65 in income group 9",
  );
});

test("a lesson keeps its setting in the address, over the opening one", async ({ page, site }) => {
  await open(page, `${site}#/labs/payg`);
  await expect(page.locator(".claims li")).toHaveCount(4);
  await expect(page.locator(".plot .behind")).toHaveCount(0);
  await button(page, "An older society").click();
  await expect(page).toHaveURL(/try=older/);
  await expect(page.locator(".plot .behind").first()).toBeAttached();
  await enter(page, "Tax rate", "10");
  await expect(page).toHaveURL(/s=1\./);
  await page.reload();
  await expect(field(page, "Tax rate")).toHaveValue("10");
  await expect(field(page, "Support ratio")).toHaveValue("2");
  await page.goBack();
  await expect(button(page, "An older society")).toHaveAttribute("aria-pressed", "true");
  await page.goBack();
  await expect(button(page, "Opening setting")).toHaveAttribute("aria-pressed", "true");
});

test("symbols lead to their sliders, and the core answers an exercise", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, `${site}#/labs/payg?lang=nl`);
  await page.locator("math .symbol", { hasText: "τ" }).click();
  await expect(page.getByRole("slider", { name: /Premietarief/ })).toBeFocused();
  await expect(page.locator("math .lit")).toHaveText("τ");
  await expect(page.locator(".stage .plot")).toBeInViewport();

  await button(page, "Toon het antwoord").first().click();
  const { summary } = runNatively({ model: "payg", scheme: { support_ratio: 4 } });
  await expect(page.locator(".solution").first()).toContainText(
    `met ${(100 * summary.dc_effect.value).toFixed(2).replace(".", ",")}% tegen`,
  );
  await page.getByRole("link", { name: "Ga naar deze instelling" }).first().click();
  await expect(field(page, "Draagvlak")).toHaveValue("4");
});

for (const title of LABS) {
  test(`each symbol of the ${title} lab stands in its equations`, async ({ page, site }) => {
    await page.goto(`${site}#/labs/${title}`);
    await expect(page.locator("math .symbol").first()).toBeVisible();
    const inEquations = await page.locator("math .symbol").allTextContents();
    for (const symbol of await page.locator(".model button .symbol").allTextContents())
      expect(inEquations.some((text) => text.startsWith(symbol))).toBe(true);
  });
}

test("Calibrate's example stands beside the truth", async ({ page, site }) => {
  await page.goto(`${site}#/labs/calibrate`);
  await button(page, "Try an example").click();
  await expect(page.locator(".truth").getByRole("row", { name: "Stock premium" })).toContainText(
    /4\.33%\d\.\d\d%1\.\d\d%/,
  );
});
