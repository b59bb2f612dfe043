import { encodeLink } from "../../web/src/sharing/link";
import { expect, open, test } from "./support";

const underTheFranchise = (other_pensions) => ({
  person: { age: 26, wealth: 7000 },
  income: { wage: 17000, state_pension_age: 68, other_pensions },
});

// Each has years with little income beside the pot. The values are an independent solver's, and the
// starter's is what the best policy earns on simulated paths.
for (const [name, fields, cec] of [
  [
    "a starter who stops before the state pension",
    {
      person: { age: 25, wealth: 0 },
      income: { wage: 30000, volatility: 0.05, state_pension_age: 70 },
    },
    24564,
  ],
  [
    "a pension fixed in money",
    underTheFranchise([{ amount: 3000, from_age: 67, indexed: false }]),
    20508,
  ],
  ["a pension of one euro", underTheFranchise([{ amount: 1, from_age: 67 }]), 18873],
  [
    "a bold saver",
    { person: { age: 28, wealth: 100000, risk_aversion: 1 }, income: { state_pension_age: 68 } },
    66797,
  ],
  [
    "half-time work",
    {
      person: { age: 24, retirement_age: 65, wealth: 16000, risk_aversion: 4 },
      income: {
        wage: 37000,
        work_share: 0.5,
        other_pensions: [
          { amount: 1000, from_age: 65 },
          { amount: 6000, from_age: 68 },
        ],
      },
      scheme: { contribution_rate: 0.15, fee: 0.005 },
    },
    32302,
  ],
]) {
  test(`the page has the right value for ${name} @slow`, async ({ page, site }) => {
    const scenario = { model: "dc", preset: "participant", ...fields };
    await open(page, `${site}#/labs/dc?s=${encodeLink({ scenario })}`);
    const shown = Number((await page.getByTestId("cec").textContent()).replace(/[^\d.]/g, ""));
    expect(Math.abs(shown / cec - 1)).toBeLessThan(0.003);
  });
}
