import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { SITE, serveFiles } from "../../scripts/file-server";

export { expect };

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

export async function settled(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator(".run-status")).toHaveAttribute("data-state", "done");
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
