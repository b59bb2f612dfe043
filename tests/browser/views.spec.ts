import { enter, euros, example, expect, open, settled, show, test } from "./support";

test("each view has its address, and keeps the plan on going back and reloading", async ({
  page,
  site,
}) => {
  await open(page, site);
  await enter(page, "Gross wage a year", "61000");
  await show(page, "Investing");
  await show(page, "Risks");
  await expect(page).toHaveURL(/#\/risks$/);
  await page.goBack();
  await page.reload();
  await settled(page);
  await expect(page.getByRole("link", { name: "Investing", exact: true })).toHaveAttribute(
    "aria-current",
    "page",
  );
  await expect(page.getByRole("heading", { name: "What does inflation cost me?" })).toHaveCount(0);

  const chart = page.getByRole("figure").filter({ hasText: "one fixed mix" });
  await chart.getByRole("button", { name: "Show as table" }).click();
  const { columns, rows } = example({ wage: 61000 }, { analysis: { loss_curve: true } }).tables
    .loss_curve;
  await expect(chart.locator("tbody td:first-of-type")).toHaveText(
    rows.map((row) => euros(row[columns.indexOf("cost_per_month")])),
  );
});

test("a desktop's first screen shows income through life and the glide path", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open(page, site);
  for (const title of ["Income through life", "Stocks by age"])
    await expect(
      page.getByRole("figure").filter({ hasText: title }).locator(".plot"),
    ).toBeInViewport();
});

test("a plan that came with the address keeps its edits from view to view", async ({
  page,
  site,
}) => {
  await open(page, `${site}#/?preset=uk`);
  await enter(page, "Gross wage a year", "61000");
  await show(page, "Enough?");
  await settled(page);
  await expect(page.getByRole("textbox", { name: "Gross wage a year" })).toHaveValue("61,000");
});
