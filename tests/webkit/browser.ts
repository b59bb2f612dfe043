// WebKitGTK's own small browser, under its WebDriver.
import { Builder, By, until } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findProgram } from "../../scripts/lib/browsers";

const PATIENCE = 60_000;

export async function startWebKit() {
  const port = await findFreePort();
  const service = new DriverService(findProgram("WebKitWebDriver"), {
    loopback: true,
    port,
    args: [`--port=${port}`],
  });
  const driver = await new Builder()
    .usingServer(await service.start())
    .withCapabilities({ browserName: "MiniBrowser" })
    .build();
  await driver.manage().window().setRect({ width: 450, height: 900 });

  const find = (locator) => driver.wait(until.elementLocated(locator), PATIENCE);
  /** In the open dialog, if there is one. */
  async function within(path) {
    const dialogs = await driver.findElements(By.css("dialog[open]"));
    const element = await find(By.xpath(`${dialogs.length > 0 ? "//dialog[@open]" : ""}${path}`));
    await driver.executeScript('arguments[0].scrollIntoView({ block: "center" })', element);
    return element;
  }
  const field = (label, group) =>
    within(
      `${group ? `//fieldset[legend = "${group}"]` : ""}//*[@id = //label[normalize-space() = "${label}"]/@for]`,
    );
  return {
    driver,
    field,
    find: (selector) => find(By.css(selector)),
    text: async (selector) => (await find(By.css(selector))).getAttribute("textContent"),
    async settled() {
      await driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
      await find(By.css('.run-status[data-state="done"]'));
    },
    async tap(name) {
      const path = `//*[self::button or self::summary][normalize-space() = "${name}"]`;
      await (await within(`${path}[not(@aria-disabled = "true")]`)).click();
    },
    async type(label, text, group) {
      const input = await field(label, group);
      await input.click();
      await driver.executeScript("arguments[0].select()", input);
      await driver.actions().sendKeys(text).perform();
    },
    async choose(label, value) {
      await driver.executeScript(
        'arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event("change"))',
        await field(label),
        value,
      );
    },
    /** As if the user had picked a file with this text. */
    async pick(selector, name, text) {
      await driver.executeScript(
        `const [input, name, text] = arguments;
         const picked = new DataTransfer();
         picked.items.add(new File([text], name));
         input.files = picked.files;
         input.dispatchEvent(new Event("change"));`,
        await find(By.css(selector)),
        name,
        text,
      );
    },
    async quit() {
      await driver.quit();
      await service.kill();
    },
  };
}
