// The kinds of file that people really have. The right results were worked out apart from the product.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadCalibrator } from "../../wasm/src/node";
import { skipWithout } from "../data";
import { DATA, glidelab } from "../native";
import { asXml } from "../overviews";
import { workbook } from "../workbooks";

const calibrator = await loadCalibrator();
const input = (name) =>
  readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url), "utf8");
const codes = ({ warnings }) => warnings.map(({ code }) => code);

function command(args, content) {
  const { status, stdout, stderr } = glidelab(args, content);
  return status === 0 ? JSON.parse(stdout) : { status, stderr };
}

const withoutMark = (text) => text.replace(/^\uFEFF/, "");
/** The same text as Windows and editors would save it. */
const SAVED = {
  "as it is": (text) => text,
  "with Windows line ends and a mark": (text) =>
    `\uFEFF${withoutMark(text).replace(/\r?\n/g, "\r\n")}`,
  "in UTF-16": (text) => Buffer.from(`\uFEFF${withoutMark(text)}`, "utf16le"),
  "with empty lines around it": (text) => `\n${withoutMark(text)}\n\n`,
};

describe("a provider's glide path", () => {
  const read = (content, ...flags) =>
    command(
      ["read", "glide-path", "-", "--retirement-age", "68", "--year", "2026", ...flags],
      content,
    );

  /** In percent, with straight lines between the rows. */
  function stocksAt(table, age) {
    const after = table.find((row) => row.age >= age) ?? table.at(-1);
    const before = table.findLast((row) => row.age <= age) ?? table[0];
    const along = after.age === before.age ? 0 : (age - before.age) / (after.age - before.age);
    return Math.round(1000 * (before.stocks + along * (after.stocks - before.stocks))) / 10;
  }

  function expectShares(content, shares, label) {
    const result = read(content);
    expect(result.stderr, label).toBeUndefined();
    expect(
      Object.fromEntries(
        Object.keys(shares).map((age) => [age, stocksAt(result.table, Number(age))]),
      ),
      label,
    ).toEqual(shares);
    expect(
      result.table.filter((row) => "bonds" in row),
      label,
    ).toEqual([]);
    return result;
  }

  const cells = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => line.split("\t"));
  const TYPED = {
    "with semicolons": (text) => text.replaceAll("\t", ";"),
    "with commas": (text) => text.replace(/(\d),(\d)/g, "$1.$2").replaceAll("\t", ","),
    "with spaces": (text) => text.replaceAll("\t", " "),
    "in aligned columns": (text) => text.replaceAll("\t", "   ").replaceAll("%", " %"),
    "in capitals, with long dashes": (text) => text.toUpperCase().replaceAll("-", "–"),
    "without percent signs": (text) => text.replaceAll("%", ""),
    "from old to young": (text) =>
      [cells(text)[0], ...cells(text).slice(1).reverse()].map((row) => row.join("\t")).join("\n"),
    "in a workbook": (text) =>
      text.includes("\t")
        ? workbook({
            Mix: cells(text).map((row) =>
              row.map((cell) =>
                cell.endsWith("%") ? Number.parseFloat(cell.replace(",", ".")) / 100 : cell,
              ),
            ),
          })
        : text,
  };

  test.each([
    ["under-45", { 20: 90, 44: 90, 45: 86, 50: 74, 55: 61, 60: 47, 67: 28 }],
    ["tot-45-jaar", { 20: 88, 44: 88, 45: 70, 54: 70, 55: 52, 61: 52, 62: 31, 80: 31 }],
    ["over-61", { 18: 84, 49: 84, 50: 66, 55: 66, 56: 48, 61: 48, 62: 27 }],
    ["property", { 30: 88, 50: 67, 60: 43, 67: 24 }, "counted_as_nearest"],
    ["low-risk-first", { 30: 92, 50: 73, 60: 46, 67: 23 }],
    ["two-stock-columns", { 30: 91, 50: 71, 60: 45, 67: 25 }],
    ["negative-years", { 38: 89, 48: 81, 58: 57, 63: 42, 68: 26 }],
    ["asset-classes", { 30: 85, 50: 65, 67: 24 }, "counted_as_nearest"],
    ["months", { 58: 80, 60: 70, 63: 50, 66: 30 }],
    ["looptijd", { 28: 90, 38: 90, 48: 75, 53: 50 }],
    ["last-row-in-words", { 56: 100, 62: 55, 68: 20 }],
    ["last-column-in-words", { 53: 95, 58: 75, 63: 50, 68: 10 }],
    ["heading-with-age", { 48: 90, 58: 70, 68: 30 }],
    ["expected-return", { 30: 90, 50: 70, 67: 25 }, "column_left_out"],
    ["birth-years", { 30: 90, 36: 90, 37: 80, 46: 80, 47: 60, 57: 35 }],
  ])("%s is read however it is saved or typed", (name, shares, warning) => {
    const text = input(`glide-${name}.txt`);
    for (const [label, change] of Object.entries({ ...SAVED, ...TYPED }))
      expect(codes(expectShares(change(text), shares, label)), label).toEqual(
        warning ? [warning] : [],
      );
    expect(calibrator.readGlidePath(text, 68, [], { year: 2026 }).rows).toEqual(read(text).table);
  });

  test.each([
    ["outer-bars", { 30: 85, 43: 85, 44: 70, 58: 70, 59: 35, 68: 35 }],
    ["cell-a-line", { 30: 90, 50: 70, 67: 25 }],
  ])("%s is read however it is saved", (name, shares) => {
    for (const [label, change] of Object.entries(SAVED))
      expect(codes(expectShares(change(input(`glide-${name}.txt`)), shares, label))).toEqual([]);
  });

  test("a table that counts to the state pension counts to that age", () => {
    const text = "Jaren tot AOW-leeftijd\tAandelen\n20\t90%\n0\t30%";
    expect(read(text, "--state-pension-age", "70").table.map(({ age }) => age)).toEqual([50, 70]);
    expect(codes(read(text))).toEqual(["state_pension_age_assumed"]);
  });

  test("several profiles are all given, by name", () => {
    for (const [label, change] of Object.entries({ ...SAVED, ...TYPED })) {
      const { profiles } = read(change(input("glide-three-profiles.txt")));
      expect(
        profiles?.map(({ name, plan }) => [name.toLowerCase(), stocksAt(plan.table, 55)]),
        label,
      ).toEqual([
        ["defensief", 35],
        ["neutraal", 55],
        ["offensief", 75],
      ]);
    }
  });

  test.each([
    ["hedge-ratio", { 25: [1, 0], 55: [0.7, 0.5], 67: [0.35, 1] }],
    ["allocation-rules", { 18: [1.5, 0], 34: [1.25, 0.1], 65: [0.35, 1] }],
  ])("%s gives a solidarity contract's terms", (name, terms) => {
    const text = input(`glide-${name}.txt`);
    for (const [label, change] of Object.entries({ ...SAVED, ...TYPED })) {
      const { solidarity } = read(change(text));
      const at = (age) =>
        [solidarity?.excess_share, solidarity?.protection].map(
          (rows) => rows?.find((row) => row.age === Number(age))?.value,
        );
      expect(Object.keys(terms).map(at), label).toEqual(Object.values(terms));
    }
    const scheme = { contract: "solidarity", solidarity: read(text).solidarity };
    const people = [{ born: "1975-01", wage: 40000, scheme }];
    expect(glidelab(["run", "-"], JSON.stringify({ model: "planner", people })).stderr).toBe("");
  });

  test("any pair of words for safe and risky, in either order", () => {
    for (const [safe, risky] of [
      ["Defensief", "Offensief"],
      ["Matchingportefeuille", "Rendementsportefeuille"],
      ["Risicomijdend", "Risicovol"],
      ["Veilig", "Risicodragend"],
      ["Low risk", "High risk"],
      ["Minder risico", "Meer risico"],
      ["Risk-free", "Risky"],
      ["Fixed income", "Equities"],
      ["Bescherming", "Groei"],
      ["Vastrentende waarden", "Zakelijke waarden"],
      ["Liability hedging", "Return seeking"],
      ["Fonds A", "Fonds B"],
    ]) {
      for (const gap of ["\t", " "]) {
        const table = (...rows) => rows.map((row) => row.join(gap)).join("\n");
        expectShares(
          table(["Age", safe, risky], [30, "10%", "90%"], [67, "70%", "30%"]),
          { 30: 90, 67: 30 },
          safe + gap,
        );
        expectShares(
          table(["Age", risky, safe], [30, "90%", "10%"], [67, "30%", "70%"]),
          { 30: 90, 67: 30 },
          risky + gap,
        );
      }
    }
  });

  test("open ranges in any words", () => {
    for (const [young, old] of [
      ["jonger dan 45", "61 en ouder"],
      ["t/m 44 jaar", "ouder dan 60"],
      ["under 45", "over 60"],
      ["44 or younger", "61+"],
      ["≤ 44", "≥ 61"],
      ["tot en met 44", "vanaf 61 jaar"],
      ["0-44", "> 60"],
    ]) {
      for (const gap of ["\t", " "])
        expectShares(
          `Leeftijd Aandelen\n${young}|90%\n45 t/m 60|60%\n${old}|30%`.replace(
            /\||(?<=Leeftijd) /g,
            gap,
          ),
          { 44: 90, 45: 60, 60: 60, 61: 30 },
          young + gap,
        );
    }
    expectShares("Years to retirement;Equity\nMore than 20;90%\n10-20;60%\nLess than 10;30%", {
      47: 90,
      48: 60,
      58: 60,
      59: 30,
    });
    expectShares("Leeftijd;Aandelen\nvanaf 18;90%\nvanaf 45;60%\nvanaf 61;30%", {
      44: 90,
      45: 60,
      60: 60,
      61: 30,
    });
    expectShares("\t30\t67\nObligaties\t10%\t70%\nAandelen\t90%\t30%\nTotaal\t100%\t100%", {
      30: 90,
      67: 30,
    });
  });

  test("what neither names nor figures settle is asked, and no row is passed over", () => {
    const text = input("glide-fund-names.txt");
    expect(read(text)).toEqual({
      status: 2,
      stderr: expect.stringMatching(/Fonds Eik.*Fonds Berk.*Fonds Wilg.*--columns/),
    });
    expect(read(text.replaceAll("\t", " ")).status).toBe(2);
    expect(read(text, "--columns", "bonds,stocks,cash").table[0]).toEqual({
      age: 30,
      stocks: 0.45,
      bonds: 0.15,
    });
    expect(
      read("Leeftijd;Aandelen;Obligaties\n30;90%;10%\n60;50%;50%\nSlotfase;20%;80%").stderr,
    ).toContain("Slotfase");
    const rising = "Age;Stocks\n30;20%\n67;80%";
    expect(read(rising).stderr).toContain("rises with age");
    expect(codes(read(rising, "--counts", "ages"))).toEqual(["stocks_rise"]);
  });
});

