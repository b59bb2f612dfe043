import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { CHROMIUM } from "../browsers.js";
import { SITE, serveFiles } from "../file-server.js";
import { median, printTable } from "./measure.js";

async function open(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.waitForSelector('[data-state="done"]');
}

/** From a slider's input event to the frame after the first chart is redrawn. */
async function sliderToChart(page: Page, slider: string): Promise<number> {
  const times: number[] = [];
  await page.locator(".plot").first().scrollIntoViewIfNeeded();
  for (let step = 0; step < 15; step += 1) {
    times.push(
      await page.getByRole("slider", { name: slider }).evaluate(async (input: HTMLInputElement) => {
        const drawing = document.querySelector(".drawing") as Element;
        const redrawn = new Promise((done) => {
          new MutationObserver(done).observe(drawing, { childList: true, subtree: true });
        });
        const start = performance.now();
        input.stepUp();
        input.dispatchEvent(new Event("input", { bubbles: true }));
        await redrawn;
        await new Promise(requestAnimationFrame);
        await new Promise((painted) => setTimeout(painted));
        return performance.now() - start;
      }),
    );
    await page.waitForSelector('[data-state="done"]');
  }
  return median(times);
}

async function timeUntil(page: Page, button: string): Promise<number> {
  const start = performance.now();
  await page.getByRole("button", { name: button }).click();
  await page.getByRole("button", { name: "Cancel" }).waitFor({ state: "detached" });
  return performance.now() - start;
}

export async function benchmarkPages(): Promise<void> {
  const server = await serveFiles(SITE);
  const browser = await chromium.launch(CHROMIUM);
  const page = await browser.newPage({
    serviceWorkers: "block",
    viewport: { width: 1280, height: 900 },
  });
  const fetched = new Set<string>();
  page.context().on("request", (request) => fetched.add(new URL(request.url()).pathname));
  await open(page, server.address);
  const size = (paths: string[]): number =>
    paths.reduce(
      (sum, path) =>
        sum + gzipSync(readFileSync(join(SITE, path === "/" ? "index.html" : path))).length,
      0,
    ) / 1000;
  const rows: (string | number)[][] = [
    [
      "Transfer for the first answer, gzipped (kB)",
      size([...fetched].filter((path) => !/draw|pwa|workbox/i.test(path))),
    ],
    ["The same with its charts (kB)", size([...fetched])],
    ["My pension: slider to chart (ms)", await sliderToChart(page, "Gross wage")],
  ];
  await open(page, `${server.address}#/labs/lifecycle`);
  await page.getByRole("combobox", { name: "Table" }).selectOption("Table 2");
  rows.push(["All of table 2 of `chen-2019` (ms)", await timeUntil(page, "Compute and compare")]);
  rows.push(["`lifecycle` lab: slider to chart (ms)", await sliderToChart(page, "Wealth")]);
  await open(page, `${server.address}#/labs/sharing`);
  await page.waitForSelector('.contract-grid[aria-busy="false"]');
  const start = performance.now();
  await page.getByRole("button", { name: "A lasting contract" }).click();
  await page.waitForSelector('.contract-grid[aria-busy="true"]');
  await page.waitForSelector('.contract-grid[aria-busy="false"]');
  rows.push(["`sharing` lab: 11 by 7 contracts (ms)", performance.now() - start]);
  const opened = performance.now();
  await page.goto(`${server.address}#/labs/fund`);
  await page.getByRole("heading", { name: "Who wins and who loses?" }).waitFor();
  rows.push(["`fund` lab: first picture (ms)", performance.now() - opened]);
  await page.waitForSelector('[data-state="done"]');
  rows.push(["`fund` lab: 1,000 runs of two funds (ms)", performance.now() - opened]);
  printTable(["In Chromium", ""], rows);
  await browser.close();
  await server.close();
}
