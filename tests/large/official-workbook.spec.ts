// A workbook of the published layout and size. It takes too long for CI: `scripts/test-large`.
import { execFileSync, spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, monthly, open, settled, TODAY, test } from "../browser/support";
import { PROGRAM } from "../native";
import { outside } from "../outside";
import { risklessOfficialSheets, writeWorkbook } from "../workbooks";

const GIGABYTE_IN_KB = 1_000_000;

/** Of the largest of the browser's page processes, which also hold the workers. */
function pageKilobytes() {
  const lines = execFileSync("ps", ["-e", "-o", "rss=,args="], { encoding: "utf8" }).split("\n");
  return Math.max(
    ...lines
      .filter((line) => line.includes("--type=renderer"))
      .map((line) => Number.parseInt(line, 10)),
  );
}

test("the command and the page read it in under 1 GB", async ({ page, site }) => {
  test.setTimeout(600_000);
  const folder = outside();
  const path = join(folder.folder, "set.xlsx");
  // These figures pack better than the real ones, so it takes more of them to reach 180 MB.
  writeWorkbook(path, risklessOfficialSheets(25_000));
  expect(statSync(path).size).toBeGreaterThan(180e6);

  const run = [
    PROGRAM,
    "run",
    "--set",
    "model=planner",
    "--set",
    `today=${TODAY}`,
    "--scenarios",
    path,
  ];
  const started = Date.now();
  const { stdout } = spawnSync(
    "bash",
    ["-c", `ulimit -v ${GIGABYTE_IN_KB} && exec "$@"`, "capped", ...run],
    { encoding: "utf8" },
  );
  const { summary, tables } = JSON.parse(stdout);
  expect(tables.scenario_source.rows).toEqual([["set.xlsx", "official set", 25_000, 100]]);
  const inCommand = Date.now();

  await open(page, site);
  await page.getByText("Use other scenarios").click();
  let peak = 0;
  const watch = setInterval(() => {
    peak = Math.max(peak, pageKilobytes());
  }, 250);
  await page.locator(".worlds input[type=file]").setInputFiles(path);
  await expect(page.getByRole("progressbar", { name: "Reading the scenarios" })).toBeVisible();
  await expect(page.getByText("25,000 scenarios in set.xlsx")).toBeVisible({ timeout: 300_000 });
  const inPage = Date.now();
  await settled(page);
  clearInterval(watch);
  await expect(page.getByTestId("expected")).toHaveText(monthly(summary.net_p50));
  console.log(
    `${Math.round(statSync(path).size / 1e6)} MB: the command takes ${inCommand - started} ms, and the page ${inPage - inCommand} ms and ${Math.round(peak / 1000)} MB.`,
  );
  expect(peak).toBeLessThan(GIGABYTE_IN_KB);
  folder.remove();
});
