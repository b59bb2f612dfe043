import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { compareWithSet } from "../../scripts/lib/households";
import { loadCalibrator, loadCore } from "../../wasm/src/node";
import { skipWithout } from "../data";
import { DATA, glidelab, runNatively } from "../native";
import { outside } from "../outside";
import { risklessOfficialSheets, rowsOf, sheetXml, workbook } from "../workbooks";

const folder = outside();
afterAll(folder.remove);

function on(content, scenario, name = "set.csv") {
  folder.write(name, content);
  const { status, stdout, stderr } = glidelab(
    ["run", "-", "--scenarios", join(folder.folder, name)],
    JSON.stringify(scenario),
  );
  return status === 0 ? JSON.parse(stdout) : { status, stderr };
}

const codes = (result) => result.warnings.map(({ code }) => code);
const REAL = { payout: "real_annuity" };
const HOUSEHOLD = {
  model: "planner",
  people: [
    {
      born: "1974-05",
      wage: 50000,
      pot: 100000,
      retirement_age: 65.5,
      scheme: REAL,
      rights: [{ amount: 5000 }],
    },
  ],
};
/** The market in which everything earns 3% while prices rise by 2%. */
const RISKLESS = {
  preset: "constant",
  real_rate: Math.log(1.03 / 1.02),
  stock_premium: 0,
  stock_volatility: 0,
};

const HEAD = ["scenario", "year", "stock_return", "inflation", "yield_1", "yield_10"];
const flatRows = (scenarios, years) =>
  Array.from({ length: scenarios * years }, (_, i) => [
    `s${i % scenarios}`,
    Math.floor(i / scenarios),
    0.03,
    0.02,
    0.03,
    0.03,
  ]);
const csv = (rows) => [HEAD, ...rows].join("\n");

describe("a world without risk gives the closed market's answer", () => {
  const expected = runNatively({ ...HOUSEHOLD, market: RISKLESS }).summary;
  const dutch = csv(flatRows(3, 50))
    .replaceAll(",", ";")
    .replaceAll("0.03", "3,0%")
    .replaceAll("0.02", "0,02");
  const history = [
    "Year,Stock total return (%),CPI,Yield 10 (%)",
    ...Array.from({ length: 70 }, (_, i) => [1950 + i, 3, 100 * 1.02 ** i, 3]),
  ];
  test.each([
    ["a table", csv(flatRows(3, 50)), "table"],
    [
      "a Dutch spreadsheet's table",
      Buffer.from(`\uFEFFMy scenarios\r\n${dutch}`, "utf16le"),
      "table",
    ],
    ["a table in a workbook", workbook({ Paths: [HEAD, ...flatRows(1, 49)] }), "table"],
    ["the official workbook", workbook(rowsOf(risklessOfficialSheets(6))), "official set"],
    ["a history", history.join("\n"), "history"],
  ])("as %s", (_, content, kind) => {
    const result = on(content, HOUSEHOLD);
    for (const name of ["net_p5", "net_p50", "first_net_p50"])
      expect(result.summary[name].value / expected[name].value, name).toBeCloseTo(1, 5);
    expect(result.tables.scenario_source.rows[0].slice(0, 2)).toEqual([
      expect.stringContaining("set.csv"),
      kind,
    ]);
    expect(codes(result)).toEqual(expect.arrayContaining(["few_scenarios", "no_real_curve"]));
  });
});

describe("paths written out from our own market and read back", () => {
  const table = glidelab(["paths", "--paths", "400", "--years", "62"]).stdout;

  test("give a solidarity fund's own result", () => {
    const people = [{ born: "1970-03", wage: 50000, pot: 200000, scheme: { preset: "pfzw" } }];
    const scenario = { model: "planner", people, solver: { paths: 400 } };
    const [own, read] = [runNatively(scenario), on(table, scenario)];
    for (const name of ["net_p5", "net_p95", "cec"])
      expect(read.summary[name].value / own.summary[name].value, name).toBeCloseTo(1, 3);
  });

  test("give the planner's own result, in WebAssembly too", async () => {
    const scenario = { model: "planner", solver: { paths: 400 } };
    const [own, read] = [runNatively(scenario), on(table, scenario)];
    for (const name of ["net_p5", "net_p50", "net_p95", "cec"]) {
      expect(read.summary[name].value / own.summary[name].value, name).toBeCloseTo(1, 4);
      expect(read.summary[name].std_error / own.summary[name].std_error, name).toBeCloseTo(1, 1);
    }
    const core = await loadCore();
    core.useScenarios(
      (await loadCalibrator()).readScenarios([{ name: "set.csv", bytes: Buffer.from(table) }]),
    );
    expect(core.run(scenario).summary.net_p50.value).toBeCloseTo(read.summary.net_p50.value, 3);
    expect(() => core.useScenarios(Buffer.from("other bytes"))).toThrow("Read their files again");
  });

  test("give dc's own value of a plan", () => {
    const scenario = {
      model: "dc",
      person: { age: 55, final_age: 100 },
      scheme: { payout: "nominal_annuity" },
      market: { preset: "nl-2026" },
      inflation: { unhedgeable_volatility: 0, group_volatility: 0 },
      plan: { rule: "100-minus-age" },
    };
    const [own, read] = [runNatively(scenario).summary, on(table, scenario).summary];
    for (const name of ["plan_cec", "plan_pension_p50"])
      expect(Math.abs(read[name].value - own[name].value), name).toBeLessThan(
        3 * read[name].std_error,
      );
    expect(read.plan_cec.std_error).toBeLessThan(0.005 * read.plan_cec.value);
  });
});