test.each([
  ["single-supplement", [5200, 640], "only_when_alone"],
  ["provider-without-data", [4300], "provider_without_data"],
  ["only-reachable", [3900, 1750], "only_reachable"],
])("the overview %s", (name, amounts, warning) => {
  const text = input(`overview-${name}.json`);
  const others = [
    asXml(JSON.parse(text), "Overzicht"),
    text.replace(/("Opgebouwd": )(\d)(\d{3})/g, '$1"$2.$3"'),
  ];
  for (const content of [...Object.values(SAVED).map((change) => change(text)), ...others]) {
    const result = command(["read", "overview", "-"], content);
    expect(result.person.rights).toMatchObject(amounts.map((amount) => ({ amount, from_age: 68 })));
    expect(codes(result)).toEqual([warning]);
    expect(JSON.stringify(result)).not.toMatch(/Voorbeeld|A-1/);
    expect(calibrator.readOverview(Buffer.from(content)).person).toEqual(result.person);
  }
  const { person } = command(["read", "overview", "-"], text);
  expect(
    glidelab(
      ["run", "-"],
      JSON.stringify({ model: "planner", people: [{ born: "1975-01", ...person }] }),
    ).status,
  ).toBe(0);
});

test.each([
  ["in-payment", { amount: 18400, from_age: 0 }, ""],
  ["net-pension", { amount: 20000, from_age: 68 }, "3100"],
  ["partner-insured", { amount: 15000, from_age: 68, partner_pension: 10500 }, "insured"],
  ["partner-unmatched", { amount: 8000, from_age: 68, partner_pension: 5600 }, ""],
])("the overview %s loses nothing", (name, right, said) => {
  const text = input(`overview-${name}.json`);
  const saved = Object.values(SAVED).map((change) => change(text));
  for (const content of [...saved, asXml(JSON.parse(text), "Overzicht")]) {
    for (const { person, warnings } of [
      command(["read", "overview", "-"], content),
      calibrator.readOverview(Buffer.from(content)),
    ]) {
      expect(person.rights).toEqual([right]);
      expect(warnings.map(({ message }) => message).join()).toMatch(said || /^$/);
    }
  }
});

