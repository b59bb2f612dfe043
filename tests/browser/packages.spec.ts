import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { serveFiles } from "../../scripts/lib/file-server";
import { runNatively } from "../native";
import { npmProject, outside, PACKAGES, SCENARIO, TARBALL } from "../outside";
import {
  button,
  downloaded,
  enter,
  euros,
  example,
  expect,
  field,
  open,
  settled,
  stored,
  test,
} from "./support";

const WAGE = "Gross wage a year";

async function expectMainJob(page) {
  await enter(page, WAGE, "70000");
  await settled(page);
  const { summary } = example({ wage: 70000 });
  await expect(page.getByTestId("expected")).toHaveText(euros(summary.net_p50.value / 12));
  await expect(page.locator(".plot").first()).toBeVisible();
}

test("the zip is the whole site, with the notices of what it bundles", async ({ page }) => {
  const host = outside();
  const files = unzipSync(readFileSync(join(PACKAGES, "glidelab-site.zip")));
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(host.folder, name)), { recursive: true });
    host.write(name, bytes);
  }
  const server = await serveFiles(host.folder);
  await open(page, server.address);
  await expectMainJob(page);
  await expect(page.getByRole("link", { name: "Licences" })).toHaveAttribute(
    "href",
    `${server.address}notices.txt`,
  );
  for (const name of ["Eigen", "preact", "d3-shape", "RapidXml", "workbox-core"]) {
    expect(host.read("notices.txt")).toMatch(new RegExp(`^${name}[: ]`, "m"));
  }
  await server.close();
  host.remove();
});

test("the single file works from a disk, workers included", async ({ page, context }) => {
  const stick = outside();
  cpSync(join(PACKAGES, "glidelab.html"), join(stick.folder, "pension.html"));
  const address = pathToFileURL(join(stick.folder, "pension.html")).href;
  await context.setOffline(true);
  await open(page, address);
  await expectMainJob(page);
  expect(page.workers().length).toBeGreaterThan(0);
  await page.reload();
  await expect(field(page, WAGE)).toHaveValue("70,000");
  await button(page, "Share a link").click();
  await expect(page.getByRole("dialog")).toContainText("on this device only");
  await button(page, "Close").click();
  const notices = await downloaded(page, () =>
    page.getByRole("link", { name: "Licences" }).click(),
  );
  expect(notices.toString()).toContain("Eigen");

  await open(page, `${address}#/labs/payg`);
  await page.goto(`${address}#/labs/calibrate`);
  await page.getByRole("combobox", { name: "What to estimate" }).selectOption("wage");
  const wages = "Age,Wage\n25,30\n30,35\n35,39\n40,42\n45,43\n50,44\n55,43\n60,41";
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "wages.csv", mimeType: "text/csv", buffer: Buffer.from(wages) });
  await expect(button(page, "Save the estimate")).toBeVisible();
  stick.remove();
});

test("another site embeds a page with a preset and a language", async ({ page, site }) => {
  const host = outside();
  const frame = (id, route) =>
    `<iframe id="${id}" src="${site}#/${route}" width="100%" height="700"
       sandbox="allow-scripts allow-same-origin allow-downloads allow-modals allow-popups"></iframe>`;
  host.write(
    "index.html",
    frame("pension", "?preset=participant&lang=nl&theme=dark") +
      frame("lab", "labs/lifecycle?preset=chen-2019-wage&lang=en"),
  );
  const server = await serveFiles(host.folder);
  await page.goto(server.address);

  const pension = page.frameLocator("#pension");
  await expect(pension.locator("html")).toHaveAttribute("lang", "nl");
  await expect(pension.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(pension.locator(".run-status")).toHaveAttribute("data-state", "done");
  const { summary } = example();
  const amount = Math.round(summary.net_p50.value / 12).toLocaleString("nl");
  await expect(pension.getByTestId("expected")).toContainText(amount);
  await expect(pension.getByText("Dit is een voorbeeld")).toBeVisible();
  await expect(pension.getByRole("navigation")).toHaveAttribute(
    "aria-label",
    "Onderdelen van mijn pensioen",
  );

  const lab = page.frameLocator("#lab");
  await expect(lab.locator(".run-status")).toHaveAttribute("data-state", "done");
  const saved = await downloaded(page, () => button(lab, "Save scenario").click());
  expect(JSON.parse(saved)).toEqual({ model: "lifecycle", preset: "chen-2019-wage" });
  await server.close();
  host.remove();
});

test("a preset in the address opens beside the visitor's own plan", async ({ page, site }) => {
  await open(page, site);
  await enter(page, WAGE, "33000");
  const own = await stored(page);
  await page.goto(`${site}#/?preset=meeuwis-2013`);
  await expect(field(page, WAGE)).toHaveValue("50,000");
  await expect(field(page, "Stop work at")).toHaveValue("65");
  await button(page, "Back to my plan").click();
  await page.goto(`${site}#/?preset=partcipant`);
  await expect(page.getByRole("alert")).toContainText("participant");
  await expect(field(page, WAGE)).toHaveValue("33,000");
  expect(await stored(page)).toBe(own);
});

test("a lab with an unknown preset shows its error and no figures", async ({ page, site }) => {
  await page.goto(`${site}#/labs/lifecycle?preset=chen-2091`);
  await expect(page.getByRole("alert").first()).toContainText("chen-2019");
  await expect(page.getByTestId("cec")).toHaveCount(0);
  await button(page, "Opening setting").click();
  await expect(page.getByTestId("cec")).toContainText(/\d/);
});

test("the npm package works in a plain module script and in a bundler", async ({ page }) => {
  const project = npmProject(TARBALL);
  project.run("vite", "build", "--base", "./", "--outDir", "bundled");
  const server = await serveFiles(project.folder);
  for (const path of ["plain.html", "bundled/"]) {
    await page.goto(server.address + path);
    const { summary } = await page.evaluate((scenario) => globalThis.run(scenario), SCENARIO);
    expect(summary.net_p50.value).toBeCloseTo(runNatively(SCENARIO).summary.net_p50.value, 5);
  }
  await server.close();
  project.remove();
});