test.each(["real_annuity", "variable_annuity"])(
  "dc's %s with a bridge meets its own value without risk",
  (payout) => {
    const scenario = {
      model: "dc",
      person: { age: 60, retirement_age: 64, final_age: 90, wealth: 200000 },
      scheme: { payout },
      inflation: { unhedgeable_volatility: 0, group_volatility: 0 },
      plan: { rule: "fixed", stocks: 0.5 },
    };
    expect(
      on(csv(flatRows(1, 30)), scenario).summary.plan_cec.value /
        runNatively({ ...scenario, market: RISKLESS }).summary.plan_cec.value,
    ).toBeCloseTo(1, 4);
  },
);

test("what cannot be used is refused with what is missing", () => {
  const whole = flatRows(2, 50);
  const official = rowsOf(risklessOfficialSheets(4));
  const withStocks = (rows) => workbook({ ...official, "4_Aandelenrendement": rows });
  const good = workbook(official);
  for (const [content, message, scenario = HOUSEHOLD] of [
    [csv(flatRows(2, 30)), "needs 49 years of scenarios, and set.csv has 30"],
    [csv(whole.toSpliced(21, 1)), 'scenario "s1" has no row for year 10'],
    [csv([...whole, whole[0]]), "has year 0 twice"],
    [
      csv(whole.with(4, ["s0", 2, 0.03, "NA", 0.03, 0.03])),
      "row 6, column 4: inflation is missing",
    ],
    [csv(whole).replaceAll("0.02", "2"), "so 0.03 for 3%"],
    [csv(whole).replace("inflation", "other"), "the column inflation is missing"],
    [
      withStocks(official["4_Aandelenrendement"].slice(1)),
      "has 4 rows of 100 numbers. Beside the other sheets it needs 3",
    ],
    [
      withStocks(official["4_Aandelenrendement"].with(2, [0.1, null, 0.1])),
      "row 3, column 2: a number is missing",
    ],
    [workbook({ "7_Renteparameter_phi_N": [[1, 1]] }), "8_Renteparameter_Psi_N is missing"],
    [good.subarray(0, good.length - 30), "is damaged"],
    [Buffer.from(good).fill(0, 3000, 3010), "is damaged"],
    [withStocks(sheetXml([[1]]).replace("<v>", "<a>".repeat(1e5))), "over 40 levels"],
    [withStocks(" ".repeat(3e7)), "over 200 times its size"],
    [csv(whole), "solved for its own market", { model: "lifecycle" }],
    [csv(whole), "must be a glide path by age", { model: "dc" }],
  ]) {
    expect(on(content, scenario)).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  }
}, 30_000);

describe("on the public files", () => {
  skipWithout("dnb");
  test("a history has error bars for its few independent lives", () => {
    const { summary, warnings } = JSON.parse(
      glidelab(["run", "--set", "model=planner", "--scenarios", join(DATA, "us-shiller.csv")])
        .stdout,
    );
    expect(warnings.at(-1).message).toContain("91 starting years, which overlap and count as 2.5");
    expect(summary.net_p50.std_error).toBeGreaterThan(0.01 * summary.net_p50.value);
  });

  test("nl-2026 is the fit to the official set, and gives its weathers", () => {
    const { market } = JSON.parse(
      glidelab(["calibrate", "scenario-set", join(DATA, "dnb")]).stdout,
    ).block;
    const { values } = JSON.parse(glidelab(["presets"]).stdout).market["nl-2026"];
    expect(market.stock_exposures).toEqual(
      values.stock_exposures.map((value) => expect.closeTo(value, 3)),
    );
    expect(market.stock_premium).toBeCloseTo(values.stock_premium, 4);
    const misses = compareWithSet(join(DATA, "dnb")).filter(({ gaps }) =>
      gaps.some((gap, i) => Math.abs(gap) > [0.03, 0.03, 0.06][i]),
    );
    // Forty years wholly in stocks are more skewed in the set than any normal is.
    expect(misses.map(({ name }) => name)).toEqual(["28, on 60,000, all in stocks"]);
  }, 60_000);
});
