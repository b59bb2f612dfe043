import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { SITE, serveFiles } from "../../scripts/lib/file-server";

import schema from "../../wasm/generated/schema.json" with { type: "json" };
import { runNatively } from "../native";

export { expect };

/** Every model but the front page's. */
export const LABS = schema.oneOf.map(({ title }) => title).filter((title) => title !== "planner");

/** Serves the site under a sub-path, and fails any test in which the page misbehaves. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serveFiles(SITE, 0, "/some/sub-path/");
      await use(server.address);
      await server.close();
    },
    { scope: "worker" },
  ],
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (/Content Security Policy|RangeError|TypeError/.test(message.text()))
        faults.push(message.text());
    });
    page.context().on("request", (request) => {
      const url = new URL(request.url());
      if (["blob:", "data:"].includes(url.protocol)) return;
      const carriesData = request.method() !== "GET" || url.search !== "";
      const isLocal = url.hostname === "127.0.0.1" || url.protocol === "file:";
      if (!isLocal || carriesData) faults.push(`request to ${url}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Until the answer for the input on the page is in. The analyses may still be running. */
export async function answered(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator(".run-status")).toHaveAttribute("data-state", /refining|done/);
}

export async function settled(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator(".run-status")).toHaveAttribute("data-state", "done");
  await expect(page.locator('.outlook[aria-busy="true"]')).toHaveCount(0);
}

/** Opens a view of My pension by its tab. */
export async function show(page, name) {
  await page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
}

/** Opens a fold by its title. */
export async function unfold(page, title) {
  await page.locator("summary:visible", { hasText: title }).click();
}

export async function open(page, address) {
  await page.goto(address);
  await settled(page);
}

export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).blur();
}

/** Moves a slider one step, and gives the texts with these test ids while its preview shows. */
export function previewed(page, slider, ids) {
  return page
    .getByRole("slider", { name: slider })
    .first()
    .evaluate(
      (input, wanted) =>
        new Promise((done) => {
          const status = document.querySelector(".run-status");
          const textOf = (id) => document.querySelector(`[data-testid="${id}"]`).textContent;
          new MutationObserver(() => {
            if (status.dataset.state === "preview") done(wanted.map(textOf));
          }).observe(status, { attributes: true });
          input.stepUp();
          input.dispatchEvent(new Event("input", { bubbles: true }));
        }),
      ids,
    );
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return readFile(await download.path());
}

export async function chooseFile(page, name, content) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, name).click(),
  ]);
  await chooser.setFiles({
    name: "file.json",
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
}

export const stored = (page) => page.evaluate(() => localStorage.getItem("glidelab.pension"));
export const euros = (amount) => `€${Math.round(amount).toLocaleString("en")}`;
export const fixture = (name) => readFile(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
export const storedScenario = async (page) => JSON.parse(await stored(page)).scenario;
/** What the page runs, as its saved file has it. */
export async function savedScenario(page) {
  return JSON.parse(await downloaded(page, () => button(page, "Save as a file").click()));
}
export const rowsOf = ({ columns, rows }) =>
  rows.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));
export const monthly = ({ value }) => euros(value / 12);

export async function importOverview(page, content) {
  await button(page, "Import from Mijnpensioenoverzicht").click();
  await chooseFile(page, "Choose the file", content);
}

const now = new Date();
export const TODAY = `${now.getFullYear()}-${String(now.getMonth() + 1).padStart(2, "0")}`;

/** The command's result for a household of today, with the page's own defaults. */
export const planned = (people, rest = {}) =>
  runNatively({
    model: "planner",
    today: TODAY,
    rules: { preset: "nl" },
    people,
    ...rest,
    household: { confidence: 0.75, price_risk: 0.006, ...rest.household },
  });

export const NEUTRAL = {
  rule: "table",
  table: [
    { age: 45, stocks: 0.85 },
    { age: 67, stocks: 0.2 },
  ],
};

/** The same for the page's example, with changes to its person. */
export const example = (person = {}, rest = {}) =>
  planned([{ born: "1986-06", wage: 48000, pot: 60000, plan: NEUTRAL, ...person }], rest);

export async function withStore(page, site, text) {
  await page.goto(`${site}#/labs`);
  await page.evaluate((value) => localStorage.setItem("glidelab.pension", value), text);
  await page.goto(site);
  await page.reload();
  await answered(page);
}