describe("scenarios that would be misread are refused with the cause", () => {
  const retiree = JSON.stringify({ model: "planner", people: [{ born: "1945-01", pot: 100000 }] });
  const refusal = (bytes, name) => () => calibrator.readScenarios([{ name, bytes }]);

  test("a sheet that ends midway", () => {
    const file = new URL("../fixtures/inputs/sheet-cut-short.xlsx", import.meta.url);
    expect(glidelab(["run", "-", "--scenarios", file.pathname], retiree).stderr).toMatch(/midway/);
    expect(refusal(readFileSync(file), "set.xlsx")).toThrow(/ends midway/);
  });

  test("returns as growth factors", () => {
    const [head, ...rows] = glidelab(["paths", "-", "--paths", "8", "--years", "30"], retiree)
      .stdout.trim()
      .split("\n")
      .map((line) => line.split(","));
    const stocks = head.findIndex((name) => name.includes("stock"));
    const grown = rows.map((row) => row.with(stocks, row[stocks] && 1 + Number(row[stocks])));
    expect(refusal(Buffer.from([head, ...rows].join("\n")), "set.csv")).not.toThrow();
    expect(refusal(Buffer.from([head, ...grown].join("\n")), "set.csv")).toThrow(/growth factors/);
  });

  test("the official set's stacked edition", () => {
    const row = Array.from({ length: 101 }, (_, year) => (0.01 + year / 1e4).toFixed(6)).join();
    expect(refusal(Buffer.from(`${row}\r\n`.repeat(50)), "CP2022.csv")).toThrow(/CSV edition/);
  });
});

