import { existsSync, mkdtempSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { decodeLink } from "../../web/src/sharing/link";
import { DATA, glidelab } from "../native";
import { workbook } from "../workbooks";
import { button, downloaded, euros, example, expect, settled, stored, test } from "./support";

const ROWS = Array.from({ length: 30 }, (_, i) =>
  [1991 + i, 2 + Math.sin(i * i), 2 + Math.cos(i * i * i)].map((cell) => Number(cell.toFixed(3))),
);
const HEAD = ["Year", "<b>Home</b>", "Union"];

async function choose(page, site, estimator, files) {
  await page.goto(`${site}#/labs/calibrate`);
  await page.getByRole("combobox", { name: "What to estimate" }).selectOption(estimator);
  await page.locator("input[type=file]").setInputFiles(files);
}

test("a workbook gives the command's estimate, which one click applies", async ({ page, site }) => {
  await choose(page, site, "inflation", {
    name: "prices.xlsx",
    mimeType: "application/zip",
    buffer: workbook({ Data: [["Inflation"], HEAD, ...ROWS] }),
  });
  await button(page, "<b>Home</b>").click();
  const csv = [HEAD, ...ROWS].join("\n");
  const { block } = JSON.parse(
    glidelab(["calibrate", "inflation", "-", "--own", HEAD[1], "--decimal-mark", "point"], csv)
      .stdout,
  );
  await expect(page.getByTestId("unhedgeable_volatility")).toHaveText(
    `${(100 * block.inflation.unhedgeable_volatility).toFixed(1)}%`,
  );
  await expect(page.locator(".findings dl")).toContainText(
    "“<b>Home</b>” in prices.xlsx: yearly change (percent), 1991 to 2020",
  );
  // The planner has no unhedgeable inflation.
  const lab = button(page, "Inflation that cannot be hedged");
  await expect(lab).toBeVisible();
  await expect(button(page, "My pension")).toHaveCount(0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await lab.click();
  await settled(page);
  expect(
    decodeLink(page.url().split("estimate=")[1]).scenario.inflation.unhedgeable_volatility,
  ).toBeCloseTo(block.inflation.unhedgeable_volatility, 12);
});

test("a gap is named, and a file over 50 MB is refused", async ({ page, site }) => {
  const buffer = Buffer.from(
    ["Year,Births", ...ROWS.map(([year], i) => `${year},${i === 9 ? 0 : 1000 + i}`)].join("\n"),
  );
  await choose(page, site, "births", { name: "births.csv", mimeType: "text/csv", buffer });
  await expect(page.getByRole("alert")).toContainText("births.csv, row 11, column 2");
  const big = join(mkdtempSync(join(tmpdir(), "glidelab-")), "big.csv");
  writeFileSync(big, "");
  truncateSync(big, 50_000_001);
  await page.locator("input[type=file]").setInputFiles(big);
  await expect(page.getByRole("alert").first()).toContainText("the limit is 50 MB");
});

test("the US files give a market that the page solves as the command does", {
  tag: "@long",
}, async ({ page, site }) => {
  const files = ["us-treasury-yields.csv", "us-stock-returns.csv", "us-shiller.csv"].map((name) =>
    join(DATA, name),
  );
  test.skip(!files.every(existsSync), "the data files are absent");
  await choose(page, site, "market", files);
  await button(page, "us-stock-returns.csv:Mkt-RF").click();
  await button(page, "par").click();
  const estimate = glidelab([
    "calibrate",
    "market",
    ...files,
    "--stocks",
    "Mkt-RF",
    "--yield-kind",
    "par",
  ]).stdout;
  const { summary } = example({}, JSON.parse(estimate).block);
  await expect(page.getByTestId("converged")).toHaveText("yes");
  await button(page, "My pension").click();
  await settled(page);
  const shown = Number((await page.getByTestId("expected").textContent()).replace(/\D/g, ""));
  // The two searches stop at slightly different points on one peak.
  expect(Math.abs(shown / (summary.net_p50.value / 12) - 1), euros(shown)).toBeLessThan(0.002);
  await button(page, "Use the standard ones").click();
  expect(JSON.parse(await stored(page)).scenario.market).toBeUndefined();
});

const input = (name) => fileURLToPath(new URL(`../fixtures/inputs/${name}`, import.meta.url));

for (const [name, yields] of [
  ["years-row", { 1: 3.7071, 5: 4.029, 10: 4.5714, 30: 5.2954 }],
  ["code-column", { 5: 2.4803 }],
]) {
  test(`the curve with a ${name} is read on the page`, async ({ page, site }) => {
    await choose(page, site, "state", input(`curve-${name}.csv`));
    await button(page.locator(".question"), "continuous").click();
    const { tables } = JSON.parse(
      await downloaded(page, () => button(page, "Estimate: save as JSON").click()),
    );
    expect(
      Object.fromEntries(
        tables.fit.rows.map(([maturity, zero]) => [maturity, Number((100 * zero).toFixed(4))]),
      ),
    ).toEqual(yields);
  });
}

test("a series with a release date is read on the page", async ({ page, site }) => {
  await choose(
    page,
    site,
    "inflation",
    ["with-release-date", "other"].map((name) => input(`series-${name}.csv`)),
  );
  await page.locator(".question").getByRole("button", { name: /ZZ01/ }).click();
  const { summary } = JSON.parse(
    await downloaded(page, () => button(page, "Estimate: save as JSON").click()),
  );
  expect(summary.unhedgeable_volatility.value).toBeCloseTo(0.0089263, 7);
});

test("a sheet that ends midway is refused on the page", async ({ page, site }) => {
  await choose(page, site, "scenario-set", input("sheet-cut-short.xlsx"));
  await expect(page.getByRole("alert")).toContainText("ends midway");
});
