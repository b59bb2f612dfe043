// The labs as a lecturer uses them: on a projector, by side routes, and in Dutch.
import { runNatively } from "../native";
import {
  button,
  chooseFile,
  downloaded,
  enter,
  expect,
  field,
  LABS,
  open,
  previewed,
  settled,
  test,
} from "./support";

const percent = (value, digits) => `${(100 * value).toFixed(digits)}%`;
const select = (page, name) => page.getByRole("combobox", { name, exact: true });
const slide = (page, name, value) => page.getByRole("slider", { name }).first().fill(String(value));
const openEstimate = (page, block) => chooseFile(page, "Open scenario", JSON.stringify({ block }));

for (const lab of LABS) {
  test(`${lab} opens on a large chart, which stays in view with a phone's sliders`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(`${site}#/labs/${lab}`);
    const chart = page.locator(".stage .plot");
    await expect(chart).toBeInViewport({ ratio: 1 });
    const { width, height } = await chart.boundingBox();
    expect([width >= 600, height >= 280]).toEqual([true, true]);
    const sliders = await page.locator(".stage-side [type=range]").all();
    for (const slider of sliders.slice(0, 2)) await expect(slider).toBeInViewport({ ratio: 1 });

    await page.setViewportSize({ width: 390, height: 740 });
    for (const slider of sliders) {
      await slider.evaluate((input) => input.scrollIntoView({ block: "end" }));
      await expect(chart).toBeInViewport({ ratio: 1 });
      await slider.click({ trial: true });
    }
  });
}

test("an experiment outlasts the language, the theme and Back", async ({ page, site }) => {
  await open(page, `${site}#/labs/payg?lang=en`);
  await slide(page, "Tax rate", 0.15);
  await button(page, "NL: Nederlands").click();
  await expect(field(page, "Premietarief")).toHaveValue("15");
  await expect(page).toHaveURL(/s=1\./);
  await page.locator(".site-header button").last().click();
  await button(page, "Begininstelling").click();
  await page.goBack();
  await expect(field(page, "Premietarief")).toHaveValue("15");
});

test("a link holds the experiment's name, the grid's tab and the enlarged chart", async ({
  page,
  site,
}) => {
  await page.goto(`${site}#/labs/sharing?try=own-prices`);
  await button(page, "Loss covered").click();
  await button(page, "Share a link").click();
  const link = await page.getByRole("dialog").getByRole("textbox").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.locator(".experiments p")).toContainText("Section 3.6");
  await expect(button(page, "Loss covered")).toHaveAttribute("aria-pressed", "true");

  await page
    .locator("figure", { hasText: "Transfers so far" })
    .getByRole("button", { name: "Fill the screen" })
    .click();
  await page.reload();
  const screen = page.getByRole("dialog");
  await expect(screen.getByRole("heading", { name: "Transfers so far" })).toBeVisible();
  await expect(screen.getByRole("slider").first()).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(page).not.toHaveURL(/chart=/);
});

test("an estimate is shown, stays through experiments and a reload, and can be removed", async ({
  page,
  site,
}) => {
  await open(page, `${site}#/labs/lifecycle`);
  await openEstimate(page, { inflation: { unhedgeable_volatility: 0.012 } });
  await button(page, "A retiree").click();
  await page.reload();
  await expect(page.getByText("Your estimate of price risk is in use.")).toBeVisible();
  await expect(field(page, "Overall price risk")).toHaveValue("1.2");
  await expect(field(page, "Age")).toHaveValue("65");
  await enter(page, "Risk aversion", "4");
  await button(page, "Remove the estimate").click();
  await expect(field(page, "Overall price risk")).toHaveValue("0.72");
  await expect(field(page, "Risk aversion")).toHaveValue("4");
  await expect(page.getByText("Your estimate")).toHaveCount(0);
});

test("a life table says that it switches mortality on", async ({ page, site }) => {
  await open(page, `${site}#/labs/dc`);
  await openEstimate(page, {
    life_table: runNatively({ model: "fund", solver: { paths: 2 } }).scenario.population.life_table,
  });
  await expect(page.getByText("It also switches mortality on")).toBeVisible();
});

test("own parameters start from the current market, and a plan can be dragged", async ({
  page,
  site,
}) => {
  await open(page, `${site}#/labs/dc`);
  const before = await page.getByTestId("plan_effect").textContent();
  await select(page, "Market").selectOption("custom");
  await settled(page);
  await expect(page.getByTestId("plan_effect")).toHaveText(before);

  const handle = await page.locator(".stage .handle").last().boundingBox();
  await page.mouse.move(handle.x + 18, handle.y + 18);
  await page.mouse.down();
  await page.mouse.move(handle.x + 18, handle.y - 100, { steps: 4 });
  await page.mouse.up();
  await settled(page);
  const scenario = JSON.parse(await downloaded(page, () => button(page, "Save scenario").click()));
  expect(scenario.plan.table.at(-1).stocks).toBeGreaterThan(0.6);
  await expect(page.getByTestId("plan_effect")).toHaveText(
    percent(runNatively(scenario).summary.plan_effect.value, 2),
  );

  await select(page, "Payout").selectOption("lump_sum");
  await expect(page.locator(".stage")).toContainText("Certainty-equivalent lump sum");
});

