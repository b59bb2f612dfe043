import { join } from "node:path";
import { glidelab } from "../native";
import { outside } from "../outside";
import { risklessOfficialSheets, rowsOf, workbook } from "../workbooks";
import {
  button,
  euros,
  example,
  expect,
  monthly,
  open,
  settled,
  show,
  TODAY,
  test,
} from "./support";

test("other worlds show the pension, and whether the advice survives", async ({ page, site }) => {
  await open(page, site);
  await expect(page.locator(".worlds .verdict")).toHaveCount(0);
  await show(page, "Investing");
  await page.getByRole("combobox", { name: "How is your pot invested?" }).selectOption("cautious");
  await show(page, "Risks");
  await settled(page);
  const { columns, rows } = example(
    { plan: { rule: "fixed", stocks: 0.2 } },
    { analysis: { worlds: true } },
  ).tables.worlds;
  await expect(page.locator(".worlds td:nth-child(2)")).toHaveText(
    rows.map((row) => euros(row[columns.indexOf("net_p50")] / 12)),
  );
  await expect(page.locator(".worlds td:nth-child(3)")).toHaveText(
    rows.map((row) => euros(row[columns.indexOf("later_net_p50")] / 12)),
  );
  const holds = rows.every((row) => row[columns.indexOf("plan_cost_per_month")] > 0);
  await expect(page.locator(".worlds .verdict")).toContainText(
    holds ? "In each of these worlds" : "does not hold everywhere",
  );
});

test("a chosen workbook gives the command's answer, names itself, and can be left", async ({
  page,
  site,
}) => {
  const folder = outside();
  const path = join(folder.folder, "set.xlsx");
  folder.write("set.xlsx", workbook(rowsOf(risklessOfficialSheets(8))));
  await open(page, site);
  await show(page, "Risks");
  const chooser = page.locator(".worlds input[type=file]");
  await page.getByText("Use other scenarios").click();
  await chooser.setInputFiles({
    name: "bad.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("scenario,year,inflation"),
  });
  await expect(page.getByRole("alert")).toContainText("the column stock_return is missing");
  await chooser.setInputFiles(path);
  await expect(page.getByText("These amounts come from 8 scenarios in set.xlsx.")).toBeVisible();
  const { summary } = JSON.parse(
    glidelab(["run", "--set", "model=planner", "--set", `today=${TODAY}`, "--scenarios", path])
      .stdout,
  );
  await settled(page);
  await expect(page.locator(".amount")).toHaveText(Array(3).fill(monthly(summary.net_p50)));
  await button(page, "Back to our model").click();
  await expect(page.getByTestId("expected")).toHaveText(monthly(example().summary.net_p50));
  folder.remove();
});
