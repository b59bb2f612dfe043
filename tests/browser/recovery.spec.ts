import { encodeLink } from "../../web/src/sharing/link";
import { button, enter, expect, field, open, settled, test } from "./support";

const WAGE = "Gross wage a year";

for (const [method, message] of [
  ["getItem", "does not let us keep"],
  ["setItem", "storage is full"],
]) {
  test(`the page works when ${method} fails`, async ({ page, site }) => {
    await page.addInitScript((name) => {
      Storage.prototype[name] = () => {
        throw new DOMException("refused");
      };
    }, method);
    await open(page, site);
    await enter(page, WAGE, "70000");
    await settled(page);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(field(page, WAGE)).toHaveValue("70,000");
  });
}

test("two tabs keep each other's changes", async ({ page, context, site }) => {
  await open(page, site);
  const other = await context.newPage();
  await open(other, site);
  await enter(other, WAGE, "70000");
  await expect(field(page, WAGE)).toHaveValue("70,000");
  await enter(page, "Pension pot", "1000");
  await expect(field(other, "Pension pot")).toHaveValue("1,000");
  await expect(field(other, WAGE)).toHaveValue("70,000");
});

test("the page recovers from a failed download and a worker that dies", async ({
  page,
  context,
  site,
}) => {
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.goto(site);
  await enter(page, WAGE, "70000");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await context.unrouteAll();
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = postMessage;
      setTimeout(() => this.dispatchEvent(new ErrorEvent("error")));
    };
  });
  await button(page, "Try again").click();
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
  await button(page, "Try again").click();
  await settled(page);
  await expect(field(page, WAGE)).toHaveValue("70,000");
});

test("the page recovers from memory that runs out", async ({ page, context, site }) => {
  // The workers' WebAssembly memory cannot grow, as on a device that has no more.
  await context.route("**/assets/worker-*.js", async (route) => {
    const refusal = "WebAssembly.Memory.prototype.grow = () => { throw new Error('full'); };";
    const response = await route.fetch();
    await route.fulfill({ response, body: refusal + (await response.text()) });
  });
  await open(page, `${site}#/labs/payg`);
  const scenario = { model: "lifecycle", person: { age: 33 }, solver: { paths: 40_000 } };
  await page.goto(`${site}#/labs/lifecycle?s=${encodeLink({ scenario })}`);
  await expect(page.getByRole("alert")).toContainText("ran out of memory");
  await expect(field(page, "Age")).toHaveValue("33");
  await context.unrouteAll();
  await button(page, "Try again").click();
  await settled(page);
  await expect(field(page, "Age")).toHaveValue("33");
});

test("a browser without SIMD is told which browsers work", async ({ page, site }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto(site);
  await enter(page, WAGE, "70000");
  await expect(page.getByRole("alert")).toContainText("It needs Chrome 110");
  await expect(field(page, WAGE)).toHaveValue("70,000");
});
