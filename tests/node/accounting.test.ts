// Known tables and overviews in random layouts: each is read rightly or refused, and no figure is lost unsaid.
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCalibrator } from "../../wasm/src/node";
import { asXml } from "../overviews";

const reader = await loadCalibrator();
const RUNS = { seed: 32, numRuns: 3000 };
const RETIREMENT = 68;
const YEAR = 2026;

const KEYS = [
  ...["Leeftijd", "Age", "Uw leeftijd"].map((name) => [name, (age) => age]),
  ["Leeftijd", (age) => `${age} jaar`],
  ...["Years to retirement", "Jaren tot pensioendatum", "Looptijd", "Beleggingshorizon"].map(
    (name) => [name, (age) => RETIREMENT - age],
  ),
  ["Years before retirement", (age) => RETIREMENT - age || "At retirement"],
  ["Maanden tot pensioen", (age) => 12 * (RETIREMENT - age)],
  ["Geboortejaar", (age) => YEAR - age],
];
const STOCKS = ["Aandelen", "Equities", "Stocks", "Zakelijke waarden"];
const BONDS = ["Obligaties", "Bonds", "Fixed income", "Vastrentende waarden"];
const STRANGERS = ["Verwacht rendement", "Kosten", "Volatility", "Score", "Zeta", "Opslag"];

const falling = (least, most, length) =>
  fc
    .uniqueArray(fc.integer({ min: least, max: most }), { minLength: length, maxLength: length })
    .map((values) => values.toSorted((a, b) => b - a));

const table = fc.integer({ min: 3, max: 7 }).chain((length) =>
  fc.record({
    ages: falling(20, RETIREMENT, length).map((ages) => ages.toReversed()),
    stocks: falling(1, 20, length).map((steps) => steps.map((step) => 5 * step)),
    key: fc.constantFrom(...KEYS),
    names: fc.tuple(fc.constantFrom(...STOCKS), fc.option(fc.constantFrom(...BONDS))),
    strangers: fc.uniqueArray(fc.tuple(fc.constantFrom(...STRANGERS), falling(11, 95, length)), {
      maxLength: 2,
      selector: ([name]) => name,
    }),
    hasTotal: fc.boolean(),
    order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
    isOldFirst: fc.boolean(),
    isWide: fc.boolean(),
    sign: fc.constantFrom("%", " %", ""),
    gap: fc.constantFrom("\t", ";", " | ", "   ", "\n"),
    title: fc.constantFrom("", "Onze lifecycle\n", "Beleggingsmix 2026\n\n"),
    lineEnd: fc.constantFrom("\n", "\r\n"),
  }),
);

function laidOut({ ages, stocks, key, names, strangers, hasTotal, order, sign, ...layout }) {
  const column = (name, figures) => [name, ...figures.map((figure) => `${figure}${sign}`)];
  const shares = [
    column(names[0], stocks),
    names[1] &&
      column(
        names[1],
        stocks.map((share) => 100 - share),
      ),
    names[1] &&
      hasTotal &&
      column(
        "Totaal",
        stocks.map(() => 100),
      ),
    ...strangers.map(([name, tenths]) =>
      column(
        name,
        tenths.map((each) => each / 10),
      ),
    ),
  ];
  const columns = [
    [key[0], ...ages.map(key[1])],
    ...order.map((i) => shares[i]).filter(Boolean),
  ].map(([name, ...cells]) => [name, ...(layout.isOldFirst ? cells.toReversed() : cells)]);
  const rows = layout.isWide ? columns : columns[0].map((_, r) => columns.map((cells) => cells[r]));
  return (layout.title + rows.map((row) => row.join(layout.gap)).join("\n")).replaceAll(
    "\n",
    layout.lineEnd,
  );
}

