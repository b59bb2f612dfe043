import { encodeLink } from "../../web/src/sharing/link";
import {
  button,
  downloaded,
  enter,
  example,
  expect,
  field,
  monthly,
  open,
  settled,
  storedScenario,
  test,
} from "./support";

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

test("two tabs keep each other's changes @slow", async ({ page, context, site }) => {
  await open(page, site);
  const other = await context.newPage();
  await open(other, site);
  await enter(other, WAGE, "70000");
  await expect(field(page, WAGE)).toHaveValue("70,000");
  await enter(page, "Pension pot", "1000");
  await expect(field(other, "Pension pot")).toHaveValue("1,000");
  await expect(field(other, WAGE)).toHaveValue("70,000");
});

test("the page recovers from a failed download and a worker that dies @slow", async ({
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

test("the page recovers from memory that runs out @slow", async ({ page, context, site }) => {
  // Memory is the device's, so all workers ask in one place whether there is more.
  let isFull = true;
  await context.route("**/memory", (route) => route.fulfill({ body: isFull ? "full" : "free" }));
  const refusal = `{
    const { grow } = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = function (pages) {
      const device = new XMLHttpRequest();
      device.open("GET", "${site}memory", false);
      device.send();
      if (device.response === "full") throw new Error("full");
      return grow.call(this, pages);
    };
  }`;
  await context.route("**/assets/*-worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: refusal + (await response.text()) });
  });
  await open(page, `${site}#/labs/payg`);
  // Even one of its variants needs more than the 16 MB that a worker starts with.
  const solver = { paths: 16_384, state_degree: 4, savings_points: 12 };
  const scenario = { model: "lifecycle", person: { age: 33 }, solver };
  await page.goto(`${site}#/labs/lifecycle?s=${encodeLink({ scenario })}`);
  await expect(page.getByRole("alert")).toContainText("ran out of memory");
  await expect(field(page, "Age")).toHaveValue("33");
  isFull = false;
  await button(page, "Try again").click();
  await settled(page);
  await expect(field(page, "Age")).toHaveValue("33");
});

test("a browser without SIMD is told which browsers work @slow", async ({ page, site }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto(site);
  await enter(page, WAGE, "70000");
  await expect(page.getByRole("alert")).toContainText("It needs Chrome 110");
  await expect(field(page, WAGE)).toHaveValue("70,000");
});

test("an engine that computes wrongly shows no figures of its own @slow", async ({
  page,
  context,
  site,
}) => {
  // Every f64x2.sub of a product becomes an f64x2.add, which is still a valid module.
  await context.route("**/planner-*.wasm", async (route) => {
    const response = await route.fetch();
    const code = (await response.body()).toString("latin1");
    const wrong = code.replaceAll("\xfd\xf2\x01\xfd\xf1\x01", "\xfd\xf2\x01\xfd\xf0\x01");
    expect(wrong === code).toBe(false);
    await route.fulfill({ response, body: Buffer.from(wrong, "latin1") });
  });
  await page.goto(site);
  await enter(page, WAGE, "70000");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("gets a test sum wrong");
  await expect(page.getByTestId("expected")).toHaveText("…");
});

test("the example's answer shows before any WebAssembly arrives @slow", async ({
  page,
  context,
  site,
}) => {
  await context.route("**/*.wasm", () => {});
  await page.goto(site);
  await expect(page.getByTestId("expected")).toHaveText(monthly(example().summary.net_p50));
  await expect(page.locator(".plot").first()).toBeVisible();
  await enter(page, WAGE, "70000");
  await expect(page.getByTestId("expected")).toHaveText("…");
});

test("new input stops a long run, and keeps its worker @slow", async ({ page, site }) => {
  const link = (paths) =>
    `${site}#/labs/payg?s=${encodeLink({ scenario: { model: "payg", solver: { paths } } })}`;
  await open(page, link(64));
  const workers = page.workers();
  // The chart at the top needs no paths. The page learns of a scroll only with the next frame.
  const below = page.locator(".outlook .plot").first();
  await below.scrollIntoViewIfNeeded();
  await expect(below).toBeInViewport();
  await page.goto(link(1_000_000));
  await page.waitForFunction(() => document.querySelector(".run-status progress")?.value > 0);
  await open(page, link(128));
  expect(page.workers()).toEqual(expect.arrayContaining(workers));
});

test("long runs finish where a worker may not look at its cancellation token @slow", async ({
  page,
  context,
  site,
}) => {
  await context.route("**/assets/*-worker-*.js", async (route) => {
    const refusal = "XMLHttpRequest.prototype.send = () => { throw new Error('forbidden'); };";
    const response = await route.fetch();
    await route.fulfill({ response, body: refusal + (await response.text()) });
  });
  await open(page, `${site}#/labs/lifecycle`);
  await expect(page.getByTestId("cec")).toContainText(/\d/);
});

for (const granted of [true, false]) {
  test(`a file is offered only if lasting storage is refused: granted ${granted}`, async ({
    page,
    site,
  }) => {
    await page.addInitScript((answer) => {
      navigator.storage.persist = async () => {
        globalThis.wasAsked = true;
        return answer;
      };
    }, granted);
    await open(page, site);
    expect(await page.evaluate(() => globalThis.wasAsked)).toBeUndefined();
    await enter(page, WAGE, "70000");
    await settled(page);
    expect(await page.evaluate(() => globalThis.wasAsked)).toBe(true);
    if (!granted) {
      const saved = await downloaded(page, () => button(page, "Save a copy").click());
      expect(JSON.parse(JSON.parse(saved).page).scenario).toEqual(await storedScenario(page));
    }
    await expect(button(page, "Save a copy")).toHaveCount(0);
  });
}
