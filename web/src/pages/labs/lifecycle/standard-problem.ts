import type { Experiment } from "../shared/lesson";

const COCCO = { preset: "cocco-2005" };
const WITH_RATE_RISK = { ...COCCO, market: { preset: "nl-2022" } };
const LONG_BOND = { bonds: [{ kind: "nominal", maturity: 10 }] };
const AGE_RULE = { plan: { rule: "100-minus-age" } };

/** Cocco, Gomes and Maenhout (2005), on their market and on one with interest and inflation risk. */
export const STANDARD_PROBLEM: Experiment[] = [
  {
    id: "standard",
    label: ["The standard problem", "Het standaardprobleem"],
    note: [
      "Cocco, Gomes and Maenhout (2005): a mortal saver with lasting wage shocks and a pension. The young hold only stocks, and about a third is left at 65.",
      "Cocco, Gomes en Maenhout (2005): een sterfelijke spaarder met blijvende loonschokken en een pensioen. Jongeren houden alleen aandelen, en op 65 is ongeveer een derde over.",
    ],
    scenario: COCCO,
  },
  {
    id: "standard-bequest",
    label: ["Standard, with a bequest", "Standaard, met erfenis"],
    note: [
      "Wealth no longer runs down to nothing. A starter, who could die with little to leave, saves hard and holds few stocks.",
      "Het vermogen raakt niet meer op. Een starter, die kan overlijden met weinig na te laten, spaart hard en houdt weinig aandelen.",
    ],
    scenario: { ...COCCO, person: { bequest: 3 } },
  },
  {
    id: "standard-age-rule",
    label: ["Standard, 100 minus age", "Standaard, 100 min leeftijd"],
    note: [
      "The best-known rule of thumb costs under 1% of lifetime consumption here.",
      "De bekendste vuistregel kost hier minder dan 1% van de consumptie over het leven.",
    ],
    scenario: { ...COCCO, ...AGE_RULE },
  },
  {
    id: "standard-sixty",
    label: ["Standard, always 60% stocks", "Standaard, altijd 60% aandelen"],
    note: [
      "A fixed mix is too timid when young and too bold when old. It costs about 3%.",
      "Een vaste mix is te voorzichtig op jonge leeftijd en te gedurfd op oude. Dat kost ongeveer 3%.",
    ],
    scenario: { ...COCCO, plan: { rule: "fixed", stocks: 0.6 } },
  },
  {
    id: "standard-no-stocks",
    label: ["Standard, no stocks", "Standaard, geen aandelen"],
    note: [
      "Staying out of the stock market costs about 5%.",
      "Wegblijven van de beurs kost ongeveer 5%.",
    ],
    scenario: { ...COCCO, plan: { rule: "fixed", stocks: 0 } },
  },
  {
    id: "standard-rate-risk",
    label: [
      "Standard, with interest and inflation risk",
      "Standaard, met rente- en inflatierisico",
    ],
    note: [
      "On the Dutch market, cash is no longer safe: a 10-year bond takes its place, and 100 minus age costs about four times as much.",
      "Op de Nederlandse markt is kas niet meer veilig: een obligatie van 10 jaar neemt haar plaats in, en 100 min leeftijd kost ongeveer vier keer zoveel.",
    ],
    scenario: { ...WITH_RATE_RISK, ...LONG_BOND, ...AGE_RULE },
  },
  {
    id: "standard-no-bonds",
    label: ["The same, without bonds", "Hetzelfde, zonder obligaties"],
    note: [
      "With only stocks and cash, certainty-equivalent consumption is about 9% lower than with the 10-year bond.",
      "Met alleen aandelen en kas is de zekerheidsequivalente consumptie ongeveer 9% lager dan met de obligatie van 10 jaar.",
    ],
    scenario: WITH_RATE_RISK,
  },
];
