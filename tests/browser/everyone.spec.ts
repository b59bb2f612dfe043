import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/lib/browsers";
import { SITE, serveFiles } from "../../scripts/lib/file-server";
import { en } from "../../web/src/i18n/en";
import { fivePeople, perform } from "./five-people";
import {
  button,
  example,
  expect,
  field,
  fixture,
  importOverview,
  LABS,
  open,
  settled,
  show,
  test,
} from "./support";

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"])
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

async function unfold(page) {
  await page.locator("details").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
  await expect(page.locator("details[open] > .fold-body:empty")).toHaveCount(0);
}

for (const [width, colorScheme, tag] of [
  [360, "dark", []],
  [1280, "light", ["@long"]],
]) {
  test.describe(`at ${width} pixels, ${colorScheme}`, { tag }, () => {
    test.use({ viewport: { width, height: 800 }, colorScheme });

    test("axe finds nothing on the pension page @slow", async ({ page, site }) => {
      await open(page, site + (await fixture("v1-link.txt")).trim());
      await unfold(page);
      await expect(field(page, "Full-time wage a year")).toHaveValue("43,210");
      for (const [view, name] of [
        ["Compare", "Pin this situation"],
        ["Investing", "Make three choices"],
        ["Risks"],
        ["Enough?"],
        ["Overview", "Show as table"],
      ]) {
        await show(page, view);
        await settled(page);
        if (name) await button(page, name).first().click();
        await expectAccessible(page);
      }
      await field(page, "Pension pot").fill("x");
      await page.evaluate(() => scrollTo(0, 0));
      await expectAccessible(page);
      await importOverview(page, await fixture("overview.json"));
      await expect(button(page, "Use these figures")).toBeVisible();
      await expectAccessible(page);
    });

    test("axe finds nothing in the opening questions, or for a couple with savings", async ({
      page,
      site,
    }) => {
      await open(page, site);
      for (const step of fivePeople(en).married.steps) {
        if (step[0] === "tap") await expectAccessible(page);
        await perform(page, step);
      }
      await open(page, site + (await fixture("v2-link.txt")).trim());
      await show(page, "Enough?");
      await expect(page.getByTestId("enough")).toBeVisible();
      await settled(page);
      await unfold(page);
      await page.evaluate(() => scrollTo(0, 0));
      await expectAccessible(page);
    });

    test("axe finds nothing in the labs @slow", async ({ page, site }) => {
      await page.goto(`${site}#/labs`);
      await expect(page.getByRole("heading", { name: "Labs" })).toBeVisible();
      await expectAccessible(page);
      for (const title of LABS) {
        await open(page, `${site}#/labs/${title}`);
        await unfold(page);
        await expectAccessible(page);
      }
    });
  });
}

test.describe("in a Dutch browser", () => {
  test.use({ locale: "nl-NL" });

  test("the page is Dutch, and can switch language and rules apart", async ({ page, site }) => {
    await open(page, site);
    await expect(page.locator("html")).toHaveAttribute("lang", "nl");
    await expect(field(page, "Brutoloon per jaar")).toHaveValue("48.000");
    await expect(page.getByTestId("expected")).toHaveText(/^€\s\d\.\d{3}$/);
    await unfold(page);
    await page.getByRole("combobox", { name: "Regels voor belasting" }).selectOption("uk");
    await expect(page.getByTestId("expected")).toHaveText(/^£\s1\.\d{3}$/);
    await expect(page.locator("main")).not.toContainText("€");
    await button(page, "EN: English").click();
    await page.reload();
    await expect(page.getByTestId("expected")).toHaveText(/^£1,\d{3}$/);
    await expect(page.getByText("This is an example")).toContainText("£35,000");
  });
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the host's other pages and caches are left alone", async ({ page }) => {
    const folder = await mkdtemp(join(tmpdir(), "glidelab-"));
    await cp(SITE, folder, { recursive: true });
    await writeFile(join(folder, "other.html"), "<h1>Another page</h1>");
    const server = await serveFiles(folder, 0, "/app/");
    const theirs = ["their-cache", `workbox-precache-v2-${server.address}shop/`];
    await page.goto(`${server.address}other.html`);
    await page.evaluate(async (names) => {
      for (const name of names) await caches.open(name);
    }, theirs);
    await open(page, server.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    expect(await page.evaluate(() => caches.keys())).toEqual(expect.arrayContaining(theirs));
    await page.goto(`${server.address}other.html`);
    await expect(page.getByRole("heading")).toHaveText("Another page");
    expect((await page.goto(`${server.address}missing`)).status()).toBe(404);
    await server.close();
    await rm(folder, { recursive: true });
  });

  test("one visit makes the site work offline, and an update waits to be accepted @slow", async ({
    page,
  }) => {
    const folder = await mkdtemp(join(tmpdir(), "glidelab-"));
    await cp(SITE, folder, { recursive: true });
    let server = await serveFiles(folder, 0, "/app/");
    const { address } = server;
    await open(page, address);
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
    const devtools = await page.context().newCDPSession(page);
    const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await server.close();

    // Still the first visit: the lab's code has not been loaded yet.
    await open(page, `${address}#/labs/lifecycle`);
    await expect(page.locator(".plot").first()).toBeVisible();
    await page.reload();
    await settled(page);

    const change = async (name, edit) =>
      writeFile(join(folder, name), edit(await readFile(join(folder, name), "utf8")));
    await change("index.html", (html) => html.replace("<body>", '<body id="next">'));
    await change("sw.js", (code) => code.replace(/(url:"index.html",revision:")/, "$1next"));
    server = await serveFiles(folder, Number(new URL(address).port), "/app/");
    await page.reload();
    await settled(page);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(button(page, "Update")).toBeVisible();
    await expect(page.locator("#next")).toHaveCount(0);
    await button(page, "Update").click();
    await expect(page.locator("#next")).toHaveCount(1);
    await server.close();
    await rm(folder, { recursive: true });
  });
});

test("Firefox gives the native program's answer, and draws it", async ({ site }) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
  });
  try {
    const page = await browser.newPage();
    await page.goto(site);
    await page.waitForSelector('[data-state="done"]', { timeout: 90_000 });
    await page.waitForSelector(".plot path");
    const shown = await page.$eval('[data-testid="expected"]', (amount) => amount.textContent);
    expect(Number(shown.replace(/\D/g, ""))).toBe(Math.round(example().summary.net_p50.value / 12));
  } finally {
    await browser.close();
  }
});
