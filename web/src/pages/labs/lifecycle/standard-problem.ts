import type { Experiment } from "../shared/description";

const COCCO = { preset: "cocco-2005" };
const WITH_RATE_RISK = { ...COCCO, market: { preset: "nl-2022" } };
const LONG_BOND = { bonds: [{ kind: "nominal", maturity: 10 }] };
const AGE_RULE = { plan: { rule: "100-minus-age" } };

/** Cocco, Gomes and Maenhout (2005), on their market and on one with interest and inflation risk. */
export const STANDARD_PROBLEM: Experiment[] = [
  {
    label: "The standard problem",
    note: "Cocco, Gomes and Maenhout (2005): a mortal saver with lasting wage shocks and a pension. The young hold only stocks, and about a third is left at 65.",
    scenario: COCCO,
  },
  {
    label: "Standard, with a bequest",
    note: "Wealth no longer runs down to nothing. A starter, who could die with little to leave, saves hard and holds few stocks.",
    scenario: { ...COCCO, person: { bequest: 3 } },
  },
  {
    label: "Standard, 100 minus age",
    note: "The best-known rule of thumb costs under 1% of lifetime consumption here.",
    scenario: { ...COCCO, ...AGE_RULE },
  },
  {
    label: "Standard, always 60% stocks",
    note: "A fixed mix is too timid when young and too bold when old. It costs about 3%.",
    scenario: { ...COCCO, plan: { rule: "fixed", stocks: 0.6 } },
  },
  {
    label: "Standard, no stocks",
    note: "Staying out of the stock market costs about 5%.",
    scenario: { ...COCCO, plan: { rule: "fixed", stocks: 0 } },
  },
  {
    label: "Standard, with interest and inflation risk",
    note: "On the Dutch market, cash is no longer safe: a 10-year bond takes its place, and 100 minus age costs about four times as much.",
    scenario: { ...WITH_RATE_RISK, ...LONG_BOND, ...AGE_RULE },
  },
  {
    label: "The same, without bonds",
    note: "With only stocks and cash, certainty-equivalent consumption is about 9% lower than with the 10-year bond.",
    scenario: WITH_RATE_RISK,
  },
];