test("payg's sliders make sense, and so does its error", async ({ page, site }) => {
  await open(page, `${site}#/labs/payg`);
  await expect(field(page, "Support ratio")).toHaveAttribute("placeholder", "2.67");
  await expect(page.getByRole("slider", { name: "Support ratio" })).toHaveValue("2.7");
  await slide(page, "Age", 65);
  await settled(page);
  await expect(page.getByTestId("dc_effect")).toHaveText(/^\d\d\.\d\d%$/);
  await slide(page, "Age", 25);
  await enter(page, "Benefit", "200");
  await expect(page.getByRole("alert")).toContainText("costs more tax than all wealth and wages");
});

test("the loss curve fills in, an age of 65 gives a result, and all of it can be saved", async ({
  page,
  site,
}) => {
  await open(page, `${site}#/labs/lifecycle`);
  await slide(page, /^Age/, 65);
  await settled(page);
  const save = (name) => downloaded(page, () => button(page, name).click());
  const curve = JSON.parse(await save("Welfare loss by risk aversion: save as JSON"));
  expect(curve.map((row) => Math.sign(Math.round(1e6 * row.Ours)) + 0)).toEqual([
    -1, 0, 1, 1, 1, 1,
  ]);

  const { summary } = runNatively({ model: "lifecycle", person: { age: 65, wealth: 12 } });
  const result = JSON.parse(await save("The whole result: save as JSON"));
  expect(result.summary.cec.value).toBeCloseTo(summary.cec.value, 10);
  expect(String(await save("The whole result: save as CSV"))).toContain(
    `summary,cec,,value,${result.summary.cec.value}\r\n`,
  );
});

test("a preview is marked, and is neither saved nor printed", async ({ page, site }) => {
  await open(page, `${site}#/labs/dc`);
  const during = await page.getByRole("slider", { name: "Risk aversion" }).evaluate(
    (slider) =>
      new Promise((done) => {
        const status = document.querySelector(".run-status");
        new MutationObserver(() => {
          if (status.dataset.state !== "preview") return;
          setTimeout(() =>
            done({
              text: status.textContent,
              canSave: [...document.querySelectorAll("button:enabled")].filter((each) =>
                /^(CSV|JSON|Save image)$/.test(each.textContent),
              ).length,
              isKeptFromPrint: document.querySelector(".preview-note + main") !== null,
            }),
          );
        }).observe(status, { attributes: true });
        slider.stepUp();
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }),
  );
  expect(during).toEqual({ text: "Preview; checking…", canSave: 0, isKeptFromPrint: true });
  await settled(page);
  await expect(page.locator(".preview-note")).toHaveCount(0);
});

test("a figure that a preview leaves rough waits for the checked run", async ({ page, site }) => {
  await open(page, `${site}#/labs/dc`);
  await chooseFile(page, "Open scenario", JSON.stringify({ model: "dc", preset: "meeuwis-2013" }));
  await expect(page.locator(".stage").getByTestId("pension_p5")).toHaveText(/\d/);
  await settled(page);
  const [cec, badWeather] = await previewed(page, "Risk aversion", ["cec", "pension_p5"]);
  expect([cec, badWeather]).toEqual([expect.stringMatching(/^\d/), "…"]);
  await settled(page);
  expect(Number(await page.getByTestId("cec").textContent()) / Number(cec)).toBeCloseTo(1, 2);
  await expect(page.getByTestId("pension_p5")).toHaveText(/^\d/);
});

test("longevity bonds get one statement, and the fund's verdict names its reading", {
  tag: "@long",
}, async ({ page, site }) => {
  await open(page, `${site}#/labs/fund?try=longevity-bonds`);
  await expect(page.getByText("Nobody gains or loses")).toBeVisible();
  await expect(page.locator("main")).not.toContainText("better off");
  await expect(page.locator(".claims")).toContainText(
    "one-year nominal bonds. Of its printed figures, 12 agree",
  );
});

test("the comparison with a paper is Dutch, and can be saved", async ({ page, site }) => {
  await open(page, `${site}#/labs/payg?lang=nl`);
  await button(page, "Bereken en vergelijk").click();
  const csv = await downloaded(page, () =>
    button(page, "Vergelijking met het artikel: opslaan als CSV").click(),
  );
  expect(String(csv).trim().split("\n")).toHaveLength(11);
  await expect(page.locator("main")).not.toContainText(/\b(the|with|Table|bonds)\b(?! Pay-as)/);
});

test("Calibrate keeps its estimate through a reload, and drops the example's options with it", async ({
  page,
  site,
}) => {
  await page.goto(`${site}#/labs/calibrate?lang=nl`);
  await button(page, "Probeer een voorbeeld").click();
  const premium = await page.getByTestId("stock_premium").textContent();
  await expect(page.locator("main")).not.toContainText(/\b(the|yield|yearly|change)\b/);
  await page.reload();
  await expect(page.getByTestId("stock_premium")).toHaveText(premium);
  await button(page, "Verwijder de schatting").click();

  await button(page, "Probeer een voorbeeld").click();
  const rows = Array.from(
    { length: 40 },
    (_, i) => `${1980 + i},${3 + (i % 3)}.1,${4 + (i % 4)}.2,${5 + (i % 5)}.3`,
  );
  await chooseFile(page, "Kies bestanden", ["Year,1 year,5 years,10 years", ...rows].join("\n"));
  await expect(page.getByText("example.csv")).toHaveCount(0);
  await expect(page.locator(".question")).toContainText("De bestanden laten dit open.");
});
