// Writes the inputs that the fuzzers start from into the given folder.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { glidelab } from "../native";
import { risklessOfficialSheets, rowsOf, sheetXml, workbook } from "../workbooks";

function write(target, texts) {
  mkdirSync(`${process.argv[2]}/${target}`, { recursive: true });
  for (const [i, text] of texts.entries())
    writeFileSync(`${process.argv[2]}/${target}/seed-${i}`, text);
}

const wave = (i, k) => Math.sin(i * i * k);
const table = (head, count, row) =>
  [
    head,
    ...Array.from({ length: count }, (_, i) =>
      row(i)
        .map((cell) => (cell.toFixed && cell % 1 ? cell.toFixed(3) : cell))
        .join(","),
    ),
  ].join("\n");
const economy = table("Year,CPI,Wages,Stock total return (%),1Y,5Y,10Y", 22, (i) => [
  1990 + i,
  100 + 2 * i + wave(i, 1),
  90 + 3 * i + wave(i, 2),
  7 + 15 * wave(i, 3),
  3 + wave(i, 4),
  4 + wave(i, 5),
  5 + wave(i, 6),
]);
const tables = [
  table("Year,Age,mx", 18, (i) => [
    2000 + Math.floor(i / 3),
    80 + (i % 3),
    0.07 + 0.01 * wave(i, 1),
  ]),
  table("Age,Wage", 8, (i) => [`${25 + 5 * i}-${29 + 5 * i}`, 30 + i + wave(i, 1)]),
  table("Year,Births", 18, (i) => [1990 + i, 1000 + 20 * wave(i, 1)]),
  table("Title\nDate,CPI,HICP", 20, (i) => [
    `${2000 + Math.floor(i / 4)}Q${1 + (i % 4)}`,
    100 + i + wave(i, 1) / 4,
    100 + i + wave(i, 2) / 4,
  ]),
  'Date;3 Month;10 Years\n"31/01/2020";1,5;2,5%\n28-Feb-20;1,4;NA',
  economy,
  economy,
  economy,
  "Age Stocks Bonds\n25-45 90% 10%\n60+ 20% 70%",
];
const pasted = readdirSync("tests/fixtures/inputs")
  .filter((name) => name.startsWith("glide"))
  .map(
    (name) =>
      String.fromCharCode(tables.length - 1) +
      readFileSync(`tests/fixtures/inputs/${name}`, "utf8"),
  );
write("table", [...tables.map((text, i) => String.fromCharCode(i) + text), ...pasted]);

const paths = [
  ["scenario", "year", "stock_return", "inflation", "yield_1", "yield_10"],
  ...Array.from({ length: 6 }, (_, i) => [
    i % 2,
    i >> 1,
    wave(i, 1) / 5,
    0.02,
    0.03,
    0.03 + wave(i, 2) / 99,
  ]),
];
const reader = (number, bytes) => Buffer.concat([Buffer.of(number), Buffer.from(bytes)]);
write("files", [
  reader(0, paths.join("\n")),
  reader(0, workbook({ Paths: paths })),
  reader(0, workbook(rowsOf(risklessOfficialSheets(1)))),
  reader(0, economy),
  ...["overview.json", "overview.xml"].map((name) =>
    reader(3, readFileSync(`tests/fixtures/${name}`)),
  ),
  reader(2, sheetXml(paths)),
]);

const { market, mortality, rules, ...models } = JSON.parse(glidelab(["presets"]).stdout);
write("scenario", [
  "plan.table[0].age=40",
  ...Object.entries(models).flatMap(([model, presets]) =>
    Object.values(presets).map(({ values }) => JSON.stringify({ model, ...values })),
  ),
  ...Object.entries(market).map(([preset, { values }]) =>
    JSON.stringify({ model: "dc", market: { preset, ...values } }),
  ),
  JSON.stringify({ model: "dc", person: { life_table: mortality.netherlands.values } }),
]);
