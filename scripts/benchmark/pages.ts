import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "@playwright/test";
import { CHROMIUM } from "../lib/browsers.js";
import { SITE, serveFiles } from "../lib/file-server.js";
import { figure, median, printTable, type Row } from "./measure.js";
import { slowedDown } from "./slow-down.js";

const PAGES = ["", "labs/lifecycle", "labs/dc", "labs/sharing", "labs/payg", "labs/fund"];

async function open(browser: Browser, address: string, cores?: number): Promise<Page> {
  const page = await browser.newPage({
    serviceWorkers: "block",
    viewport: { width: 1280, height: 900 },
  });
  page.setDefaultTimeout(300_000);
  if (cores) {
    await page.addInitScript(
      `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`,
    );
  }
  await page.goto(address);
  await page.waitForSelector('[data-state="done"]');
  return page;
}

/**
 * Runs in the page. Steps a slider, and waits for the frame that shows the quick result, or the full
 * one. The charts on screen are drawn in the same update as the status.
 */
async function step(slider: HTMLInputElement, full: boolean): Promise<number> {
  const status = document.querySelector(".run-status") as HTMLElement;
  const start = performance.now();
  const reached = new Promise<void>((done) => {
    const observer = new MutationObserver(() => {
      if (status.dataset.state !== (full ? "done" : "refining")) return;
      observer.disconnect();
      done();
    });
    observer.observe(status, { attributes: true });
  });
  // To and fro, so that every step is about the same work.
  slider.stepUp(slider.toggleAttribute("data-raised") ? 1 : -1);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  await reached;
  await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  return performance.now() - start;
}

async function sliderToChart(page: Page, full: boolean, steps: number): Promise<number> {
  const times: number[] = [];
  while (times.length < steps) {
    times.push(await page.getByRole("slider").first().evaluate(step, full));
    await page.waitForTimeout(100);
  }
  return median(times);
}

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
  for (const path of PAGES) {
    const page = await open(browser, `${server.address}#/${path}`);
    await page.waitForSelector(".plot");
    await page.evaluate(() => document.querySelector(".plot")?.scrollIntoView({ block: "center" }));
    const both = async (): Promise<number[]> => [
      await sliderToChart(page, false, 11),
      await sliderToChart(page, true, path.endsWith("fund") ? 1 : 3),
    ];
    const name = path ? `\`${path.slice("labs/".length)}\` lab` : "My pension";
    rows.push([name, ...(await both()), ...(await slowedDown(group, 4, both))]);
    await page.close();
  }
  printTable(["Page", "`quick` (ms)", "`full` (ms)", "`quick`, slowed", "`full`, slowed"], rows);
  const one = await timeOfTable(browser, server.address, 1);
  const two = await timeOfTable(browser, server.address, 2);
  console.log(
    `Table 2 of \`chen-2019\` takes ${figure(one)} ms on one worker and ${figure(two)} ms on two: ${figure(one / two, 3)} times faster.\n`,
  );
  await printDownloads(browser, server.address);
  await launched.close();
  await server.close();
}