describe("a statistics office's table", () => {
  /** Checks the command's estimate in every form, and WebAssembly's. */
  function expectEstimate(text, request, check) {
    const { estimator, ...options } = request;
    const flags = Object.entries(options).flatMap(([name, value]) => [
      `--${name.replace("_", "-")}`,
      String(value),
    ]);
    for (const [label, change] of Object.entries(SAVED)) {
      const result = command(["calibrate", estimator, "-", ...flags], change(text));
      expect(result.stderr, label).toBeUndefined();
      check(result);
    }
    check(calibrator.calibrate(request, [{ name: "table", bytes: Buffer.from(text) }]));
  }

  test.each([
    ["h15", { 1: 2.1514, 2: 2.3769, 5: 2.7849, 10: 3.2023, 30: 3.7109 }],
    ["rba", { 2: 2.6726, 3: 2.8083, 5: 3.079, 10: 3.5066 }],
  ])("%s has its maturities in a higher heading", (name, yields) => {
    expectEstimate(
      input(`${name}-heading-rows.csv`),
      { estimator: "state", yield_kind: "par" },
      ({ tables }) => {
        expect(
          Object.fromEntries(
            tables.fit.rows.map(([maturity, zero]) => [maturity, Number((100 * zero).toFixed(4))]),
          ),
        ).toEqual(yields);
      },
    );
  });

  test.each([
    ["years-row", { 1: 3.7071, 5: 4.029, 10: 4.5714, 30: 5.2954 }],
    ["code-column", { 5: 2.4803 }],
  ])("the curve with a %s needs no question", (name, yields) => {
    expectEstimate(
      input(`curve-${name}.csv`),
      { estimator: "state", yield_kind: "continuous" },
      ({ tables }) =>
        expect(
          Object.fromEntries(
            tables.fit.rows.map(([maturity, zero]) => [maturity, Number((100 * zero).toFixed(4))]),
          ),
        ).toEqual(yields),
    );
  });

  test("a series is not named after its release date", () => {
    for (const change of Object.values(SAVED)) {
      const files = ["with-release-date", "other"].map((name) => ({
        name,
        bytes: Buffer.from(change(input(`series-${name}.csv`))),
      }));
      const request = { estimator: "inflation", own: "ZZ01", hedge: ["Other"] };
      const { summary } = calibrator.calibrate(request, files);
      expect(summary.unhedgeable_volatility.value).toBeCloseTo(0.0089263, 7);
    }
  });

  const inflation =
    (observations, volatility) =>
    ({ summary }) => {
      expect(summary.observations.value).toBe(observations);
      expect(summary.unhedgeable_volatility.value).toBeCloseTo(volatility, 7);
    };

  test("Dutch quarters, with units under the names and years between them", () => {
    const text = input("statline-heading-rows.csv");
    const request = {
      estimator: "inflation",
      own: "CPI",
      hedge: ["CPI afgeleid"],
      seasonal: "keep",
    };
    expectEstimate(text, request, inflation(19, 0.0040605));
    expectEstimate(
      text.replace(/"(\d{4}) 4e kwartaal".*\n/g, '$&"$1";"100,00";"100,00"\n'),
      request,
      inflation(19, 0.0040605),
    );
  });

  test("a row of units, in a workbook too", () => {
    const text = input("units-row.csv");
    expectEstimate(
      text,
      { estimator: "inflation", own: "Home", hedge: ["Euro area"] },
      inflation(12, 0.0068505),
    );
    const rows = text
      .trim()
      .split("\n")
      .map((line) =>
        line
          .split(",")
          .map((cell, c) =>
            Number.isNaN(Number(cell || "x"))
              ? cell
              : c === 0
                ? new Date(`${cell}-12-31`)
                : Number(cell),
          ),
      );
    inflation(
      12,
      0.0068505,
    )(
      command(
        ["calibrate", "inflation", "-", "--own", "Home", "--hedge", "Euro area"],
        workbook({ Notes: [["Made up"]], Data: rows }),
      ),
    );
  });

  test("flags of one or more letters, on every value too", () => {
    const text = input("eurostat-flags.tsv");
    const request = {
      estimator: "inflation",
      own: "A,INX_A_AVG,CP00,NL",
      hedge: ["A,INX_A_AVG,CP00,EA"],
    };
    expectEstimate(text, request, inflation(13, 0.0063986));
    expectEstimate(
      text.replace(/(\t(?:\d{2,3}(?:\.\d)?|:)) \w?/g, "$1 bep"),
      request,
      inflation(13, 0.0063986),
    );
  });

  test("a death rate of zero is left out of the fit", () => {
    expectEstimate(input("mortality-zero-rate.txt"), { estimator: "mortality" }, (result) => {
      const { first_age, levels, drift } = result.block.life_table;
      expect(Math.abs(drift / -0.525 - 1)).toBeLessThan(0.02);
      expect(Math.abs(levels[27 - first_age] + 7.44)).toBeLessThan(0.05);
      expect(codes(result)).toContain("zero_rates");
    });
  });
});

