import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, chromium } from "@playwright/test";
import { CHROMIUM } from "../lib/browsers.js";
import { SITE, serveFiles } from "../lib/file-server.js";
import { figure, printTable, type Row } from "./measure.js";
import { nameOf, open, PAGES, rested, timeOfStep } from "./sliders.js";
import { slowedDown } from "./slow-down.js";

async function timeOfTable(browser: Browser, site: string, workers: number): Promise<number> {
  const page = await open(browser, `${site}#/labs/lifecycle`, workers);
  await page.getByRole("combobox", { name: "Table" }).selectOption("Table 2");
  const times: number[] = [];
  for (let round = 0; round < 4; round += 1) {
    const start = performance.now();
    await page.getByRole("button", { name: "Compute and compare" }).click();
    await page.waitForFunction(
      () => ![...document.querySelectorAll("button")].some((b) => b.textContent === "Cancel"),
    );
    times.push(performance.now() - start);
  }
  await page.close();
  return Math.min(...times);
}

/** In kB, all that the page has asked for when it shows an answer and its charts. */
async function transfer(browser: Browser, site: string, withSolver: boolean): Promise<string> {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const fetched = new Set<string>();
  await page.context().route("**/*", async (route) => {
    const path = new URL(route.request().url()).pathname;
    if (!withSolver && path.endsWith(".wasm")) return;
    if (!/pwa|workbox/.test(path)) fetched.add(path === "/" ? "index.html" : path);
    await route.continue();
  });
  await page.goto(site);
  await page.waitForSelector(withSolver ? '[data-state="done"]' : ".plot");
  await page.close();
  return figure([...fetched].reduce((sum, path) => sum + gzipped(path), 0));
}

function gzipped(path: string): number {
  return gzipSync(readFileSync(join(SITE, path))).length / 1000;
}

async function printDownloads(browser: Browser, site: string): Promise<void> {
  const modules = readdirSync(join(SITE, "assets")).filter((name) => name.endsWith(".wasm"));
  printTable(
    ["Download", "Gzipped (kB)"],
    [
      ["Before the first answer, the example's", await transfer(browser, site, false)],
      ["Before a visitor's own answer", await transfer(browser, site, true)],
      ...modules.map((name) => [`The module \`${name.split("-")[0]}\``, gzipped(`assets/${name}`)]),
    ],
  );
}

export async function benchmarkPages(): Promise<void> {
  const server = await serveFiles(SITE);
  const launched = await chromium.launchServer({ ...CHROMIUM, host: "127.0.0.1" });
  const browser = await chromium.connect(launched.wsEndpoint());
  const group = launched.process().pid as number;
  const rows: Row[] = [];
  for (const [path, slider] of PAGES) {
    const page = await open(browser, `${server.address}#/${path}`);
    await rested(page);
    await timeOfStep(page, slider);
    const { first, final } = await slowedDown(group, 4, () => timeOfStep(page, slider));
    rows.push([nameOf(path), first, final]);
    await page.close();
  }
  printTable(["Slowed four times", "First answer (ms)", "Final (ms)"], rows);
  const one = await timeOfTable(browser, server.address, 1);
  const two = await timeOfTable(browser, server.address, 2);
  console.log(
    `Table 2 of \`chen-2019\` takes ${figure(one)} ms on one worker and ${figure(two)} ms on two: ${figure(one / two, 3)} times faster.\n`,
  );
  await printDownloads(browser, server.address);
  await launched.close();
  await server.close();
}
