// Run by scripts/test-new-year, on a build with nl-2099.json among the rules.
import { expect, test, withStore } from "../browser/support";
import { runNatively } from "../native";

const retired = { model: "planner", today: "2099-02", people: [{ born: "2020-01" }] };
// Credits cover box 1, so only the health contribution of 2027 is due.
const NET = 12000 * (1 - 0.0502);

test("the command takes the new year, by its country and by its name", () => {
  for (const preset of ["nl", "nl-2099"]) {
    const { summary, scenario, warnings } = runNatively({ ...retired, preset });
    expect(scenario.rules.preset).toBe("nl-2099");
    expect(summary.net_now.value).toBeCloseTo(NET, 6);
    expect(warnings.filter(({ code }) => code.startsWith("rules_"))).toEqual([]);
  }
});

test("the page offers it to a plan with older rules", async ({ page, site }) => {
  await page.clock.setFixedTime(new Date(2099, 1, 15));
  await withStore(
    page,
    site,
    JSON.stringify({ version: 2, scenario: { ...retired, rules: { preset: "nl-2027" } } }),
  );
  await page.getByRole("button", { name: "Use the rules of 2099" }).click();
  await expect(page.getByTestId("now")).toHaveText(`€${Math.round(NET / 12)}`);
});