test("a glide path is read rightly or refused, and each other column is named", () => {
  let refused = 0;
  fc.assert(
    fc.property(table, (known) => {
      const text = laidOut(known);
      const read = reader.readGlidePath(text, RETIREMENT, [], { year: YEAR });
      if (!read.rows) {
        refused += 1;
        return void expect(read.problem, text).toMatch(
          /^(columns|unreadable|age|share|repeated|rises|empty)$/,
        );
      }
      expect(read.rows, text).toEqual(
        known.ages.map((age, i) => ({ age, stocks: known.stocks[i] / 100 })),
      );
      const said = read.warnings.map(({ message }) => message.toLowerCase()).join();
      for (const [name] of known.strangers) expect(said, text).toContain(name.toLowerCase());
    }),
    RUNS,
  );
  // Refusing everything would pass too.
  expect(refused).toBeLessThan(RUNS.numRuns / 3);
});

const overview = fc.record({
  amounts: fc.uniqueArray(fc.integer({ min: 1000, max: 9999 }), { minLength: 12, maxLength: 12 }),
  rights: fc.array(
    fc.record({
      kind: fc.constantFrom(
        "Pensioen",
        "IndicatiefPensioen",
        "PensioenUitkering",
        "NettoPensioen",
        "NieuwSoort",
      ),
      hasNumber: fc.boolean(),
      partner: fc.constantFrom(
        undefined,
        "OpgebouwdBedragNaPens",
        "VerzekerdBedragNaPens",
        "AnderBedrag",
      ),
      stranger: fc.constantFrom(undefined, "Toeslag", "Compensatie"),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  starts: fc.constantFrom([68], [65, 68], [60, 65, 68]),
  asText: fc.boolean(),
  form: fc.constantFrom(
    JSON.stringify,
    (file) => asXml(file, "Overzicht"),
    (file) => JSON.stringify({ Antwoord: file }),
  ),
});

test("each amount of an overview is used once or named", () => {
  fc.assert(
    fc.property(overview, ({ amounts, rights, starts, asText, form }) => {
      const given = [];
      const amount = (i) => {
        given.push(amounts[i]);
        return asText ? amounts[i].toLocaleString("nl") : amounts[i];
      };
      const entries = {};
      const partners = [];
      for (const [i, { kind, hasNumber, partner, stranger }] of rights.entries()) {
        const who = { PensioenUitvoerder: `Fonds ${"ABCD"[i]}` };
        entries[kind] = [
          ...(entries[kind] ?? []),
          {
            ...who,
            HerkenningsNummer: `${12345 + i}`,
            [kind === "PensioenUitkering" ? "Uitkering" : "Opgebouwd"]: amount(3 * i),
            ...(stranger && { [stranger]: amount(3 * i + 1) }),
          },
        ];
        if (partner)
          partners.push({
            ...who,
            ...(hasNumber && { HerkenningsNummer: `${12345 + i}` }),
            Bedragen: { [partner]: amount(3 * i + 2) },
          });
      }
      const at = (age) =>
        age ? { Leeftijd: { Jaren: age, Maanden: 0 } } : { Event: "Overlijden" };
      const AOW = {
        AOWDetailsOpbouw: { TeBereikenAlleenstaand: 21203, TeBereikenSamenwonend: 14571 },
      };
      const text = form({
        StatusCode: "000",
        Details: {
          OuderdomsPensioenDetails: {
            OuderdomsPensioen: starts.map((age, i) => ({
              Van: at(age),
              Tot: at(starts[i + 1]),
              ...(age === 68 && { AOW }),
              ...entries,
            })),
          },
          PartnerPensioenDetails: {
            PartnerPensioen: [{ Van: at(), Tot: at(), Pensioen: partners }],
          },
        },
      });
      const { person, warnings } = reader.readOverview(Buffer.from(text));
      const used = person.rights.flatMap((right) =>
        [right.amount, right.partner_pension ?? []].flat(),
      );
      const named = warnings
        .filter(({ code }) => code === "amount_not_used")
        .map(({ message }) => Number(message.match(/\d+/)));
      expect([...used, ...named].sort(), text).toEqual(given.sort());
      expect(person.rights.filter(({ from_age }) => from_age !== starts[0])).toEqual([]);
    }),
    RUNS,
  );
});