describe("the euro market", () => {
  skipWithout("euro");
  const maturities = [1, 2, 5, 10, 20, 30];
  const names = [
    ...maturities.map((years) => `euro/germany${years}y.csv`),
    "euro/euro-stoxx-50.csv",
    "euro-hicp.csv",
  ];
  const yields = maturities.map((years) => `germany${years}y.csv:Price=${years}`);
  const request = {
    estimator: "market",
    yields,
    stocks: "Close",
    prices: "euro-hicp.csv",
    yield_kind: "swap",
  };

  test.each([
    [":", [0.01, 0.03], [0.19, 0.23]],
    ["2005:2020", [0.005, 0.025], [0.175, 0.215]],
  ])(
    "over the years %s is sound, and says what it cannot pin down",
    (years, inflation, volatility) => {
      const flags = [
        ...yields.flatMap((each) => ["--yields", each]),
        "--stocks",
        "Close",
        "--prices",
        "euro-hicp.csv",
        "--yield-kind",
        "swap",
        "--years",
        years,
      ];
      const files = names.map((name) => ({
        name: name.replace("euro/", ""),
        bytes: readFileSync(join(DATA, name)),
      }));
      for (const result of [
        command(["calibrate", "market", ...names.map((name) => join(DATA, name)), ...flags]),
        calibrator.calibrate({ ...request, years }, files),
      ]) {
        const { summary, block } = result;
        const within = (value, [least, most]) =>
          expect(Math.min(Math.max(value, least), most)).toBe(value);
        expect(summary.converged.value).toBe(1);
        within(summary.short_rate_mean.value, [0, 0.035]);
        within(summary.inflation_mean.value, inflation);
        within(summary.yield_error.value, [0, 0.002]);
        within(Math.hypot(...block.market.stock_exposures), volatility);
        expect(codes(result)).toContain("weakly_identified");
      }
    },
    120_000,
  );
});
